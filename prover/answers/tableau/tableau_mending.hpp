#pragma once

#include "prover/answers/review.hpp"

namespace paratab {

/// Mends the review's draft, which must have a tableau, and has it judged again. Justifications are
/// left aside until the lines are settled. Gives the slips, and the mistakes that one mend puts
/// right.
Assessment mendTableau(Review& review);

}  // namespace paratab
