#pragma once

#include "prover/answers/review.hpp"

namespace paratab {

/// What `check` says of a text that is a typed Kripke model, or nothing if it is something else.
/// `asTableau` is the review of the same text as a tableau, which has found its problem.
std::optional<Review> reviewKripkeModel(const Review& asTableau, const TextRecord& record);

}  // namespace paratab
