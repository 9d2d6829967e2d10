// The lines of an answer file that say which exercise follows.
#pragma once

#include "prover/course/setting/assignment.hpp"

namespace paratab {

struct ExerciseHeading {
  std::optional<std::size_t> exercise;  ///< Nothing if it names one that there is not.
  bool hasMore = false;                 ///< Words follow the id.
  bool isLoneId = false;                ///< Nothing but the id says that it is a heading.
};

/// A line such as `## 2`, `Questão 2`, `## Exercise 2: ...` or `2)`.
std::optional<ExerciseHeading> headingIn(const std::vector<Exercise>& exercises,
                                         std::string_view line);
/// Whether the line is a heading wherever it stands.
bool isHeading(const std::vector<Exercise>& exercises, std::string_view line);
/// What follows the id on a heading's line.
std::string_view afterHeading(std::string_view line);
/// Whether a line that is no heading may have been meant as the exercise's: it has the id after a
/// `#`, before a verdict or a value, alone, or after a word like "exercise".
bool mayHead(const Exercise& exercise, std::string_view line);

}  // namespace paratab
