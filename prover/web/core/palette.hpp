#pragma once

#include "prover/answers/review.hpp"
#include "prover/web/core/request.hpp"

namespace paratab::web {

/// The lines of a student's tableau, and the labels and formulas that a step can be clicked
/// together from. What is offered gives no rule away.
Json describePalette(const Review& review, const Tableau& tableau);

}  // namespace paratab::web
