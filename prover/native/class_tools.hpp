#pragma once

#include "prover/classroom/class_grading.hpp"

namespace paratab {

/// Expat and Tidy to parse documents, and up to `jobs` threads to grade them.
ClassTools nativeClassTools(std::size_t jobs);

}  // namespace paratab
