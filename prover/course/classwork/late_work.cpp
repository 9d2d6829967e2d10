#include "prover/course/classwork/late_work.hpp"

#include <algorithm>
#include <tuple>

#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "prover/course/classwork/matching.hpp"
#include "prover/course/classwork/versions.hpp"

namespace paratab {
namespace {

/// Work that came by email has a name but not the platform's id.
std::optional<std::size_t> placeOf(const Student& student, const std::vector<Student>& authors,
                                   const StudentIndex& index) {
  const auto same = std::find_if(authors.begin(), authors.end(), [&](const Student& author) {
    return author.name == student.name && author.id == student.id;
  });
  if (same != authors.end()) return static_cast<std::size_t>(same - authors.begin());
  const std::optional<std::size_t> namesake = index.findByName({student.name, "", ""});
  return namesake && (student.id.empty() || authors[*namesake].id.empty()) ? namesake
                                                                           : std::nullopt;
}

/// Whether an earlier file stays beside the `later` ones. `Name (1).txt` is taken to be newer than
/// `Name.txt`, in whichever order the two were added.
bool outlasts(const ArchiveFile& file, const std::vector<ArchiveFile>& later) {
  const CopyName own = versionOf(file.name());
  std::optional<std::size_t> latest;
  for (const ArchiveFile& each : later) {
    const CopyName other = versionOf(each.name());
    if (other.original == own.original) latest = std::max(latest.value_or(0), other.number);
  }
  return latest && own.number > *latest;
}

bool areSameFiles(const std::vector<ArchiveFile>& a, const std::vector<ArchiveFile>& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const auto& one, const auto& other) {
    return one.bytes == other.bytes && one.unreadSize == other.unreadSize;
  });
}

}  // namespace

std::vector<std::string> addLateWork(std::vector<Submission>& submissions,
                                     std::vector<Submission> later) {
  const std::vector<Student> authors = authorsOf(submissions);
  const StudentIndex index(authors);
  std::vector<bool> isReplaced(authors.size());
  std::vector<std::string> changed;
  for (Submission& submission : later) {
    const std::optional<std::size_t> place = placeOf(submission.student, authors, index);
    if (!place || isReplaced[*place]) {
      submissions.push_back(std::move(submission));
      continue;
    }
    isReplaced[*place] = true;
    Submission& earlier = submissions[*place];
    if (!submission.student.id.empty()) earlier.student = submission.student;
    if (areSameFiles(earlier.files, submission.files)) continue;
    std::erase_if(earlier.files,
                  [&](const ArchiveFile& file) { return !outlasts(file, submission.files); });
    append(earlier.files, submission.files);
    changed.push_back(earlier.student.labelWithId());
  }
  const auto keyOf = [](const Student& student) {
    return std::tuple(lowerCase(student.name), student.name, student.id);
  };
  std::stable_sort(submissions.begin(), submissions.end(), [&](const auto& a, const auto& b) {
    return keyOf(a.student) < keyOf(b.student);
  });
  return changed;
}

}  // namespace paratab
