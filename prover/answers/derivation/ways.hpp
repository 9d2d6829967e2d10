#pragma once

#include <unordered_set>

#include "calculus/proof/problem.hpp"
#include "calculus/rules/steps/axiom_roles.hpp"
#include "prover/answers/derivation/theorem.hpp"

namespace paratab {

/// What a derivation may use.
struct Means {
  const Logic* logic;
  const AxiomRoles* axioms;
  const Problem* problem;
  const std::vector<Theorem>* theorems;
  /// Lines without reasons can have exponentially many readings, so only this many are kept for
  /// each line. Dropping one sets `isCutShort`, which is a doubt.
  std::size_t mostReadings = 24;
};

/// A rule that gives a line, with the formulas that it starts from.
struct Way {
  DerivedLine::Rule rule;
  std::size_t axiom = 0;
  std::vector<FormulaId> from{};
  const Theorem* theorem = nullptr;  ///< If set, it is used in place of the axiom.
  Theorem::Substitution atoms{};
};

/// Finds the ways to a formula from the lines so far. It keeps those in indexes, so that a line
/// which cites nothing takes no longer to check in a long derivation than in a short one.
class WayFinder {
 public:
  using Pool = std::vector<FormulaId>;

  explicit WayFinder(const Means& means)
      : means_(means), premises_(means.problem->premises.begin(), means.problem->premises.end()) {}

  void add(FormulaId formula);
  [[nodiscard]] bool knows(FormulaId formula) const { return isKnown_.contains(formula); }
  /// The formulas of the lines so far, each once.
  [[nodiscard]] const Pool& known() const { return known_; }

  // Each starts only from formulas of the pool, or from any line if that is null.
  /// As a premise, as an instance of an axiom, or by modus ponens.
  [[nodiscard]] std::vector<Way> pureWays(FormulaId formula, const Pool* pool) const;
  /// By the deduction theorem, by cases on one of the `hypotheses`, or by an axiom with modus
  /// ponens.
  [[nodiscard]] std::vector<Way> shortCuts(FormulaId formula, const Pool* pool,
                                           const Pool& hypotheses) const;
  [[nodiscard]] std::vector<Way> byTheorems(FormulaId formula, const Pool* pool) const;
  /// The ways to the formula that apply modus ponens several times.
  [[nodiscard]] std::vector<Way> chains(FormulaId formula, const Pool& pool) const;

  /// Whether some search had more results than it could keep.
  [[nodiscard]] bool isCutShort() const { return isCutShort_; }

 private:
  using Letters = decltype(Binding::formulas);
  /// The lines that match one antecedent of an axiom, by what some of its letters stand for.
  struct Index {
    std::size_t linesSeen = 0;
    std::map<Letters, Pool> byLetters;
  };

  [[nodiscard]] const Pool& matching(const Schema& antecedent, const Binding& binding) const;
  void addAxiomWays(const Way& partial, std::span<const std::size_t> order, const Binding& binding,
                    const Pool* pool, std::vector<Way>& ways) const;

  Means means_;
  std::unordered_set<FormulaId> premises_;
  Pool known_;
  std::unordered_set<FormulaId> isKnown_;
  std::multimap<FormulaId, FormulaId> implicationsTo_;
  std::multimap<FormulaId, FormulaId> disjunctionsWith_;
  mutable std::map<std::pair<const Schema*, unsigned>, Index> indexes_;
  mutable bool isCutShort_ = false;
};

}  // namespace paratab
