#pragma once

#include <string>
#include <vector>

#include "prover/answers/lines/rows.hpp"
#include "prover/course/setting/assignment.hpp"

namespace paratab {

/// One student's text, sorted under the exercises by headings such as `## 1`.
struct AnswerFile {
  std::vector<std::vector<TextRow>> answers;  ///< For each exercise.
  std::vector<bool> isAnsweredTwice;          ///< For each exercise. Only the later answer is kept.
  std::vector<bool> mayBeElsewhere;  ///< For each exercise. Another answer may have some of it.
  /// For each exercise, an earlier one whose answer has its id where it may be a heading.
  std::vector<std::optional<std::size_t>> numberedIn;
  bool hasAnswers = false;
  bool hasLooseWork = false;  ///< Text that is under no exercise may be an answer that is missing.
  std::vector<std::string> flags;  ///< What the instructor should look at.
};
AnswerFile splitAnswers(const std::vector<Exercise>& exercises, std::string_view text);

}  // namespace paratab
