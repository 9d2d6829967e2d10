#include "calculus/syntax/problems/problem_grammar.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

Problem readWith(const std::string& logic, const std::string& latex, const std::string& line) {
  Macros macros;
  addMacros(latex, macros);
  return parseProblemLine(logicNamed(logic), line, {.macros = &macros})[0];
}

TEST(Macros, FollowTheTable) {
  const auto cases = casesIn("macros.tsv");
  ASSERT_GT(cases.size(), 40);
  for (const auto& row : cases) {
    SCOPED_TRACE(row[1]);
    if (row.size() > 4) {
      InputError error = errorOf([&] { readWith(row[0], row[1], row[2]); });
      error.locate(row[2]);
      EXPECT_TRUE(mentions(wordsOf(error), row[3]));
      EXPECT_EQ(std::to_string(error.place.column), row[4]);
      continue;
    }
    const Logic& logic = logicNamed(row[0]);
    const Problem read = readWith(row[0], row[1], row[2]);
    EXPECT_TRUE(readAlike(logic, Notation(logic, read.formulas).text(read), row[3]));
  }
}

TEST(Macros, ADefinitionMayHaveCommentsAndSeveralLines) {
  const std::string latex = "\\newcommand % why\n  {\\N}[1]\n{%\n  \\neg%}\n  p \\lor\n #1}";
  const Logic& logic = logicNamed("C1");
  const Problem read = readWith("C1", latex, "\\N q");
  EXPECT_TRUE(readAlike(logic, Notation(logic, read.formulas).text(read), "~p | q"));
  EXPECT_EQ(errorOf([] { readWith("C1", "a \\def\\b{{c}", "p"); }).offset, 8);
}

TEST(Macros, ANoteSaysThatADefinitionWasNotUsed) {
  const std::string latex = R"(\def\to{\leadsto} \def\land{\mathrel{\&}})";
  EXPECT_TRUE(readWith("C1", latex, "p \\land q").notes.empty());
  const Problem read = readWith("C1", latex, "p \\to q \\to p");
  ASSERT_EQ(read.notes.size(), 1);
  EXPECT_TRUE(mentions(wordsOf(read.notes[0]), "\\to has its usual meaning"));
}

}  // namespace
}  // namespace paratab::test
