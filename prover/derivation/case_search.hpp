#pragma once

#include <queue>

#include "prover/derivation/inferences.hpp"

namespace paratab {

/// Looks for a derivation as a person would.
///
/// It draws all direct consequences, cheapest first. If the goal is an implication it assumes the
/// antecedent, and if it is a conjunction it takes the conjuncts in turn. Otherwise it tries
/// whether some implication follows from assuming its antecedent, and then argues by cases on a
/// disjunction that it knows. A case that does not use its hypothesis settles the goal alone, and
/// each finished case is kept as a lemma.
///
/// None of these steps can lose a derivation, so it never takes one back. If it is stuck in some
/// case, what it knows there is a two-valued model of the instances in which the goal fails.
class CaseSearch {
 public:
  struct Tactics {
    std::vector<FormulaId> splits;  ///< The disjunctions that it may use, the first preferred.
    bool looksAhead = true;         ///< It prefers one of which a case is settled at once.
    bool nests = false;             ///< It also argues by cases to derive an implication.
    std::size_t mostSteps = SIZE_MAX;
  };

  CaseSearch(ProofTerms& terms, const Inferences& inferences, Tactics tactics);

  /// The term for the problem's conclusion, or kNoTerm if the search is stuck or out of steps.
  /// Throws LimitReached.
  TermId derive(const Problem& problem);
  [[nodiscard]] std::size_t steps() const { return steps_; }

 private:
  static constexpr std::size_t kNone = SIZE_MAX;
  struct Fact {
    FormulaId formula;
    std::size_t cost;
    std::size_t inference;  ///< kNone if it has its term from the start, or is a hypothesis.
    TermId term = kNoTerm;
  };
  /// What may be tried beside direct consequences.
  enum class Effort : std::uint8_t { direct, full };

  [[nodiscard]] const DirectInference& inferenceAt(std::size_t index) const;
  [[nodiscard]] bool knows(FormulaId formula) const { return factOf_[formula] != kNone; }
  [[nodiscard]] bool reaches(FormulaId goal) const { return knows(goal) || knows(anything_); }
  void offer(std::size_t inference);
  void record(const Fact& fact);
  void drawConsequences(FormulaId goal);
  void add(const Fact& fact, FormulaId goal);
  void retract(std::size_t size);

  TermId termOf(FormulaId formula);
  TermId apply(const DirectInference& inference, FormulaId conclusion);
  void learn(TermId term);

  TermId prove(FormulaId goal, Effort effort);
  TermId proveUnder(FormulaId hypothesis, FormulaId goal, Effort effort);
  TermId proveConjuncts(FormulaId goal, Effort effort);
  void tryImplications(FormulaId goal);
  /// The disjunction, and the side to start with.
  std::pair<FormulaId, std::size_t> chooseSplit(FormulaId goal);
  TermId proveByCases(FormulaId goal);

  ProofTerms* terms_;
  const Formulas* formulas_;
  const Inferences* inferences_;
  Tactics tactics_;
  FormulaId anything_;  ///< Stands for every formula.
  std::vector<Fact> facts_;
  std::vector<std::size_t> factOf_;
  using Offer = std::pair<std::size_t, std::size_t>;  ///< A cost and an inference.
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers_;
  std::vector<DirectInference> lemmas_;
  std::unordered_map<FormulaId, std::vector<std::size_t>> lemmasCiting_;
  std::unordered_map<FormulaId, double> activity_;
  double bump_ = 1;
  std::vector<FormulaId> beingTried_;
  std::size_t depth_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace paratab
