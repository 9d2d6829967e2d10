#include "prover/answers/derivation/step_judge.hpp"

#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

using StepRule = DerivedLine::Rule;

bool needsNoMore(const StepJudge::LineReading& first, const StepJudge::LineReading& second) {
  return std::includes(second.assumed.begin(), second.assumed.end(), first.assumed.begin(),
                       first.assumed.end()) &&
         std::includes(second.wrong.begin(), second.wrong.end(), first.wrong.begin(),
                       first.wrong.end());
}

}  // namespace

bool StepJudge::restsOnNothing(FormulaId formula) const {
  // Such a reading needs no more than any other, so it is the only one that is kept.
  const LineReading* first = knows(formula) ? &readings_[byFormula_.at(formula)[0]] : nullptr;
  return first != nullptr && first->assumed.empty() && first->wrong.empty();
}

std::vector<Way> StepJudge::waysTo(FormulaId formula, const WayFinder::Pool* pool) const {
  WayFinder::Pool hypotheses;
  for (const LineId reading : pool == nullptr ? readingsOf(formula, nullptr) : Readings()) {
    hypotheses.insert(hypotheses.end(), readings_[reading].assumed.begin(),
                      readings_[reading].assumed.end());
  }
  std::vector<Way> ways = finder_.pureWays(formula, pool);
  append(ways, finder_.shortCuts(formula, pool, hypotheses));
  return ways;
}

bool StepJudge::agrees(const TypedStep& step, const Way& way) const {
  const TypedReason& reason = step.reason;
  const bool isAxiom = way.rule == StepRule::axiom;
  const bool isNamed = isAxiom ? reason.axioms.contains(way.axiom) ||
                                     (reason.names(StepRule::cases) &&
                                      way.axiom == means_.axioms->axiomFor(AxiomRole::cases))
                               : reason.names(way.rule) || (way.rule == StepRule::premise &&
                                                            reason.names(StepRule::hypothesis));
  if (!isNamed && (!reason.rules.empty() || reason.senses.has(Sense::foreignRule))) return false;
  // Beside an axiom's instance, or a theorem of some book, numbers may mean anything.
  const bool isOtherRule = reason.rules.empty() && reason.namesOther();
  if (way.from.empty() || (isOtherRule && reason.senses.has(Sense::theorem))) return true;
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
    append(cited, line->second.second);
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
  LineReading reading{std::move(line), steps_, {}, {}};
  const std::vector<LineId>& from = reading.line.from;
  const bool isCases = reading.line.rule == StepRule::cases;
  const bool hasBoxes = isCases || reading.line.rule == StepRule::deduction;
  for (std::size_t i = 0; i < from.size(); ++i) {
    const bool opensBox = hasBoxes && i % 2 == (isCases ? 1 : 0);
    const FormulaId discharged = opensBox ? readings_[from[i++]].line.formula : kNoFormula;
    const LineReading& cited = readings_[from[i]];
    tick(1 + cited.assumed.size());
    reading.wrong.insert(cited.wrong.begin(), cited.wrong.end());
    for (const FormulaId id : cited.assumed) {
      (id == discharged ? discharged_ : reading.assumed).insert(id);
    }
  }
  readings_.push_back(std::move(reading));
  return static_cast<LineId>(readings_.size() - 1);
}

void StepJudge::keep(Readings& readings, LineId reading) {
  tick(readings.size());
  const auto covers = [&](LineId first, LineId second) {
    return needsNoMore(readings_[first], readings_[second]);
  };
  if (std::any_of(readings.begin(), readings.end(),
                  [&](LineId other) { return covers(other, reading); })) {
    return;
  }
  std::erase_if(readings, [&](LineId other) { return covers(reading, other); });
  readings.push_back(reading);
  if (readings.size() <= means_.mostReadings) return;
  isCutShort_ = true;
  readings.erase(std::max_element(readings.begin(), readings.end(), [&](LineId a, LineId b) {
    return readings_[a].assumed.size() < readings_[b].assumed.size();
  }));
}

