#pragma once

#include <functional>

#include "calculus/findings/surveys.hpp"
#include "prover/service/logic_shelf.hpp"
#include "prover/solver/decide.hpp"

namespace paratab {

/// Reads the problem in a given logic.
using ProblemReader = std::function<Problem(const Logic&)>;

/// Finds the C_n in which a problem holds. One that depends on n is tried for each n up to `bound`.
Levels findLevels(LogicShelf& shelf, const ProblemReader& read, int bound, Deciding how);

}  // namespace paratab
