#pragma once

#include "prover/classroom/archive.hpp"
#include "prover/course/setting/assignment.hpp"

namespace paratab {

/// The sheet, the keys and the blank answer files, in the current language. With a roster, each
/// student also gets an assignment of their own.
std::vector<ArchiveFile> handoutFiles(const Assignment& assignment);

}  // namespace paratab
