#pragma once

// The English in an answer. It is read only where its meaning is beyond doubt.

#include <optional>
#include <string>
#include <vector>

#include "calculus/typed/text_rows.hpp"
#include "prover/course/assignment.hpp"
#include "prover/course/mistake.hpp"

namespace paratab {

/// The row in small letters, without look-alikes, and without the marks around a lone word.
std::string bareWords(std::string_view row);

/// What a row says about the verdict, such as `It is invalid in C1, but valid classically.`
struct Statement {
  std::optional<Verdict> verdict;
  bool isUnclear = false;  ///< It speaks of a verdict in words that are not understood.
};
Statement statementIn(const Exercise& exercise, std::string_view row);

/// The work in an answer, without the sentences around it and without a copy of the problem.
class Work {
 public:
  Work(const Exercise& exercise, const std::vector<TextRow>& answer);

  [[nodiscard]] const std::vector<TextRow>& rows() const { return rows_; }
  /// Adds what the sentences change: a wrong verdict is a mistake, and others may hide an answer.
  [[nodiscard]] Assessment withRemarks(Assessment assessment) const;

 private:
  const Exercise* exercise_;
  std::vector<TextRow> rows_;
  std::size_t wrongVerdictRow_ = 0;
  bool hasSentence_ = false;
  bool hasUnclearVerdict_ = false;
};

}  // namespace paratab
