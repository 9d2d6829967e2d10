#pragma once

#include <string>
#include <string_view>

#include "prover/course/setting/assignment.hpp"

namespace paratab {

/// Eight hexadecimal digits that tell these bytes from others.
std::string fingerprintOf(std::string_view bytes);
/// A fingerprint of all that an exercise of the assignment asks, apart from its points.
std::string fingerprintOf(const Assignment& assignment, const Exercise& exercise);

}  // namespace paratab
