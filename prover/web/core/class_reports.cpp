// A graded class on the page and in files. The instructor's marks come with each request, and pass
// through the same file of marks as on the command line.

#include <algorithm>
#include <map>

#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/classroom/feedback_files.hpp"
#include "prover/classroom/reports.hpp"
#include "prover/classroom/review_file.hpp"
#include "prover/classroom/zip.hpp"
#include "prover/web/core/classwork.hpp"
#include "prover/web/core/exercises.hpp"
#include "prover/web/core/jobs.hpp"

namespace paratab::web {
namespace {

std::string marksFileOf(const Json& request) {
  std::vector<HandMark> marks;
  for (const Json& mark : request.at("marks")) {
    marks.push_back({mark.at("student"), mark.at("id"), mark.at("exercise"), mark.at("answer"),
                     mark.at("score"), mark.at("comment")});
  }
  return reviewFileWith(gradedClass().assignment, gradedClass().grades, marks);
}

std::vector<Grade> gradesOf(const Json& request) {
  std::vector<Grade> grades = gradedClass().grades;
  applyMarks(Spreadsheet(marksFileOf(request)), gradedClass().assignment, grades);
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

/// One entry for each set of equal answers that paratab left to the instructor.
Json describeReviews(const std::vector<Grade>& marked) {
  const Classwork& work = gradedClass();
  Json reviews = Json::array();
  for (std::size_t exercise = 0; exercise < work.assignment.exercises.size(); ++exercise) {
    std::map<std::string, std::size_t> entries;
    for (std::size_t student = 0; student < marked.size(); ++student) {
      if (!needsReview(work.grades[student], exercise)) continue;
      const auto [entry, isNew] = entries.emplace(likenessOf(student, exercise), reviews.size());
      if (isNew) {
        reviews.push_back(Json{{"student", student}, {"exercise", exercise}, {"isMarked", true}});
      }
      if (needsReview(marked[student], exercise)) reviews[entry->second]["isMarked"] = false;
    }
  }
  return reviews;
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

Json readMarks(const Json& request) {
  const Speaking speaking(languageOfClass());
  std::vector<Grade> grades = gradedClass().grades;
  const std::vector<std::string> notes =
      applyMarks(Spreadsheet(bytesOf(request.at("bytes"))), gradedClass().assignment, grades);
  Json marks = Json::array();
  for (const HandMark& mark : handMarksIn(grades)) {
    marks.push_back(Json{{"student", mark.student},
                         {"id", mark.id},
                         {"exercise", mark.exercise},
                         {"answer", mark.answer},
                         {"score", mark.score},
                         {"comment", mark.comment}});
  }
  return {{"marks", marks}, {"notes", notes}};
}

Json showClass(const Json& request) {
  const Speaking speaking(languageOfClass());
  const Classwork& work = gradedClass();
  const std::vector<Grade> grades = gradesOf(request);
  Json students = Json::array();
  for (const Grade& grade : grades) students.push_back(describeGrade(work.assignment, grade));
  std::vector<std::string> notes;
  if (std::optional<Spreadsheet> sheet = work.gradebook) {
    notes = fillGradebook(*sheet, work.assignment, grades, work.columns, request.at("provisional"));
  }
  feedbackForUpload(work.assignment, grades, notes);
  return {{"students", students},
          {"outOf", pointsText(work.assignment.maxScore())},
          {"reviews", describeReviews(grades)},
          {"hasGradebook", work.gradebook.has_value()},
          {"notes", notes}};
}

Json showClassAnswer(const Json& request) {
  const std::size_t student = request.at("student");
  const std::size_t exercise = request.at("exercise");
  Json reply{{"exercise", describeExercise(exerciseFor(student, exercise))}};
  const Speaking speaking(languageOfClass());
  const std::vector<Grade>& grades = gradedClass().grades;
  const std::string likeness = likenessOf(student, exercise);
  for (std::size_t other = 0; other < grades.size(); ++other) {
    if (likenessOf(other, exercise) != likeness) continue;
    Json author{{"name", grades[other].student.labelWithId()},
                {"student", grades[other].student.label()},
                {"id", grades[other].student.id},
                {"answer", answerAsMarked(grades[other], exercise)}};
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
  const std::vector<Grade> grades = gradesOf(request);
  const std::string file = request.at("file");
  std::string bytes;
  std::vector<std::string> notes;
  if (file == "marks") bytes = marksFileOf(request);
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
