// Which rows of a logic extend to a valuation of all formulas. "Invalid" needs such a valuation,
// and a search only ever gives values to finitely many formulas. No procedure settles every logic,
// so this proves what it can when a file loads, and the kernel relies on the outcome.
//
//   extension.cpp  the kinds of row that are tried
//   dead_ends.cpp  restrictions, and scene.cpp for the rows on a few formulas
//   worlds.cpp     needs and keeps, and frames.cpp for the relation that the keeps give
//   sketch.cpp     unification
#pragma once

#include "calculus/semantics/logic.hpp"

namespace paratab {

/// Sets the logic's `extension`, but for `isPromised`, and its `deadEnds`, `worthValuing` and
/// `guardedLogics`. The facts that a search uses must have been derived.
void proveExtension(Logic& logic);

}  // namespace paratab
