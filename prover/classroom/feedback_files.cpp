#include "prover/classroom/feedback_files.hpp"

#include <algorithm>

#include "calculus/support/words.hpp"
#include "prover/classroom/file_names.hpp"
#include "prover/classroom/matching.hpp"
#include "prover/classroom/reports.hpp"
#include "prover/course/students/student_name.hpp"

namespace paratab {
namespace {

bool isFromMoodle(const Student& student) {
  return student.platform == Platform::moodle;
}

/// Moodle takes the id from after the first underscore, and skips what starts as a hidden file.
std::string moodleStem(std::string name, const std::string& id) {
  std::replace(name.begin(), name.end(), '_', ' ');
  std::erase_if(name, [](char c) { return isDroppedByMoodle(c) || c == '*' || c == '?'; });
  name.erase(0, name.find_first_not_of(".~ "));
  return (name.empty() ? "Participant" : name) + "_" + id + "_assignsubmission_file_feedback";
}

FileDraft draftOf(const std::string& stem, const Assignment& assignment, const Grade& grade) {
  return {stem + ".txt", feedbackAsText(assignment, grade), basisOf(grade), true};
}

}  // namespace

std::vector<FileDraft> feedbackDrafts(const Assignment& assignment,
                                      const std::vector<Grade>& grades) {
  std::vector<FileDraft> drafts;
  drafts.reserve(grades.size());
  FileNames names;
  for (const Grade& grade : grades) {
    drafts.push_back(draftOf(names.next(grade.student), assignment, grade));
  }
  return drafts;
}

// Moodle's importer reads the number in a name as its own download wrote it: a group's id where
// groups handed in, and otherwise a participant's. So each file keeps its submission's name.
std::vector<FileDraft> feedbackDraftsForUpload(const Assignment& assignment,
                                               const std::vector<Grade>& grades,
                                               std::vector<std::string>& notes) {
  const std::vector<Student> authors = authorsOf(grades);
  const bool isForMoodle = std::any_of(authors.begin(), authors.end(), isFromMoodle);
  std::vector<FileDraft> files;
  std::vector<std::string> unaddressed;
  FileNames names;
  for (std::size_t i = 0; i < grades.size(); ++i) {
    const Student& author = authors[i];
    const bool isAddressed = isFromMoodle(author) && !author.id.empty();
    // Moodle's id for someone who handed in nothing is not known.
    if (isForMoodle && !isFromMoodle(author) && !grades[i].isGraded) continue;
    if (isForMoodle && !isAddressed) unaddressed.push_back(author.label());
    const std::string stem =
        isAddressed ? names.unique(moodleStem(author.alias, author.id)) : names.next(author);
    files.push_back(draftOf(stem, assignment, grades[i]));
  }
  if (!unaddressed.empty()) {
    notes.push_back("Moodle will ignore the feedback for " + joined(unaddressed, "; ") +
                    ", since the download has no id for it");
  }
  return files;
}

std::vector<ArchiveFile> feedbackForUpload(const Assignment& assignment,
                                           const std::vector<Grade>& grades,
                                           std::vector<std::string>& notes) {
  std::vector<ArchiveFile> files;
  for (FileDraft& draft : feedbackDraftsForUpload(assignment, grades, notes)) {
    files.push_back({std::move(draft.path), std::move(draft.bytes), "", false});
  }
  return files;
}

}  // namespace paratab
