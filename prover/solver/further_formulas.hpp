// What to do with a refuting row in a logic whose rows may not extend to all formulas.
#pragma once

#include <variant>

#include "prover/solver/query.hpp"

namespace paratab {

/// Given a row that refutes the problem, it gives the best such row to show: one that is known to
/// extend if there is one, with few inconsistent atoms. But if no row is left once a few further
/// formulas have values, it gives the problem with those formulas, which is then valid.
std::variant<Valuation, Problem> rowOrWiderProblem(const Logic& logic, const Problem& problem,
                                                   const Claims& demands, Valuation row);

/// The problem with the further formulas that make it valid, if it has such; otherwise as it is.
Problem widenedIfThatSettles(const Logic& logic, Problem problem);

/// A `Refuter` for the loader of logic files.
Result refutation(const Logic& logic, const Problem& problem, bool patient);

/// Tries to refute a file's line `valuations extend`, and takes its word if that fails. Otherwise
/// it gives a problem whose signed formulas some row meets, and no valuation does.
std::optional<Problem> weighPromise(Logic& logic);

}  // namespace paratab
