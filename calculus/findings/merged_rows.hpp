#pragma once

#include "calculus/proof/result.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// Every choice of a value from each cell is what some valuation gives to the columns.
struct MergedRow {
  std::vector<ValueSet> cells;
  /// Set only if each of the problem's demands is about a column.
  bool meetsDemands = false;

  bool operator==(const MergedRow&) const = default;
};

/// What the valuations give to some formulas, as rows that do not overlap. The first column and the
/// atoms have one value to a cell. Throws LimitReached.
std::vector<MergedRow> mergedRows(const Logic& logic, const Problem& problem,
                                  const std::vector<FormulaId>& columns, std::size_t maxRows);

}  // namespace paratab
