#include "prover/course/records/hand_marks.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "calculus/support/decimals.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/classwork/matching.hpp"
#include "prover/course/platforms/spreadsheet.hpp"
#include "prover/course/records/edition.hpp"
#include "prover/course/records/fingerprint.hpp"

namespace paratab {
namespace {

/// In a mark's fingerprint, this stands between the answer's part and the assignment's signature.
constexpr char kBeforeSignature = '@';

std::string_view answerPartOf(std::string_view fingerprint) {
  return fingerprint.substr(0, fingerprint.find(kBeforeSignature));
}

bool isForAssignment(const HandMark& mark, const std::string& signature) {
  const std::string own = mark.fingerprint.substr(mark.fingerprint.find(kBeforeSignature) + 1);
  return namesAssignment(mark) && relationOfSignatures(own, signature) == EditionRelation::same;
}

bool namesNoAnswer(const HandMark& mark) {
  return mark.fingerprint.empty() && mark.answer.empty();
}

/// Whether there may be more to an answer than its text, such as a file that could not be read.
bool mayHideWork(const Grade& grade, std::size_t exercise) {
  if (!grade.isGraded) return true;
  const Mark& mark = grade.marks[exercise];
  if (mark.answer.find(kUnreadObject) != std::string::npos) return true;
  return !mark.doubt.empty() && (mark.answer.empty() || grade.hasUnreadParts);
}

/// Gives a submission that could not be read a mark for each exercise, all under review.
void openForMarks(const Assignment& assignment, Grade& grade) {
  if (std::exchange(grade.isGraded, true)) return;
  for (const Exercise& each : assignment.exercises) {
    grade.marks.push_back({each.id,
                           0,
                           each.points,
                           {},
                           grade.hasHandedIn && each.points > 0 ? say("doubt.manual") : ""});
  }
}

void putMark(const HandMark& given, const Assignment& assignment, Grade& grade,
             std::size_t exercise) {
  const bool wasGraded = grade.isGraded;
  openForMarks(assignment, grade);
  Mark& mark = grade.marks[exercise];
  if (!given.comment.empty()) mark.comment = given.comment;
  if (given.score.empty()) {
    // A comment alone must not turn a missing score into a zero.
    if (!wasGraded) mark.doubt = say("doubt.manual");
    return;
  }
  const double score = readScore(given.score, mark.maxScore);
  if (std::exchange(mark.isByHand, true) && score != mark.score) {
    throw InputError(message("marks.two-scores"));
  }
  mark.score = score;
}

void sendBackToReview(const HandMark& outdated, Mark& mark) {
  if (outdated.score.empty() || mark.maxScore == 0) return;
  mark.addDoubt(
      say("doubt.outdated-mark",
          outdated.score + (outdated.comment.empty() ? "" : " (" + outdated.comment + ")")));
}

}  // namespace

bool namesAssignment(const HandMark& mark) {
  return mark.fingerprint.find(kBeforeSignature) != std::string::npos;
}

std::string answerAsMarked(const Grade& grade, std::size_t exercise) {
  std::string answer = grade.isGraded ? grade.marks[exercise].answer : "";
  if (!answer.empty() && answer.find(kUnreadObject) == std::string::npos) return answer;
  return answer + "\n" + grade.student.labelWithId() + " " + std::to_string(grade.filesChecksum);
}

HandMark markFor(const Assignment& assignment, const Grade& grade, std::size_t exercise) {
  const Exercise& asked =
      (grade.variant ? assignment.variants[*grade.variant] : assignment.exercises)[exercise];
  const std::string answer = grade.isGraded ? grade.marks[exercise].answer : "";
  // A score means something else out of other points.
  std::string marked = pointsText(asked.points) + "\n" + answer;
  if (mayHideWork(grade, exercise)) marked += "\n" + std::to_string(grade.filesChecksum);
  // The letter keeps a spreadsheet from taking it for a number.
  const std::string fingerprint = "x" + fingerprintOf(assignment, asked) + "-" +
                                  fingerprintOf(marked) + kBeforeSignature +
                                  signatureOf(assignment);
  return {grade.student.label(), grade.student.id, asked.id, answer, "", "", fingerprint};
}

double readScore(std::string_view text, double points) {
  std::string number(trimmed(text));
  std::replace(number.begin(), number.end(), ',', '.');
  const double score = decimalIn(number).value_or(-1);
  if (score < 0 || score > points) {
    throw InputError(message("marks.bad-score", std::string(text), pointsText(points)));
  }
  return score;
}

MarkedAnswers::MarkedAnswers(const Assignment& assignment, const std::vector<Grade>& grades)
    : assignment_(&assignment),
      grades_(&grades),
      index_(authorsOf(grades)),
      signature_(signatureOf(assignment)) {}

std::vector<std::size_t> MarkedAnswers::gradesOf(const HandMark& mark) const {
  std::vector<std::size_t> named;
  std::vector<std::size_t> numbered;
  for (std::size_t i = 0; i < grades_->size(); ++i) {
    const Student& student = (*grades_)[i].student;
    if (!mark.id.empty() && student.id == mark.id) numbered.push_back(i);
    if (student.label() == mark.student && (mark.id.empty() || student.id == mark.id)) {
      named.push_back(i);
    }
  }
  if (!named.empty()) return named;
  // A spreadsheet that is not Unicode has `?` for the letters that it lacks.
  if (mark.student.find('?') != std::string::npos && numbered.size() == 1) return numbered;
  const std::optional<std::size_t> place = index_.find({mark.student, mark.id, ""});
  if (!place) return {};
  if (namesNoAnswer(mark) && !numbered.empty() && (*grades_)[*place].student.id != mark.id) {
    throw InputError(
        message("marks.other-id", mark.id, (*grades_)[numbered[0]].student.label(), mark.student));
  }
  return {*place};
}

bool MarkedAnswers::isFor(const HandMark& mark, const Grade& grade, std::size_t exercise) const {
  // With another id, this may be a namesake.
  if (!mark.id.empty() && !grade.student.id.empty() && mark.id != grade.student.id) return false;
  if (namesNoAnswer(mark)) return true;
  const HandMark now = markFor(*assignment_, grade, exercise);
  if (mark.fingerprint == kForUnreadFile) return !grade.isGraded && grade.hasHandedIn;
  if (mark.fingerprint == kForBlankAnswer) return grade.isGraded && now.answer.empty();
  if (mark.fingerprint == kForAbsentStudent) return !grade.hasHandedIn;
  if (!mark.fingerprint.empty()) {
    return answerPartOf(mark.fingerprint) == answerPartOf(now.fingerprint) &&
           isForAssignment(mark, signature_);
  }
  const std::string shown = asCell(mark.answer);
  return shown == asCell(now.answer) || shown == asCell(answerAsMarked(grade, exercise));
}

std::optional<MarkedAnswer> MarkedAnswers::find(const HandMark& mark) const {
  const std::vector<Exercise>& exercises = assignment_->exercises;
  const auto named = std::find_if(exercises.begin(), exercises.end(), [&](const Exercise& each) {
    return lowerCase(each.id) == lowerCase(mark.exercise);
  });
  if (named == exercises.end()) {
    if (namesNoAnswer(mark)) throw InputError(message("marks.no-exercise", mark.exercise));
    return std::nullopt;
  }
  const auto exercise = static_cast<std::size_t>(named - exercises.begin());
  const std::vector<std::size_t> places = gradesOf(mark);
  if (places.size() > 1 && namesNoAnswer(mark)) {
    throw InputError(message("marks.several-students", mark.student));
  }
  for (const std::size_t place : places) {
    if (isFor(mark, (*grades_)[place], exercise)) return MarkedAnswer{place, exercise, false};
  }
  if (places.empty() || !(*grades_)[places[0]].hasHandedIn) return std::nullopt;
  return MarkedAnswer{places[0], exercise, true};
}

HandMark MarkedAnswers::bound(HandMark mark) const {
  const std::optional<MarkedAnswer> found = find(mark);
  if (!found || found->hasChanged) return mark;
  HandMark now = markFor(*assignment_, (*grades_)[found->grade], found->exercise);
  now.score = std::move(mark.score);
  now.comment = std::move(mark.comment);
  now.row = mark.row;
  return now;
}

bool areForOtherAssignment(const std::vector<HandMark>& marks, const Assignment& assignment) {
  const std::string signature = signatureOf(assignment);
  return std::any_of(marks.begin(), marks.end(), namesAssignment) &&
         std::none_of(marks.begin(), marks.end(),
                      [&](const HandMark& mark) { return isForAssignment(mark, signature); });
}

std::vector<Message> applyMarks(const std::vector<HandMark>& marks, const Assignment& assignment,
                                std::vector<Grade>& grades) {
  const std::vector<Grade> unmarked = grades;
  const MarkedAnswers answers(assignment, unmarked);
  std::vector<std::pair<const HandMark*, MarkedAnswer>> outdated;
  std::set<std::pair<std::size_t, std::size_t>> settled;
  std::set<std::string> unplaced;
  for (const HandMark& mark : marks) {
    try {
      const std::optional<MarkedAnswer> found = answers.find(mark);
      if (!found) {
        unplaced.insert(Student{mark.student, mark.id, ""}.labelWithId());
      } else if (found->hasChanged) {
        outdated.emplace_back(&mark, *found);
      } else {
        putMark(mark, assignment, grades[found->grade], found->exercise);
        if (!mark.score.empty()) settled.emplace(found->grade, found->exercise);
      }
    } catch (const InputError& error) {
      if (mark.row == 0) throw;
      throw InputError(message("marks.in-row", mark.row, error.why));
    }
  }
  std::vector<Message> notes;
  for (const auto& [mark, answer] : outdated) {
    if (settled.contains({answer.grade, answer.exercise})) continue;
    Grade& grade = grades[answer.grade];
    if (grade.isGraded) sendBackToReview(*mark, grade.marks[answer.exercise]);
    notes.push_back(message("marks.outdated", grade.student.label(), mark->exercise));
  }
  if (!unplaced.empty()) {
    notes.push_back(message("marks.unplaced", listOf(unplaced)));
  }
  return notes;
}

}  // namespace paratab
