#include "prover/review/derivations/step_judge.hpp"

#include <utility>
#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

using StepRule = DerivedLine::Rule;

template <typename Items, typename Item>
bool isAmong(const Items& items, const Item& item) {
  return std::find(items.begin(), items.end(), item) != items.end();
}

bool needsNoMore(const StepJudge::Reading& first, const StepJudge::Reading& second) {
  return std::includes(second.assumed.begin(), second.assumed.end(), first.assumed.begin(),
                       first.assumed.end()) &&
         std::includes(second.wrong.begin(), second.wrong.end(), first.wrong.begin(),
                       first.wrong.end());
}

}  // namespace

void StepJudge::addAxiomWays(std::size_t axiom, std::size_t count, const Binding& binding,
                             const std::vector<FormulaId>& pool, std::vector<FormulaId>& from,
                             std::vector<Way>& ways) const {
  constexpr std::size_t kMostWays = 40;
  if (from.size() == count) ways.push_back({StepRule::axiom, axiom, from});
  if (from.size() == count) return;
  const Schema& antecedent = logic_->axioms[axiom].after(from.size())->parts[0];
  for (auto id = pool.rbegin(); id != pool.rend() && ways.size() < kMostWays; ++id) {
    for (const Binding& more : antecedent.match(problem_->formulas, *id, binding)) {
      from.push_back(*id);
      addAxiomWays(axiom, count, more, pool, from, ways);
      from.pop_back();
    }
  }
}

std::vector<StepJudge::Way> StepJudge::waysTo(FormulaId formula,
                                              const std::vector<FormulaId>& pool) const {
  const Formulas& formulas = problem_->formulas;
  tick(pool.size());
  // The pure ways come first.
  std::vector<Way> ways;
  if (isAmong(problem_->premises, formula)) ways.push_back({StepRule::premise});
  for (std::size_t axiom = 0; axiom < logic_->axioms.size(); ++axiom) {
    if (!logic_->axioms[axiom].schema.match(formulas, formula).empty()) {
      ways.push_back({StepRule::axiom, axiom});
    }
  }
  for (const FormulaId id : pool) {
    if (formulas.op(id) == kImp && formulas.argument(id, 1) == formula &&
        knows(formulas.argument(id, 0))) {
      ways.push_back({StepRule::modusPonens, 0, {formulas.argument(id, 0), id}});
    }
  }
  if (formulas.op(formula) == kImp && knows(formulas.argument(formula, 1)) &&
      axioms_->allowsDeduction()) {
    ways.push_back(
        {StepRule::deduction, 0, {formulas.argument(formula, 0), formulas.argument(formula, 1)}});
  }
  for (const FormulaId id :
       knows(formula) && axioms_->allowsCases() ? pool : std::vector<FormulaId>()) {
    if (formulas.op(id) != kOr) continue;
    ways.push_back(
        {StepRule::cases, 0, {id, formulas.argument(id, 0), formulas.argument(id, 1), formula}});
  }
  for (std::size_t axiom = 0; axiom < logic_->axioms.size(); ++axiom) {
    const Schema* end = nullptr;
    for (std::size_t count = 1; (end = logic_->axioms[axiom].after(count)) != nullptr; ++count) {
      // With both its antecedents, A -> (B -> A) would only repeat a line.
      if (axiom == axioms_->axiomFor(Law::weakening) && count > 1) break;
      std::vector<Way> more;
      std::vector<FormulaId> from;
      for (const Binding& binding : end->match(formulas, formula)) {
        addAxiomWays(axiom, count, binding, pool, from, more);
      }
      ways.insert(ways.end(), more.begin(), more.end());
    }
  }
  return ways;
}

std::vector<StepJudge::Way> StepJudge::chainsTo(FormulaId formula,
                                                const std::vector<FormulaId>& cited) const {
  const Formulas& formulas = problem_->formulas;
  std::vector<Way> ways;
  for (const FormulaId major : cited) {
    Way way{StepRule::modusPonens};
    FormulaId rest = major;
    for (;
         rest != formula && formulas.op(rest) == kImp && isAmong(cited, formulas.argument(rest, 0));
         rest = formulas.argument(rest, 1)) {
      way.from.push_back(formulas.argument(rest, 0));
    }
    way.from.push_back(major);
    if (rest == formula && way.from.size() > 2) ways.push_back(std::move(way));
  }
  return ways;
}

