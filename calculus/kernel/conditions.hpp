// What a valuation must obey beyond each formula's table and simple restrictions: general
// restrictions, static semantics, and the total parts of a partial matrix.
#pragma once

#include "calculus/proof/result.hpp"

namespace paratab {

/// One claim for each formula, in the order of the formulas.
Claims merged(Claims claims);
Claims asClaims(const Valuation& values);

/// Up to `most` lists of claims that follow from the given ones, and that those conditions forbid.
/// For a whole valuation, it finds one if the valuation breaks any.
std::vector<Claims> brokenConditions(const RNmatrix& semantics, const FormulaGraph& formulas,
                                     Claims given, std::size_t most = 1);

/// Whether a row obeys each of these clauses.
bool obeysAll(const RNmatrix& semantics, const std::vector<Clause>& clauses,
              const FormulaGraph& formulas, const Valuation& row);

/// Whether the formulas include all that the logic values beside the subformulas of these.
bool hasFurtherFormulas(const RNmatrix& semantics, const FormulaGraph& formulas,
                        const std::vector<FormulaId>& stated);

}  // namespace paratab
