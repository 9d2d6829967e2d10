#include "prover/course/grading.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "prover/course/answer_file.hpp"

namespace paratab {

double Grade::score() const {
  double total = 0;
  for (const Mark& mark : marks) total += mark.score;
  return total;
}

Mark Grader::mark(const Exercise& exercise, const std::vector<TextRow>& answer) {
  constexpr double kSeconds = 10;
  if (answer.empty()) {
    return {exercise.id,
            0,
            exercise.points,
            {{"no-answer", 0, 0, "No answer found under \"## " + exercise.id + "\"."}}};
  }
  Deadline deadline(kSeconds);
  Assessment review;
  switch (exercise.kind) {
    case Exercise::Kind::tableau:
      review = tableaux_.assess(exercise, answer, partialCredit_ > 0, deadline);
      break;
    case Exercise::Kind::countermodel:
      review = assessCountermodel(exercise, answer, deadline);
      break;
    case Exercise::Kind::verdict:
      review = assessVerdict(exercise, answer);
      break;
    case Exercise::Kind::table:
      review = assessTable(exercise, answer, deadline);
      break;
  }
  if (review.mistakes.empty()) {
    return {exercise.id, exercise.points, exercise.points, {}, review.onlyRestates};
  }
  // Rounded down to hundredths, so that a partial score never shows as a full one.
  constexpr double kHundredths = 100;
  constexpr double kSlack = 1e-9;
  const double score =
      std::floor((exercise.points * partialCredit_ * review.progress * kHundredths) + kSlack) /
      kHundredths;
  return {exercise.id, std::clamp(score, 0.0, exercise.points - (1 / kHundredths)), exercise.points,
          std::move(review.mistakes)};
}

Grade Grader::grade(const std::vector<Exercise>& exercises, std::string_view answers) {
  const AnswerFile file = splitAnswers(exercises, answers);
  Grade grade{{}, file.hasAnswers, file.flags, {}};
  for (std::size_t i = 0; grade.isGraded && i < exercises.size(); ++i) {
    try {
      grade.marks.push_back(mark(exercises[i], file.answers[i]));
      const std::vector<Mistake>& mistakes = grade.marks.back().mistakes;
      // It may be right in a form that paratab does not know, which only a person can tell.
      if (std::any_of(mistakes.begin(), mistakes.end(),
                      [](const Mistake& mistake) { return mistake.kind == kUnreadable; })) {
        grade.flags.push_back("the answer to exercise " + exercises[i].id +
                              " could not all be read");
      }
      if (grade.marks.back().onlyRestates) {
        grade.flags.push_back(
            "the countermodel for exercise " + exercises[i].id +
            " has full marks, but values no atom and may only restate the problem");
      }
    } catch (const LimitReached&) {
      grade.flags.push_back("the answer to exercise " + exercises[i].id +
                            " takes too long to check, and has 0 for now");
      grade.marks.push_back({exercises[i].id,
                             0,
                             exercises[i].points,
                             {{"too-long", 0, 0, "this answer takes too long to check"}}});
    }
  }
  return grade;
}

}  // namespace paratab