/// The readings of a formula under a disjunct, from a box or from an implication.
StepJudge::Readings StepJudge::sideOf(FormulaId disjunct, FormulaId formula,
                                      const TypedStep* citing) {
  Readings side = readingsOf(formula, citing);
  std::erase_if(side, [&](LineId id) { return !readings_[id].assumed.contains(disjunct); });
  const FormulaId implication = means_.problem->formulas.find(kImp, std::array{disjunct, formula});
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
  if (citing != nullptr && citing->reason.names(StepRule::cases)) {
    discharged_.insert({way.from[1], way.from[2]});
  }
}

void StepJudge::read(const Way& way, FormulaId formula, const TypedStep* citing, Readings& found) {
  const std::size_t mostCombinations = means_.mostReadings * means_.mostReadings;
  if (way.rule == StepRule::cases) {
    readCases(way, formula, citing, found);
    return;
  }
  used_.insert(way.from.begin(), way.from.end());
  std::vector<std::vector<LineId>> choices(1);
  for (const FormulaId id : way.from) {
    const bool isHypothesis = way.rule == StepRule::deduction && choices[0].empty();
    if (isHypothesis) discharged_.insert(id);
    const Readings options =
        isHypothesis || !knows(id) ? Readings{hypothesis(id)} : readingsOf(id, citing);
    for (const std::vector<LineId>& start : std::exchange(choices, {})) {
      isCutShort_ = isCutShort_ || choices.size() > mostCombinations;
      if (choices.size() > mostCombinations) break;
      for (const LineId option : options) choices.emplace_back(start).push_back(option);
    }
  }
  for (std::vector<LineId>& from : choices) {
    for (; way.rule == StepRule::modusPonens && from.size() > 2; from.erase(from.begin())) {
      const FormulaId between =
          means_.problem->formulas.argument(readings_[from.back()].line.formula, 1);
      from.back() = derived({between, way.rule, 0, {from[0], from.back()}});
    }
    const LineId reading = derived({formula, way.rule, way.axiom, std::move(from)});
    if (way.theorem != nullptr) readings_[reading].byTheorem = std::make_shared<const Way>(way);
    keep(found, reading);
  }
}

