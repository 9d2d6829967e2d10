#pragma once

#include "calculus/kernel/entailment.hpp"
#include "calculus/kernel/semantics_of.hpp"

namespace paratab {

/// A proof with lemmas that is checked as it is written, and of which only the lemmas' statements
/// are kept. No tableau in it forks. A lemma goes on from the lines that the main one has so far.
/// A step that does not follow writes nothing.
class RunningProof {
 public:
  using LemmaId = std::uint32_t;
  static constexpr LemmaId kNoLemma = std::numeric_limits<LemmaId>::max();

  RunningProof(SemanticsOf logic, SharedProblem problem);

  /// Writes the problem's demands in the main tableau. The lemmas up to here hold of every row.
  void assumeDemands();
  /// Starts a lemma, which is to show that these claims cannot all hold.
  void suppose(Claims claims);
  /// Writes a line that follows by the tables from the lines about the cited formulas. A line with
  /// no labels closes the branch.
  void infer(const SignedFormula& line, std::span<const FormulaId> cited,
             std::span<const FormulaId> tables);
  /// Closes the branch if it gives the lemma's claims, or denies the one that it does not give.
  void use(LemmaId lemma);
  /// Closes a lemma's branch if one of the logic's further conditions forbids its claims.
  void closeByCondition();
  /// Closes a lemma's branch if its claims need a row with those of this other lemma. That is sound
  /// only before the demands are assumed, since they do not hold at the other row.
  void necessitate(LemmaId lemma);
  /// Goes back to the main tableau. Gives kNoLemma unless the lemma's branch has closed.
  LemmaId conclude();
  /// Frees a lemma that will not be used again.
  void forget(LemmaId lemma);

  [[nodiscard]] bool hasRefutedTheDemands() const { return isClosed_ && !supposed_; }
  [[nodiscard]] SemanticsOf semantics() const { return semantics_; }
  [[nodiscard]] const SharedProblem& problem() const { return problem_; }

 private:
  [[nodiscard]] bool isKnown(FormulaId formula) const { return formula < left_.size(); }
  void narrow(FormulaId formula, ValueSet values);

  SemanticsOf semantics_;
  SharedProblem problem_;
  Entailment entailment_;
  std::vector<ValueSet> left_;  ///< The values that the branch leaves to each formula.
  bool isClosed_ = false;
  bool hasDemands_ = false;
  std::vector<std::optional<Claims>> lemmas_;
  // The lemma at hand, and what it has changed.
  std::optional<Claims> supposed_;
  Claims leftBefore_;
  bool wasClosed_ = false;
};

}  // namespace paratab
