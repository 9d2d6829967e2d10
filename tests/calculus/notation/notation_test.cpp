#include "calculus/notation/notation.hpp"

#include "calculus/loading/logic_file.hpp"
#include "calculus/notation/styles.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/doubts.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

std::string printed(const Logic& logic, const std::string& text, const Style& style = asciiStyle(),
                    Folding folding = Folding::asTyped) {
  const Problem problem = parseProblem(logic, text);
  return Notation(logic, problem.formulas, style, folding).text(problem);
}

void expectReadBack(const Logic& logic, const std::string& text, const std::string& meant) {
  EXPECT_TRUE(readAlike(logic, text, meant)) << text.substr(0, 200);
  for (const Style* style : {&asciiStyle(), &unicodeStyle()}) {
    for (const Folding folding : {Folding::asTyped, Folding::byShape}) {
      const std::string once = printed(logic, text, *style, folding);
      EXPECT_TRUE(readAlike(logic, once, meant)) << text.substr(0, 200);
      if (folding == Folding::byShape) continue;
      EXPECT_LT(once.size(), 100 + (4 * text.size()));
      EXPECT_EQ(printed(logic, once, *style), once);
    }
  }
}

TEST(Notation, AProblemLooksAsItWasTyped) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"LP", "~(~p & p) |- ~(p & ~p)"},
      {"C1", "~((p & q) & r) |- ~(p & (q & r))"},
      {"C1", "~(p & ~p) |- p^1"},
      {"C1", "p & q & r |- (p & q) & r, (~p) | q"},
      {"C2", "@p, \\sim p |- p^(2), (p^1)^1, p^2, \\bullet q"},
      {"C1", "(p <-> q) -> ((p -> q) & (q -> p))"},
      {"mbC", "p | \\sim p"},
      {"CPL", "p xor q, p nand $true |- ~(p & q), p nor $false"},
      {"CPL", "|- p, q"}};
  for (const auto& [logic, text] : cases) EXPECT_EQ(printed(logicNamed(logic), text), text);
  const Logic four = loadLogic(projectFile("proofs/logic/four.logic"));
  EXPECT_EQ(printed(four, "~p | ~q |- ~(~~p & ~~q)", unicodeStyle()), "¬p ∨ ¬q ⊢ ¬(¬¬p ∧ ¬¬q)");
  EXPECT_EQ(printed(logicNamed("C2"), "\\lnot{p°°} \\lor {(q \\land (r))}"), "~p^2 | (q & r)");
}

TEST(Notation, ProgramsGetOneTextForEachFormula) {
  for (const std::string text : {"~(p & ~p) & (((q & r) & s) <-> s)", "@p & (q & r & s <-> s)"}) {
    EXPECT_EQ(printed(logicNamed("C1"), text, asciiStyle(), Folding::byShape),
              "p^1 & (q & r & s <-> s)");
  }
  EXPECT_EQ(printed(logicNamed("CPL"), "p nand •q", asciiStyle(), Folding::byShape), "~(p & ~@q)");
}

