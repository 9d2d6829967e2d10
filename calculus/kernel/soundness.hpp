#pragma once

#include "calculus/proof/fault.hpp"

namespace paratab {

/// Verifies each lemma in turn, and then that every valuation which meets the demands satisfies a
/// branch of the tableau that is not closed.
std::optional<Fault> checkSound(const RNmatrix& semantics, const FormulaGraph& formulas,
                                const Claims& demands, const Tableau& tableau,
                                std::span<const Lemma> lemmas = {});

/// The first claim of `statement` that does not follow from the premises about its formula.
std::optional<SignedFormula> firstNotGiven(const Matrix& matrix, const Claims& statement,
                                           Claims premises);

/// Verifies that every branch of a tree is marked closed.
std::optional<Fault> checkClosed(const Tableau& tableau);

}  // namespace paratab
