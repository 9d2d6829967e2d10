// The nearest right answer, for any kind of answer.
//
// The faults are taken from the top. For each, the mends that might remove it are tried, and the
// one that leaves the least wrong is made, if that is less than before. A fault that no mend
// removes is a mistake, and stays.
#pragma once

#include <functional>
#include <utility>

#include "prover/answers/mistake.hpp"

namespace paratab {

/// One small change to an answer, which has been tried and not yet made.
struct Proposal {
  std::size_t cost;  ///< How much would still be wrong.
  /// Makes the change, and gives what the student is told. A habit is told only once.
  std::function<std::optional<Mistake>()> make;
};

/// An answer as the loop sees it.
class Mendable {
 public:
  /// Receives a proposal, and gives false once no other proposal can be better.
  using Hearing = std::function<bool(Proposal)>;

  virtual ~Mendable() = default;

  [[nodiscard]] virtual std::size_t faults() const = 0;
  /// How much is wrong, in any unit.
  [[nodiscard]] virtual std::size_t cost() const { return faults(); }
  /// Proposes mends for a fault, the likeliest first. Without `maySlip`, none that is a slip.
  virtual void propose(std::size_t fault, bool maySlip, const Hearing& hear) = 0;
};

/// How many of an answer's faults can still be slips: a quarter of its lines, and always one.
class SlipAllowance {
 public:
  explicit SlipAllowance(std::size_t lines) : left_(std::max<std::size_t>(lines / 4, 1)) {}

  [[nodiscard]] bool isLeft() const { return left_ > 0; }
  /// Uses up one slip of the allowance. Gives false if none is left.
  bool take() { return std::exchange(left_, left_ - (isLeft() ? 1 : 0)) > 0; }

 private:
  std::size_t left_;
};

/// Adds each mend to the mistakes. If there is more to try than an answer is worth, adds a doubt.
void mend(Mendable& answer, SlipAllowance& slips, Assessment& assessment);

}  // namespace paratab
