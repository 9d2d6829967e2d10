#pragma once

#include "calculus/semantics/logic.hpp"

namespace paratab {

/// Whether it can be shown that rows which support each other always extend to rows on all formulas
/// that still do. The semantics must have no dead end, and this must run `withinSteps`.
bool worldsExtend(const Signature& signature, const RNmatrix& semantics);

}  // namespace paratab
