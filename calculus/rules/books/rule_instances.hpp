// A row of a logic's rule table, spelled out for a reader.
#pragma once

#include <vector>

#include "calculus/semantics/logic.hpp"

namespace paratab {

/// The row with the binding's numbers for its indices. Nothing if the row does not allow them.
std::optional<RuleSchema> instanceOf(RuleSchema row, const Binding& binding);

/// A row for each way to give numbers to the row's indices. An index with no upper bound, such as
/// the r of `t0(A^r) => close where r >= 2`, stays. The work grows quickly with the logic's values.
std::vector<RuleSchema> concreteRows(const Logic& logic, const RuleSchema& row);

/// The row with one label on each line, unless it has indices or that takes over `mostBranches`.
RuleSchema writtenOut(RuleSchema row, std::size_t mostBranches);

}  // namespace paratab
