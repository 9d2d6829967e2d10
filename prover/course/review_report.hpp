#pragma once

#include "output/text.hpp"
#include "prover/course/review.hpp"

namespace paratab {

// The hint may be empty.
std::string reviewAsText(const Review& review, const std::string& hint, const TextOptions& options);
std::string reviewAsJson(const Review& review, const std::string& hint);

}  // namespace paratab
