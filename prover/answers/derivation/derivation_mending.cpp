#include "prover/answers/derivation/derivation_mending.hpp"

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/answers/derivation/near_misses.hpp"

namespace paratab {
namespace {

class DerivationMender : public Mendable {
 public:
  explicit DerivationMender(TypedWork& work)
      : work_(&work),
        formulas_(&work.lexicon().formulas()),
        typedFormulas_(formulas_->size()),
        judgement_(work.judge()) {}

  [[nodiscard]] std::size_t faults() const override { return judgement_.flaws.size(); }
  [[nodiscard]] std::size_t cost() const override { return costOf(judgement_); }

  void propose(std::size_t fault, bool maySlip, const Hearing& hear) override {
    constexpr std::size_t kMostSuspects = 4;
    if (!maySlip) return;
    hear_ = &hear;
    isSettled_ = false;
    const Flaw flaw = judgement_.flaws[fault];
    const Steps& steps = work_->steps();
    const FormulaId conclusion = work_->problem().conclusions[0];
    // A valid step by a rule that paratab does not know is no slip, and is left for review.
    const auto isByOtherRule = [&](const Flaw& any) {
      return any.kind == Flaw::Kind::wrong && steps[any.step].formula != kNoFormula &&
             steps[any.step].reason.senses.has(Sense::foreignRule) && work_->isEntailed(any.step);
    };
    if (std::any_of(judgement_.flaws.begin(), judgement_.flaws.end(), isByOtherRule)) return;
    if (flaw.kind == Flaw::Kind::wrong || flaw.kind == Flaw::Kind::misjustified) {
      proposeRetypings(flaw.step);
    }
    if (flaw.kind == Flaw::Kind::misjustified) return;
    // A mistyped line may happen to follow. It then shows only in that nothing uses it.
    std::size_t suspects = 0;
    for (std::size_t i = flaw.kind == Flaw::Kind::undischarged ? steps.size() : flaw.step;
         i-- > 0 && suspects < kMostSuspects;) {
      if (steps[i].formula == conclusion || judgement_.judge.isUsed(steps[i].formula)) continue;
      proposeRetypings(i);
      ++suspects;
    }
    if (flaw.kind == Flaw::Kind::unfinished) {
      // If it still takes an axiom, the student has stopped early.
      Steps longer = steps;
      longer.push_back(addedBeside(steps.back(), conclusion));
      longer.back().reason.rules = {Rule::modusPonens, Rule::deduction, Rule::cases};
      offer(std::move(longer), steps.back(), message("mend.below", work_->quote(conclusion)));
    }
    if (flaw.kind == Flaw::Kind::wrong && steps[flaw.step].formula != kNoFormula) {
      proposeAround(flaw.step);
    }
  }

 private:
  using Rule = DerivedLine::Rule;
  using Flaw = TypedWork::Flaw;
  using Steps = TypedWork::Steps;

  /// A wrong justification is a slip as it stands, so it counts less than what a mend removes.
  static std::size_t costOf(const TypedWork::Judgement& judgement) {
    std::size_t cost = 0;
    for (const Flaw& flaw : judgement.flaws) cost += flaw.kind == Flaw::Kind::misjustified ? 1 : 2;
    return cost;
  }

  static TypedStep addedBeside(const TypedStep& step, FormulaId formula) {
    return {
        .number = step.number, .row = step.row, .formula = formula, .origin = LineOrigin::mended};
  }

  void offer(Steps changed, const TypedStep& toldAt, const Message& words) {
    if (isSettled_ || changed.empty()) return;
    const std::size_t after = costOf(work_->judge(changed));
    // A mend that moves the flaw to another line, or makes the next line's citation wrong, is none.
    if (after + 2 > cost()) return;
    std::optional told = Mistake{Mistake::Kind::slip, toldAt.number, toldAt.row, words, true};
    isSettled_ = !(*hear_)({after, [this, steps = std::move(changed), told] {
                              judgement_ = work_->judge(steps);
                              work_->steps() = steps;
                              return told;
                            }});
  }

