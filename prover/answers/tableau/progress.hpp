#pragma once

#include "prover/answers/assessment.hpp"
#include "prover/answers/review.hpp"

namespace paratab {

/// How far a tableau with mistakes gets, from 0 to 1, after so many were mended by another label.
double progressOf(const Question& question, const Review& review, std::size_t relabelled);

}  // namespace paratab
