#include "prover/course/marking/grading.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/marking/answer_file.hpp"

namespace paratab {
namespace {

/// Whether the mark might change if more were known of which rows extend to all formulas. Mistakes
/// in work are found with the help of any rows, and only a verdict is known to rest on good ones.
bool restsOnDoubtfulRows(const Exercise& exercise, const Assessment& assessment) {
  if (exercise.logic->extension.isTotal) return false;
  const bool isWrongWork = exercise.kind != Exercise::Kind::verdict && !assessment.mistakes.empty();
  return isWrongWork || exercise.verdict() == Verdict::unknown ||
         (assessment.evidence && assessment.evidence->verdict() != exercise.verdict());
}

Assessment assess(Exercise::Kind kind, const Question& question, const TextRows& answer) {
  switch (kind) {
    case Exercise::Kind::tableau:
      return assessTableau(question, answer);
    case Exercise::Kind::countermodel:
      return assessCountermodel(question, answer);
    case Exercise::Kind::verdict:
      return assessVerdict(question, answer);
    case Exercise::Kind::table:
      return assessTable(question, answer);
    case Exercise::Kind::derivation:
      return assessDerivation(question, answer);
    case Exercise::Kind::manual:
      break;
  }
  return {{}, 0, {message("doubt.manual")}};
}

}  // namespace

void Mark::addDoubt(const std::string& why) {
  // No doubt can change a score of 0 out of 0.
  if (maxScore == 0 || doubt.find(why) != std::string::npos) return;
  doubt += (doubt.empty() ? "" : ", " + say("word.and") + " ") + why;
}

std::vector<std::string> Mark::feedback() const {
  std::vector<std::string> lines;
  if (isByHand) lines.push_back(say("feedback.by-hand"));
  for (std::size_t i = 0; i < mistakes.size() && !isByHand; ++i) {
    lines.push_back(mistakes[i].text());
  }
  if (!comment.empty()) lines.push_back(say("feedback.comment", comment));
  return lines;
}

double Grade::score() const {
  double total = 0;
  for (const Mark& mark : marks) total += mark.score;
  return total;
}

bool Grade::isUnderReview() const {
  return std::any_of(marks.begin(), marks.end(), std::mem_fn(&Mark::isUnderReview));
}

std::vector<std::string> Grade::allFlags() const {
  std::vector<std::string> all = flags;
  for (const Mark& mark : marks) {
    if (mark.isUnderReview()) all.push_back(say("flag.doubt", mark.id, mark.doubt));
  }
  append(all, copies);
  return all;
}

double Grader::scoreOf(const Assessment& assessment, double points) const {
  if (assessment.hasOnlySlips() && !assessment.evidence) {
    throw InternalError("a right answer without a finding");
  }
  if (assessment.mistakes.empty()) return points;
  if (prices_.partialCredit == 0) return 0;
  const auto slips = std::count_if(assessment.mistakes.begin(), assessment.mistakes.end(),
                                   std::mem_fn(&Mistake::isSlip));
  const double share =
      (assessment.hasOnlySlips() ? 1 : prices_.partialCredit * assessment.progress) -
      (static_cast<double>(slips) * prices_.slipCost);
  // Rounded down to hundredths, so that a partial score never shows as a full one.
  constexpr double kHundredths = 100;
  constexpr double kSlack = 1e-9;
  return share >= 1
             ? points
             : std::max(0.0, std::floor((points * share * kHundredths) + kSlack) / kHundredths);
}

Mark Grader::mark(const Exercise& exercise, const TextRows& answer) const {
  std::vector<Theorem> proved;
  return mark(exercise, answer, proved);
}

Mark Grader::mark(const Exercise& exercise, const TextRows& answer,
                  std::vector<Theorem>& proved) const {
  // Both limits leave room for a right answer that is longer than the longest key. An answer that
  // passes either goes to the instructor.
  constexpr std::size_t kMostSteps = 200'000'000;
  constexpr std::size_t kMostRows = 30'000;
  Mark mark{exercise.id, 0, exercise.points, {}};
  mark.answer = joined(answer, "\n", &TextRow::text);
  if (answer.empty()) {
    mark.mistakes.push_back(
        {Mistake::Kind::noAnswer, 0, 0, message("answer.missing", exercise.id)});
    return mark;
  }
  const Question question{exercise.logic,           exercise.problem,         exercise.solution,
                          exercise.rules,           exercise.derivation,      exercise.isPure,
                          exercise.citable(proved), prices_.partialCredit > 0};
  const auto unchecked = [](Mistake::Kind kind, const Message& why) {
    return Assessment{{{kind, 0, 0, message("answer.unchecked", why)}}, 0, {why}};
  };
  Assessment assessment = unchecked(Mistake::Kind::tooLong, message("doubt.too-long"));
  try {
    if (answer.size() <= kMostRows) {
      withinSteps(kMostSteps, [&] { assessment = assess(exercise.kind, question, answer); });
    }
  } catch (const LimitReached& reached) {
    // If the whole run is out of time, that is no fault of this answer.
    if (reached.limit == Limit::time) throw;
  } catch (const InputError& error) {
    assessment = unchecked(Mistake::Kind::unchecked, message("doubt.unchecked", error.why));
  }
  std::vector<Message>& doubts = assessment.doubts;
  if (exercise.kind != Exercise::Kind::manual) {
    mark.score = scoreOf(assessment, exercise.points);
    if (restsOnDoubtfulRows(exercise, assessment)) doubts.push_back(message("model.doubt"));
    if (exercise.problem->isInDoubt) doubts.push_back(message("review.problem-in-doubt"));
  }
  if (mark.answer.find(kUnreadObject) != std::string::npos) doubts = {message("doubt.picture")};
  if (assessment.derivation) proved.push_back({"", assessment.derivation});
  mark.mistakes = std::move(assessment.mistakes);
  for (const Message& why : doubts) mark.addDoubt(wordsOf(why));
  return mark;
}

Grade Grader::grade(const std::vector<Exercise>& exercises, std::string_view answers) const {
  const AnswerFile file = splitAnswers(exercises, answers);
  Grade grade{{}, file.hasAnswers, file.flags, {}};
  grade.hasUnreadParts = file.hasLooseWork;
  std::vector<Theorem> proved;
  for (std::size_t i = 0; grade.isGraded && i < exercises.size(); ++i) {
    Mark& last = grade.marks.emplace_back(mark(exercises[i], file.answers[i], proved));
    if (file.answers[i].empty() ? file.hasLooseWork || file.mayBeElsewhere[i]
                                : file.mayBeElsewhere[i] && !last.mistakes.empty()) {
      last.addDoubt(say("doubt.misplaced"));
    }
    if (file.isAnsweredTwice[i] && !last.mistakes.empty()) last.addDoubt(say("doubt.attempts"));
    // An answer that was not understood may have run on into this one.
    const std::size_t holder = file.numberedIn[i].value_or(i);
    if (file.answers[i].empty() && !last.isUnderReview() && holder < i &&
        grade.marks[holder].isUnderReview()) {
      last.addDoubt(say("doubt.misplaced"));
    }
  }
  return grade;
}

}  // namespace paratab
