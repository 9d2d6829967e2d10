#pragma once

#include <string>

#include "prover/answers/review.hpp"

namespace paratab {

/// What the prover would do next on a branch.
struct NextMove {
  enum class Kind : std::uint8_t {
    close,
    open,
    step,
    lemma,
    otherRule,  ///< A line that was used has another rule, which closes the branch.
  };
  Kind kind;
  Justification from{};
  std::vector<Claims> branches{};
};
NextMove nextMoveAt(const Review& review, LineId leaf);

/// Hints at the move, each of which tells more. The last gives it away.
std::vector<std::string> hintsAt(const Review& review, LineId leaf, const NextMove& move);

/// A next step for an unfinished tableau: where to look, but not what to write.
std::string hintFor(const Review& review);

}  // namespace paratab
