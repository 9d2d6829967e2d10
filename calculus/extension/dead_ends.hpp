#pragma once

#include "calculus/semantics/logic.hpp"

namespace paratab {

/// A dead end is a row that obeys a logic and leaves some further formula no value. This adds a
/// clause to `semantics` against each kind of dead end, until none is left. Every row that then
/// obeys `semantics` extends, if its needs are left aside. False says that no row is left.
///
/// Each clause also goes to `found`, in a shape that has the further formula too. The clauses
/// need not come to an end, so this must run `withinSteps`.
bool ruleOutDeadEnds(const Signature& signature, RNmatrix& semantics, std::vector<Clause>& found);

/// The formulas of a clause that are no part of another of its formulas.
std::vector<FormulaId> outermostOf(const Clause& clause);

}  // namespace paratab
