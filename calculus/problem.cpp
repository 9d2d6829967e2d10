#include "calculus/problem.hpp"

#include <array>

namespace paratab {
namespace {

constexpr std::array<std::string_view, 3> kRuleSetNames{"basic", "derived", "compact"};

bool startsFromImplication(const Problem& problem, const Logic& logic, RuleSet rules) {
  return rules != RuleSet::compact && problem.asksValidity() && logic.hasDeductionTheorem;
}

}  // namespace

std::string_view nameOf(RuleSet rules) {
  return kRuleSetNames[static_cast<std::size_t>(rules)];
}

std::optional<RuleSet> ruleSetNamed(std::string_view name) {
  for (std::size_t i = 0; i < kRuleSetNames.size(); ++i) {
    if (kRuleSetNames[i] == name) return static_cast<RuleSet>(i);
  }
  return std::nullopt;
}

Claims Problem::demands(const Logic& logic) const {
  Claims all = signedFormulas;
  for (const FormulaId premise : premises) all.push_back({logic.matrix.designated, premise});
  if (asksValidity()) all.push_back({logic.undesignated(), conclusion});
  return all;
}

void Problem::prepareStart(const Logic& logic, RuleSet rules) {
  if (!startsFromImplication(*this, logic, rules)) return;
  FormulaId whole = conclusion;
  for (std::size_t i = premises.size(); i-- > 0;) whole = formulas.make(kImp, premises[i], whole);
}

Claims Problem::startingLines(const Logic& logic, RuleSet rules) const {
  if (!startsFromImplication(*this, logic, rules)) return demands(logic);
  FormulaId whole = conclusion;
  for (std::size_t i = premises.size(); i-- > 0;) {
    whole = formulas.find(kImp, std::array{premises[i], whole});
  }
  return {{logic.undesignated(), whole}};
}

}  // namespace paratab
