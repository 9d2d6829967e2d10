#include "prover/course/marking/grading.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/marking/answer_file.hpp"
#include "prover/review/judging/values_review.hpp"
#include "prover/review/judging/worlds_review.hpp"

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

/// Worlds beside a row were not asked for, but are checked too.
bool hasWrongWorlds(const Exercise& exercise, const std::vector<TextRow>& answer) {
  const auto isTitle = [](const TextRow& row) { return trimmed(row.text) == kWorldsHeading; };
  const auto title = std::find_if(answer.begin(), answer.end(), isTitle);
  if (title == answer.end()) return false;
  std::vector<TextRow> rows(title + 1, answer.end());
  std::erase_if(rows, [](const TextRow& row) { return isHeading(row.text); });
  Problem problem = *exercise.problem;
  RowReader reader(*exercise.logic, problem);
  const TextRecord above = splitRecords({answer.begin(), title}).back();
  std::vector<InputError> errors;
  const Claims first =
      readValues(reader, above.models.empty() ? above.body : above.models[0], errors);
  return rows.empty() ||
         !reviewWorlds(*exercise.logic, problem, reader, first, rows, errors).evidence;
}

}  // namespace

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
  all.insert(all.end(), copies.begin(), copies.end());
  return all;
}

Assessment Grader::assess(const Exercise& exercise, const std::vector<TextRow>& answer) {
  if (exercise.kind == Exercise::Kind::verdict) return assessVerdict(exercise, answer);
  Assessment work;
  if (exercise.kind == Exercise::Kind::tableau) {
    work = tableaux_.assess(exercise, answer, prices_.partialCredit > 0);
  }
  if (exercise.kind == Exercise::Kind::table) work = assessTable(exercise, answer);
  if (exercise.kind == Exercise::Kind::countermodel) work = assessCountermodel(exercise, answer);
  if (exercise.kind == Exercise::Kind::derivation) work = assessDerivation(exercise, answer);
  if (work.evidence && work.evidence->rowsMayNotExtend() && exercise.verdict() == Verdict::valid) {
    work.mistakes.push_back(rowMayNotExtend(*exercise.problem));
  }
  if (!work.hasOnlySlips()) return work;
  const Wording wording = readWording(*exercise.logic, *exercise.problem, answer, false);
  if (wording.isUnclear ||
      (!wording.verdict && wording.likely.value_or(exercise.verdict()) != exercise.verdict())) {
    work.doubts.push_back(say("doubt.verdict"));
  } else if (wording.verdict.value_or(exercise.verdict()) != exercise.verdict()) {
    work.mistakes.push_back(otherVerdict(*exercise.problem, exercise.verdict(), wording.row));
    work.progress = 1;
  }
  return work;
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

Mark Grader::mark(const Exercise& exercise, const std::vector<TextRow>& answer) {
  constexpr double kSeconds = 5;
  Mark mark{exercise.id, 0, exercise.points, {}};
  mark.answer = joined(answer, "\n", &TextRow::text);
  if (answer.empty()) {
    mark.mistakes.push_back({"no-answer", 0, 0, say("answer.missing", exercise.id)});
    return mark;
  }
  std::vector<std::string> doubts;
  const auto giveUp = [&](const char* kind, const std::string& why) {
    mark.mistakes = {{kind, 0, 0, say("answer.unchecked", why)}};
    doubts = {why};
  };
  try {
    // The longest tableau that an exercise may need has fewer, even with its end marks.
    constexpr std::size_t kMostRows = 30'000;
    if (answer.size() > kMostRows) throw LimitReached(Limit::lines);
    const Deadline deadline(kSeconds);
    Assessment assessment{{}, 0, {say("doubt.manual")}};
    if (exercise.kind != Exercise::Kind::manual) {
      assessment = assess(exercise, answer);
      mark.score = scoreOf(assessment, exercise.points);
      if (restsOnDoubtfulRows(exercise, assessment)) {
        assessment.doubts.push_back(say("model.doubt"));
      }
      if (exercise.problem->isInDoubt) assessment.doubts.push_back(say("review.problem-in-doubt"));
      if (hasWrongWorlds(exercise, answer)) assessment.doubts.push_back(say("worlds.doubt"));
    }
    mark.mistakes = std::move(assessment.mistakes);
    doubts = std::move(assessment.doubts);
  } catch (const LimitReached&) {
    // If the whole run is out of time, that is no fault of this answer.
    requireTime();
    giveUp("too-long", say("doubt.too-long"));
  } catch (const InputError& error) {
    giveUp("unchecked", say("doubt.unchecked", error.why));
  }
  if (!mark.mistakes.empty() && mark.answer.find(kPicture) != std::string::npos) {
    doubts.push_back(say("doubt.picture"));
  }
  // No doubt can change a score of 0 out of 0.
  if (exercise.points > 0) mark.doubt = joined(doubts, ", " + say("word.and") + " ");
  return mark;
}

Grade Grader::grade(const std::vector<Exercise>& exercises, std::string_view answers) {
  const AnswerFile file = splitAnswers(exercises, answers);
  Grade grade{{}, file.hasAnswers, file.flags, {}};
  grade.hasUnreadParts = file.hasLooseWork;
  for (std::size_t i = 0; grade.isGraded && i < exercises.size(); ++i) {
    Mark& last = grade.marks.emplace_back(mark(exercises[i], file.answers[i]));
    if (!file.answers[i].empty() || !file.hasLooseWork || exercises[i].points == 0) continue;
    last.doubt = say("doubt.misplaced");
  }
  return grade;
}

}  // namespace paratab
