#include "prover/answers/tableau/steps/inference.hpp"

#include <algorithm>
#include <climits>
#include <set>

#include "calculus/notation/keywords.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/answers/tableau/steps/shortcuts.hpp"

namespace paratab {

StepFinder::StepFinder(const Logic& logic, const Formulas& formulas, const Standard& standard,
                       const RuleBook& book, const TypedTableau& written)
    : standard_(&standard),
      written_(&written),
      lines_(withStart(logic, formulas, written, standard)),
      children_(lines_),
      branch_(logic, formulas, lines_, standard.proof),
      calculus_(calculusOf(branch_, standard, book)),
      book_(&book),
      readings_(lines_.size()) {
  for (auto id = static_cast<LineId>(lines_.size()); id-- > 0;) anywhere_[lines_[id].number] = id;
}

Tableau StepFinder::run() {
  for (LineId id = 0; id <= lines_.size(); ++id) {
    const LineId parent = id < lines_.size() ? lines_[id].parent : kNoLine;
    for (LineId done = id - 1; id > 0 && done != parent; done = lines_[done].parent) {
      branch_.moveTo(done);
      read(done);
      numbered_[lines_[done].number].pop_back();
    }
    if (id == lines_.size()) break;
    branch_.moveTo(id);
    numbered_[lines_[id].number].push_back(id);
  }
  return assemble();
}

Tableau StepFinder::withStart(const Logic& logic, const Formulas& formulas,
                              const TypedTableau& written, const Standard& standard) {
  const Claims& start = standard.start;
  Tableau lines = written.lines;
  const Children children(lines);
  std::multiset<SignedFormula> expected(start.begin(), start.end());
  std::set<SignedFormula> unseen(start.begin(), start.end());
  bool inStart = true;
  for (LineId id = 0; id < lines.size(); ++id) {
    if (inStart && standard.looksThroughNegation && !expected.contains(lines[id].claim)) {
      const SignedFormula plain = withoutNegation(logic, formulas, lines[id].claim);
      if (expected.contains(plain)) lines[id].claim = plain;
    }
    const auto match = expected.find(lines[id].claim);
    if (id > 0) {
      inStart = inStart && children[id - 1].size() == 1 && written.notes[id].from.numbers.empty() &&
                !written.notes[id].from.rule.citesLemma() &&
                (match != expected.end() || (!unseen.empty() && id < start.size()));
    }
    if (inStart && match != expected.end()) expected.erase(match);
    if (inStart) unseen.erase(lines[id].claim);
    lines[id].step = inStart ? 0 : 1;
  }
  return lines;
}

StepFinder::Lines StepFinder::resolve(const std::vector<std::size_t>& numbers) {
  Lines cited;
  for (const std::size_t number : numbers) {
    const Lines& above = numbered_[number];
    const auto written = std::find_if(above.rbegin(), above.rend(),
                                      [&](LineId id) { return written_->notes[id].isNumbered; });
    if (!above.empty()) {
      cited.push_back(written != above.rend() ? *written : above.back());
    } else {
      cited.push_back(anywhere_.contains(number) ? anywhere_[number] : kNoLine);
    }
  }
  return cited;
}

Justification StepFinder::justificationOf(const TypedJustification& given) {
  const bool leavesLinesOut = given.rule.citesLemma() && given.numbers.empty();
  return {given.rule, leavesLinesOut ? linesForLemma(branch_, given.rule) : resolve(given.numbers)};
}

void StepFinder::read(LineId id) {
  tick(branch_.lines().size());
  if (lines_[id].closed) readClosure(id);
  if (lines_[id].step == 0) {
    lines_[id].from.lines = resolve(written_->notes[id].from.numbers);
    // Some write a line's own number after it.
    std::erase(lines_[id].from.lines, id);
  }
  if (children_[id].empty() || lines_[children_[id][0]].step == 0) return;
  TypedJustification given;
  for (const LineId child : children_[id]) {
    const TypedJustification& typed = written_->notes[child].from;
    if (given.rule.empty()) given.rule = typed.rule;
    if (given.numbers.empty()) given.numbers = typed.numbers;
  }
  const Justification from = justificationOf(given);
  best_ = {{from, {}}, 1, -1};
  for (const LineId child : children_[id]) {
    best_.step.branches.push_back({child});
    best_.faults += readings_[child].faults;
  }
  if (from.rule.citesLemma()) {
    best_.faults -= branch_.statementOf(from.rule.lemma) != nullptr ? 1U : 0U;
  } else if (std::all_of(from.lines.begin(), from.lines.end(),
                         [&](LineId cited) { return branch_.has(cited); })) {
    isBestRight_ = false;
    if (const LineId same = branch_.lastAbout(lines_[id + 1].claim.formula);
        same != kNoLine && given.empty() && children_[id].size() == 1 &&
        lines_[same].claim == lines_[id + 1].claim) {
      offer({{{}, {same}}, best_.step.branches}, -1);
    }
    const auto isSettled = [&] { return isBestRight_ && best_.faults == 0; };
    if (standard_->takesTableSteps()) readTableStep(id, from);
    if (standard_->rules == RuleSet::textbook) readTextbookRow(id, from);
    if (standard_->takesCompactSteps && !isSettled()) readCompactStep(id, from);
    if (standard_->takesShortcuts && !isSettled()) {
      standard_->hasWorlds ? readStepWithWorlds(id, from) : readShortcut(id, from);
    }
  }
  readings_[id] = std::move(best_);
}

void StepFinder::readClosure(LineId id) {
  const TypedJustification& given = written_->notes[id].closure;
  Justification closure = justificationOf(given);
  if (closure.rule.citesLemma()) {
    lines_[id].closed = std::move(closure);
    return;
  }
  // A branch may close in several ways, so a rule given without its lines is looked for.
  const Lines& above = branch_.lines();
  for (std::size_t last = above.size();
       closure.lines.empty() && !given.rule.empty() && last-- > 0;) {
    tick(last);
    for (std::size_t first = 0; first <= last && closure.lines.empty(); ++first) {
      const Lines cited = first == last ? Lines{above[last]} : Lines{above[first], above[last]};
      if (calculus_->closes({given.rule, cited})) closure.lines = cited;
    }
  }
  const auto citesTooLittle = [&] {
    const auto isAbove = [&](LineId line) { return branch_.has(line); };
    return !closure.lines.empty() &&
           std::all_of(closure.lines.begin(), closure.lines.end(), isAbove) &&
           !calculus_->closes(closure);
  };
  // `clashes with 5` leaves out the line that it stands beside.
  if (closure.lines.size() == 1 && citesTooLittle() &&
      calculus_->closes({given.rule, {closure.lines[0], id}})) {
    closure.lines.push_back(id);
  }
  if (citesTooLittle()) {
    Justification crossing = closure;
    append(crossing.lines, branch_.arrows());
    if (calculus_->closes(crossing)) closure = std::move(crossing);
  }
  if (closure.lines.empty()) closure.lines = calculus_->findClosure().value_or(closure).lines;
  lines_[id].closed = closure;
}

bool StepFinder::agrees(LineId id, const Justification& from) const {
  const TypedJustification& given = written_->notes[id].from;
  if (!from.rule.empty() && !isNamed(branch_.logic(), given.rule, from.rule)) return false;
  std::set<std::size_t> numbers;
  for (const LineId cited : from.lines) {
    numbers.insert(cited < lines_.size() ? lines_[cited].number : 0);
  }
  const std::set<std::size_t> typed(given.numbers.begin(), given.numbers.end());
  // A textbook's rule cites only the line that it takes apart.
  const bool citesMain =
      standard_->takesShortcuts &&
      (standard_->hasWorlds ? !numbers.empty() : typed.size() == 1 && numbers.size() > 1) &&
      from.lines[0] < lines_.size() && typed.contains(lines_[from.lines[0]].number);
  return typed.empty() || typed == numbers || citesMain;
}

StepFinder::Lines StepFinder::runFrom(LineId first,
                                      const std::function<bool(const SignedFormula&)>& fits) const {
  constexpr std::size_t kLongestBranch = 8;
  Lines run{first};
  for (LineId id = first; run.size() < kLongestBranch && children_[id].size() == 1;
       run.push_back(id)) {
    ++id;
    if (!fits(lines_[id].claim)) break;
  }
  return run;
}

std::size_t StepFinder::faultsAfter(const Lines& lines) const {
  return readings_[lines.back()].faults;
}

bool StepFinder::offer(const Step& step, int likeness) {
  tick(step.branches.size());
  const bool isRight =
      calculus_->accepts(step).has_value() &&
      std::all_of(step.branches.begin(), step.branches.end(), [&](const Lines& lines) {
        return std::all_of(lines.begin(), lines.end(),
                           [&](LineId line) { return agrees(line, step.from); });
      });
  BestStep reading{step, isRight ? 0U : 1U, isRight ? INT_MAX : likeness};
  for (const Lines& lines : step.branches) reading.faults += faultsAfter(lines);
  if (reading.faults < best_.faults ||
      (reading.faults == best_.faults && reading.likeness > best_.likeness)) {
    best_ = std::move(reading);
    isBestRight_ = isRight;
  }
  return isRight;
}

Tableau StepFinder::assemble() {
  std::size_t steps = 0;
  std::vector<bool> assigned(lines_.size());
  for (LineId id = 0; id < lines_.size(); ++id) {
    if (lines_[id].step == 0 || assigned[id]) continue;
    const Step& step = readings_[lines_[id].parent].step;
    ++steps;
    for (const Lines& branch : step.branches) {
      for (const LineId line : branch) {
        assigned[line] = true;
        lines_[line].step = steps;
        lines_[line].from = step.from;
        // What was typed here differs from what the step cites. A name that no rule has makes the
        // rule check say so.
        if (!agrees(line, step.from)) {
          lines_[line].from.rule.pieces.push_back({NamePiece::Kind::stray, '?'});
        }
      }
    }
  }
  return std::move(lines_);
}

}  // namespace paratab