  void proposeRetypings(std::size_t step) {
    // Each retyping has the whole derivation judged again, so only the likeliest are tried.
    constexpr std::size_t kMostRetypings = 12;
    const TypedStep& typed = work_->steps()[step];
    if (isSettled_) return;
    const StepJudge above = work_->judgeAbove(step);
    const auto isTyped = [&](FormulaId id) { return id < typedFormulas_; };
    std::vector<FormulaId> retypings = retypingsOf(work_->lexicon(), typed.text);
    std::erase_if(retypings, [&](FormulaId id) {
      return typed.reason.names(Rule::hypothesis) ? !isTyped(id) : !above.follows(id);
    });
    // By explosion any formula follows, so those that fit the justification go first, then those
    // that stand elsewhere, and then those whose parts do.
    std::stable_partition(retypings.begin(), retypings.end(), [&](FormulaId id) {
      const auto parts = formulas_->arguments(id);
      return std::all_of(parts.begin(), parts.end(), isTyped);
    });
    std::stable_partition(retypings.begin(), retypings.end(), isTyped);
    std::stable_partition(retypings.begin(), retypings.end(), [&](FormulaId id) {
      TypedStep retyped = typed;
      retyped.formula = id;
      return !typed.reason.numbers.empty() && above.followsAsTyped(retyped);
    });
    retypings.resize(std::min(retypings.size(), kMostRetypings));
    for (const FormulaId id : retypings) {
      Steps changed = work_->steps();
      changed[step].formula = id;
      offer(std::move(changed), typed,
            typed.formula == kNoFormula
                ? message("mend.unread", work_->quote(id))
                : message("mend.formula", work_->quote(typed.formula), work_->quote(id)));
    }
  }

  /// Proposes to add a line above the wrong one, or to drop the wrong one.
  void proposeAround(std::size_t position) {
    const TypedStep& step = work_->steps()[position];
    const auto at = static_cast<std::ptrdiff_t>(position);
    // A line that calls itself an instance of an axiom, or cites a theorem, lacks no other.
    const bool isComplete = step.reason.senses.meets({Sense::theorem, Sense::foreignRule}) ||
                            (step.reason.names(Rule::axiom) &&
                             !step.reason.names(Rule::modusPonens) && step.reason.numbers.empty());
    const StepJudge above = work_->judgeAbove(position);
    for (const FormulaId id : (isComplete && !step.reason.names(Rule::deduction)) || isSettled_
                                  ? std::vector<FormulaId>()
                                  : missingLinesFor(above, step.formula)) {
      Steps longer = work_->steps();
      longer[position].reason = reasonWith(id, above, position);
      longer.insert(longer.begin() + at, addedBeside(step, id));
      offer(std::move(longer), step, message("mend.above", work_->quote(id)));
    }
    Steps shorter = work_->steps();
    shorter.erase(shorter.begin() + at);
    offer(std::move(shorter), step, message("mend.drop", work_->quote(step.formula)));
  }

  /// The lines that follow from those above, and could be what the formula lacks.
  std::vector<FormulaId> missingLinesFor(const StepJudge& above, FormulaId formula) {
    std::vector<FormulaId> roots = above.known();
    roots.push_back(formula);
    append(roots, work_->problem().premises);
    const std::vector<bool> isPart = formulas_->subformulas(roots);
    std::vector<FormulaId> lines;
    for (const FormulaId id : above.known()) lines.push_back(formulas_->make(kImp, id, formula));
    for (FormulaId id = 0; id < isPart.size(); ++id) {
      if (isPart[id]) lines.push_back(id);
    }
    std::erase_if(lines, [&](FormulaId id) {
      if (above.knows(id) || !above.follows(id)) return true;
      tick(above.known().size());
      StepJudge further = above;
      further.take({0, 0, id}, false);
      return !further.follows(formula);
    });
    return lines;
  }

  // The justification stays, or else adding a line could turn a fallacy into another argument. It
  // may have cited the missing line, or a line that this comes from.
  [[nodiscard]] TypedReason reasonWith(FormulaId added, const StepJudge& judge,
                                       std::size_t step) const {
    TypedReason reason = work_->steps()[step].reason;
    const auto above = std::span(work_->steps()).first(step);
    const std::vector<FormulaId> sources = judge.sourcesOf(added);
    std::erase_if(reason.numbers, [&](std::size_t number) {
      return std::none_of(above.begin(), above.end(), [&](const TypedStep& line) {
        return line.number == number && !isAmong(line.formula, sources);
      });
    });
    if (reason.rules.empty() && isAmong(added, work_->problem().premises)) {
      reason.rules = {Rule::modusPonens};
    }
    reason.senses = {};
    return reason;
  }

  TypedWork* work_;
  Formulas* formulas_;
  FormulaId typedFormulas_;  ///< The later ones were only tried as mends.
  TypedWork::Judgement judgement_;
  const Hearing* hear_ = nullptr;
  bool isSettled_ = false;  ///< No other mend of the fault at hand can be better.
};

}  // namespace

Assessment mendDerivation(TypedWork& work, SlipAllowance& slips) {
  Assessment mends;
  DerivationMender mender(work);
  mend(mender, slips, mends);
  return mends;
}

}  // namespace paratab
