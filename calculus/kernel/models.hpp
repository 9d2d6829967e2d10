#pragma once

#include "calculus/proof/fault.hpp"
#include "calculus/proof/result.hpp"

namespace paratab {

/// Verifies that each world sees only worlds with all that it keeps, and one for each of its needs,
/// and that the relation meets the frame conditions. The worlds' values must be valuations.
std::optional<Fault> checkSupports(const RNmatrix& semantics, const FormulaGraph& formulas,
                                   const Worlds& worlds);

}  // namespace paratab
