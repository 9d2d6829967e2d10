// The files that `exercises` and `grade` write again on each run. What paratab wrote itself is
// renewed, and what a person has changed is merged, left alone or set aside.
#pragma once

#include <filesystem>

#include "prover/classroom/gradebook_merge.hpp"
#include "prover/classroom/written_record.hpp"

namespace paratab {

class OutputFolders {
 public:
  /// `replacesEdits` sets an edited file aside, where it would otherwise be left in place.
  explicit OutputFolders(const Assignment& assignment, bool replacesEdits = false)
      : assignment_(&assignment),
        signature_(signatureOf(assignment)),
        replacesEdits_(replacesEdits) {}

  /// Writes the drafts, whose paths lead from the folder.
  void write(const std::filesystem::path& folder, const std::vector<FileDraft>& drafts);
  /// Writes one file, or a stream such as `-`.
  void writeOne(const std::filesystem::path& path, std::string bytes);
  /// The zip keeps its other files, unless they are paratab's own for another assignment.
  void writeZip(const std::filesystem::path& path, const std::vector<FileDraft>& drafts);
  void writeGradebook(const std::filesystem::path& path, GradebookVersions versions,
                      const std::vector<Grade>& grades, const GradebookColumns& columns);
  /// Removes the unedited files that an earlier run wrote and this one has not, among those
  /// that `isOurs` accepts.
  void removeLeftovers(const std::filesystem::path& folder,
                       bool (*isOurs)(const std::string& path));

  /// Saves the records, and names the files that were left alone. `remedy` says how to renew one.
  void finish(const std::string& remedy);

 private:
  WrittenRecord& recordIn(const std::filesystem::path& folder);

  const Assignment* assignment_;
  std::string signature_;
  bool replacesEdits_;
  std::map<std::filesystem::path, WrittenRecord> records_;
  std::set<std::filesystem::path> drafted_;
  std::vector<std::string> heldBack_;
};

}  // namespace paratab
