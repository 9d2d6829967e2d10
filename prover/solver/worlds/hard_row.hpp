#pragma once

#include <variant>

#include "prover/solver/sat_solver.hpp"
#include "prover/solver/worlds/clause_solver.hpp"

namespace paratab {

/// Gives a SAT solver the clauses in the solver's scope, with these assumptions. The result is a
/// true literal for each variable, or the assumptions with the step that refutes them, or nothing
/// if the rival was done first.
std::variant<std::monostate, std::vector<Literal>, Core> settleHardRow(
    const ClauseSolver& solver, ProofLog& log, const std::vector<Literal>& assumptions,
    SatSolver sat, const std::function<bool(std::size_t)>& rival);

}  // namespace paratab
