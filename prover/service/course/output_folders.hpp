// The files that `exercises` and `grade` write again on each run. What paratab wrote itself is
// renewed, and what a person has changed is merged, left alone or set aside. Nothing is written
// before `finish`, so a run that stops leaves every file as it was.
#pragma once

#include <filesystem>

#include "prover/course/records/edition.hpp"
#include "prover/course/records/gradebook_merge.hpp"
#include "prover/course/records/written_record.hpp"
#include "prover/service/calls/call.hpp"

namespace paratab::service {

class OutputFolders {
 public:
  /// `replacesEdits` sets an edited file aside, where it would otherwise be left in place.
  OutputFolders(Call& call, const Assignment& assignment, bool replacesEdits = false)
      : call_(&call),
        assignment_(&assignment),
        signature_(signatureOf(assignment)),
        replacesEdits_(replacesEdits) {}

  /// Writes the drafts, whose paths lead from the folder.
  void write(const std::filesystem::path& folder, const std::vector<FileDraft>& drafts);
  /// Writes one file, or a stream such as `-`.
  void writeOne(const std::filesystem::path& path, std::string bytes);
  /// Writes a file whatever it holds now, and keeps no record of it.
  void replace(const std::filesystem::path& path, std::string bytes);
  void writeFeedback(const std::filesystem::path& folder, std::vector<FileDraft> drafts,
                     const GradingRun& run);
  /// The zip keeps its other files, unless it was written for another assignment. Throws InputError
  /// if that cannot be told, unless it `keepsEdits`.
  void writeFeedbackZip(const std::filesystem::path& path, std::vector<FileDraft> drafts,
                        const GradingRun& run, bool keepsEdits);
  /// Throws InputError if it cannot tell whether cells of the earlier copy were typed for this
  /// assignment, unless it `keepsEdits`.
  void writeGradebook(const std::filesystem::path& path, const GradebookVersions& given,
                      const std::vector<Grade>& grades, const GradebookColumns& columns,
                      const GradingRun& run, bool keepsEdits);
  /// Removes the unedited files that an earlier run wrote and this one has not, among those
  /// that `isOurs` accepts.
  void removeLeftovers(const std::filesystem::path& folder,
                       bool (*isOurs)(const std::string& path));

  /// Writes the files and the records, and names the files that were left alone. `remedy` says how
  /// to renew one.
  void finish(const Message& remedy);

 private:
  WrittenRecord& recordIn(const std::filesystem::path& folder);
  /// `why` is the key of the reason.
  void setAside(const std::filesystem::path& path, const std::string& bytes, const char* why);
  /// Notes why a file is not renewed, if it is not.
  bool isHeldBack(const Renewal& renewal, const std::string& name);
  /// Names the feedback that was written for other exercises than the run has.
  void noteStaleFeedback(const WrittenRecord& record, const std::string& start,
                         const std::function<bool(const std::string&)>& isThere,
                         const GradingRun& run);

  Call* call_;
  const Assignment* assignment_;
  std::string signature_;
  bool replacesEdits_;
  std::map<std::filesystem::path, WrittenRecord> records_;
  std::set<std::filesystem::path> drafted_;
  std::vector<std::string> heldBack_;
  std::map<Lack, std::vector<Message>> lacking_;
  std::vector<Message> notes_;
  std::vector<std::filesystem::path> newFolders_;
  std::vector<std::pair<std::filesystem::path, std::string>> files_;
  std::vector<std::filesystem::path> leftovers_;
};

}  // namespace paratab::service
