#pragma once

#include "prover/course/students/student.hpp"
#include "prover/documents/bytes/archive.hpp"

namespace paratab {

/// What one student handed in.
struct Submission {
  Student student;
  std::vector<ArchiveFile> files;
};

/// Sorts files by student, knowing how Moodle and Canvas name them. Sorted by name.
std::vector<Submission> sortByStudent(std::vector<ArchiveFile> files);

}  // namespace paratab
