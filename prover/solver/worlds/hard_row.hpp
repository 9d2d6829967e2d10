#pragma once

#include <variant>

#include "prover/solver/sat_solver.hpp"
#include "prover/solver/worlds/clause_solver.hpp"

namespace paratab {

/// Gives a SAT solver the clauses in the solver's scope, with these assumptions. The result is a
/// true literal for each variable, or else the assumptions with the step that refutes them.
std::variant<std::vector<Literal>, Core> settleHardRow(const ClauseSolver& solver, ProofLog& log,
                                                       const std::vector<Literal>& assumptions,
                                                       SatSolver sat);

}  // namespace paratab
