// Verifies a logic's textbook rules when its file loads. Each function throws InputError.
#pragma once

#include "calculus/semantics/logic.hpp"

namespace paratab {

/// The kernel must accept the rule, with atoms for its letters, as a step.
void requireSound(const Logic& logic, const TextbookRule& row);

/// A branch to which no rule applies must describe a model. The rules must be sound. An error is
/// placed at `offset`, unless it is about one rule.
void requireComplete(const Logic& logic, std::size_t offset);

}  // namespace paratab
