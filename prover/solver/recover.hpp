#pragma once

#include "calculus/findings/surveys.hpp"
#include "prover/solver/decide.hpp"

namespace paratab {

/// Up to `mostSets` minimal sets of subformulas whose consistency makes the problem hold. Throws
/// InputError if the logic has no `@`.
Recovery recover(const Logic& logic, const SharedProblem& problem, Deciding how,
                 std::size_t mostSets);

}  // namespace paratab
