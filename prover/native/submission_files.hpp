#pragma once

#include "prover/classroom/archive.hpp"
#include "prover/course/students/student.hpp"

namespace paratab {

/// The files at a path: one file, a folder or a zip. `expected` is as for `readZip`.
std::vector<ArchiveFile> readSubmissionFiles(const std::string& path,
                                             const std::vector<Student>& expected);

}  // namespace paratab
