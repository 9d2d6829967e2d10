#include "prover/course/platforms/feedback_files.hpp"

#include <algorithm>

#include "output/messages/catalogue.hpp"
#include "prover/course/classwork/matching.hpp"
#include "prover/course/classwork/reports.hpp"
#include "prover/course/platforms/file_names.hpp"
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

constexpr std::string_view kEnding = ".txt";

FileDraft draftOf(const std::string& stem, const Assignment& assignment, const Grade& grade,
                  const GradingRun& run) {
  const Student& student = grade.student;
  return {stem + std::string(kEnding), feedbackAsText(assignment, grade), run.groundsOf(&grade),
          Student{student.label(), student.id, "", student.platform}};
}

/// The files of feedback in a record, which the drafts take one each.
class EarlierFiles {
 public:
  EarlierFiles(const WrittenRecord& record, const std::string& start) {
    for (const auto& [key, written] : record.entries()) {
      if (!key.starts_with(start) || written.owner.name.empty()) continue;
      const std::string path = key.substr(start.size());
      // Anyone may have changed the record, so it must not lead out of the folder.
      if (path.find('/') != std::string::npos || !path.ends_with(kEnding)) continue;
      paths_.push_back(path);
      owners_.push_back(written.owner);
      names_.unique(path.substr(0, path.size() - kEnding.size()));
    }
  }

  bool giveOwnFile(FileDraft& draft) {
    const Student student = draft.owner.value_or(Student{});
    for (std::size_t i = 0; i < owners_.size(); ++i) {
      const Student& owner = owners_[i];
      if (owner.name == student.name && owner.id == student.id &&
          owner.platform == student.platform && give(i, draft)) {
        return true;
      }
    }
    return false;
  }

  /// A late file may come by email, from a student whose first one came through a platform.
  bool givePlatformsFile(FileDraft& draft, const StudentIndex& index) {
    const Student student = draft.owner.value_or(Student{});
    if (student.platform != Platform::none) return false;
    const std::optional<std::size_t> place = index.findByName({student.name, "", ""});
    return place && owners_[*place].platform != Platform::none && give(*place, draft);
  }

  void giveNewFile(FileDraft& draft) {
    draft.path = names_.unique(draft.path.substr(0, draft.path.size() - kEnding.size()));
    draft.path += kEnding;
  }

  [[nodiscard]] const std::vector<Student>& owners() const { return owners_; }

 private:
  bool give(std::size_t place, FileDraft& draft) {
    if (!given_.insert(place).second) return false;
    draft.path = paths_[place];
    draft.owner = owners_[place];
    return true;
  }

  std::vector<std::string> paths_;
  std::vector<Student> owners_;
  std::set<std::size_t> given_;
  FileNames names_;
};

}  // namespace

std::vector<FileDraft> feedbackDrafts(const Assignment& assignment,
                                      const std::vector<Grade>& grades, const GradingRun& run) {
  std::vector<FileDraft> drafts;
  drafts.reserve(grades.size());
  FileNames names;
  for (const Grade& grade : grades) {
    drafts.push_back(draftOf(names.next(grade.student), assignment, grade, run));
  }
  return drafts;
}

// Moodle's importer reads the number in a name as its own download wrote it: a group's id where
// groups handed in, and otherwise a participant's. So each file keeps its submission's name.
std::vector<FileDraft> feedbackDraftsForUpload(const Assignment& assignment,
                                               const std::vector<Grade>& grades,
                                               const GradingRun& run, std::vector<Message>& notes) {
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
    files.push_back(draftOf(stem, assignment, grades[i], run));
  }
  if (!unaddressed.empty()) {
    notes.push_back(message("match.unaddressed", listOf(unaddressed)));
  }
  return files;
}

std::vector<ArchiveFile> feedbackForUpload(const Assignment& assignment,
                                           const std::vector<Grade>& grades,
                                           std::vector<Message>& notes) {
  std::vector<ArchiveFile> files;
  const GradingRun run(assignment, false, false);
  for (FileDraft& draft : feedbackDraftsForUpload(assignment, grades, run, notes)) {
    files.push_back({std::move(draft.path), std::move(draft.bytes)});
  }
  return files;
}

void tieToStudents(std::vector<FileDraft>& drafts, const WrittenRecord& record,
                   const std::string& start) {
  EarlierFiles files(record, start);
  const StudentIndex index(files.owners());
  std::vector<FileDraft*> others;
  for (FileDraft& draft : drafts) {
    if (!files.giveOwnFile(draft)) others.push_back(&draft);
  }
  for (FileDraft* const draft : others) {
    if (!files.givePlatformsFile(*draft, index)) files.giveNewFile(*draft);
  }
}

}  // namespace paratab
