#include "support/marks.hpp"

#include <cmath>

namespace paratab::test {

Exercise exerciseOf(ExerciseKind kind, const std::string& problem, const std::string& logic,
                    RuleSet rules) {
  Exercise exercise{"1", kind, 4, logic, &logicNamed(logic), rules, problem, nullptr, nullptr};
  prepareExercise(exercise);
  return exercise;
}

Mark markOf(const Exercise& exercise, const std::string& answer, double partialCredit) {
  return Grader({partialCredit}).mark(exercise, rowsOf(answer));
}

std::string feedbackOf(const Mark& mark) {
  std::string text;
  for (const Mistake& mistake : mark.mistakes) text += mistake.text() + "\n";
  return text;
}

::testing::AssertionResult earns(const Exercise& exercise, const std::string& answer,
                                 double score) {
  const Mark mark = markOf(exercise, answer);
  if (std::abs(mark.score - score) < 1e-9 && !mark.isUnderReview()) {
    return ::testing::AssertionSuccess();
  }
  return ::testing::AssertionFailure()
         << answer << "\nearns " << mark.score << " " << mark.doubt << "\n"
         << feedbackOf(mark);
}

::testing::AssertionResult isDoubted(const Exercise& exercise, const std::string& answer,
                                     const std::string& why) {
  return mentions(markOf(exercise, answer).doubt, why) << "\n" << answer;
}

}  // namespace paratab::test
