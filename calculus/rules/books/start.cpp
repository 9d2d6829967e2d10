#include "calculus/rules/books/start.hpp"
#include "calculus/support/errors.hpp"

namespace paratab {
namespace {

bool startsFromImplication(const Problem& problem, const Logic& logic, RuleSet rules) {
  return rules != RuleSet::compact && problem.conclusions.size() == 1 && logic.hasDeductionTheorem;
}

}  // namespace

RuleSet rulesFor(const Logic& logic, std::optional<RuleSet> asked) {
  if (!logic.hasFurtherConditions()) return asked.value_or(RuleSet::derived);
  if (asked.value_or(RuleSet::compact) == RuleSet::compact) return RuleSet::compact;
  const char* reason = logic.isStatic ? "rules.static" : "rules.general";
  if (logic.totalParts) reason = "rules.partial";
  if (!logic.needs.empty()) reason = "rules.supports";
  throw InputError(message("rules.only-compact", logic.name, message(reason)));
}

void prepareStart(Problem& problem, const Logic& logic, RuleSet rules) {
  addFurtherFormulas(logic, problem);
  if (!startsFromImplication(problem, logic, rules)) return;
  FormulaId whole = problem.conclusions[0];
  for (std::size_t i = problem.premises.size(); i-- > 0;) {
    whole = problem.formulas.make(kImp, problem.premises[i], whole);
  }
}

Claims startingLines(const Problem& problem, const Logic& logic, RuleSet rules) {
  if (!startsFromImplication(problem, logic, rules)) return problem.demands(logic);
  FormulaId whole = problem.conclusions[0];
  for (std::size_t i = problem.premises.size(); i-- > 0;) {
    whole = problem.formulas.find(kImp, std::array{problem.premises[i], whole});
  }
  return {{logic.undesignated(), whole}};
}

}  // namespace paratab
