#pragma once

#include "prover/answers/review.hpp"
#include "prover/service/page/views.hpp"

namespace paratab::service {

/// The lines of a student's tableau, and the labels and formulas that a step can be clicked
/// together from. What is offered gives no rule away.
Json describePalette(const Review& review, const Tableau& tableau);

}  // namespace paratab::service
