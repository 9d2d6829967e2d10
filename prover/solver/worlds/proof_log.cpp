#include "prover/solver/worlds/proof_log.hpp"

#include "calculus/kernel/conditions.hpp"
#include "calculus/support/deadline.hpp"
#include "prover/solver/worlds/claim_literals.hpp"

namespace paratab {
namespace {

class LemmaListing {
 public:
  explicit LemmaListing(const LoggedRefutation& proof)
      : proof_(&proof),
        log_(proof.log),
        lemmaOf_(proof.last + 1),
        falseIn_(proof.literals->count(), kNever) {}

  std::vector<LearnedLemma> run() {
    using enum ProofLog::Ground;
    for (const StepId id : log_->stepsUpTo(proof_->last)) {
      const ProofLog::Step step = log_->step(id);
      if (step.ground == values || step.ground == constraint) continue;
      LearnedLemma lemma{merged(proof_->deniedBy(id)), {}, {}};
      if (step.ground == condition) lemma.ground = LearnedLemma::Ground::condition;
      if (step.ground == propagation) lemma.inferences = inferencesOf(id);
      if (step.ground == necessitation) {
        lemma.ground = LearnedLemma::Ground::necessitation;
        lemma.source = lemmaOf_[step.index];
        makeRefutation(step.index);
      }
      lemmaOf_[id] = static_cast<std::uint32_t>(lemmas_.size());
      lemmas_.push_back(std::move(lemma));
    }
    makeRefutation(proof_->last);
    return std::move(lemmas_);
  }

 private:
  static constexpr StepId kNever = UINT32_MAX;

  /// Its claims become starting lines, so two about one formula stay apart.
  void makeRefutation(StepId id) {
    LearnedLemma& lemma = lemmas_[lemmaOf_[id]];
    lemma.ground = LearnedLemma::Ground::refutation;
    lemma.claims = proof_->deniedBy(id);
  }

  std::vector<LearnedLemma::Inference> inferencesOf(StepId id) {
    std::vector<LearnedLemma::Inference> inferences;
    for (const Literal literal : log_->clause(id)) falseIn_[literal] = id;
    for (const StepId reason : log_->reasons(id)) {
      const std::span<const Literal> clause = log_->clause(reason);
      tick(clause.size());
      const auto open = std::find_if(clause.begin(), clause.end(),
                                     [&](Literal literal) { return falseIn_[literal] != id; });
      // At a conflict, any of the literals brings out the clash.
      const Literal implied = open != clause.end() ? *open
                              : clause.empty()     ? kNeverTrue
                                                   : clause.back();
      falseIn_[negated(implied)] = id;
      if (log_->step(reason).ground != ProofLog::Ground::values) {
        inferences.push_back(inferenceBy(reason, implied));
      }
      if (open == clause.end()) break;
    }
    return inferences;
  }

  [[nodiscard]] LearnedLemma::Inference inferenceBy(StepId reason, Literal implied) const {
    const ClaimLiterals& literals = *proof_->literals;
    SignedFormula claim = literals.claimOf(implied);
    for (const Literal other : log_->clause(reason)) {
      if (literals.formulaOf(other) == claim.formula) claim.labels |= literals.valuesOf(other);
    }
    const ProofLog::Step step = log_->step(reason);
    if (step.ground == ProofLog::Ground::constraint) {
      return {claim, {Reason::Kind::constraint, step.index}};
    }
    return {claim, {Reason::Kind::lemma, lemmaOf_[reason]}};
  }

  const LoggedRefutation* proof_;
  const ProofLog* log_;
  std::vector<std::uint32_t> lemmaOf_;
  std::vector<StepId> falseIn_;  ///< For each literal, the last step in which it was false.
  std::vector<LearnedLemma> lemmas_;
};

}  // namespace

std::vector<StepId> ProofLog::stepsUpTo(StepId last) const {
  std::vector<bool> isUsed(last + 1);
  isUsed[last] = true;
  std::vector<StepId> used;
  for (StepId id = last + 1; id-- > 0;) {
    if (!isUsed[id]) continue;
    used.push_back(id);
    if (steps_[id].ground == Ground::necessitation) isUsed[steps_[id].index] = true;
    for (const StepId reason : reasons_[id]) isUsed[reason] = true;
  }
  std::reverse(used.begin(), used.end());
  return used;
}

Claims LoggedRefutation::deniedBy(StepId step) const {
  Claims denied;
  denied.reserve(log->clause(step).size());
  for (const Literal literal : log->clause(step)) {
    denied.push_back(literals->claimOf(negated(literal)));
  }
  return denied;
}

std::vector<LearnedLemma> LoggedRefutation::asLemmas() const {
  return LemmaListing(*this).run();
}

}  // namespace paratab
