#pragma once

#include "calculus/semantics/logic.hpp"

namespace paratab {

/// Works out the members of a logic from `hasDeductionTheorem` on. The kernel uses none of them.
/// Without `mayStartFromImplication`, `hasDeductionTheorem` stays false whatever the table of `->`.
void deriveFacts(Logic& logic, bool mayStartFromImplication);

}  // namespace paratab
