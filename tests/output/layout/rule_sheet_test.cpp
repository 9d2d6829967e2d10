#include "output/layout/rule_sheet.hpp"

#include "calculus/support/words.hpp"
#include "output/layout/step_explanation.hpp"
#include "output/layout/typeset_style.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

std::string inALine(const RuleSheet::Rule& rule) {
  const auto lines = [](const std::vector<std::string>& branch) { return joined(branch, ", "); };
  return lines(rule.premises) + " => " + joined(rule.alternatives, " | ", lines) +
         (rule.condition.empty() ? "" : "where " + rule.condition);
}

TEST(RuleSheet, AConcreteSheetHasNumbersForItsIndices) {
  const RuleSheet sheet = ruleSheet(logicNamed("C2"), RuleSet::derived, asciiStyle(), {true, 3});
  const std::string derived = "\n" + joined(sheet.sections.back().rules, "\n", inALine) + "\n";
  for (const char* rule : {"T(A & ~A) => t0(A)", "T(A^1 & ~A^1) => t1(A)", "t1(A^1) => ",
                           "T(A^r & ~A^r) => where r >= 2", "T(A^2) => T(A) | t0(A) | F(A)"}) {
    EXPECT_TRUE(mentions(derived, "\n" + std::string(rule) + "\n"));
  }
  EXPECT_EQ(derived.find_first_of("[n"), std::string::npos);
}

TEST(StepExplanation, ShowsTheRuleInGeneralEvenWhereItsLettersCoincide) {
  const Logic& logic = logicNamed("C1");
  const Proved proved = proveText(logic, "p -> p", RuleSet::basic);
  const Tableau& lines = proved.result.tableau;
  const StepExplanation step =
      StepExplainer({&logic, RuleSet::basic}, proved.problem.formulas, lines, typesetStyle())
          .explain(lines[1].from,
                   {{lines[1].claim, lines[2].claim}, {lines[3].claim, lines[4].claim}});
  EXPECT_EQ(inALine(step.rule), "F(A → B) => T(A), F(B) | t(A), F(B)");
  EXPECT_EQ(step.allowed,
            std::vector({false, false, true, false, false, true, false, false, false}));
}

TEST(StepExplanation, EveryClosureOfARandomProofHasASchema) {
  Dice dice(42);
  for (int round = 0; round < 300; ++round) {
    const std::string name = std::array{"C1", "C2", "C3", "mbCcl"}[dice.below(4)];
    const Logic& logic = logicNamed(name);
    const RuleSet rules = kRuleSets[dice.below(3)];
    const std::string text = randomSample(dice, name, 14).text();
    const Proved proved = proveText(logic, text, {rules, false, false, 300});
    const StepExplainer explainer({&logic, rules}, proved.problem.formulas, proved.result.tableau,
                                  typesetStyle());
    for (const Line& line : proved.result.tableau) {
      if (!line.closed) continue;
      const StepExplanation closure = explainer.explain(*line.closed, {});
      ASSERT_EQ(closure.rule.premises.size(), line.closed->lines.size()) << name << ": " << text;
      ASSERT_EQ(closure.name.find('^'), std::string::npos);
    }
  }
}

}  // namespace
}  // namespace paratab::test
