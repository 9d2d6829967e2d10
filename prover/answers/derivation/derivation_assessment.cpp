#include "calculus/notation/keywords.hpp"
#include "calculus/support/lists.hpp"
#include "prover/answers/assessment.hpp"
#include "prover/answers/derivation/derivation_mending.hpp"
#include "prover/derivation/derive.hpp"

namespace paratab {
namespace {

bool isSupplied(const TypedWork& work, const StepJudge::LineReading& reading) {
  return work.typed().steps[reading.step].origin != LineOrigin::typed;
}

/// Whether a line is the student's own step: no premise, hypothesis or conclusion, and typed.
bool isOwnStep(const TypedWork& work, const StepJudge::LineReading& reading) {
  using Rule = DerivedLine::Rule;
  return reading.line.rule != Rule::premise && reading.line.rule != Rule::hypothesis &&
         reading.line.formula != work.problem().conclusions[0] && !isSupplied(work, reading);
}

/// The right steps that bring the conclusion nearer, as a share of those that it takes. A step does
/// if paratab's derivation has it too, perhaps under a hypothesis, or if the student's own
/// conclusion rests on it, and on no line that is false.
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
  // The line of ours that this one comes to, once its antecedents are taken for our hypotheses.
  const auto counterpartOf = [&](FormulaId id) {
    const std::vector<FormulaId>& premises = work.problem().premises;
    if (isAmong(id, premises)) return kNoFormula;
    while (id != kNoFormula && !needed.contains(id) && formulas.op(id) == kImp &&
           assumed.contains(formulas.argument(id, 0))) {
      id = formulas.argument(id, 1);
      if (assumed.contains(id)) return kNoFormula;
    }
    return needed.contains(id) ? id : kNoFormula;
  };
  std::set<FormulaId> useful;
  for (const TypedStep& step : work.typed().steps) {
    // A hypothesis of ours is no step when it is made to follow from a wrong line.
    const bool isMisused =
        assumed.contains(step.formula) && step.reason.isHilbertian() && wrong.size() > 1;
    if (step.origin == LineOrigin::typed && !wrong.contains(step.formula) && !isMisused) {
      useful.insert(counterpartOf(step.formula));
    }
  }
  useful.erase(kNoFormula);
  const StepJudge::LineReading* end = judgement.judge.best();
  const bool leadsThere =
      end != nullptr && std::all_of(end->wrong.begin(), end->wrong.end(),
                                    [&](std::size_t step) { return work.isTrue(step); });
  bool isAllOwn = true;
  for (const StepJudge::LineReading* reading : judgement.judge.linesOfBest()) {
    isAllOwn = isAllOwn && !isSupplied(work, *reading);
    if (leadsThere && isOwnStep(work, *reading)) useful.insert(reading->line.formula);
  }
  // Reaching the conclusion in one of the cases is a step too.
  const bool endsCase =
      end != nullptr && isAllOwn && end->wrong.empty() && !end->line.from.empty() &&
      std::any_of(end->assumed.begin(), end->assumed.end(),
                  [&](FormulaId id) { return assumed.contains(id) && work.missingCaseFor(id); });
  if (endsCase) useful.insert(end->line.formula);
  // A hypothesis takes no work, so it is no progress in itself.
  if (std::includes(assumed.begin(), assumed.end(), useful.begin(), useful.end())) return 0;
  const std::size_t steps = needed.size() + (endsCase ? 1 : 0);
  return static_cast<double>(useful.size()) /
         static_cast<double>(std::max(steps, useful.size() + 1));
}

/// The share of paratab's lines that it saves when it may start from the student's right lines.
/// This finds progress along a way that paratab would not have taken.
double shareSaved(const Question& question, const TypedWork& work,
                  const TypedWork::Judgement& judgement) {
  Problem rest = work.problem();
  std::size_t own = 0;
  for (const TypedStep& step : work.typed().steps) {
    const bool isNew = !isAmong(step.formula, rest.premises);
    if (step.origin != LineOrigin::typed || !isNew ||
        !judgement.judge.restsOnNothing(step.formula)) {
      continue;
    }
    rest.premises.push_back(step.formula);
    ++own;
  }
  if (own == 0) return 0;
  Problem bare;
  const std::vector<FormulaId> ids =
      bare.formulas.adopt(rest.formulas, rest.formulas.subformulas(rest.stated()));
  for (const FormulaId premise : rest.premises) bare.premises.push_back(ids[premise]);
  bare.conclusions = {ids[rest.conclusions[0]]};
  const HilbertFinding found = derive(*question.logic, std::move(bare), {question.isPure});
  requireFinished(found.finding);
  const auto stepsOf = [](const Derivation& lines) {
    return static_cast<double>(std::count_if(
        lines.begin(), lines.end(),
        [](const DerivedLine& line) { return line.rule != DerivedLine::Rule::premise; }));
  };
  const double left = found.derivation ? std::max(1.0, stepsOf(**found.derivation))
                                       : stepsOf(**question.derivation);
  return std::max(0.0, 1 - (left / std::min(std::max(1.0, stepsOf(**question.derivation)),
                                            static_cast<double>(own) + left)));
}

/// A student may work without hypotheses even where they are allowed.
double progressOfDerivation(const Question& question, const TypedWork& work,
                            const TypedWork::Judgement& judgement) {
  // Progress is also measured against a pure derivation, if that is short enough for a person to
  // write.
  constexpr std::size_t kMostLinesByHand = 100;
  const double progress = progressTowards(*question.derivation, work, judgement);
  if ((*question.derivation)->size() > kMostLinesByHand) return progress;
  const HilbertFinding pure = derive(*question.logic, *question.problem, {true, kMostLinesByHand});
  requireFinished(pure.finding);
  return std::max({progress, shareSaved(question, work, judgement),
                   pure.derivation ? progressTowards(*pure.derivation, work, judgement) : 0});
}

/// Where the flaws may be paratab's own in reading, or are a matter of judgement.
void doubtFlaws(TypedWork& work, const TypedWork::Judgement& judgement, Account& account) {
  using Kind = TypedWork::Flaw::Kind;
  const std::vector<TypedStep>& steps = work.typed().steps;
  if (judgement.judge.isCutShort()) account.doubt(message("doubt.readings"));
  const auto hasOtherAtom = [&](const TypedStep& step) {
    return step.formula != kNoFormula && work.lexicon().atomsOf(step.formula) != Atoms::known;
  };
  if (2 * static_cast<std::size_t>(std::count_if(steps.begin(), steps.end(), hasOtherAtom)) >
      steps.size()) {
    account.doubt(message("doubt.other-atom"));
  }
  for (const TypedWork::Flaw& flaw : judgement.flaws) {
    if (flaw.kind != Kind::wrong && flaw.kind != Kind::misjustified) continue;
    const TypedStep& step = steps[flaw.step];
    const bool isForeign = step.reason.senses.has(Sense::foreignRule);
    if (step.formula == kNoFormula) {
      account.doubt(message("doubt.unreadable"));
    } else if (flaw.kind == Kind::wrong ? step.reason.namesOther() && work.isEntailed(flaw.step)
                                        : isForeign) {
      account.doubt(message("doubt.other-rule"));
    }
  }
  // Another book may number the axioms otherwise.
  const auto isOfJustification = [](const TypedWork::Flaw& flaw) {
    return flaw.kind == Kind::misjustified;
  };
  if (std::all_of(judgement.flaws.begin(), judgement.flaws.end(), isOfJustification)) {
    account.doubtIfFaulty(message("doubt.justifications"));
  }
}

/// Whether a step calls on a premise that no typed line has.
bool citesUnwrittenPremise(const TypedWork& work) {
  const std::vector<FormulaId>& premises = work.problem().premises;
  std::set<FormulaId> unwritten(premises.begin(), premises.end());
  bool isCited = false;
  for (const TypedStep& step : work.typed().steps) {
    if (step.origin == LineOrigin::typed) unwritten.erase(step.formula);
    isCited = isCited || (step.reason.senses.has(Sense::premise) && step.reason.isHilbertian()) ||
              (step.origin == LineOrigin::mended && unwritten.contains(step.formula) &&
               work.typed().steps.back().reason.isHilbertian());
  }
  return isCited && !unwritten.empty();
}

}  // namespace

