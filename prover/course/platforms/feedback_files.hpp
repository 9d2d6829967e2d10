#pragma once

#include "prover/course/records/written_record.hpp"

namespace paratab {

/// A file of feedback for each grade, named after its student.
std::vector<FileDraft> feedbackDrafts(const Assignment& assignment,
                                      const std::vector<Grade>& grades, const GradingRun& run);

/// The feedback files for a zip. Those for Moodle's submissions are named so that Moodle hands them
/// to their authors. A submission without Moodle's id gets a plain name, which Moodle ignores, and
/// `notes` says so.
std::vector<FileDraft> feedbackDraftsForUpload(const Assignment& assignment,
                                               const std::vector<Grade>& grades,
                                               const GradingRun& run, std::vector<Message>& notes);
/// The same, for a zip that replaces no earlier one.
std::vector<ArchiveFile> feedbackForUpload(const Assignment& assignment,
                                           const std::vector<Grade>& grades,
                                           std::vector<Message>& notes);

/// Gives each draft the file that its student had before, and never another student's. The
/// record's keys for those files have this `start`.
void tieToStudents(std::vector<FileDraft>& drafts, const WrittenRecord& record,
                   const std::string& start);

}  // namespace paratab
