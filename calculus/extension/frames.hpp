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

/// What is true of "sees" among the rows on any formulas. It must be worked out `withinSteps`.
struct FrameProperties {
  explicit FrameProperties(const RNmatrix& semantics);

  bool isReflexive = true;
  bool isSerial = true;
  bool isSymmetric = true;
  bool isTransitive = true;
  bool isEuclidean = true;
};

/// An arrow that someone's worlds lack, although the logic's frames call for it. The worlds may
/// support each other without it, but they are then no Kripke model of the logic.
std::optional<Message> missingArrow(const RNmatrix& semantics, const Worlds& worlds);

}  // namespace paratab
