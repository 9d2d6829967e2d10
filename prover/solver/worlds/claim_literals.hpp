#pragma once

#include <deque>
#include <map>

#include "prover/solver/worlds/clause_solver.hpp"

namespace paratab {

/// A set of values, by number. The number of its complement differs in the last bit.
using SetId = std::uint32_t;
constexpr SetId kAllValues = 0;
constexpr SetId kNoValues = 1;

/// Gives each claim that a search asks about a literal. A claim and its denial share a variable.
class ClaimLiterals {
 public:
  ClaimLiterals(const Network& network, ClauseSolver& solver, ProofLog& log);

  SetId idOf(const ValueSet& values);
  /// A new literal gets the clauses that relate it to the others about its formula.
  Literal of(SetId set, FormulaId formula);
  Literal of(const SignedFormula& claim) { return of(idOf(claim.labels), claim.formula); }

  [[nodiscard]] std::size_t count() const { return 2 * variables_.size(); }
  [[nodiscard]] FormulaId formulaOf(Literal literal) const {
    return variables_[literal / 2].formula;
  }
  [[nodiscard]] SetId setOf(Literal literal) const {
    return variables_[literal / 2].set ^ (literal & 1U);
  }
  [[nodiscard]] const ValueSet& valuesIn(SetId set) const { return sets_[set]; }
  [[nodiscard]] const ValueSet& valuesOf(Literal literal) const { return sets_[setOf(literal)]; }
  [[nodiscard]] SignedFormula claimOf(Literal literal) const {
    return {valuesOf(literal), formulaOf(literal)};
  }

 private:
  struct Meaning {
    FormulaId formula;
    SetId set;
    Variable previous;  ///< About the same formula, or 0.
  };

  ClauseSolver* solver_;
  ProofLog* log_;
  std::deque<ValueSet> sets_;  ///< All values first.
  std::map<ValueSet, SetId> setIds_;
  std::vector<Meaning> variables_;
  std::vector<Variable> latest_;  ///< For each formula.
};

}  // namespace paratab
