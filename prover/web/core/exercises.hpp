#pragma once

#include "prover/web/core/request.hpp"

namespace paratab::web {

/// An exercise as a student sees it, in the current language.
Json describeExercise(const Exercise& exercise);

}  // namespace paratab::web