bool StepJudge::agrees(const TypedStep& step, const Way& way) const {
  const TypedReason& reason = step.reason;
  const bool isAxiom = way.rule == StepRule::axiom;
  const bool isNamed =
      isAxiom ? reason.axioms.contains(way.axiom) ||
                    (reason.names(StepRule::cases) && way.axiom == axioms_->axiomFor(Law::cases))
              : reason.names(way.rule) ||
                    (way.rule == StepRule::premise &&
                     (reason.names(StepRule::hypothesis) || reason.mayMeanPremise));
  if (!isNamed && (!reason.rules.empty() || reason.namesForeignRule)) return false;
  // Beside an axiom's instance, or a theorem of some book, numbers may mean anything.
  const bool isOtherRule = reason.rules.empty() && reason.hasOtherWords;
  if (way.from.empty() || (isOtherRule && reason.namesTheorem)) return true;
  std::set<FormulaId> cited;
  for (const std::size_t number : reason.numbers) {
    const auto line = byNumber_.find(number);
    if (line == byNumber_.end()) return false;
    // A line that could not be read has been blamed already.
    if (line->second.first == kNoFormula) return true;
    cited.insert(line->second.first);
  }
  const std::set<FormulaId> needed(way.from.begin(), way.from.end());
  const auto isNeeded = [&](FormulaId id) { return needed.contains(id); };
  if (way.rule == StepRule::deduction && reason.numbers.size() > 1 && !isOtherRule) {
    // Some books cite all the lines so far.
    const bool hasStart =
        cited.contains(way.from[0]) || !knows(way.from[0]) || reason.numbers[0] <= 1;
    return hasStart && cited.contains(way.from[1]);
  }
  if (way.rule == StepRule::cases || reason.names(StepRule::cases) || isOtherRule) {
    return cited.empty() || std::any_of(cited.begin(), cited.end(), isNeeded);
  }
  // It may cite too few lines, but no wrong one in the place of a right one.
  return reason.numbers.size() < needed.size() ? std::all_of(cited.begin(), cited.end(), isNeeded)
                                               : cited == needed;
}

StepJudge::Readings StepJudge::readingsOf(FormulaId formula, const TypedStep* citing) const {
  Readings cited;
  for (const std::size_t number :
       citing != nullptr ? citing->reason.numbers : std::vector<std::size_t>()) {
    const auto line = byNumber_.find(number);
    if (line == byNumber_.end() || line->second.first != formula) continue;
    cited.insert(cited.end(), line->second.second.begin(), line->second.second.end());
  }
  return cited.empty() && knows(formula) ? byFormula_.at(formula) : cited;
}

LineId StepJudge::hypothesis(FormulaId formula) {
  const auto [entry, isNew] =
      hypotheses_.try_emplace(formula, static_cast<LineId>(readings_.size()));
  if (isNew) readings_.push_back({{formula, StepRule::hypothesis}, steps_, {}, {formula}});
  return entry->second;
}

LineId StepJudge::derived(DerivedLine line) {
  Reading reading{std::move(line), steps_, {}, {}};
  const std::vector<LineId>& from = reading.line.from;
  const bool isCases = reading.line.rule == StepRule::cases;
  const bool hasBoxes = isCases || reading.line.rule == StepRule::deduction;
  for (std::size_t i = 0; i < from.size(); ++i) {
    const bool opensBox = hasBoxes && i % 2 == (isCases ? 1 : 0);
    const FormulaId discharged = opensBox ? readings_[from[i++]].line.formula : kNoFormula;
    const Reading& cited = readings_[from[i]];
    tick(1 + cited.assumed.size());
    reading.wrong.insert(cited.wrong.begin(), cited.wrong.end());
    for (const FormulaId id : cited.assumed) {
      (id == discharged ? discharged_ : reading.assumed).insert(id);
    }
  }
  readings_.push_back(std::move(reading));
  return static_cast<LineId>(readings_.size() - 1);
}

void StepJudge::keep(Readings& readings, LineId reading) const {
  constexpr std::size_t kMostReadings = 24;
  const auto covers = [&](LineId first, LineId second) {
    return needsNoMore(readings_[first], readings_[second]);
  };
  if (std::any_of(readings.begin(), readings.end(),
                  [&](LineId other) { return covers(other, reading); })) {
    return;
  }
  std::erase_if(readings, [&](LineId other) { return covers(reading, other); });
  readings.push_back(reading);
  if (readings.size() <= kMostReadings) return;
  readings.erase(std::max_element(readings.begin(), readings.end(), [&](LineId a, LineId b) {
    return readings_[a].assumed.size() < readings_[b].assumed.size();
  }));
}

