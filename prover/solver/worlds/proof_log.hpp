#pragma once

#include "prover/solver/clause_store.hpp"
#include "prover/solver/solver.hpp"

namespace paratab {

using StepId = std::uint32_t;

/// The clauses of a search for worlds, each with the reason why it holds of every row.
class ProofLog {
 public:
  enum class Ground : std::uint8_t {
    values,         ///< It says only that a formula has one value.
    constraint,     ///< The network's constraint `index` gives it.
    condition,      ///< One of the logic's further conditions gives it.
    necessitation,  ///< A row that breaks it would need one that breaks the step `index`.
    /// If all its literals are false, each reason in turn has one literal left, which becomes true,
    /// until one has none.
    propagation,
  };
  struct Step {
    Ground ground;
    std::uint32_t index = 0;
  };

  /// A log that is not kept takes no time, and all its steps have the id 0.
  explicit ProofLog(bool isKept) : isKept_(isKept) {}

  [[nodiscard]] bool isKept() const { return isKept_; }
  StepId add(std::span<const Literal> clause, Step step, std::span<const StepId> reasons = {}) {
    if (!isKept_) return 0;
    steps_.push_back(step);
    reasons_.add(reasons);
    return clauses_.add(clause);
  }
  StepId derive(std::span<const Literal> clause, std::span<const StepId> reasons) {
    return add(clause, {Ground::propagation}, reasons);
  }

  [[nodiscard]] Step step(StepId id) const { return steps_[id]; }
  [[nodiscard]] std::span<const Literal> clause(StepId id) const { return clauses_[id]; }
  [[nodiscard]] std::span<const StepId> reasons(StepId id) const { return reasons_[id]; }
  /// The steps that this one rests on, in order and with itself as the last.
  [[nodiscard]] std::vector<StepId> stepsUpTo(StepId last) const;

 private:
  bool isKept_;
  std::vector<Step> steps_;
  ClauseStore clauses_;
  ClauseStore reasons_;
};

class ClaimLiterals;

/// A step of a log that denies some demands, and the claims for which its literals stand.
struct LoggedRefutation {
  const ProofLog* log;
  const ClaimLiterals* literals;
  StepId last;

  /// The claims that a step says cannot all hold.
  [[nodiscard]] Claims deniedBy(StepId step) const;
  /// The proof as `Solver` would have given it.
  [[nodiscard]] std::vector<LearnedLemma> asLemmas() const;
};

}  // namespace paratab
