#include "prover/solver/worlds/claim_literals.hpp"

#include <utility>

#include "calculus/support/deadline.hpp"

namespace paratab {

ClaimLiterals::ClaimLiterals(const Network& network, ClauseSolver& solver, ProofLog& log)
    : solver_(&solver),
      log_(&log),
      sets_{network.logic().matrix.all, {}},
      setIds_{{sets_[0], 0}, {sets_[1], 1}},
      variables_{{0, 0, 0}},
      latest_(network.formulas().size()) {}

SetId ClaimLiterals::idOf(const ValueSet& values) {
  const auto [entry, isNew] = setIds_.try_emplace(values, static_cast<SetId>(sets_.size()));
  if (isNew) {
    sets_.push_back(values);
    sets_.push_back(sets_[0] - values);
    setIds_.emplace(sets_.back(), entry->second + 1);
  }
  return entry->second;
}

Literal ClaimLiterals::of(SetId set, FormulaId formula) {
  const Literal sign = set & 1U;
  if (set - sign == kAllValues) return kAlwaysTrue + sign;
  for (Variable known = latest_[formula]; known != 0; known = variables_[known].previous) {
    if (variables_[known].set == set - sign) return (2 * known) + sign;
  }
  const Variable added = solver_->addVariable();
  variables_.push_back({formula, set - sign, std::exchange(latest_[formula], added)});
  for (Variable other = variables_[added].previous; other != 0;
       other = variables_[other].previous) {
    tick();
    for (const Literal own : {2 * added, (2 * added) + 1}) {
      for (const Literal rival : {2 * other, (2 * other) + 1}) {
        if (valuesOf(own).meets(valuesOf(rival))) continue;
        const std::array clause{negated(own), negated(rival)};
        solver_->add(clause, log_->add(clause, {ProofLog::Ground::values}));
      }
    }
  }
  return (2 * added) + sign;
}

}  // namespace paratab
