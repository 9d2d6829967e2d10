// Finds the lines from which a typed step follows, under the compact or the textbooks' rules.

#include <algorithm>

#include "calculus/formula/pattern.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/answers/tableau/steps/inference.hpp"
#include "prover/answers/tableau/steps/shortcuts.hpp"

namespace paratab {

std::vector<std::vector<FormulaId>> StepFinder::framesAround(FormulaId formula) const {
  const Formulas& formulas = branch_.formulas();
  std::vector<FormulaId> known;
  for (auto line = branch_.lines().rbegin(); line != branch_.lines().rend(); ++line) {
    const FormulaId other = lines_[*line].claim.formula;
    if (other != formula && branch_.lastAbout(other) == *line) known.push_back(other);
  }
  // The formula itself comes last: steps down from a larger formula are the usual ones.
  known.push_back(formula);
  std::vector<std::vector<FormulaId>> frames;
  for (const FormulaId other : known) {
    const auto parts = formulas.arguments(other);
    if (other == formula || isAmong(formula, parts)) {
      frames.emplace_back(parts.begin(), parts.end()).push_back(other);
    }
    const auto [part, whole] = std::minmax(formula, other);
    const auto restrictions = restrictionsOn(branch_.logic(), formulas, whole);
    if (patternOn(formulas, whole, part) ||
        std::any_of(restrictions.begin(), restrictions.end(),
                    [source = part](const auto& instance) { return instance.source == source; })) {
      frames.push_back({part, whole});
    }
  }
  return frames;
}

void StepFinder::tryCompact(LineId parent, const Justification& from,
                            const std::vector<FormulaId>& frame, int likeness) {
  Step step{from, {}};
  const auto inFrame = [&](const SignedFormula& claim) { return isAmong(claim.formula, frame); };
  for (const LineId child : children_[parent]) {
    if (!agrees(child, from)) return;
    // The fewer lines a branch claims, the likelier the step holds, so it takes only those that
    // nothing else accounts for.
    Lines run = children_[parent].size() == 1 ? Lines{child} : runFrom(child, inFrame);
    run.erase(
        std::find_if(run.begin(), run.end(), [&](LineId line) { return !agrees(line, from); }),
        run.end());
    const auto end = std::min_element(run.begin(), run.end(), [&](LineId a, LineId b) {
      return readings_[a].faults < readings_[b].faults;
    });
    run.erase(end + 1, run.end());
    step.branches.push_back(std::move(run));
  }
  offer(step, likeness);
}

/// The lines of each branch that have the same typed justification, if they are one step.
void StepFinder::tryAsJustified(LineId parent, const Justification& from) {
  Step step{from, {}};
  for (const LineId child : children_[parent]) {
    Lines run = runFrom(child, [](const SignedFormula&) { return true; });
    const auto isOther = [&](LineId line) {
      return written_->notes[line].from != written_->notes[child].from;
    };
    run.erase(std::find_if(run.begin(), run.end(), isOther), run.end());
    step.branches.push_back(std::move(run));
  }
  if (calculus_->accepts(step)) offer(step, -1);
}

void StepFinder::readCompactStep(LineId parent, const Justification& from) {
  const bool isSplit = children_[parent].size() > 1;
  if (isSplit && !from.lines.empty()) tryAsJustified(parent, from);
  if (!from.lines.empty()) tryCompact(parent, from, {}, 1);
  if (from.lines.empty() && (isSplit || from.rule.is(RuleKind::cut))) {
    tryCompact(parent, from, {}, 0);
  }
  if (best_.faults == 0 || from.rule.is(RuleKind::cut)) return;
  const FormulaId first = lines_[children_[parent][0]].claim.formula;
  std::vector<std::vector<FormulaId>> frames = framesAround(first);
  // The frame's own formula may be new to the branch, and stand only in a later case.
  for (const LineId child : children_[parent]) {
    const FormulaId other = lines_[child].claim.formula;
    if (other > first && branch_.lastAbout(other) == kNoLine) append(frames, framesAround(other));
  }
  for (const std::vector<FormulaId>& frame : frames) {
    Justification cited = from;
    for (const FormulaId formula : frame) {
      for (LineId line = branch_.lastAbout(formula); from.lines.empty() && line != kNoLine;
           line = branch_.previousAbout(line)) {
        cited.lines.push_back(line);
      }
    }
    sortUnique(cited.lines);
    tryCompact(parent, cited, frame, cited.lines.empty() ? 0 : 1);
    if (best_.faults == 0) return;
  }
  std::vector<Claims> branches;
  for (const LineId child : children_[parent]) branches.push_back({lines_[child].claim});
  if (const auto lines = linesBreakingACondition(branch_, branch_.lines(), branches);
      lines && from.lines.empty()) {
    tryCompact(parent, {from.rule, *lines}, {}, 1);
  }
}

void StepFinder::readShortcut(LineId parent, const Justification& from) {
  const OperandView view(branch_.logic(), branch_.formulas(), standard_->looksThroughNegation);
  const Lines& above = branch_.lines();
  const Lines& mains = from.lines.empty() ? above : from.lines;
  const FormulaId first = view.coreOf(lines_[children_[parent][0]].claim.formula);
  const std::vector<FormulaId> partsOfFirst = view.partsOf(first);
  for (auto main = mains.rbegin(); main != mains.rend() && !isBestRight_; ++main) {
    std::vector<FormulaId> inside = view.partsOf(view.coreOf(lines_[*main].claim.formula));
    inside.push_back(view.coreOf(lines_[*main].claim.formula));
    const auto isInside = [&](FormulaId core) { return isAmong(core, inside); };
    if (!isInside(first) && (partsOfFirst.empty() || !isInside(partsOfFirst[0]))) continue;
    Justification cited{from.rule, {*main}};
    for (const LineId line : from.lines.size() > 1 ? from.lines : above) {
      if (line != *main && isInside(view.coreOf(lines_[line].claim.formula))) {
        cited.lines.push_back(line);
      }
    }
    tick(above.size());
    tryCompact(parent, cited, {}, -1);
  }
}

}  // namespace paratab
