// A graded class on the page and in files. The instructor's marks come with each request, and are
// applied as on the command line.

#include <algorithm>
#include <map>

#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/classwork/reports.hpp"
#include "prover/course/platforms/feedback_files.hpp"
#include "prover/course/records/review_file.hpp"
#include "prover/documents/bytes/zip.hpp"
#include "prover/web/core/classwork.hpp"
#include "prover/web/core/exercises.hpp"
#include "prover/web/core/jobs.hpp"
#include "prover/web/core/kept_marks.hpp"

namespace paratab::web {
namespace {

/// The class with the instructor's marks applied, and what the instructor should know of those.
std::vector<Grade> gradesWith(const std::vector<HandMark>& marks, std::vector<std::string>& notes) {
  std::vector<Grade> grades = gradedClass().grades;
  notes = applyMarks(marks, gradedClass().assignment, grades);
  return grades;
}

const Catalogue& languageOfClass() {
  return *Catalogue::named(gradedClass().assignment.language);
}

/// The exercise as that student got it.
const Exercise& exerciseFor(std::size_t student, std::size_t exercise) {
  const Classwork& work = gradedClass();
  const std::optional<std::size_t> variant = work.grades.at(student).variant;
  return (variant ? work.assignment.variants[*variant] : work.assignment.exercises).at(exercise);
}

bool needsReview(const Grade& grade, std::size_t exercise) {
  return grade.isGraded ? grade.marks[exercise].isUnderReview() : grade.hasHandedIn;
}

/// Equal for answers that can be marked together.
std::string likenessOf(std::size_t student, std::size_t exercise) {
  const std::string answer = answerAsMarked(gradedClass().grades.at(student), exercise);
  return exerciseFor(student, exercise).text + "\n" +
         joined(splitLines(answer), "\n", [](std::string_view line) {
           return line.substr(0, line.find_last_not_of(" \t") + 1);
         });
}

/// One entry for each set of equal answers that is, or was, left to the instructor. It names a
/// student who still waits for a mark, if any does.
Json describeReviews(const std::vector<Grade>& marked) {
  const Classwork& work = gradedClass();
  Json reviews = Json::array();
  for (std::size_t exercise = 0; exercise < work.assignment.exercises.size(); ++exercise) {
    std::map<std::string, std::size_t> entries;
    for (std::size_t student = 0; student < marked.size(); ++student) {
      const bool waits = needsReview(marked[student], exercise);
      if (!waits && !needsReview(work.grades[student], exercise)) continue;
      const auto [entry, isNew] = entries.emplace(likenessOf(student, exercise), reviews.size());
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

}  // namespace

Json showClass(const Json& request) {
  const Speaking speaking(languageOfClass());
  const Classwork& work = gradedClass();
  const std::vector<HandMark> marks = marksOf(request);
  std::vector<std::string> notes;
  const std::vector<Grade> grades = gradesWith(marks, notes);
  Json students = Json::array();
  for (const Grade& grade : grades) students.push_back(describeGrade(work.assignment, grade));
  if (std::optional<Spreadsheet> sheet = work.gradebook) {
    const std::vector<std::string> more =
        fillGradebook(*sheet, work.assignment, grades, work.columns, request.at("provisional"));
    notes.insert(notes.end(), more.begin(), more.end());
  }
  feedbackForUpload(work.assignment, grades, notes);
  return {{"students", students},
          {"outOf", pointsText(work.assignment.maxScore())},
          {"reviews", describeReviews(grades)},
          {"marks", describeMarks(marks)},
          {"hasGradebook", work.gradebook.has_value()},
          {"notes", notes}};
}

Json showClassAnswer(const Json& request) {
  const std::size_t student = request.at("student");
  const std::size_t exercise = request.at("exercise");
  Json reply{{"exercise", describeExercise(exerciseFor(student, exercise))}};
  const Speaking speaking(languageOfClass());
  const std::vector<Grade>& grades = gradedClass().grades;
  const std::vector<HandMark> marks = marksOf(request);
  const MarkedAnswers answers(gradedClass().assignment, grades);
  std::vector<std::optional<MarkedAnswer>> places;
  places.reserve(marks.size());
  for (const HandMark& mark : marks) places.push_back(answers.find(mark));
  reply["outdated"] = describeMarksOn({student, exercise, true}, marks, places);
  const std::string likeness = likenessOf(student, exercise);
  for (std::size_t other = 0; other < grades.size(); ++other) {
    if (likenessOf(other, exercise) != likeness) continue;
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

Json writeClassFile(const Json& request) {
  const Speaking speaking(languageOfClass());
  const Classwork& work = gradedClass();
  const std::vector<HandMark> marks = marksOf(request);
  std::vector<std::string> notes;
  const std::vector<Grade> grades = gradesWith(marks, notes);
  const std::string file = request.at("file");
  std::string bytes;
  if (file == "marks") bytes = reviewFileWith(work.assignment, work.grades, marks);
  if (file == "scores") bytes = gradesAsCsv(work.assignment, grades);
  if (file == "summary") bytes = gradesAsText(work.assignment, grades);
  if (file == "feedback") bytes = zipOf(feedbackForUpload(work.assignment, grades, notes));
  if (std::optional<Spreadsheet> sheet = work.gradebook; sheet && file == "gradebook") {
    fillGradebook(*sheet, work.assignment, grades, work.columns, request.at("provisional"));
    bytes = sheet->bytes();
  }
  return {{"bytes", asBytes(bytes)}};
}

}  // namespace paratab::web
