// Finds the line from which a typed step follows, in a tableau with worlds. People seldom cite
// arrows, and often leave out those that the frame conditions give, so each step cites all there
// are.

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/answers/tableau/steps/inference.hpp"
#include "prover/answers/tableau/steps/shortcuts.hpp"

namespace paratab {

void StepFinder::readStepWithWorlds(LineId parent, const Justification& from) {
  const LineId child = children_[parent][0];
  const SignedFormula& first = lines_[child].claim;
  const auto withArrows = [&](Lines cited) {
    append(cited, branch_.arrows());
    return Justification{{}, std::move(cited)};
  };
  Lines opening;
  if (first.isArrow() && children_[parent].size() == 1) {
    offer({withArrows({}), {{child}}}, 0);
    if (branch_.names(first.seen)) return;
    opening =
        runFrom(child, [&](const SignedFormula& line) { return line == line.at(first.seen); });
  }
  const OperandView view(branch_.logic(), branch_.formulas(), true);
  const FormulaId core = view.coreOf(lines_[opening.size() > 1 ? opening[1] : child].claim.formula);
  const std::vector<FormulaId> ownParts = view.partsOf(core);
  const Lines& mains = from.lines.empty() ? branch_.lines() : from.lines;
  for (auto main = mains.rbegin(); main != mains.rend() && !(isBestRight_ && best_.faults == 0);
       ++main) {
    tick();
    const SignedFormula& premise = lines_[*main].claim;
    if (premise.isArrow()) continue;
    const std::vector<FormulaId> parts = view.partsOf(view.coreOf(premise.formula));
    const bool isPart = isAmong(core, parts);
    if (!isPart && core != view.coreOf(premise.formula) &&
        (ownParts.empty() || !isAmong(ownParts[0], parts)))
      continue;
    // A wrong line was most likely meant to come from a formula that has it as a part.
    const int likeness = isPart ? 2 : 1;
    for (auto end = opening.end(); end - opening.begin() > 1; --end) {
      offer({withArrows({*main}), {{opening.begin(), end}}}, likeness);
    }
    if (opening.empty()) tryCompact(parent, withArrows({*main}), {}, likeness);
  }
  if (opening.empty() && from.lines.size() > 1) tryCompact(parent, withArrows(from.lines), {}, -1);
}

}  // namespace paratab
