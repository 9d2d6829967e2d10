#pragma once

#include "calculus/proof/result.hpp"
#include "calculus/semantics/logic.hpp"
#include "prover/solver/query.hpp"

namespace paratab {

/// A valuation that meets the demands, found by CaDiCaL, or nothing. Throws LimitReached.
std::optional<Valuation> solveBySat(const Logic& logic, const Formulas& formulas,
                                    const Claims& demands, SatRefutation* refutation = nullptr);

/// That function, or null in the browser, which has no CaDiCaL.
SatSolver satSolver();

}  // namespace paratab
