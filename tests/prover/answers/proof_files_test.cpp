#include "calculus/syntax/problems/problem_grammar.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

TEST(Check, ReadsTextAndJsonAlikeAndKeepsTheKernelsEvidence) {
  const Logic& logic = logicNamed("C1");
  for (const std::string problem : {"~~p -> p", "p |- ~~p", "p & $true^2 & $false^(2) |- p"}) {
    const Proved proved = proveText(logic, problem);
    for (const std::string& text : readableForms(proved.finding)) {
      const Review review = reviewOfProof(logic, RuleSet::derived, proved.problem, text);
      ASSERT_TRUE(review.accepted());
      EXPECT_EQ(review.evidence->verdict(), proved.result.verdict);
      EXPECT_FALSE(
          reviewOfProof(logic, RuleSet::derived, parseProblem(logic, "q"), text).accepted());
    }
  }
}

}  // namespace
}  // namespace paratab::test
