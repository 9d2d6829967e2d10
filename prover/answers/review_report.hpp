#pragma once

#include "output/text/text.hpp"
#include "prover/answers/review.hpp"

namespace paratab {

std::string reviewAsText(const Review& review, const TextOptions& options);
std::string reviewAsJson(const Review& review);

}  // namespace paratab
