// The slips in a typed derivation: what one retyped, added or dropped line puts right.

#include "prover/review/derivations/near_misses.hpp"
#include "prover/review/derivations/typed_work.hpp"

namespace paratab {

bool TypedWork::isOwnStep(const StepJudge::Reading& reading) const {
  using Rule = DerivedLine::Rule;
  return reading.line.rule != Rule::premise && reading.line.rule != Rule::hypothesis &&
         reading.line.formula != problem_.conclusions[0] && !typed_.steps[reading.step].isAdded();
}

/// The lines that follow from those above, and could be what the formula lacks.
std::vector<FormulaId> TypedWork::missingLinesFor(const StepJudge& above, FormulaId formula) {
  Formulas& formulas = problem_.formulas;
  std::vector<FormulaId> roots = above.known();
  roots.push_back(formula);
  roots.insert(roots.end(), problem_.premises.begin(), problem_.premises.end());
  const std::vector<bool> isPart = formulas.subformulas(roots);
  std::vector<FormulaId> lines;
  for (const FormulaId id : above.known()) lines.push_back(formulas.make(kImp, id, formula));
  for (FormulaId id = 0; id < isPart.size(); ++id) {
    if (isPart[id]) lines.push_back(id);
  }
  std::erase_if(lines, [&](FormulaId id) {
    if (std::find(above.known().begin(), above.known().end(), id) != above.known().end() ||
        !above.follows(id)) {
      return true;
    }
    StepJudge further = above;
    further.take({0, 0, id}, false);
    return !further.follows(formula);
  });
  return lines;
}

StepJudge TypedWork::judgeAbove(std::size_t step) const {
  const std::vector<bool> mayBeHypothesis = dischargeable(typed_.steps);
  StepJudge above(*logic_, axioms_, problem_);
  for (std::size_t i = 0; i < step; ++i) above.take(typed_.steps[i], mayBeHypothesis[i]);
  return above;
}

TypedWork::Steps& TypedWork::propose(std::size_t step, const std::string& words,
                                     std::vector<Mended>& mends) const {
  mends.push_back(
      {typed_.steps, {"slip", typed_.steps[step].number, typed_.steps[step].row, words, true}});
  return mends.back().steps;
}

void TypedWork::proposeRetypings(std::size_t step, std::vector<Mended>& mends) {
  constexpr std::size_t kMostRetypings = 12;
  const TypedStep& typed = typed_.steps[step];
  const StepJudge above = judgeAbove(step);
  // By explosion any formula follows, so those that fit the justification go first, then those
  // that stand elsewhere, and then those whose parts do.
  std::vector<FormulaId> retypings = retypingsOf(lexicon_, typed.text);
  const auto isTyped = [&](FormulaId id) { return id < typedFormulas_; };
  std::stable_partition(retypings.begin(), retypings.end(), [&](FormulaId id) {
    const auto parts = problem_.formulas.arguments(id);
    return std::all_of(parts.begin(), parts.end(), isTyped);
  });
  std::stable_partition(retypings.begin(), retypings.end(), isTyped);
  std::stable_partition(retypings.begin(), retypings.end(), [&](FormulaId id) {
    TypedStep retyped = typed;
    retyped.formula = id;
    return !typed.reason.numbers.empty() && above.followsAsTyped(retyped);
  });
  const std::size_t most = mends.size() + kMostRetypings;
  for (auto id = retypings.begin(); id != retypings.end() && mends.size() < most; ++id) {
    if (typed.reason.names(DerivedLine::Rule::hypothesis) ? !isTyped(*id) : !above.follows(*id)) {
      continue;
    }
    const std::string words = typed.formula == kNoFormula
                                  ? say("mend.unread", quote(*id))
                                  : say("mend.formula", quote(typed.formula), quote(*id));
    propose(step, words, mends)[step].formula = *id;
  }
}

// The justification stays, or else adding a line could turn a fallacy into another argument. It
// may have cited the missing line, or a line that this comes from.
TypedReason TypedWork::reasonWith(FormulaId added, const StepJudge& judge, std::size_t step) const {
  TypedReason reason = typed_.steps[step].reason;
  const auto above = std::span(typed_.steps).first(step);
  const std::vector<FormulaId> sources = judge.sourcesOf(added);
  std::erase_if(reason.numbers, [&](std::size_t number) {
    return std::none_of(above.begin(), above.end(), [&](const TypedStep& line) {
      return line.number == number &&
             std::find(sources.begin(), sources.end(), line.formula) == sources.end();
    });
  });
  const std::vector<FormulaId>& premises = problem_.premises;
  if (reason.rules.empty() &&
      std::find(premises.begin(), premises.end(), added) != premises.end()) {
    reason.rules = {DerivedLine::Rule::modusPonens};
  }
  reason.hasOtherWords = false;
  return reason;
}

std::vector<TypedWork::Mended> TypedWork::mendsFor(const Judgement& judgement, const Flaw& flaw) {
  using Rule = DerivedLine::Rule;
  constexpr std::size_t kMostSuspects = 4;
  const Steps& steps = typed_.steps;
  const FormulaId conclusion = problem_.conclusions[0];
  std::vector<Mended> mends;
  if (flaw.kind == Flaw::Kind::wrong || flaw.kind == Flaw::Kind::misjustified) {
    proposeRetypings(flaw.step, mends);
  }
  if (flaw.kind == Flaw::Kind::misjustified) return mends;
  // A mistyped line may happen to follow. It then shows only in that nothing uses it.
  std::size_t suspects = 0;
  for (std::size_t i = flaw.kind == Flaw::Kind::undischarged ? steps.size() : flaw.step;
       i-- > 0 && suspects < kMostSuspects;) {
    if (steps[i].formula == conclusion || judgement.judge.isUsed(steps[i].formula)) continue;
    proposeRetypings(i, mends);
    ++suspects;
  }
  if (flaw.kind == Flaw::Kind::unfinished) {
    // If it still takes an axiom, the student has stopped early.
    TypedStep last{0, steps.back().row, conclusion};
    last.reason.rules = {Rule::modusPonens, Rule::deduction, Rule::cases};
    propose(steps.size() - 1, say("mend.below", quote(conclusion)), mends).push_back(last);
  }
  if (flaw.kind != Flaw::Kind::wrong || steps[flaw.step].formula == kNoFormula) return mends;
  const TypedStep& step = steps[flaw.step];
  const auto at = static_cast<std::ptrdiff_t>(flaw.step);
  // A line that calls itself an instance of an axiom lacks no other.
  const bool claimsInstance = step.reason.names(Rule::axiom) &&
                              !step.reason.names(Rule::modusPonens) && step.reason.numbers.empty();
  const StepJudge above = judgeAbove(flaw.step);
  for (const FormulaId id :
       claimsInstance ? std::vector<FormulaId>() : missingLinesFor(above, step.formula)) {
    Steps& longer = propose(flaw.step, say("mend.above", quote(id)), mends);
    longer[flaw.step].reason = reasonWith(id, above, flaw.step);
    longer.insert(longer.begin() + at, {0, step.row, id});
  }
  Steps& shorter = propose(flaw.step, say("mend.drop", quote(step.formula)), mends);
  shorter.erase(shorter.begin() + at);
  return mends;
}

std::vector<Mistake> TypedWork::mendSlips(std::size_t most) {
  // A wrong justification is a slip as it stands, so it counts less than what a mend removes.
  const auto weightOf = [](const Judgement& judgement) {
    std::size_t weight = 0;
    for (const Flaw& flaw : judgement.flaws) {
      weight += flaw.kind == Flaw::Kind::misjustified ? 1 : 2;
    }
    return weight;
  };
  std::vector<Mistake> slips;
  std::size_t tried = 0;
  for (std::size_t passed = 0; slips.size() < most && tried < 2 * most + 2;) {
    const Judgement before = judge();
    if (passed >= before.flaws.size()) break;
    const Flaw& flaw = before.flaws[passed];
    std::optional<Mended> best;
    std::size_t least = weightOf(before);
    ++tried;
    for (Mended& mended : mendsFor(before, flaw)) {
      if (mended.steps.empty()) continue;
      const Judgement after = judge(mended.steps);
      // A mend that moves the flaw to another line, or makes the next line's citation wrong, is
      // none.
      if (weightOf(after) + 2 > weightOf(before) || weightOf(after) >= least) continue;
      least = weightOf(after);
      best = std::move(mended);
    }
    if (best) {
      typed_.steps = std::move(best->steps);
      slips.push_back(std::move(best->slip));
    } else {
      ++passed;
    }
  }
  return slips;
}

}  // namespace paratab
