// What a student's result rests on. A run that has less to go by than an earlier one must not
// replace what that one wrote.
#pragma once

#include <string>
#include <vector>

#include "prover/course/marking/grading.hpp"

namespace paratab {

/// How much a run knew of a student, from least to most.
enum class Provenance : std::uint8_t {
  nothing,
  handMarks,   ///< Marks for someone who handed in nothing.
  submission,  ///< The run had no file of marks.
  /// The run had a file of marks, but an answer was still under review.
  partlyMarked,
  marked,
};

struct Grounds {
  Provenance basis = Provenance::submission;
  std::string scheme{};  ///< The fingerprint of the exercises, their points and the prices.
  std::string work{};    ///< A fingerprint for each submission so far. The last one counts.

  /// These grounds, remembering the submissions that came before.
  [[nodiscard]] Grounds after(const Grounds& earlier) const;
  [[nodiscard]] bool hasWorkOf(const Grounds& other) const;
};

/// What a run lacks of the grounds that an earlier one had.
enum class Lack : std::uint8_t { none, submission, laterSubmission, marks };
Lack lackOf(const Grounds& now, const Grounds& earlier);
/// A note on the results that stay as they were, because this run lacks a later submission or the
/// marks that an earlier run had.
Message noteOnLack(Lack lack, const std::vector<Message>& results);

/// The fingerprint of the exercises and their points.
std::string schemeOf(const Assignment& assignment, const std::vector<Exercise>& exercises);

/// What all the results of one run of `grade` share.
struct GradingRun {
  GradingRun() = default;
  GradingRun(const Assignment& assignment, bool hasMarksFile, bool withProvisional);

  /// The grounds of a student's result. `grade` is null for a student who is not in the run.
  [[nodiscard]] Grounds groundsOf(const Grade* grade) const;

  std::string title;
  std::string signature;
  std::string scheme;
  std::vector<std::string> variantSchemes;
  bool hasMarks = false;
  bool takesProvisional = false;
};

}  // namespace paratab
