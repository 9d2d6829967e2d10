// Invariant: a valuation that meets the demands so far, and the claims that are supposed, gives
// each formula one of the values left to it; if the branch is closed there is no such valuation.
// And no valuation that meets the demands so far meets all the claims of a lemma.
#include "calculus/kernel/running_proof.hpp"

#include <algorithm>
#include <utility>

#include "calculus/kernel/conditions.hpp"
#include "calculus/kernel/supports.hpp"
#include "calculus/support/deadline.hpp"

namespace paratab {

RunningProof::RunningProof(SemanticsOf logic, SharedProblem problem)
    : semantics_(logic),
      problem_(std::move(problem)),
      entailment_(logic.rnmatrix(), problem_->formulas),
      left_(problem_->formulas.size(), logic.rnmatrix().matrix.all) {}

void RunningProof::assumeDemands() {
  conclude();
  hasDemands_ = true;
  for (const SignedFormula& demand : problem_->demands(semantics_.rnmatrix())) {
    narrow(demand.formula, left_[demand.formula] & demand.labels);
  }
}

void RunningProof::narrow(FormulaId formula, ValueSet values) {
  isClosed_ = isClosed_ || values.empty();
  std::swap(left_[formula], values);
  if (supposed_) leftBefore_.push_back({std::move(values), formula});
}

void RunningProof::suppose(Claims claims) {
  conclude();
  std::erase_if(claims, [&](const SignedFormula& claim) { return !isKnown(claim.formula); });
  wasClosed_ = isClosed_;
  for (const SignedFormula& claim : supposed_.emplace(std::move(claims))) {
    narrow(claim.formula, left_[claim.formula] & claim.labels);
  }
}

void RunningProof::infer(const SignedFormula& line, std::span<const FormulaId> cited,
                         std::span<const FormulaId> tables) {
  if (isClosed_ || !isKnown(line.formula)) return;
  Claims premises;
  for (const FormulaId formula : cited) {
    if (isKnown(formula)) premises.push_back({left_[formula], formula});
  }
  if (entailment_.holds(tables, premises, {{line}})) {
    narrow(line.formula, left_[line.formula] & line.labels);
  }
}

void RunningProof::use(LemmaId lemma) {
  if (isClosed_ || lemma >= lemmas_.size()) return;
  const std::optional<Claims>& claims = lemmas_[lemma];
  if (!claims) return;
  tick(claims->size());
  const SignedFormula* missing = nullptr;
  for (const SignedFormula& claim : *claims) {
    if (left_[claim.formula].within(claim.labels)) continue;
    if (missing != nullptr) return;
    missing = &claim;
  }
  if (missing == nullptr) {
    isClosed_ = true;
  } else {
    narrow(missing->formula, left_[missing->formula] - missing->labels);
  }
}

void RunningProof::closeByCondition() {
  if (isClosed_ || !supposed_) return;
  isClosed_ = !brokenConditions(semantics_.rnmatrix(), problem_->formulas, *supposed_).empty();
}

void RunningProof::necessitate(LemmaId lemma) {
  if (isClosed_ || hasDemands_ || !supposed_ || lemma >= lemmas_.size()) return;
  const std::optional<Claims>& claims = lemmas_[lemma];
  isClosed_ =
      claims && needsRowWith(semantics_.rnmatrix(), problem_->formulas, *supposed_, *claims);
}

RunningProof::LemmaId RunningProof::conclude() {
  if (!supposed_) return kNoLemma;
  for (; !leftBefore_.empty(); leftBefore_.pop_back()) {
    left_[leftBefore_.back().formula] = std::move(leftBefore_.back().labels);
  }
  std::optional<Claims> claims = std::exchange(supposed_, std::nullopt);
  if (!std::exchange(isClosed_, wasClosed_)) return kNoLemma;
  lemmas_.push_back(std::move(claims));
  return static_cast<LemmaId>(lemmas_.size() - 1);
}

void RunningProof::forget(LemmaId lemma) {
  if (lemma < lemmas_.size()) lemmas_[lemma].reset();
}

}  // namespace paratab
