#pragma once

#include <string>
#include <vector>

#include "prover/answers/assessment.hpp"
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
  std::string comment{};  ///< The instructor's comment.
  bool isByHand = false;  ///< The instructor gave the score.

  void addDoubt(const std::string& why);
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
  std::uint64_t filesChecksum = 0;       ///< It covers all that was handed in.
  /// A file could not be read, or some text stands under no exercise.
  bool hasUnreadParts = false;

  [[nodiscard]] double score() const;
  [[nodiscard]] bool isUnderReview() const;
  /// All that the instructor should look at.
  [[nodiscard]] std::vector<std::string> allFlags() const;
};

/// Puts a price on what is wrong with answers.
class Grader {
 public:
  explicit Grader(const Prices& prices) : prices_(prices) {}

  /// Grades a whole answer file, with a heading such as `## 1` above each answer. A derivation may
  /// cite those that the file has proved for earlier exercises.
  [[nodiscard]] Grade grade(const std::vector<Exercise>& exercises, std::string_view answers) const;
  [[nodiscard]] Mark mark(const Exercise& exercise, const TextRows& answer) const;

 private:
  /// A right derivation joins the theorems that are `proved`.
  Mark mark(const Exercise& exercise, const TextRows& answer, std::vector<Theorem>& proved) const;
  [[nodiscard]] double scoreOf(const Assessment& assessment, double points) const;

  Prices prices_;
};

}  // namespace paratab
