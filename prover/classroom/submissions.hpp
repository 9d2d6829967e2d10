#pragma once

#include "prover/classroom/archive.hpp"
#include "prover/course/grading.hpp"

namespace paratab {

/// What one student handed in.
struct Submission {
  Student student;
  std::vector<ArchiveFile> files;
};

/// The files at a path: one file, a folder or a zip.
std::vector<ArchiveFile> readSubmissionFiles(const std::string& path);
/// Sorts files by student, knowing how Moodle and Canvas name them. Sorted by name.
std::vector<Submission> sortByStudent(std::vector<ArchiveFile> files);
/// Whether a file is something that a system adds, such as `.DS_Store`.
bool isClutter(const ArchiveFile& file);

/// A grade for each submission, and one for each student of the roster who has none.
std::vector<Grade> gradeClass(const Assignment& assignment,
                              const std::vector<Submission>& submissions, std::size_t jobs);

}  // namespace paratab
