#pragma once

#include <vector>

#include "calculus/semantics/logic.hpp"

namespace paratab {

/// The compact steps with two premises that the table of a binary connective allows: from both
/// parts to the whole, and from the whole and one part to the other part. No premise of one can be
/// weakened. With more than four blocks of values, its premises are only those that the `labels`
/// give.
std::vector<RuleSchema> jointRules(const Logic& logic, Op op, std::vector<ValueSet> labels);

}  // namespace paratab
