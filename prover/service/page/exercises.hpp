#pragma once

#include "prover/course/setting/assignment.hpp"
#include "prover/service/page/views.hpp"

namespace paratab::service {

/// An exercise as a student sees it, in the current language.
Json describeExercise(const Exercise& exercise);

}  // namespace paratab::service
