// A graded class on the page: its table of scores, and one answer at a time.

#include <algorithm>
#include <map>

#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/platforms/feedback_files.hpp"
#include "prover/service/course/classwork.hpp"
#include "prover/service/page/exercises.hpp"
#include "prover/service/page/kept_marks.hpp"
#include "prover/service/page/request.hpp"

namespace paratab::service {
namespace {

/// The exercise as that student got it.
const Exercise& exerciseFor(const Classwork& work, std::size_t student, std::size_t exercise) {
  const std::optional<std::size_t> variant = work.unmarked.at(student).variant;
  return (variant ? work.assignment.variants[*variant] : work.assignment.exercises).at(exercise);
}

bool needsReview(const Grade& grade, std::size_t exercise) {
  return grade.isGraded ? grade.marks[exercise].isUnderReview() : grade.hasHandedIn;
}

/// Equal for answers that can be marked together.
std::string likenessOf(const Classwork& work, std::size_t student, std::size_t exercise) {
  const std::string answer = answerAsMarked(work.unmarked.at(student), exercise);
  return exerciseFor(work, student, exercise).text + "\n" +
         joined(splitLines(answer), "\n", [](std::string_view line) {
           return line.substr(0, line.find_last_not_of(" \t") + 1);
         });
}

/// One entry for each set of equal answers that is, or was, left to the instructor. It names a
/// student who still waits for a mark, if any does.
Json describeReviews(const Classwork& work) {
  const std::vector<Grade>& marked = work.grades;
  Json reviews = Json::array();
  for (std::size_t exercise = 0; exercise < work.assignment.exercises.size(); ++exercise) {
    std::map<std::string, std::size_t> entries;
    for (std::size_t student = 0; student < marked.size(); ++student) {
      const bool waits = needsReview(marked[student], exercise);
      if (!waits && !needsReview(work.unmarked[student], exercise)) continue;
      const auto [entry, isNew] =
          entries.emplace(likenessOf(work, student, exercise), reviews.size());
      if (isNew || (waits && reviews[entry->second]["isMarked"] == true)) {
        reviews[entry->second] = {
            {"student", student}, {"exercise", exercise}, {"isMarked", !waits}};
      }
    }
  }
  return reviews;
}

/// The marks that one student has for an exercise: either the one that counts, or the outdated
/// ones.
Json describeMarksOn(const MarkedAnswer& wanted, const std::vector<HandMark>& marks,
                     const std::vector<std::optional<MarkedAnswer>>& places) {
  std::vector<HandMark> found;
  for (std::size_t i = 0; i < marks.size(); ++i) {
    const std::optional<MarkedAnswer>& place = places[i];
    if (place && place->grade == wanted.grade && place->exercise == wanted.exercise &&
        place->hasChanged == wanted.hasChanged) {
      found.push_back(marks[i]);
    }
  }
  return describeMarks(found);
}

Json describeGrade(const Assignment& assignment, const Grade& grade) {
  Json scores = Json::array();
  for (std::size_t i = 0; i < assignment.exercises.size(); ++i) {
    const char* status = grade.isGraded && grade.marks[i].isByHand ? "by-hand" : "final";
    scores.push_back(Json{{"score", grade.isGraded ? pointsText(grade.marks[i].score) : ""},
                          {"status", needsReview(grade, i) ? "review" : status}});
  }
  std::vector<std::string> flags = grade.flags;
  flags.insert(flags.end(), grade.copies.begin(), grade.copies.end());
  return {{"name", grade.student.labelWithId()},
          {"scores", scores},
          {"total", grade.isGraded ? pointsText(grade.score()) : ""},
          {"isProvisional", grade.isUnderReview()},
          {"flags", flags}};
}

Json showClassAnswer(Call& call) {
  const Classwork& work = earlierClass(call);
  const std::size_t student = dataOf(call, kStudent);
  const std::size_t exercise = call.count(kExercise);
  Json reply{{"exercise", describeExercise(exerciseFor(work, student, exercise))}};
  const Speaking speaking(catalogueOf(work.assignment.language));
  const std::vector<Grade>& grades = work.unmarked;
  const std::vector<HandMark> marks = keptMarks(call, work);
  const MarkedAnswers answers(work.assignment, grades);
  std::vector<std::optional<MarkedAnswer>> places;
  places.reserve(marks.size());
  for (const HandMark& mark : marks) places.push_back(answers.find(mark));
  reply["outdated"] = describeMarksOn({student, exercise, true}, marks, places);
  const std::string likeness = likenessOf(work, student, exercise);
  for (std::size_t other = 0; other < grades.size(); ++other) {
    if (likenessOf(work, other, exercise) != likeness) continue;
    Json author{{"name", grades[other].student.labelWithId()},
                {"student", other},
                {"marks", describeMarksOn({other, exercise, false}, marks, places)}};
    Json& authors = reply["authors"];
    if (authors.is_null()) authors = Json::array();
    authors.insert(other == student ? authors.begin() : authors.end(), std::move(author));
  }
  const Grade& grade = grades[student];
  const Mark mark = grade.isGraded ? grade.marks[exercise] : Mark{};
  reply["typed"] = mark.answer;
  reply["doubt"] = mark.doubt;
  reply["reasons"] = grade.isGraded ? mark.feedback() : grade.flags;
  reply["score"] = grade.isGraded ? pointsText(mark.score) : "";
  return reply;
}

}  // namespace

Json describeClass(const Classwork& work) {
  Json students = Json::array();
  std::vector<Message> notes = work.notesOnMarks;
  {
    const Speaking speaking(catalogueOf(work.assignment.language));
    for (const Grade& grade : work.grades) {
      students.push_back(describeGrade(work.assignment, grade));
    }
    if (std::optional<Spreadsheet> sheet = work.gradebook) {
      const std::vector<Message> more =
          fillGradebook(*sheet, work.assignment, work.grades, work.columns, work.takesProvisional);
      notes.insert(notes.end(), more.begin(), more.end());
    }
    feedbackForUpload(work.assignment, work.grades, notes);
  }
  Json view{{"students", students},
            {"outOf", pointsText(work.assignment.maxScore())},
            {"reviews", describeReviews(work)},
            {"marks", describeMarks(work.marks)},
            {"hasGradebook", work.gradebook.has_value()},
            {"notes", Json::array()}};
  for (const Message& note : notes) view["notes"].push_back(wordsOf(note));
  return view;
}

Command classAnswerCommand() {
  return pageCommand<showClassAnswer>({&kSubmissions, &kKeptMarks, &kStudent, &kExercise});
}

}  // namespace paratab::service
