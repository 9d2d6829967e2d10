#include <algorithm>

#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"
#include "prover/course/marking/answers.hpp"
#include "prover/review/mending/mending.hpp"
#include "prover/solver/query.hpp"

namespace paratab {
namespace {

/// Whether the tableau is right by rules that the exercise does not have. Under the paper's rules a
/// forgotten branch may happen to be a compact step, so that counts only with sets of labels.
bool isInAnotherCalculus(const Review& review) {
  const TextTableau written = unjustified(review.draft.written);
  if (!review.logic->hasOwnRules || !review.errors.empty()) return false;
  Standard wider{RuleSet::derived, review.draft.standard.start};
  wider.takesCompactSteps =
      review.rules == RuleSet::compact ||
      std::any_of(written.lines.begin(), written.lines.end(),
                  [](const Line& line) { return !line.claim.labels.single(); });
  if (review.rules == RuleSet::derived && !wider.takesCompactSteps) return false;
  const Formulas& formulas = review.problem.formulas;
  return !Referee(*review.logic, formulas, review.rules)
              .judge(written, review.draft.standard)
              .faults.empty() &&
         Referee(*review.logic, formulas, wider.rules).judge(written, wider).faults.empty();
}

/// Whether a premise has T where it should have D, as if T only said that a formula holds.
bool narrowsPremise(const Draft& draft) {
  const Tableau& lines = draft.written.lines;
  const Claims& start = draft.standard.start;
  const auto narrows = [&](const Line& line) {
    return std::any_of(start.begin(), start.end(), [&](const SignedFormula& claim) {
      return claim.formula == line.claim.formula && claim != line.claim &&
             line.claim.labels.within(claim.labels);
    });
  };
  const auto hasSet = [](const Line& line) { return !line.claim.labels.single(); };
  // The lines of the start are there in any case, and the student has no other with a set.
  return std::any_of(lines.begin(), lines.end(), narrows) &&
         static_cast<std::size_t>(std::count_if(lines.begin(), lines.end(), hasSet)) < start.size();
}

/// Where the mistakes that are left may be paratab's own, in reading.
std::vector<std::string> doubtsAbout(const Mending& mending) {
  const Review& review = mending.review;
  const Draft& draft = review.draft;
  std::vector<std::string> doubts;
  const auto isUnread = [](const TextTableau::Notes& notes) { return !notes.unread.empty(); };
  if (!draft.strays.empty() ||
      std::any_of(draft.written.notes.begin(), draft.written.notes.end(), isUnread)) {
    doubts.push_back(say("doubt.unreadable"));
  } else if (draft.isGuessed && !review.faults.empty()) {
    doubts.push_back(say("doubt.layout"));
  }
  // The right formula under the wrong label is a plain mistake.
  const auto isStated = [&](const SignedFormula& claim) {
    return claim.formula == review.tableau[0].claim.formula;
  };
  const auto isAboutStart = [](const Fault& fault) { return fault.kind == Fault::Kind::start; };
  if (std::any_of(review.faults.begin(), review.faults.end(), isAboutStart) &&
      (draft.standard.start.size() > 1 || !isStated(draft.standard.start[0]))) {
    doubts.push_back(say("doubt.other-start"));
  }
  if (mending.isCutShort && !review.faults.empty()) doubts.push_back(say("doubt.too-long"));
  if (mending.blamesCapitals) doubts.push_back(say("doubt.capitals"));
  return doubts;
}

/// Values beside a right tableau were not asked for, but should be those of a countermodel.
std::optional<Mistake> slipInValues(const Review& review,
                                    const std::vector<std::vector<TextRow>>& models) {
  Problem problem = review.problem;
  Lexicon lexicon(*review.logic, problem);
  const ScannedValues scanned =
      models.empty() ? review.draft.values : scanValues(lexicon, models[0]);
  if (review.verdict != Verdict::invalid || scanned.values.empty()) return std::nullopt;
  Claims claims = problem.demands(*review.logic);
  claims.insert(claims.end(), scanned.values.begin(), scanned.values.end());
  if (findValuation(*review.logic, problem.formulas, claims)) return std::nullopt;
  return Mistake{"slip", 0, scanned.rows[0], say("mend.values"), true};
}

}  // namespace

Assessment TableauAssessor::assess(const Exercise& exercise, const std::vector<TextRow>& answer,
                                   bool withProgress) {
  // Of what `prove` prints around a tableau, nothing is judged here.
  const TextRecord typed = splitRecords(answer).back();
  TextRecord record;
  record.body = typed.body;
  record.lemmas = typed.lemmas;
  Review review = reviewText(*exercise.logic, exercise.rules, exercise.problem.get(), record);
  if (review.draft.written.lines.empty()) {
    return withoutWork(answer, "no-tableau", say("answer.needs-tableau"));
  }
  Assessment result;
  if (!record.lemmas.empty() && !review.accepted()) {
    result.mistakes = review.mistakes;
    result.doubts.push_back(say("doubt.lemmas"));
    return result;
  }
  if (!review.evidence || !review.errors.empty()) {
    if (isInAnotherCalculus(review)) {
      result.mistakes.push_back(
          {"other-calculus", 0, 0, say("answer.other-calculus", sayRules(exercise.rules))});
      result.doubts.push_back(say("doubt.other-calculus"));
      result.progress = 1;
      return result;
    }
    const bool mayMeanHolding = narrowsPremise(review.draft) && !review.logic->hasOwnRules;
    Mending mending = mend(std::move(review));
    result.doubts = doubtsAbout(mending);
    if (mayMeanHolding) result.doubts.push_back(say("doubt.holding"));
    review = std::move(mending.review);
    result.mistakes = mending.mends;
    result.mistakes.insert(result.mistakes.end(), review.mistakes.begin(), review.mistakes.end());
    for (const std::size_t row : review.draft.strays) {
      result.mistakes.push_back({kUnreadable, 0, row, say("row.unread")});
    }
    std::stable_sort(result.mistakes.begin(), result.mistakes.end(),
                     [](const Mistake& a, const Mistake& b) { return a.row < b.row; });
    if (withProgress && !result.hasOnlySlips()) {
      result.progress = progressOf(exercise, review, mending.mends);
    }
  }
  result.evidence = review.evidence;
  if (!review.evidence) return result;
  if (review.evidence->basis() == Basis::kernel && exercise.solution->basis() == Basis::kernel &&
      review.verdict != exercise.verdict()) {
    throw InternalError("the kernel has accepted both verdicts on an exercise");
  }
  if (std::optional<Mistake> slip = slipInValues(review, typed.models)) {
    result.mistakes.push_back(std::move(*slip));
  }
  return result;
}

}  // namespace paratab