std::vector<Way> StepJudge::waysAsTyped(const TypedStep& step) const {
  const TypedReason& reason = step.reason;
  std::vector<FormulaId> cited;
  for (const std::size_t number : reason.numbers) {
    const auto line = byNumber_.find(number);
    if (line != byNumber_.end() && knows(line->second.first) &&
        !isAmong(line->second.first, cited)) {
      cited.push_back(line->second.first);
    }
  }
  const auto agreeing = [&](std::vector<Way> ways) {
    std::erase_if(ways, [&](const Way& way) { return !agrees(step, way); });
    return ways;
  };
  const bool saysNothing = reason.rules.empty() && cited.empty();
  std::vector<Way> ways = agreeing(saysNothing ? finder_.pureWays(step.formula, nullptr)
                                               : waysTo(step.formula, &cited));
  if (ways.empty()) {
    ways = agreeing(finder_.chains(
        step.formula, cited.empty() && reason.senses.has(Sense::repeats) ? known() : cited));
  }
  // The deduction theorem gives A -> A at once, but to name it is no derivation of that.
  const auto parts = means_.problem->formulas.arguments(step.formula);
  const bool isConclusion = step.formula == means_.problem->conclusions[0];
  if (ways.empty() && reason.names(StepRule::deduction) && !isConclusion &&
      means_.axioms->allowsDeduction() && means_.problem->formulas.op(step.formula) == kImp &&
      parts[0] == parts[1]) {
    return {{StepRule::deduction, 0, {parts[0], parts[0]}}};
  }
  const auto isBest = [&](const Way& way) {
    return !saysNothing || std::all_of(way.from.begin(), way.from.end(),
                                       std::bind_front(&StepJudge::restsOnNothing, this));
  };
  if (reason.names(StepRule::hypothesis) || std::any_of(ways.begin(), ways.end(), isBest)) {
    return ways;
  }
  ways = agreeing(waysTo(step.formula, nullptr));
  if (!ways.empty() || !(reason.namesOther() || reason.rules.empty())) return ways;
  ways = finder_.byTheorems(step.formula, &cited);
  if (ways.empty() && (cited.empty() || reason.senses.has(Sense::theorem))) {
    ways = finder_.byTheorems(step.formula, nullptr);
  }
  // To restate the problem is not to cite a theorem.
  const auto isPremise = [&](FormulaId id) { return isAmong(id, means_.problem->premises); };
  std::erase_if(ways, [&](const Way& way) {
    return isConclusion && saysNothing && !reason.namesOther() &&
           std::all_of(way.from.begin(), way.from.end(), isPremise);
  });
  return ways;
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
std::vector<Way> StepJudge::waysInReach(FormulaId formula) const {
  std::vector<Way> ways = waysTo(formula, nullptr);
  std::erase_if(ways, [&](const Way& way) {
    const auto isOutOfReach = [&](FormulaId id) { return !isInReach(id); };
    return way.rule == StepRule::cases ||
           (way.rule != StepRule::deduction &&
            std::any_of(way.from.begin(), way.from.end(), isOutOfReach));
  });
  // Discharging what was never assumed is right, but would puzzle as advice.
  std::stable_partition(ways.begin(), ways.end(), [&](const Way& way) {
    return way.rule != StepRule::deduction || knows(way.from[0]);
  });
  return ways;
}

std::vector<FormulaId> StepJudge::sourcesOf(FormulaId formula) const {
  const std::vector<Way> ways = waysTo(formula, nullptr);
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
  const bool repeats =
      knows(formula) && (reason.rules.empty() || (step.isInSentence && !isHypothesis));
  const std::vector<Way> ways = waysAsTyped(step);
  for (const Way& way : ways) {
    read(way, formula, &step, found);
    if (way.rule == StepRule::deduction && reason.names(way.rule)) closed_.insert(way.from[0]);
    if (way.rule == StepRule::cases && !reason.numbers.empty() && reason.names(way.rule)) {
      closed_.insert({way.from[1], way.from[2]});
    }
  }
  // A case that does not use its hypothesis is enough alone. With one case missing, the line still
  // rests on the other.
  const bool lacksCase = found.empty() && !ways.empty();
  for (const LineId earlier : repeats || lacksCase ? readingsOf(formula, &step) : Readings()) {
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
    finder_.add(formula);
    for (const LineId reading : found) keep(byFormula_[formula], reading);
  }
  // Lines such as 7a and 7b share a number.
  auto& [numbered, readings] = byNumber_[step.number];
  if (std::exchange(numbered, formula) != formula) readings.clear();
  append(readings, found);
  ++steps_;
  return outcome;
}

const StepJudge::LineReading* StepJudge::best() const {
  const LineReading* best = nullptr;
  const auto burden = [](const LineReading& reading) {
    return std::pair(reading.assumed.size() + reading.wrong.size(), reading.assumed.size());
  };
  for (const LineId id : readingsOf(means_.problem->conclusions[0], nullptr)) {
    if (best == nullptr || burden(readings_[id]) < burden(*best)) best = &readings_[id];
  }
  return best;
}

std::vector<const StepJudge::LineReading*> StepJudge::linesOfBest() const {
  std::vector<const LineReading*> lines;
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

Derivation StepJudge::derivation(Formulas& formulas) const {
  Derivation lines;
  std::vector<LineId> position(readings_.size());
  for (const LineReading* reading : linesOfBest()) {
    DerivedLine line = reading->line;
    for (LineId& from : line.from) from = position[from];
    if (const std::shared_ptr<const Way>& way = reading->byTheorem) {
      way->theorem->writeOut({way->atoms, way->from}, line.from, formulas, lines);
    } else {
      lines.push_back(std::move(line));
    }
    position[static_cast<std::size_t>(reading - readings_.data())] =
        static_cast<LineId>(lines.size() - 1);
  }
  return lines;
}

}  // namespace paratab