/// A random formula in random spellings, and the same in plain ASCII with its abbreviations undone.
std::pair<std::string, std::string> randomlySpelled(Dice& dice, std::size_t depth) {
  struct Shape {
    std::string_view spellings;
    std::string plain;
  };
  static const std::vector<Shape> kLeaves{{"p \\mathit{p}", "p"},
                                          {"q1 q_1 q₁ q_{1}", "q1"},
                                          {"α \\alpha", "α"},
                                          {"$true ⊤ \\top", "$true"},
                                          {"$false ⊥ \\bot _|_", "$false"}};
  static const std::vector<Shape> kCompounds{
      {"~ ¬ ! - not NOT \\neg \\lnot", "~#"},
      {"@ ∘ ○ \\circ", "@#"},
      {"• \\bullet", "~@#"},
      {"\\sim ∼", "(~# & @#)"},
      {"& ∧ /\\ && and AND · • \\land \\wedge \\cdot", "(# & %)"},
      {"| ∨ \\/ || v V or OR \\lor \\vee", "(# | %)"},
      {"-> → ⊃ ⇒ => > implies \\to \\supset \\Rightarrow", "(# -> %)"},
      {"<-> ↔ ≡ <=> <> iff IFF \\equiv", "((# -> %) & (% -> #))"},
      {"xor ⊕ XOR \\oplus", "((# | %) & ~(# & %))"},
      {"nand ↑ \\uparrow", "~(# & %)"},
      {"nor NOR ↓", "~(# | %)"},
      {"^1 ¹ ° ^\\circ ^{1}", "~(# & ~#)"}};
  const bool isLeaf = depth == 0 || dice.oneIn(6);
  const Shape& shape =
      isLeaf ? kLeaves[dice.below(kLeaves.size())] : kCompounds[dice.below(kCompounds.size())];
  std::vector<std::string> words;
  for (std::string_view rest = shape.spellings; !rest.empty();) words.emplace_back(takeWord(rest));
  const std::string symbol = words[dice.below(words.size())];
  if (isLeaf) return {symbol, shape.plain};
  const auto [left, plainLeft] = randomlySpelled(dice, depth - 1);
  const auto [right, plainRight] = randomlySpelled(dice, depth - 1);
  std::string plain;
  for (const char c : shape.plain) {
    if (c == '#' || c == '%') {
      plain += c == '#' ? plainLeft : plainRight;
    } else {
      plain += c;
    }
  }
  std::string typed = symbol + " " + left;
  if (shape.plain.find('%') != std::string::npos) typed = left + " " + symbol + " " + right;
  if (shape.spellings[0] == '^') typed = "(" + left + ")" + symbol;
  const std::vector<std::pair<std::string, std::string>> brackets{
      {"(", ")"}, {"[", "]"}, {"{ ", " }"}, {"\\{", "\\}"}, {"\\left(", "\\right)"}};
  const auto& [open, close] = brackets[dice.below(brackets.size())];
  const bool isBare = shape.plain.find('%') == std::string::npos && dice.oneIn(2);
  return {isBare ? typed : open + typed + close, plain};
}

TEST(Notation, EverySpellingReadsBackAsTheSameFormula) {
  Dice dice(15);
  for (int round = 0; round < 1500 && !HasFailure(); ++round) {
    std::string typed;
    std::string plain;
    for (const char* const after : {", ", " |- ", ", ", ""}) {
      const auto [formula, meant] = randomlySpelled(dice, dice.below(4));
      typed += formula + after;
      plain += meant + after;
    }
    // Beside commands of LaTeX, a tilde or a brace has two meanings.
    for (const auto& [ambiguous, clear] : {std::pair{"~", "¬"}, {"{ ", "( "}, {" }", " )"}}) {
      for (std::size_t at = 0;
           hasLatexCommand(typed) && (at = typed.find(ambiguous, at)) != std::string::npos;) {
        typed.replace(at, std::string_view(ambiguous).size(), clear);
      }
    }
    expectReadBack(logicNamed("CPL"), typed, plain);
  }
}

TEST(Notation, PowersAndLongChainsReadBack) {
  Dice dice(3);
  for (int round = 0; round < 1000; ++round) {
    const std::string name = round % 2 == 0 ? "C2" : "Cila";
    const std::string text = randomSample(dice, name, 30).text();
    expectReadBack(logicNamed(name), text, text);
  }
  for (const std::string& text :
       {repeated("p -> ", 5000) + "q", repeated("~", 50'000) + "p",
        repeated("(p <-> ", 80) + "q" + repeated(")", 80), std::string("((p^(50))^(50))^(50)"),
        std::string("(p^2000)^1500"), "p" + repeated("°", 2500), repeated("\\sim ", 80) + "p",
        std::string("α1' & \\beta_x")}) {
    expectReadBack(logicNamed("C50"), text, text);
  }
}

TEST(Notation, WritingStopsWhenTimeIsUp) {
  const Logic& logic = logicNamed("CPL");
  const Problem problem = parseProblem(logic, repeated("p & ", 10'000) + "p");
  const Notation notation(logic, problem.formulas);
  EXPECT_GT(notation.text(problem).size(), 40'000);
  const Deadline past(Deadline::Terms{Deadline::Clock::now()});
  EXPECT_THROW(static_cast<void>(notation.text(problem)), LimitReached);
}

}  // namespace
}  // namespace paratab::test