Assessment assessDerivation(const Question& question, const TextRows& answer) {
  Account account;
  TypedWork work(*question.logic, toDerive(*question.logic, *question.problem),
                 recordOf(question, answer, account).rows, question.theorems, account);
  const Wording stated =
      readWording(*question.logic, *question.problem, account.takeProse(), false);
  if (work.steps().empty()) {
    return withoutWork(question, stated, account, Mistake::Kind::noDerivation,
                       message("answer.needs-derivation"));
  }
  SlipAllowance slips(work.steps().size());
  Assessment result = mendDerivation(work, slips);
  const TypedWork::Judgement judgement = work.judge();
  // Mends may complete a student's work, but not do it: restating the problem earns nothing.
  const std::vector<const StepJudge::LineReading*> used = judgement.judge.linesOfBest();
  const auto isAdded = [&](const StepJudge::LineReading* line) {
    return work.typed().steps[line->step].origin == LineOrigin::mended;
  };
  const auto isOwn = [&](const StepJudge::LineReading* line) { return isOwnStep(work, *line); };
  if (std::count_if(used.begin(), used.end(), isAdded) >
      std::count_if(used.begin(), used.end(), isOwn)) {
    for (Mistake& mistake : result.mistakes) mistake.isSlip = false;
  }
  for (const TypedWork::Flaw& flaw : judgement.flaws) {
    if (result.mistakes.size() >= Account::kMostTold && !result.hasOnlySlips()) break;
    Mistake mistake = work.mistakeOf(flaw, result.mistakes.size());
    mistake.isSlip = flaw.kind == TypedWork::Flaw::Kind::misjustified && slips.take();
    result.mistakes.push_back(std::move(mistake));
  }
  if (citesUnwrittenPremise(work)) account.doubtIfFaulty(message("doubt.unwritten-premise"));
  if (!judgement.flaws.empty()) doubtFlaws(work, judgement, account);
  if (!result.mistakes.empty() && work.typed().hasProse) account.doubt(message("doubt.layout"));
  if (!result.hasOnlySlips()) {
    if (question.wantsProgress) result.progress = progressOfDerivation(question, work, judgement);
    return concluded(std::move(result), question, account, stated);
  }
  result.derivation = work.checked(judgement, false);
  if (!result.derivation) {
    throw InternalError("the checker rejects a derivation in which no line is wrong");
  }
  result.evidence = std::make_shared<const Finding>(HilbertFinding::of(*result.derivation).finding);
  if (question.isPure && !work.checked(judgement, true)) {
    result.mistakes.push_back(work.impurityOf(judgement));
    result.doubts.push_back(message("doubt.other-calculus"));
    result.progress = 1;
  }
  return concluded(std::move(result), question, account, stated);
}

}  // namespace paratab
