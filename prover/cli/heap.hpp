#pragma once

namespace paratab {

/// Asks for large pages past the heap's first megabyte, where the system has them. A problem of
/// some thousand subformulas otherwise spends a fifth of its time in page faults.
void preferLargePages();

}  // namespace paratab
