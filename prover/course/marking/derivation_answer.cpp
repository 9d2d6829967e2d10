#include "calculus/notation/keywords.hpp"
#include "calculus/support/deadline.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/marking/answers.hpp"
#include "prover/derivation/derive.hpp"
#include "prover/review/derivations/typed_work.hpp"

namespace paratab {
namespace {

/// The right steps that bring the conclusion nearer, as a share of those that it takes. A step does
/// if paratab's derivation has it too, perhaps under a hypothesis, or if the student's own
/// conclusion rests on it.
double progressTowards(const Checked<Derivation>& ours, const TypedWork& work,
                       const TypedWork::Judgement& judgement) {
  Formulas formulas = work.problem().formulas;
  const std::vector<FormulaId> ids = formulas.adopt(ours.problem().formulas);
  std::set<FormulaId> needed;
  std::set<FormulaId> assumed;
  for (const DerivedLine& line : *ours) {
    if (line.rule == DerivedLine::Rule::hypothesis) assumed.insert(ids[line.formula]);
    if (line.rule != DerivedLine::Rule::premise) needed.insert(ids[line.formula]);
  }
  std::set<FormulaId> wrong{work.problem().conclusions[0]};
  for (const TypedWork::Flaw& flaw : judgement.flaws) {
    if (flaw.kind == TypedWork::Flaw::Kind::wrong) {
      wrong.insert(work.typed().steps[flaw.step].formula);
    }
  }
  const auto isNeeded = [&](FormulaId id) {
    const std::vector<FormulaId>& premises = work.problem().premises;
    if (std::find(premises.begin(), premises.end(), id) != premises.end()) return false;
    while (id != kNoFormula && !needed.contains(id) && formulas.op(id) == kImp &&
           assumed.contains(formulas.argument(id, 0))) {
      id = formulas.argument(id, 1);
      if (assumed.contains(id)) return false;
    }
    return needed.contains(id);
  };
  std::set<FormulaId> useful;
  for (const TypedStep& step : work.typed().steps) {
    if (!step.isAdded() && isNeeded(step.formula) && !wrong.contains(step.formula)) {
      useful.insert(step.formula);
    }
  }
  bool isAllOwn = true;
  for (const StepJudge::Reading* reading : judgement.judge.linesOfBest()) {
    isAllOwn = isAllOwn && !work.typed().steps[reading->step].isAdded();
    if (work.isOwnStep(*reading)) useful.insert(reading->line.formula);
  }
  // Reaching the conclusion in one of the cases is a step too.
  const StepJudge::Reading* end = judgement.judge.best();
  const bool endsCase =
      end != nullptr && isAllOwn && end->wrong.empty() && !end->line.from.empty() &&
      std::any_of(end->assumed.begin(), end->assumed.end(),
                  [&](FormulaId id) { return assumed.contains(id) && work.missingCaseFor(id); });
  if (endsCase) useful.insert(end->line.formula);
  // Anyone can assume.
  if (std::includes(assumed.begin(), assumed.end(), useful.begin(), useful.end())) return 0;
  const std::size_t steps = needed.size() + (endsCase ? 1 : 0);
  return static_cast<double>(useful.size()) /
         static_cast<double>(std::max(steps, useful.size() + wrong.size()));
}

/// A student may work without hypotheses even where they are allowed.
double progressOfDerivation(const Exercise& exercise, const TypedWork& work,
                            const TypedWork::Judgement& judgement) {
  constexpr std::size_t kMostLinesByHand = 100;
  const double progress = progressTowards(*exercise.derivation, work, judgement);
  if (exercise.isPure || (*exercise.derivation)->size() > kMostLinesByHand) return progress;
  const HilbertFinding pure = derive(*exercise.logic, *exercise.problem, {true, kMostLinesByHand});
  requireTime();
  return pure.derivation ? std::max(progress, progressTowards(*pure.derivation, work, judgement))
                         : progress;
}

std::vector<std::string> doubtsAbout(const TypedWork& work, const TypedWork::Judgement& judgement) {
  std::vector<std::string> doubts;
  if (!work.isAllRead() || !work.typed().strays.empty()) doubts.push_back(say("doubt.unreadable"));
  if (work.typed().hasSentences) doubts.push_back(say("doubt.layout"));
  if (work.typed().hasOtherAtoms) doubts.push_back(say("doubt.other-atom"));
  const auto citesOtherRule = [&](const TypedWork::Flaw& flaw) {
    return flaw.kind == TypedWork::Flaw::Kind::wrong &&
           work.typed().steps[flaw.step].reason.hasOtherWords &&
           work.typed().steps[flaw.step].formula != kNoFormula && work.isEntailed(flaw.step);
  };
  if (std::any_of(judgement.flaws.begin(), judgement.flaws.end(), citesOtherRule)) {
    doubts.push_back(say("doubt.other-rule"));
  }
  return doubts;
}

}  // namespace

Assessment assessDerivation(const Exercise& exercise, const std::vector<TextRow>& answer) {
  constexpr std::size_t kMostExplained = 5;
  TypedWork work(*exercise.logic, toDerive(*exercise.logic, *exercise.problem),
                 splitRecords(answer).back().body);
  const std::size_t typed = work.typed().steps.size();
  if (typed == 0) return withoutWork(answer, "no-derivation", say("answer.needs-derivation"));
  std::size_t slipsLeft = mostSlipsIn(typed);
  Assessment result{work.mendSlips(slipsLeft)};
  slipsLeft -= result.mistakes.size();
  const TypedWork::Judgement judgement = work.judge();
  // Mends may complete a student's work, but not do it: restating the problem earns nothing.
  const std::vector<const StepJudge::Reading*> used = judgement.judge.linesOfBest();
  const auto isAdded = [&](const StepJudge::Reading* line) {
    return work.typed().steps[line->step].isAdded();
  };
  const auto isOwn = [&](const StepJudge::Reading* line) { return work.isOwnStep(*line); };
  if (std::count_if(used.begin(), used.end(), isAdded) >
      std::count_if(used.begin(), used.end(), isOwn)) {
    for (Mistake& mistake : result.mistakes) mistake.isSlip = false;
  }
  for (const TypedWork::Flaw& flaw : judgement.flaws) {
    if (result.mistakes.size() >= kMostErrors && !result.hasOnlySlips()) break;
    Mistake mistake = work.mistakeOf(flaw, result.mistakes.size() >= kMostExplained);
    mistake.isSlip = flaw.kind == TypedWork::Flaw::Kind::misjustified && slipsLeft > 0;
    slipsLeft -= mistake.isSlip ? 1 : 0;
    result.mistakes.push_back(std::move(mistake));
  }
  std::stable_sort(result.mistakes.begin(), result.mistakes.end(),
                   [](const Mistake& a, const Mistake& b) { return a.row - 1 < b.row - 1; });
  if (!result.hasOnlySlips()) {
    result.progress = progressOfDerivation(exercise, work, judgement);
    result.doubts = doubtsAbout(work, judgement);
    const auto isOfJustification = [](const TypedWork::Flaw& flaw) {
      return flaw.kind == TypedWork::Flaw::Kind::misjustified;
    };
    // Another book may number the axioms otherwise.
    if (!judgement.flaws.empty() &&
        std::all_of(judgement.flaws.begin(), judgement.flaws.end(), isOfJustification)) {
      result.doubts.push_back(say("doubt.justifications"));
    }
    return result;
  }
  const auto checked = work.checked(judgement, false);
  if (!checked) throw InternalError("the checker rejects a derivation in which no line is wrong");
  result.evidence = std::make_shared<const Finding>(HilbertFinding::of(*checked).finding);
  if (!result.mistakes.empty() && (work.typed().hasSentences || !work.typed().strays.empty())) {
    result.doubts.push_back(say("doubt.layout"));
  }
  if (exercise.isPure && !work.checked(judgement, true)) {
    result.mistakes.push_back(work.impurityOf(judgement));
    result.doubts.push_back(say("doubt.other-calculus"));
    result.progress = 1;
  }
  return result;
}

}  // namespace paratab
