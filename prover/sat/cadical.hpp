#pragma once

#include "prover/solver/sat_solver.hpp"

namespace paratab {

/// CaDiCaL, or null in the browser, which does not have it.
SatSolver satSolver();

}  // namespace paratab
