#include "prover/answers/derivation/typed_work.hpp"

#include "calculus/kernel/kernel.hpp"
#include "calculus/notation/schema_notation.hpp"
#include "calculus/support/lists.hpp"
#include "output/layout/derivation_rows.hpp"
#include "prover/answers/derivation/near_misses.hpp"
#include "prover/solver/query.hpp"

namespace paratab {

TypedWork::TypedWork(const Logic& logic, Problem problem, const TextRows& rows,
                     const std::vector<Theorem>& theorems, Account& account)
    : logic_(&logic),
      problem_(std::move(problem)),
      axioms_(logic),
      lexicon_(logic, problem_),
      theorems_(&theorems) {
  constexpr std::size_t kMostNewFormulas = 2'000'000;
  problem_.formulas.allowOnly(kMostNewFormulas);
  for (const Theorem& theorem : theorems) lexicon_.learnName(theorem.name, Sense::theorem);
  // A line's spelling is its author's business, and no note on the problem.
  std::vector<Message> notes = problem_.notes;
  typed_ = readDerivation(lexicon_, rows, account);
  if (problem_.asksValidity()) {
    problem_.notes = std::move(notes);
    passOverFirstAttempts(account);
    addImpliedDischarges();
  } else {
    takeProblemFromLines();
  }
}

// "By the deduction theorem it is enough to show", and "DT twice", stand for lines.
void TypedWork::addImpliedDischarges() {
  Steps& steps = typed_.steps;
  if (steps.empty()) return;
  std::set<FormulaId> typed;
  for (const TypedStep& step : steps) typed.insert(step.formula);
  const auto has = [&](FormulaId id) { return typed.contains(id); };
  const FormulaId conclusion = problem_.conclusions[0];
  // The implications that lead from some line to the formula, which is the last of them.
  const auto dischargesTo = [&](FormulaId goal, const TypedStep& like) {
    Steps between;
    for (; problem_.formulas.op(goal) == kImp && (between.empty() || !has(goal));
         goal = problem_.formulas.argument(goal, 1)) {
      between.insert(
          between.begin(),
          {.number = like.number, .row = like.row, .formula = goal, .origin = LineOrigin::implied});
    }
    return has(goal) ? between : Steps();
  };
  if (typed_.announcesDeduction && steps.back().formula != conclusion) {
    const Steps last = dischargesTo(conclusion, {steps.back().number + 1, steps.back().row});
    append(steps, last);
    if (!last.empty()) return;
  }
  for (std::size_t at = steps.size(); at-- > 0;) {
    const TypedStep& step = steps[at];
    const bool discharges = step.reason.names(DerivedLine::Rule::deduction);
    const bool mayDischargeSeveral = typed_.announcesDeduction
                                         ? discharges || step.formula == conclusion
                                         : discharges && step.reason.senses.has(Sense::repeats);
    if (step.formula == kNoFormula || !mayDischargeSeveral) continue;
    const Steps between = dischargesTo(step.formula, step);
    if (between.size() < 2 || judgeAbove(at).follows(step.formula)) continue;
    steps[at].reason.numbers.clear();
    steps.insert(steps.begin() + static_cast<std::ptrdiff_t>(at), between.begin(),
                 between.end() - 1);
  }
}

// Numbers also start again after a lemma, so the last run must be right by itself.
void TypedWork::passOverFirstAttempts(Account& account) {
  Steps& steps = typed_.steps;
  const auto start = std::find_if(steps.rbegin(), steps.rend(),
                                  [](const TypedStep& step) { return step.number == 1; });
  if (start == steps.rend() || start + 1 == steps.rend()) return;
  Steps attempt = steps;
  for (TypedStep& step :
       std::span(attempt).first(static_cast<std::size_t>(steps.rend() - start) - 1)) {
    step.origin = LineOrigin::passedOver;
  }
  // A title that restates the conclusion is no attempt, and is passed over in any case.
  const bool isTitle = start + 2 == steps.rend() && steps[0].formula == problem_.conclusions[0] &&
                       steps[0].reason.rules.empty();
  if (!isTitle && !judge(attempt).flaws.empty()) {
    return account.doubtIfFaulty(message("doubt.attempts"));
  }
  account.passOverRowsAbove(start->row);
  std::erase_if(steps = std::move(attempt),
                [](const TypedStep& step) { return step.origin == LineOrigin::passedOver; });
}

// Some books call a premise a hypothesis, and some call a hypothesis a premise. The premises are
// those of either that the last line still rests on.
void TypedWork::takeProblemFromLines() {
  using Rule = DerivedLine::Rule;
  for (const TypedStep& step : typed_.steps) {
    if (step.formula != kNoFormula) problem_.conclusions = {step.formula};
  }
  if (!problem_.asksValidity()) return;
  StepJudge lines(means());
  std::set<FormulaId> called;
  const bool saysPremise =
      std::any_of(typed_.steps.begin(), typed_.steps.end(),
                  [](const TypedStep& step) { return step.reason.names(Rule::premise); });
  for (TypedStep step : typed_.steps) {
    if (step.reason.names(saysPremise ? Rule::premise : Rule::hypothesis)) {
      called.insert(step.formula);
      step.reason.rules = {Rule::hypothesis};
    }
    lines.take(step, true);
  }
  std::vector<FormulaId> premises;
  const StepJudge::LineReading* best = lines.best();
  for (const FormulaId id : lines.known()) {
    if (called.contains(id) && (best->assumed.contains(id) || !lines.isDischarged(id))) {
      premises.push_back(id);
    }
  }
  problem_.premises = std::move(premises);
}

std::vector<bool> TypedWork::dischargeable(const Steps& steps) const {
  const Formulas& formulas = problem_.formulas;
  const std::set<FormulaId> premises(problem_.premises.begin(), problem_.premises.end());
  std::set<FormulaId> candidates;
  for (const TypedStep& step : steps) {
    if (step.formula == kNoFormula || formulas.op(step.formula) != kOr) continue;
    candidates.insert({formulas.argument(step.formula, 0), formulas.argument(step.formula, 1)});
  }
  std::vector<bool> may(steps.size());
  for (std::size_t i = steps.size(); i-- > 0;) {
    const FormulaId id = steps[i].formula;
    may[i] = candidates.contains(id);
    if (id != kNoFormula && formulas.op(id) == kImp && !premises.contains(id)) {
      candidates.insert(formulas.argument(id, 0));
    }
  }
  return may;
}

TypedWork::Judgement TypedWork::judge(const Steps& steps) const {
  // If the quick judgement dropped readings and found a flaw, a slower one keeps this many for each
  // line.
  constexpr std::size_t kManyReadings = 200;
  Judgement quick = judge(steps, means());
  if (quick.flaws.empty() || !quick.judge.isCutShort()) return quick;
  Means thorough = means();
  thorough.mostReadings = kManyReadings;
  return judge(steps, thorough);
}

TypedWork::Judgement TypedWork::judge(const Steps& steps, const Means& allowed) const {
  using Kind = StepJudge::Outcome::Kind;
  // A line that was only guessed to be a hypothesis, and is then not discharged, is wrong.
  for (std::vector<bool> mayBeHypothesis = dischargeable(steps);;) {
    Judgement judgement{StepJudge(allowed)};
    std::vector<std::size_t> guessed;
    for (std::size_t i = 0; i < steps.size(); ++i) {
      const bool isGivenUp = steps[i].origin == LineOrigin::passedOver;
      const StepJudge::Outcome outcome =
          judgement.judge.take(isGivenUp ? TypedStep() : steps[i], mayBeHypothesis[i]);
      if (isGivenUp) continue;
      if (outcome.kind == Kind::assumed) guessed.push_back(i);
      if (outcome.kind == Kind::wrong) judgement.flaws.push_back({Flaw::Kind::wrong, i});
      if (outcome.kind == Kind::misjustified) {
        judgement.flaws.push_back({Flaw::Kind::misjustified, i, outcome.way});
      }
    }
    const StepJudge::LineReading* best = judgement.judge.best();
    const auto isLeftOpen = [&](FormulaId id) {
      return best != nullptr && best->assumed.contains(id);
    };
    bool hasWrongGuess = false;
    for (const std::size_t i : guessed) {
      if (judgement.judge.isDischarged(steps[i].formula) && !isLeftOpen(steps[i].formula)) continue;
      mayBeHypothesis[i] = false;
      hasWrongGuess = true;
    }
    if (hasWrongGuess) continue;
    std::set<FormulaId> blamed;
    for (std::size_t i = 0; i < steps.size(); ++i) {
      if (isLeftOpen(steps[i].formula) && blamed.insert(steps[i].formula).second) {
        judgement.flaws.push_back({Flaw::Kind::undischarged, i});
      }
    }
    if (best == nullptr) judgement.flaws.push_back({Flaw::Kind::unfinished, steps.size()});
    return judgement;
  }
}

StepJudge TypedWork::judgeAbove(std::size_t step) const {
  const std::vector<bool> mayBeHypothesis = dischargeable(typed_.steps);
  StepJudge above(means());
  for (std::size_t i = 0; i < step; ++i) above.take(typed_.steps[i], mayBeHypothesis[i]);
  return above;
}

std::optional<FormulaId> TypedWork::missingCaseFor(FormulaId hypothesis) const {
  const Formulas& formulas = problem_.formulas;
  std::set<FormulaId> lines;
  for (const TypedStep& step : typed_.steps) lines.insert(step.formula);
  for (const FormulaId id : lines) {
    if (id == kNoFormula || formulas.op(id) != kOr || id == problem_.conclusions[0]) continue;
    for (const std::size_t side : {0U, 1U}) {
      const FormulaId other = formulas.argument(id, 1 - side);
      if (formulas.argument(id, side) == hypothesis && !lines.contains(other)) return other;
    }
  }
  return std::nullopt;
}

std::string TypedWork::quote(FormulaId formula) const {
  return Notation(*logic_, problem_.formulas, lexicon_.dialect).quote(formula);
}

bool TypedWork::isEntailed(std::size_t step) const {
  const TypedStep& line = typed_.steps[step];
  const std::vector<std::size_t>& cited = line.reason.numbers;
  std::vector<FormulaId> lines;
  for (const TypedStep& above : std::span(typed_.steps).first(step)) {
    if (cited.empty() || isAmong(above.number, cited)) {
      lines.push_back(above.formula);
    }
  }
  return entail(lines, line.formula);
}

bool TypedWork::isTrue(std::size_t step) const {
  std::vector<FormulaId> lines = problem_.premises;
  for (const TypedStep& above : std::span(typed_.steps).first(step)) {
    if (above.reason.names(DerivedLine::Rule::hypothesis)) lines.push_back(above.formula);
  }
  return typed_.steps[step].formula != kNoFormula && entail(lines, typed_.steps[step].formula);
}

bool TypedWork::entail(const std::vector<FormulaId>& lines, FormulaId formula) const {
  Claims demands{{logic_->undesignated(), formula}};
  for (const FormulaId line : lines) {
    if (line != kNoFormula) demands.push_back({logic_->matrix.designated, line});
  }
  // The formulas that were only tried as mends would slow the solver.
  std::vector<FormulaId> roots;
  for (const SignedFormula& demand : demands) roots.push_back(demand.formula);
  Problem question;
  const std::vector<FormulaId> ids =
      question.formulas.adopt(problem_.formulas, problem_.formulas.subformulas(roots));
  for (const SignedFormula& demand : demands) {
    question.signedFormulas.push_back({demand.labels, ids[demand.formula]});
  }
  addFurtherFormulas(*logic_, question);
  return !findValuation(*logic_, question.formulas, question.signedFormulas);
}

Mistake TypedWork::mistakeOf(const Flaw& flaw, std::size_t told) {
  // The search for a near axiom reads some thousand formulas, so later mistakes are told without
  // one.
  constexpr std::size_t kMostExplained = 5;
  const bool isBrief = told >= kMostExplained;
  using Rule = DerivedLine::Rule;
  if (flaw.kind == Flaw::Kind::unfinished) {
    return {Mistake::Kind::unfinished, 0, 0,
            message("derivation.no-conclusion", quote(problem_.conclusions[0]))};
  }
  const TypedStep& step = typed_.steps[flaw.step];
  Mistake mistake{Mistake::Kind::unfinished, step.number, step.row,
                  message("derivation.left-open")};
  if (flaw.kind == Flaw::Kind::undischarged) {
    if (const std::optional<FormulaId> other = missingCaseFor(step.formula)) {
      mistake.why =
          message("word.also", mistake.why, message("derivation.other-case", quote(*other)));
    }
    return mistake;
  }
  if (flaw.kind == Flaw::Kind::misjustified) {
    // The numbers are those that the lines had at that point.
    DerivedLine line{step.formula, flaw.way.rule, flaw.way.axiom};
    for (const FormulaId id : flaw.way.from) {
      std::size_t at = flaw.step;
      while (at > 0 && (at == flaw.step || typed_.steps[at].formula != id)) --at;
      line.from.push_back(
          static_cast<LineId>(std::max<std::size_t>(typed_.steps[at].number, 1) - 1));
    }
    mistake.kind = Mistake::Kind::citation;
    mistake.why = message("derivation.misjustified", justificationOf(*logic_, line, "-"));
    // It calls itself an instance of an axiom, and is one of none.
    if (step.reason.axioms.size() == 1 && step.reason.numbers.empty() && !line.from.empty()) {
      const Axiom& named = logic_->axioms[*step.reason.axioms.begin()];
      mistake.why = message("word.also", mistake.why,
                            message("derivation.axiom-is", named.name,
                                    SchemaNotation(*logic_, lexicon_.dialect).text(named.schema)));
    }
    return mistake;
  }
  const auto isNotAbove = [&](std::size_t number) { return number >= step.number; };
  mistake.kind = step.formula == kNoFormula ? Mistake::Kind::unreadable : Mistake::Kind::wrongLine;
  if (step.formula == kNoFormula) {
    mistake.why = message("row.unread");
  } else if (step.reason.names(Rule::premise)) {
    mistake.why = message("derivation.no-premise", quote(step.formula));
  } else if (step.reason.names(Rule::axiom) && step.reason.numbers.empty()) {
    mistake.why = message("derivation.no-instance", quote(step.formula));
  } else if (std::any_of(step.reason.numbers.begin(), step.reason.numbers.end(), isNotAbove) &&
             !step.reason.namesOther()) {
    mistake.why = message("word.also", message("derivation.no-rule", quote(step.formula)),
                          message("derivation.cites-later"));
  } else if (!step.reason.numbers.empty() && !isBrief && !isEntailed(flaw.step)) {
    mistake.why = message("derivation.not-entailed", quote(step.formula), logic_->name);
  } else if (step.reason.names(Rule::modusPonens) && !step.reason.names(Rule::axiom)) {
    mistake.why = message("derivation.no-modus-ponens", quote(step.formula));
  } else {
    mistake.why = message("derivation.no-rule", quote(step.formula));
  }
  const bool mayMeanAxiom = step.reason.rules.empty() || step.reason.names(Rule::axiom);
  const auto near = mayMeanAxiom && !isBrief ? nearMissOf(lexicon_, step) : std::nullopt;
  if (near) mistake.why = message("word.also", mistake.why, *near);
  return mistake;
}

Mistake TypedWork::impurityOf(const Judgement& judgement) const {
  Mistake mistake{Mistake::Kind::ruleName, 0, 0, message("derivation.impure")};
  for (const StepJudge::LineReading* reading : judgement.judge.linesOfBest()) {
    if (reading->line.isPure()) continue;
    mistake.line = typed_.steps[reading->step].number;
    mistake.row = typed_.steps[reading->step].row;
    break;
  }
  return mistake;
}

std::shared_ptr<const Checked<Derivation>> TypedWork::checked(const Judgement& judgement,
                                                              bool isPure) const {
  const auto problem = std::make_shared<Problem>(problem_);
  auto outcome =
      Kernel::verify(*logic_, problem, judgement.judge.derivation(problem->formulas), isPure);
  auto* accepted = std::get_if<Checked<Derivation>>(&outcome);
  return accepted == nullptr ? nullptr
                             : std::make_shared<const Checked<Derivation>>(std::move(*accepted));
}

}  // namespace paratab