/// The readings of a formula under a disjunct, from a box or from an implication.
StepJudge::Readings StepJudge::sideOf(FormulaId disjunct, FormulaId formula,
                                      const TypedStep* citing) {
  Readings side = readingsOf(formula, citing);
  std::erase_if(side, [&](LineId id) { return !readings_[id].assumed.contains(disjunct); });
  const FormulaId implication = problem_->formulas.find(kImp, std::array{disjunct, formula});
  for (const LineId major : readingsOf(implication, citing)) {
    keep(side, derived({formula, StepRule::modusPonens, 0, {hypothesis(disjunct), major}}));
  }
  return side;
}

void StepJudge::readCases(const Way& way, FormulaId formula, const TypedStep* citing,
                          Readings& found) {
  const Readings lefts = sideOf(way.from[1], formula, citing);
  const Readings rights = sideOf(way.from[2], formula, citing);
  if (!lefts.empty() && !rights.empty()) used_.insert(way.from.begin(), way.from.end());
  for (const LineId disjunction : readingsOf(way.from[0], citing)) {
    for (const LineId left : lefts) {
      for (const LineId right : rights) {
        keep(found, derived({formula,
                             StepRule::cases,
                             0,
                             {disjunction, hypothesis(way.from[1]), left, hypothesis(way.from[2]),
                              right}}));
      }
    }
  }
  // A case that does not use its hypothesis is enough alone.
  for (const LineId alone : readingsOf(formula, citing)) keep(found, alone);
  if (citing != nullptr && citing->reason.names(StepRule::cases)) {
    discharged_.insert({way.from[1], way.from[2]});
  }
}

void StepJudge::read(const Way& way, FormulaId formula, const TypedStep* citing, Readings& found) {
  constexpr std::size_t kMostCombinations = 600;
  if (way.rule == StepRule::cases) {
    readCases(way, formula, citing, found);
    return;
  }
  used_.insert(way.from.begin(), way.from.end());
  std::vector<std::vector<LineId>> choices(1);
  for (const FormulaId id : way.from) {
    const bool isHypothesis = way.rule == StepRule::deduction && choices[0].empty();
    if (isHypothesis) discharged_.insert(id);
    const Readings options = isHypothesis ? Readings{hypothesis(id)} : readingsOf(id, citing);
    for (const std::vector<LineId>& start : std::exchange(choices, {})) {
      for (std::size_t i = 0; i < options.size() && choices.size() < kMostCombinations; ++i) {
        choices.emplace_back(start).push_back(options[i]);
      }
    }
  }
  for (std::vector<LineId>& from : choices) {
    for (; way.rule == StepRule::modusPonens && from.size() > 2; from.erase(from.begin())) {
      const FormulaId between = problem_->formulas.argument(readings_[from.back()].line.formula, 1);
      from.back() = derived({between, way.rule, 0, {from[0], from.back()}});
    }
    keep(found, derived({formula, way.rule, way.axiom, std::move(from)}));
  }
}

std::vector<StepJudge::Way> StepJudge::waysAsTyped(const TypedStep& step) const {
  const TypedReason& reason = step.reason;
  std::vector<FormulaId> cited;
  for (const std::size_t number : reason.numbers) {
    const auto line = byNumber_.find(number);
    if (line != byNumber_.end() && knows(line->second.first) &&
        !isAmong(cited, line->second.first)) {
      cited.push_back(line->second.first);
    }
  }
  const auto agreeing = [&](std::vector<Way> ways) {
    std::erase_if(ways, [&](const Way& way) { return !agrees(step, way); });
    return ways;
  };
  // What it cites is tried first, so that a long derivation takes linear time.
  std::vector<Way> ways = agreeing(waysTo(step.formula, cited));
  if (ways.empty()) ways = agreeing(chainsTo(step.formula, cited));
  const bool saysNothing = reason.rules.empty() && cited.empty();
  if (reason.names(StepRule::hypothesis) || !(ways.empty() || saysNothing)) return ways;
  return agreeing(waysTo(step.formula, known_));
}

bool StepJudge::isInReach(FormulaId formula) const {
  const Readings readings = readingsOf(formula, nullptr);
  return std::any_of(readings.begin(), readings.end(), [&](LineId id) {
    const std::set<FormulaId>& assumed = readings_[id].assumed;
    return std::none_of(assumed.begin(), assumed.end(),
                        [&](FormulaId hypothesis) { return closed_.contains(hypothesis); });
  });
}

// A contradiction in a box that has been closed would otherwise make every later line right.
std::vector<StepJudge::Way> StepJudge::waysInReach(FormulaId formula) const {
  std::vector<FormulaId> pool = known_;
  std::erase_if(pool, [&](FormulaId id) { return !isInReach(id); });
  std::vector<Way> ways = waysTo(formula, pool);
  std::erase_if(ways, [&](const Way& way) {
    return way.rule == StepRule::cases ||
           (way.rule == StepRule::modusPonens && !isInReach(way.from[0]));
  });
  // Discharging what was never assumed is right, but would puzzle as advice.
  std::stable_partition(ways.begin(), ways.end(), [&](const Way& way) {
    return way.rule != StepRule::deduction || knows(way.from[0]);
  });
  return ways;
}

