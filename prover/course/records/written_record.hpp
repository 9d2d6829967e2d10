// What paratab wrote into a folder. Whatever differs from this record, or is not in it, may be a
// person's work, so a lost record can never cost any.
#pragma once

#include <map>
#include <string>

#include "prover/course/records/grounds.hpp"
#include "prover/documents/bytes/archive.hpp"

namespace paratab {

/// The record's own name in its folder.
constexpr std::string_view kRecordName = ".paratab-written";

/// A file, a file in a zip, or a cell, as paratab wrote it.
struct Written {
  std::string fingerprint;
  std::size_t size = 0;
  /// The signature of the assignment that it was written for.
  std::string signature;
  Grounds grounds{};
  std::string held{};  ///< For a cell, the fingerprints of the values that paratab may replace.
  Student owner{};     ///< For feedback, the name, id and platform of its student.

  [[nodiscard]] bool is(std::string_view bytes) const;
};
Written writtenFrom(std::string_view bytes, std::string signature, Grounds grounds = {});

/// A file that a run would write.
struct FileDraft {
  std::string path;
  std::string bytes;
  Grounds grounds{};
  /// The student whose feedback it is. Lines that someone adds to the end of such a file are kept.
  std::optional<Student> owner{};
};

/// What a file should hold after a run.
struct Renewal {
  enum class Edits : std::uint8_t {
    /// Nobody has edited the file, or the edits are merged into `bytes`.
    none,
    stay,      ///< The file is left alone.
    setAside,  ///< The file is renewed, so its present bytes must be kept elsewhere.
  };

  std::string bytes;
  Edits edits = Edits::none;
  Lack lack = Lack::none;  ///< Why an earlier run's file stays.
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
  [[nodiscard]] const std::map<std::string, Written>& entries() const { return entries_; }
  [[nodiscard]] std::vector<std::string> keys() const;

  /// Decides between the draft and the `present` bytes of its file, if it has any, and records the
  /// draft if that is used. `signature` is the assignment's.
  Renewal renew(const std::string& key, const FileDraft& draft, std::string_view present,
                const std::string& signature);

 private:
  std::map<std::string, Written> entries_;
};

}  // namespace paratab
