#pragma once

#include "prover/course/setting/assignment.hpp"
#include "prover/documents/bytes/archive.hpp"

namespace paratab {

/// The sheet, the keys and the blank answer files, in the current language. With a roster, only
/// the files in `students/` are for students, and each is about one student alone.
std::vector<ArchiveFile> handoutFiles(const Assignment& assignment);

/// Whether this is the path of a handout that an assignment has only with a roster, or only without
/// one.
bool isHandoutPath(const std::string& path);

}  // namespace paratab