std::vector<FormulaId> StepJudge::sourcesOf(FormulaId formula) const {
  const std::vector<Way> ways = waysTo(formula, known_);
  return ways.empty() ? std::vector<FormulaId>() : ways[0].from;
}

StepJudge::Outcome StepJudge::readStep(const TypedStep& step, bool mayBeHypothesis,
                                       Readings& found) {
  using Kind = Outcome::Kind;
  const FormulaId formula = step.formula;
  const TypedReason& reason = step.reason;
  const bool isHypothesis = reason.names(StepRule::hypothesis);
  const bool mayAssume =
      mayBeHypothesis &&
      (reason.rules.empty() ? reason.numbers.empty() : reason.names(StepRule::premise));
  const bool repeats = knows(formula) && reason.rules.empty();
  const std::vector<Way> ways = waysAsTyped(step);
  for (const Way& way : ways) {
    read(way, formula, &step, found);
    if (way.rule == StepRule::deduction && reason.names(way.rule)) closed_.insert(way.from[0]);
    if (way.rule == StepRule::cases && !reason.numbers.empty() && reason.names(way.rule)) {
      closed_.insert({way.from[1], way.from[2]});
    }
  }
  for (const LineId earlier : repeats ? readingsOf(formula, &step) : Readings()) {
    keep(found, earlier);
  }
  Outcome outcome{Kind::right};
  if (found.empty() && !isHypothesis) {
    const std::vector<Way> others = waysInReach(formula);
    for (const Way& way : others) read(way, formula, nullptr, found);
    if (isInReach(formula)) {
      for (const LineId earlier : readingsOf(formula, nullptr)) keep(found, earlier);
    }
    if (!others.empty() && !mayAssume) outcome = {Kind::misjustified, others[0]};
    if (found.empty()) outcome.kind = mayAssume ? Kind::assumed : Kind::wrong;
  }
  if (isHypothesis || mayAssume) {
    keep(found, hypothesis(formula));
    closed_.erase(formula);
  }
  return outcome;
}

StepJudge::Outcome StepJudge::take(const TypedStep& step, bool mayBeHypothesis) {
  const FormulaId formula = step.formula;
  Outcome outcome{Outcome::Kind::wrong};
  Readings found;
  if (formula != kNoFormula) {
    outcome = readStep(step, mayBeHypothesis, found);
    if (outcome.kind == Outcome::Kind::wrong) {
      found = {static_cast<LineId>(readings_.size())};
      readings_.push_back({{formula, StepRule::hypothesis}, steps_, {steps_}, {}});
    }
    if (!knows(formula)) known_.push_back(formula);
    for (const LineId reading : found) keep(byFormula_[formula], reading);
  }
  byNumber_[step.number] = {formula, std::move(found)};
  ++steps_;
  return outcome;
}

const StepJudge::Reading* StepJudge::best() const {
  const Reading* best = nullptr;
  const auto burden = [](const Reading& reading) {
    return std::pair(reading.assumed.size() + reading.wrong.size(), reading.assumed.size());
  };
  for (const LineId id : readingsOf(problem_->conclusions[0], nullptr)) {
    if (best == nullptr || burden(readings_[id]) < burden(*best)) best = &readings_[id];
  }
  return best;
}

std::vector<const StepJudge::Reading*> StepJudge::linesOfBest() const {
  std::vector<const Reading*> lines;
  if (best() == nullptr) return lines;
  std::vector<bool> isUsed(static_cast<std::size_t>(best() - readings_.data()) + 1);
  isUsed.back() = true;
  for (std::size_t id = isUsed.size(); id-- > 0;) {
    if (!isUsed[id]) continue;
    lines.push_back(&readings_[id]);
    for (const LineId from : readings_[id].line.from) isUsed[from] = true;
  }
  std::reverse(lines.begin(), lines.end());
  return lines;
}

Derivation StepJudge::derivation() const {
  Derivation lines;
  std::vector<LineId> position(readings_.size());
  for (const Reading* reading : linesOfBest()) {
    position[static_cast<std::size_t>(reading - readings_.data())] =
        static_cast<LineId>(lines.size());
    for (LineId& from : lines.emplace_back(reading->line).from) from = position[from];
  }
  return lines;
}

}  // namespace paratab
