// Several files of one student, which may be parts of the work or versions of it.
#pragma once

#include <optional>
#include <string>

#include "prover/course/marking/grading.hpp"

namespace paratab {

/// A name that a browser, a file manager or Canvas may have given to a further copy of a file.
struct CopyName {
  std::string original;
  std::size_t number = 0;  ///< A later copy has a higher one.
  /// `Name (1)` is surely a copy. `Name-1` or `Name (11)` is one only beside `Name`.
  bool isSure = false;
};
/// Takes a name without its ending.
std::optional<CopyName> copyNameOf(const std::string& stem);

/// The name that a file's versions share, and its number among them. An original has 0.
CopyName versionOf(const std::string& fileName);

struct AnswerText {
  std::string fileName;
  std::optional<std::string> text;  ///< Nothing if the file is empty or could not be read.
};

/// Puts each copy after the files that it may replace.
void sortByVersion(std::vector<AnswerText>& files);

/// Sends an answer to review if the student's files disagree on it, or if a later version of its
/// file could not be read. No name proves which file the student meant.
void doubtVersions(const std::vector<Exercise>& exercises, const std::vector<AnswerText>& files,
                   Grade& grade);

}  // namespace paratab
