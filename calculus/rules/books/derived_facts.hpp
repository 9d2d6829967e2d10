#pragma once

#include "calculus/semantics/logic.hpp"

namespace paratab {

/// Works out the members of a logic from `hasDeductionTheorem` on. The kernel uses none of them.
/// A tableau starts with a line for each demand unless it `mayStartFromImplication`.
void deriveFacts(Logic& logic, bool mayStartFromImplication);

}  // namespace paratab
