#include <algorithm>

#include "calculus/support/lists.hpp"
#include "prover/answers/tableau/progress.hpp"
#include "prover/answers/tableau/tableau_mending.hpp"
#include "prover/solver/query.hpp"

namespace paratab {
namespace {

bool hasSetOfValues(const Line& line) {
  return !line.claim.labels.single();
}

/// Whether the tableau is right by rules that the exercise does not have. Under the paper's rules a
/// forgotten branch may happen to be a compact step, so that counts only with sets of labels.
bool isInAnotherCalculus(const Review& review) {
  const TypedTableau written = unjustified(review.draft.written);
  if (!review.logic->hasOwnRules || review.rules == RuleSet::textbook || !review.errors.empty()) {
    return false;
  }
  Standard wider{RuleSet::derived, review.draft.standard.start};
  wider.takesCompactSteps = review.rules == RuleSet::compact ||
                            std::any_of(written.lines.begin(), written.lines.end(), hasSetOfValues);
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
  // The lines of the start are there in any case, and the student has no other with a set.
  return std::any_of(lines.begin(), lines.end(), narrows) &&
         static_cast<std::size_t>(std::count_if(lines.begin(), lines.end(), hasSetOfValues)) <
             start.size();
}

/// Adds a doubt where a tableau's faults may come from its following another calculus, or from
/// paratab's misreading it.
void doubtFaults(Review& review) {
  const Draft& draft = review.draft;
  const auto isUnread = [](const TypedTableau::Notes& notes) { return !notes.unread.empty(); };
  if (std::any_of(draft.written.notes.begin(), draft.written.notes.end(), isUnread)) {
    review.account.doubt(message("doubt.unreadable"));
  }
  // The right formula under the wrong label is a plain mistake.
  const bool statesProblem = draft.standard.start.size() == 1 &&
                             draft.standard.start[0].formula == review.tableau[0].claim.formula;
  const auto isAboutStart = [](const Fault& fault) { return fault.kind == Fault::Kind::start; };
  if (!statesProblem && std::any_of(review.faults.begin(), review.faults.end(), isAboutStart)) {
    review.account.doubt(message("doubt.other-start"));
  }
}

/// Values beside a right tableau were not asked for, but should be those of a countermodel.
std::optional<Mistake> slipInValues(const Review& review) {
  if (review.faultOfModel && review.verdict == Verdict::invalid) {
    return Mistake{Mistake::Kind::slip, 0, review.faultOfModel->row,
                   message("mend.because", message("mend.model"), review.faultOfModel->why), true};
  }
  const TypedValues& typed = review.values;
  const auto refutes = [&](Claims claims) {
    append(claims, review.problem.demands(*review.logic));
    return findValuation(*review.logic, review.problem.formulas, claims).has_value();
  };
  if (review.verdict != Verdict::invalid || typed.values.empty() || refutes(typed.values) ||
      refutes(typed.asBivaluation)) {
    return std::nullopt;
  }
  return Mistake{Mistake::Kind::slip, 0, typed.rows[0], message("mend.values"), true};
}

/// Whether the progress of a tableau with worlds may be far from what a person would give. One
/// wrong arrow or sign there can take all the later work with it, or pass for a slip elsewhere.
bool isHardToWeigh(const Review& review, const Assessment& result) {
  const auto isRightStep = [&](const Line& line) {
    const auto isAboutIt = [&](const Fault& fault) {
      return !fault.isAboutEnd() && fault.line != kNoLine &&
             review.tableau[fault.line].step == line.step;
    };
    return line.step != 0 && !line.claim.isArrow() &&
           std::none_of(review.faults.begin(), review.faults.end(), isAboutIt);
  };
  const auto right = std::count_if(review.tableau.begin(), review.tableau.end(), isRightStep);
  const bool isMostlyRight = 2 * static_cast<std::size_t>(right) > review.tableau.size();
  if (result.progress == 0) return isMostlyRight;
  return std::any_of(result.mistakes.begin(), result.mistakes.end(), std::mem_fn(&Mistake::isSlip));
}

Assessment mendedAssessment(const Question& question, Review& review) {
  if (isInAnotherCalculus(review)) {
    return {{{Mistake::Kind::otherCalculus, 0, 0,
              message("answer.other-calculus", rulesMessage(question.rules))}},
            1,
            {message("doubt.other-calculus")}};
  }
  if (narrowsPremise(review.draft) && !review.logic->hasOwnRules) {
    review.account.doubt(message("doubt.holding"));
  }
  // A tableau with labels needs lemmas where a textbook's has worlds, and no mend writes a lemma.
  if (!review.logic->needs.empty() && !review.draft.standard.hasWorlds) {
    review.account.doubt(message("doubt.worlds"));
  }
  if (!review.errors.empty()) review.account.doubtIfFaulty(message("doubt.unreadable"));
  Assessment result = mendTableau(review);
  const auto relabelled = std::count_if(result.mistakes.begin(), result.mistakes.end(),
                                        std::not_fn(std::mem_fn(&Mistake::isSlip)));
  doubtFaults(review);
  append(result.mistakes, review.mistakes);
  append(result.mistakes, unreadable(review.account.errors()));
  if (question.wantsProgress && !result.hasOnlySlips()) {
    result.progress = progressOf(question, review, static_cast<std::size_t>(relabelled));
    if (review.draft.standard.hasWorlds && isHardToWeigh(review, result)) {
      result.doubts.push_back(message("doubt.progress"));
    }
  }
  result.evidence = review.evidence;
  return result;
}

}  // namespace

Assessment assessTableau(const Question& question, const TextRows& answer) {
  Account account;
  TextRecord record = recordOf(question, answer, account);
  // A countermodel beside the tableau was not asked for, so it is read as any values there are.
  if (record.lemmas.empty() && record.worlds.size() == 1 && record.worlds[0].empty()) {
    record.body = record.rows;
    record.models = record.worlds = {};
  }
  Review review = readTableau(*question.logic, question.rules, question.problem.get(), record,
                              std::move(account));
  if (review.draft.written.lines.empty()) {
    return withoutWork(question, review.stated, review.account, Mistake::Kind::noTableau,
                       message("answer.needs-tableau"));
  }
  Assessment result{review.mistakes, 0, {}, review.evidence};
  if (!record.lemmas.empty() && !review.accepted()) {
    result.doubts.push_back(message("doubt.lemmas"));
  } else if (!review.evidence || !review.errors.empty()) {
    result = mendedAssessment(question, review);
  } else if (!review.mistakes.empty()) {
    result.mistakes.clear();
    result.doubts.push_back(message("worlds.doubt"));
  }
  if (result.evidence &&
      Referee(*review.logic, review.problem.formulas, review.rules)
          .isRightByLuck(review.draft.written, review.tableau, review.draft.standard)) {
    result.doubts.push_back(message("doubt.stacked"));
  }
  if (result.evidence && result.evidence->basis() == Basis::kernel &&
      question.solution->basis() == Basis::kernel &&
      result.evidence->verdict() != question.verdict()) {
    throw InternalError("the kernel has accepted both verdicts on an exercise");
  }
  if (std::optional<Mistake> slip = result.evidence ? slipInValues(review) : std::nullopt) {
    result.mistakes.push_back(std::move(*slip));
  }
  return concluded(std::move(result), question, review.account, review.stated);
}

}  // namespace paratab
