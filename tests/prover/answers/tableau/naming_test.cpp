#include "prover/answers/tableau/steps/naming.hpp"

#include "calculus/rules/steps/conformance.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

TEST(Naming, EveryStepGetsANameThatTheCalculusAccepts) {
  Dice dice(41);
  std::size_t named = 0;
  for (int round = 0; round < 300; ++round) {
    const std::string name = std::array{"C1", "C2", "mbCcl", "LP"}[dice.below(4)];
    const Logic& logic = logicNamed(name);
    const RuleSet rules = kRuleSets[dice.below(3)];
    const std::string text = randomSample(dice, name, 12).text();
    Proved proved = proveText(logic, text, {rules, false, false, 300});
    Tableau& tableau = proved.result.tableau;
    if (tableau.empty()) continue;
    for (Line& line : tableau) {
      if (rules == RuleSet::compact) line.from.rule = {};
      if (line.closed) line.closed->rule = {};
    }
    nameSteps(logic, proved.problem.formulas, rules, tableau);
    for (const Line& line : tableau) {
      ASSERT_EQ(line.step == 0, line.from.rule.empty()) << name << ": " << text;
      ASSERT_FALSE(line.closed && line.closed->rule.empty()) << name << ": " << text;
      named += line.closed ? 1U : 0U;
    }
    ASSERT_TRUE(checkRules(logic, proved.problem, rules, tableau, Steps::whole).empty()) << text;
  }
  EXPECT_GT(named, 200);
}

}  // namespace
}  // namespace paratab::test
