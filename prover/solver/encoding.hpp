#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "calculus/proof/tableau.hpp"
#include "prover/solver/network.hpp"

namespace paratab {

/// A network as clauses for a SAT solver.
///
/// A variable for each value of each formula would be too many in C1000. So each formula's values
/// are sorted into classes, from the largest formulas down: two values share a class if no
/// constraint of a larger formula tells them apart. Only the classes get variables, which leaves
/// two or three to a formula unless a chain of powers stands on it. A constraint becomes clauses
/// that say: if the parts are in these classes, the whole is in one of those. Every valuation gives
/// a solution, so clauses without one prove the problem valid.
///
/// Each variable stands for a claim about one formula. Within the domains, each clause either
/// follows from one constraint, or says only that a formula has one value.
class Encoding {
 public:
  /// `domains` holds the values that each formula may take, the demands included. With `everyValue`
  /// no two values share a class, so that every solution decodes.
  Encoding(const Network& network, std::vector<ValueSet> domains, bool everyValue);

  [[nodiscard]] int variableCount() const { return static_cast<int>(owners_.size()); }
  /// Literals, with a 0 after each clause.
  [[nodiscard]] const std::vector<int>& clauses() const { return clauses_; }
  [[nodiscard]] const ValueSet& domainOf(FormulaId formula) const { return domains_[formula]; }
  [[nodiscard]] SignedFormula claimOf(int literal) const;
  /// The constraint from which the clause at this position follows, or kNoConstraint.
  [[nodiscard]] ConstraintId constraintOf(std::size_t clause) const;
  /// Literals that give an atom an inconsistent value.
  [[nodiscard]] std::vector<int> inconsistentAtoms() const;
  /// The valuation that a solution stands for, if it extends to every formula.
  [[nodiscard]] std::optional<Valuation> decode(const std::function<bool(int)>& isTrue) const;
  [[nodiscard]] std::string asDimacs() const;

 private:
  /// A formula's classes, and the literal that selects each; 0 where there is only one.
  struct Classes {
    std::vector<ValueSet> values;
    std::vector<int> literals;
  };
  /// For each choice of a class for each part, the last running fastest, the classes of the whole.
  using Outcomes = std::vector<std::vector<std::size_t>>;

  [[nodiscard]] std::span<const ConstraintId> definitionsOf(FormulaId formula) const;
  void refineParts(const Constraint& constraint);
  [[nodiscard]] Outcomes outcomesOf(const Constraint& constraint) const;
  void addVariables(FormulaId formula);
  void addClauses(const Constraint& constraint);
  void addClause(std::span<const int> literals);

  const Network* network_;
  std::vector<ValueSet> domains_;
  std::vector<Classes> classes_;
  std::vector<int> clauses_;
  std::size_t clauseCount_ = 0;
  /// The formula that each variable is about. Variable 1 comes first.
  std::vector<FormulaId> owners_;
  /// The first clause of each run that rests on one constraint, or on none.
  std::vector<std::pair<std::size_t, ConstraintId>> sources_;
};

}  // namespace paratab
