#include "calculus/support/words.hpp"
#include "prover/answers/lines/aside.hpp"
#include "support/marks.hpp"
#include "support/oracle.hpp"

namespace paratab::test {
namespace {

class Lines : public ::testing::Test {
 protected:
  Tokens tokens(const std::string& text) {
    return kept.emplace_back(lexicon.tokenRowsOf({{lexicon.keep(text), 1}}).at(0).tokens);
  }
  /// The formula at the start, or what is there instead.
  std::string formula(const std::string& text, bool isInSentence = false) {
    const std::optional<TypedFormula> found =
        lexicon.formulaAt(tokens(text), Atoms::known, isInSentence);
    if (!found || found->id == kNoFormula) return found ? "broken" : "none";
    return Notation(logic, problem.formulas).text(found->id);
  }

  const Logic& logic = logicNamed("C1");
  Problem problem = *problemIn(logic, "p & q |- r");
  Lexicon lexicon{logic, problem};
  std::deque<std::vector<Token>> kept;
};

TEST_F(Lines, EveryCharacterIsInAToken) {
  Dice dice(3);
  const std::array pieces{"p",  "Q", "v", "->", "¬", "(", ")",    "12", ".",  " ", "\t",
                          "Ax", "é", "^", "²",  "ρ", "{", "M.P.", "☃",  "\"", ","};
  for (int round = 0; round < 3000; ++round) {
    std::string text;
    for (std::size_t i = dice.below(12); i-- > 0;) text += pieces[dice.below(pieces.size())];
    std::string together = joined(lexicon.tokensOf(text), "", &Token::text);
    for (std::string* each : {&text, &together}) {
      std::erase_if(*each, [](char c) { return c == ' ' || c == '\t'; });
    }
    ASSERT_EQ(together, text);
  }
}

TEST_F(Lines, AFormulaEndsWhereTheWordsBegin) {
  EXPECT_EQ(formula("PvQ  MP 1, 2"), "p | q");
  EXPECT_EQ(formula("q  ->E 1, 3"), "q");
  EXPECT_EQ(formula("p and the rest"), "p");
  EXPECT_EQ(formula("p and q -> r"), "p & q -> r");
  EXPECT_EQ(formula("p and q -> r", true), "p");
  EXPECT_EQ(formula("$\\textbf{p} \\to \\neg q$"), "p -> ~q");
  EXPECT_EQ(formula("p -> (q & r  Ax1"), "broken");
  EXPECT_EQ(formula("so p"), "none");
}

TEST_F(Lines, ALineHasManyKindsOfName) {
  for (const std::string text : {"7. p", "(7) p", "[7] p", "7 - p", "7- p", "7.- p", "L7: p",
                                 "Step 7: p", "1,3 (7) p", "| 7 | p", "├─ 7a) p"}) {
    const Tokens row = tokens(text);
    const Margin margin = marginsAt(row)[0];
    EXPECT_EQ(margin.name + " " + std::string(textOf(row.subspan(margin.length))), "7 p") << text;
  }
  EXPECT_EQ(marginsAt(tokens("-p"))[0].length, 0);
}

TEST_F(Lines, CitationsAreToldFromOtherNumbers) {
  Numbering numbering;
  for (const char* name : {"i", "ii", "iii"}) numbering.numberFor(name);
  const Aside aside =
      readAside(lexicon, tokens("(Ax. 4 with A := p & q, from ii and 12; case 2, q zugleich)"),
                numbering, std::nullopt);
  EXPECT_EQ(aside.cited, (std::vector<std::size_t>{2, 12}));
  EXPECT_EQ(aside.mentions.size(), 1);
  EXPECT_EQ(aside.unknown, "zugleich");
}

TEST(Words, AreFoundByThemselvesOrByTheirStems) {
  EXPECT_TRUE(sensesOf(plainWord("Contradição")).has(Sense::closed));
  EXPECT_TRUE(sensesOf("zugleich").empty());
  EXPECT_TRUE(sensesNear("invlaid", kVerdictSenses).has(Sense::invalid));
  // Each word of the lists has its own sense, and not that of a shorter stem.
  EXPECT_TRUE(sensesOf("ponens").has(Sense::ponens));
}

}  // namespace
}  // namespace paratab::test
