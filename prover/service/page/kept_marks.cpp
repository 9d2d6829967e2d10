#include "prover/service/page/kept_marks.hpp"

#include <algorithm>

#include "output/messages/catalogue.hpp"
#include "prover/course/records/fingerprint.hpp"
#include "prover/course/records/review_file.hpp"
#include "prover/service/course/classwork.hpp"
#include "prover/service/page/request.hpp"

namespace paratab::service {
namespace {

/// Their positions in the class, in JSON.
constexpr Option kStudents{"students", Type::text};
/// Without one, the students' marks are taken back.
constexpr Option kScore{"score", Type::text};
constexpr Option kComment{"comment", Type::text};

/// Both must be bound, where they can be.
bool areForOneAnswer(const HandMark& a, const HandMark& b) {
  return a.student == b.student && a.id == b.id && a.exercise == b.exercise &&
         a.fingerprint == b.fingerprint && (!a.fingerprint.empty() || a.answer == b.answer);
}

/// Puts a mark in the place of any other for its answer. What it leaves empty stays as it was.
void overlay(std::vector<HandMark>& marks, const HandMark& newer) {
  const auto older = std::find_if(marks.begin(), marks.end(), [&](const HandMark& mark) {
    return areForOneAnswer(mark, newer);
  });
  if (older == marks.end()) {
    marks.push_back(newer);
    return;
  }
  if (!newer.score.empty()) older->score = newer.score;
  if (!newer.comment.empty()) older->comment = newer.comment;
}

/// Whether no other exercise could be taken for this one, were it not for their ids.
bool isKnownByQuestion(const Assignment& assignment, const Exercise& exercise) {
  const std::string question = fingerprintOf(assignment, exercise);
  const auto asksSame = [&](const Exercise& other) {
    return fingerprintOf(assignment, other) == question;
  };
  return !(exercise.text + exercise.instructions).empty() &&
         std::count_if(assignment.exercises.begin(), assignment.exercises.end(), asksSame) == 1;
}

/// The mark under the id that a correction has given to its exercise.
HandMark renumbered(const HandMark& mark, const Assignment& assignment,
                    const MarkedAnswers& answers) {
  const auto counts = [&](const HandMark& tried) {
    const std::optional<MarkedAnswer> found = answers.find(tried);
    return found && !found->hasChanged;
  };
  if (!namesAssignment(mark) || counts(mark)) return mark;
  HandMark moved = mark;
  for (const Exercise& exercise : assignment.exercises) {
    moved.exercise = exercise.id;
    if (counts(moved) && isKnownByQuestion(assignment, exercise)) return moved;
  }
  return mark;
}

/// Spells each score in one way. A score that cannot be is refused now, even if its student is
/// absent, since it would stop the grading once their work arrives.
void readScoreOf(HandMark& mark, const std::vector<Exercise>& exercises,
                 const MarkedAnswers& answers) {
  const auto exercise = std::find_if(exercises.begin(), exercises.end(), [&](const Exercise& each) {
    return each.id == mark.exercise;
  });
  const std::optional<MarkedAnswer> found = answers.find(mark);
  if (mark.score.empty() || exercise == exercises.end() || (found && found->hasChanged)) return;
  try {
    mark.score = pointsText(readScore(mark.score, exercise->points));
  } catch (const InputError& error) {
    throw InputError(message("marks.in-row", std::to_string(mark.row), wordsOf(error)));
  }
}

std::vector<HandMark> marksOfFile(const std::string& bytes, const Classwork& work) {
  const std::vector<HandMark> rows = marksInFile(Spreadsheet(bytes), work.assignment);
  const auto isForeign = [](const HandMark& row) { return row.fingerprint == kForOtherAssignment; };
  if (areForOtherAssignment(rows, work.assignment) ||
      (!rows.empty() && std::all_of(rows.begin(), rows.end(), isForeign))) {
    throw InputError(message("page.other-marks"));
  }
  // This refuses a file that the program would refuse.
  std::vector<Grade> grades = work.unmarked;
  applyMarks(rows, work.assignment, grades);
  const MarkedAnswers answers(work.assignment, work.unmarked);
  std::vector<HandMark> marks;
  for (const HandMark& row : rows) {
    HandMark mark = answers.bound(row);
    // Otherwise a 0 for handing in nothing would count for the work that arrives later.
    if (!answers.find(row) && row.fingerprint.empty() && row.answer.empty()) {
      mark.fingerprint = kForAbsentStudent;
    }
    readScoreOf(mark, work.assignment.exercises, answers);
    overlay(marks, mark);
  }
  return marks;
}

Json giveMark(Call& call) {
  const Classwork& work = earlierClass(call);
  const std::size_t exercise = call.count(kExercise);
  const double points = work.assignment.exercises.at(exercise).points;
  std::vector<HandMark> marks = keptMarks(call, work);
  for (const std::size_t student : dataOf(call, kStudents)) {
    HandMark mark = markFor(work.assignment, work.unmarked.at(student), exercise);
    std::erase_if(marks, [&](const HandMark& other) { return areForOneAnswer(mark, other); });
    if (!call.has(kScore)) continue;
    mark.score = pointsText(readScore(call.text(kScore), points));
    mark.comment = call.text(kComment);
    marks.push_back(std::move(mark));
  }
  return {{"marks", describeMarks(marks)}};
}

Json readMarks(Call& call) {
  const Classwork& work = earlierClass(call);
  const std::vector<HandMark> inFile = marksOfFile(call.read(call.text(kFile)), work);
  const std::vector<HandMark> kept = keptMarks(call, work);
  const auto differ = [](const std::string& a, const std::string& b) {
    return !a.empty() && !b.empty() && a != b;
  };
  Json conflicts = Json::array();
  for (const HandMark& theirs : inFile) {
    for (const HandMark& ours : kept) {
      if (areForOneAnswer(ours, theirs) &&
          (differ(ours.score, theirs.score) || differ(ours.comment, theirs.comment))) {
        conflicts.push_back(describeMarks({ours, theirs}));
      }
    }
  }
  const auto merged = [](std::vector<HandMark> below, const std::vector<HandMark>& above) {
    for (const HandMark& mark : above) overlay(below, mark);
    return describeMarks(below);
  };
  return {{"count", inFile.size()},
          {"conflicts", conflicts},
          {"keepingOurs", merged(inFile, kept)},
          {"takingTheirs", merged(kept, inFile)}};
}

}  // namespace

std::vector<HandMark> keptMarks(const Call& call, const Classwork& work) {
  const MarkedAnswers answers(work.assignment, work.unmarked);
  std::vector<HandMark> marks;
  for (const Json& mark : dataOf(call, kKeptMarks)) {
    const HandMark stored{
        mark.at("student"), mark.at("id"),      mark.at("exercise"),          mark.at("answer"),
        mark.at("score"),   mark.at("comment"), mark.value("fingerprint", "")};
    overlay(marks, answers.bound(renumbered(stored, work.assignment, answers)));
  }
  return marks;
}

Json describeMarks(const std::vector<HandMark>& marks) {
  Json described = Json::array();
  for (const HandMark& mark : marks) {
    described.push_back(Json{{"student", mark.student},
                             {"id", mark.id},
                             {"exercise", mark.exercise},
                             {"answer", mark.answer},
                             {"score", mark.score},
                             {"comment", mark.comment},
                             {"fingerprint", mark.fingerprint}});
  }
  return described;
}

Command giveMarkCommand() {
  return pageCommand<giveMark>(
      {&kSubmissions, &kKeptMarks, &kExercise, &kStudents, &kScore, &kComment});
}

Command readMarksCommand() {
  return pageCommand<readMarks>({&kSubmissions, &kKeptMarks, &kFile});
}

}  // namespace paratab::service
