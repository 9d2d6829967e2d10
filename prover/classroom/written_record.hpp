// What paratab wrote into a folder. Whatever differs from this record, or is not in it, is taken
// for a person's work, so a lost record can never cost any.
#pragma once

#include <map>
#include <string>

#include "prover/classroom/archive.hpp"
#include "prover/course/marking/grading.hpp"

namespace paratab {

/// The record's own name in its folder.
constexpr std::string_view kRecordName = ".paratab-written";

/// How much a run knew when it wrote about a student. A run on part of the class knows less about
/// the others, and must not replace what an earlier one wrote.
enum class Provenance : std::uint8_t { nothing, handMarks, submission };
Provenance basisOf(const Grade& grade);

/// Names an assignment by its exercises, with no space in the name.
std::string signatureOf(const Assignment& assignment);
/// Whether two signatures share at least half their exercises, as they do after a correction.
bool areOneAssignment(std::string_view earlier, std::string_view later);

/// A file, a file in a zip, or a cell, as paratab wrote it.
struct Written {
  std::string fingerprint;
  std::size_t size = 0;
  Provenance basis = Provenance::submission;
  std::string source;  ///< One word for what it was made from, such as an assignment's signature.

  [[nodiscard]] bool is(std::string_view bytes) const;
};
Written writtenFrom(std::string_view bytes, Provenance basis, std::string source);

/// A file that a run would write.
struct FileDraft {
  std::string path;
  std::string bytes;
  Provenance basis = Provenance::submission;
  bool takesAdditions = false;  ///< Lines added below an earlier version still fit below this one.
};

/// What a file should hold after a run.
struct Renewal {
  std::string bytes;
  bool isHeldBack = false;  ///< It is not the draft, since a person may have edited it.
};

class WrittenRecord {
 public:
  /// Passes over lines that it cannot read.
  explicit WrittenRecord(std::string_view text = "");
  [[nodiscard]] std::string text() const;

  [[nodiscard]] const Written* find(const std::string& key) const;
  void put(const std::string& key, Written written);
  /// Takes out the entries whose keys start so, and gives them.
  WrittenRecord extract(const std::string& start);
  [[nodiscard]] std::vector<std::string> keys() const;

  /// Decides between the draft and the `present` bytes of its file, if it has any, and records the
  /// draft if that is used. `signature` is the assignment's.
  Renewal renew(const std::string& key, const FileDraft& draft, std::string_view present,
                const std::string& signature);

 private:
  std::map<std::string, Written> entries_;
};

}  // namespace paratab
