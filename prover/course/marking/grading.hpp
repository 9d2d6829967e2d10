#pragma once

#include <map>
#include <string>
#include <vector>

#include "prover/course/marking/answers.hpp"
#include "prover/course/setting/assignment.hpp"

namespace paratab {

/// What one answer earns.
struct Mark {
  std::string id;
  double score = 0;
  double maxScore = 0;
  std::vector<Mistake> mistakes;
  /// Why the instructor must look at it. Until then the score is provisional.
  std::string doubt{};
  std::string answer{};
  std::string comment{};  ///< The instructor's.
  bool isByHand = false;  ///< The instructor gave the score.

  [[nodiscard]] bool isUnderReview() const { return !doubt.empty() && !isByHand; }
  /// What the student is told. The instructor's score puts paratab's reasons out of date.
  [[nodiscard]] std::vector<std::string> feedback() const;
};

/// One student's results.
struct Grade {
  Student student;
  bool isGraded = false;           ///< If not, there is no score, and `flags` says why.
  std::vector<std::string> flags;  ///< About the submission as a whole.
  std::vector<Mark> marks;
  std::vector<std::string>
      copies{};  ///< Signs of copying or of a mix-up, for the instructor alone.
  bool hasHandedIn = true;
  std::optional<std::size_t> variant{};  ///< By its place on the roster.
  std::uint64_t filesChecksum = 0;       ///< Of all that was handed in.
  /// A file could not be read, or some text stands under no exercise.
  bool hasUnreadParts = false;

  [[nodiscard]] double score() const;
  [[nodiscard]] bool isUnderReview() const;
  /// All that the instructor should look at.
  [[nodiscard]] std::vector<std::string> allFlags() const;
};

/// What stands in a text for a picture that its document had.
constexpr std::string_view kPicture = "\uFFFC";

/// Grades answers. It remembers what its searches found, so each thread needs its own.
class Grader {
 public:
  explicit Grader(const Prices& prices) : prices_(prices) {}

  /// Grades a whole answer file, with a heading such as `## 1` above each answer.
  Grade grade(const std::vector<Exercise>& exercises, std::string_view answers);
  Mark mark(const Exercise& exercise, const std::vector<TextRow>& answer);

 private:
  Assessment assess(const Exercise& exercise, const std::vector<TextRow>& answer);
  [[nodiscard]] double scoreOf(const Assessment& assessment, double points) const;

  Prices prices_;
  TableauAssessor tableaux_;
};

}  // namespace paratab
