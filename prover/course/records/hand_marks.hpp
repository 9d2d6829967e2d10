// The instructor's own scores and comments. Each belongs to one assignment's exercise and one
// answer, and counts for no other.
#pragma once

#include "prover/course/marking/grading.hpp"

namespace paratab {

struct HandMark {
  std::string student;
  std::string id;
  std::string exercise;
  std::string answer;  ///< The text that was marked, if it is known.
  std::string score;   ///< Empty if there is only a comment.
  std::string comment;
  /// Tells the assignment, exercise and answer from any other. Without it, the answer's text is
  /// compared, and a mark that has neither is taken to be for whatever the student answered.
  std::string fingerprint{};
  std::size_t row = 0;  ///< Its row in a file, from 1, for messages.
};

// A row of the review file may lack a fingerprint, and yet show what it was for. One of these words
// then takes the fingerprint's place.
constexpr std::string_view kForBlankAnswer = "blank";
constexpr std::string_view kForUnreadFile = "unread";
constexpr std::string_view kForAbsentStudent = "absent";
constexpr std::string_view kForOtherAssignment = "other";

/// Whether the mark's fingerprint says which assignment it is for.
bool namesAssignment(const HandMark& mark);

/// A text that identifies the answer. An answer that is missing, or has a picture, may hide any
/// work, so its text also has a checksum of the files that were handed in.
std::string answerAsMarked(const Grade& grade, std::size_t exercise);

/// A mark for this very answer, with no score or comment yet.
HandMark markFor(const Assignment& assignment, const Grade& grade, std::size_t exercise);

/// Reads `0.3` and `0,3` alike. Throws InputError unless it is a number from 0 to `points`.
double readScore(std::string_view text, double points);

/// The answer that a mark is about.
struct MarkedAnswer {
  std::size_t grade = 0;
  std::size_t exercise = 0;
  bool hasChanged = false;  ///< The answer or its exercise is no longer the one that was marked.
};

/// Finds the answers that marks are about, among grades that have no hand marks yet. The
/// assignment and the grades must outlive it.
class MarkedAnswers {
 public:
  MarkedAnswers(const Assignment& assignment, const std::vector<Grade>& grades);

  /// Nothing if the student is not among the grades, or the mark is for an exercise that is gone.
  /// Throws InputError if a mark that names no answer has an exercise or an id that cannot be.
  [[nodiscard]] std::optional<MarkedAnswer> find(const HandMark& mark) const;
  /// The mark with the fingerprint of its answer, if that answer is here and has not changed.
  [[nodiscard]] HandMark bound(HandMark mark) const;

 private:
  [[nodiscard]] std::vector<std::size_t> gradesOf(const HandMark& mark) const;
  [[nodiscard]] bool isFor(const HandMark& mark, const Grade& grade, std::size_t exercise) const;

  const Assignment* assignment_;
  const std::vector<Grade>* grades_;
  StudentIndex index_;
  std::string signature_;
};

/// Whether some of the marks name their assignment, and none names this one.
bool areForOtherAssignment(const std::vector<HandMark>& marks, const Assignment& assignment);

/// Puts the scores and comments into the grades, and gives what the instructor should know. An
/// answer that has changed since it was given a score goes to review. Throws InputError for a
/// score that cannot be, and as `MarkedAnswers::find` does.
std::vector<Message> applyMarks(const std::vector<HandMark>& marks, const Assignment& assignment,
                                std::vector<Grade>& grades);

}  // namespace paratab
