#include "calculus/rules/books/start.hpp"
#include <set>

#include "calculus/rules/books/rule_book.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"

namespace paratab {
namespace {

bool startsFromImplication(const Problem& problem, const Logic& logic, RuleSet rules) {
  return rules <= RuleSet::derived && problem.conclusions.size() == 1 && logic.hasDeductionTheorem;
}

}  // namespace

RuleSet labelledRules(const Logic& logic) {
  return logic.hasFurtherConditions() ? RuleSet::compact : RuleSet::derived;
}

void addTextbookFormulas(const Logic& logic, Formulas& formulas, Claims lines) {
  for (std::set<SignedFormula> seen; !lines.empty();) {
    const SignedFormula line = lines.back().at(0);
    lines.pop_back();
    if (!seen.insert(line).second) continue;
    for (const TextbookRule& row : logic.textbook) {
      tick();
      for (const Binding& binding : matchesOf(row, formulas, line)) {
        for (const std::vector<SignedSchema>& alternative : row.rule.alternatives) {
          for (const SignedSchema& part : alternative) {
            lines.push_back({part.label.fixed, part.formula.build(formulas, binding)});
          }
        }
      }
    }
  }
}

RuleSet rulesFor(const Logic& logic, std::optional<RuleSet> asked) {
  if (asked.value_or(RuleSet::textbook) == RuleSet::textbook) {
    if (!logic.textbook.empty()) return RuleSet::textbook;
    // With two values and nothing but tables, the labels are the two signs.
    const bool hasTwoSigns = logic.matrix.all.size() == 2 && !logic.hasFurtherConditions();
    if (asked && !hasTwoSigns) throw InputError(message("rules.no-textbook", logic.name));
    return labelledRules(logic);
  }
  if (!logic.hasFurtherConditions() || asked == RuleSet::compact) return *asked;
  const char* reason = logic.isStatic ? "rules.static" : "rules.general";
  if (logic.totalParts) reason = "rules.partial";
  if (!logic.needs.empty()) reason = "rules.supports";
  throw InputError(message(logic.textbook.empty() ? "rules.only-compact" : "rules.not-basic",
                           logic.name, message(reason)));
}

void prepareStart(Problem& problem, const Logic& logic, RuleSet rules) {
  addFurtherFormulas(logic, problem);
  if (rules == RuleSet::textbook) {
    addTextbookFormulas(logic, problem.formulas, problem.demands(logic));
  }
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
