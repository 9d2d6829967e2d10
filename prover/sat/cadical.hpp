#pragma once

#include "calculus/proof/result.hpp"
#include "calculus/semantics/logic.hpp"
#include "prover/solver/query.hpp"

namespace paratab {

/// A valuation that meets the demands, found by CaDiCaL, or nothing. Throws LimitReached.
std::optional<Valuation> solveBySat(const Logic& logic, const Formulas& formulas,
                                    const Claims& demands, SatRefutation* refutation = nullptr);

}  // namespace paratab
