// The frames of a logic whose rows need support. A row sees those that have all that it keeps.
#pragma once

#include "calculus/proof/fault.hpp"
#include "calculus/proof/result.hpp"

namespace paratab {

/// The rows on a few formulas, and which of them see which. Where they are too many, this throws
/// LimitReached(Limit::steps).
struct SmallRows {
  SmallRows(const RNmatrix& semantics, const FormulaGraph& formulas);

  std::vector<Valuation> values;
  std::vector<std::vector<bool>> sees;
};

/// The conditions that "sees" meets among the rows on any formulas. This must run `withinSteps`.
FrameConditions frameOfKeeps(const RNmatrix& semantics);

}  // namespace paratab
