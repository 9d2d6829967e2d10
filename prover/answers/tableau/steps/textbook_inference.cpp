// Finds the line from which a typed step follows, in a tableau with a textbook's signs.

#include <algorithm>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/answers/tableau/steps/inference.hpp"
#include "prover/answers/tableau/steps/shortcuts.hpp"

namespace paratab {
namespace {

/// The operands as the lines of one branch may have them, under one negation or two.
std::vector<FormulaId> withNegations(const Formulas& formulas, std::vector<FormulaId> operands) {
  for (std::size_t i = 0, count = operands.size(); i < 2 * count; ++i) {
    operands.push_back(operands[i] == kNoFormula ? kNoFormula
                                                 : formulas.find(kNot, std::array{operands[i]}));
  }
  return operands;
}

}  // namespace

void StepFinder::readTextbookRow(LineId parent, const Justification& from) {
  const Lines& mains = from.lines.empty() ? branch_.lines() : from.lines;
  const SignedFormula& first = lines_[children_[parent][0]].claim;
  const WorldId there = first.isArrow() ? first.seen : first.world;
  for (auto main = mains.rbegin(); main != mains.rend() && best_.faults > 0; ++main) {
    const SignedFormula& premise = lines_[*main].claim;
    for (const RuleInstance& row : book_->keptRulesFor(premise)) {
      if (row.alternatives.size() != children_[parent].size()) continue;
      std::optional<RuleInstance> moved;
      const RuleInstance& rule =
          row.reach == Reach::here ? row : moved.emplace(book_->towards(row, there));
      Step step{{{}, {*main}}, {}};
      for (const LineId child : children_[parent]) {
        for (const Claims& wanted : rule.alternatives) {
          Lines run =
              runFrom(child, [&](const SignedFormula& line) { return isAmong(line, wanted); });
          run.resize(std::min(run.size(), wanted.size()));
          const Claims written = branch_.claimsOf(run);
          if (!std::is_permutation(written.begin(), written.end(), wanted.begin(), wanted.end())) {
            continue;
          }
          step.branches.push_back(std::move(run));
          break;
        }
      }
      if (step.branches.size() != rule.alternatives.size()) continue;
      if (rule.reach == Reach::each) {
        const SignedFormula wanted = SignedFormula::arrow(branch_.logic(), premise.world, there);
        const auto arrow = std::find_if(branch_.arrows().begin(), branch_.arrows().end(),
                                        [&](LineId line) { return lines_[line].claim == wanted; });
        if (arrow == branch_.arrows().end()) continue;
        step.from.lines.push_back(*arrow);
      }
      // A wrong step across worlds is left to the reading that knows how to blame it.
      if (rule.reach == Reach::here || calculus_->accepts(step)) offer(step, -1);
    }
  }
}

// People seldom cite arrows, and often leave out those that the frame conditions give. So each step
// cites all that there are.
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
        (ownParts.empty() || !isAmong(ownParts[0], parts))) {
      continue;
    }
    // A wrong line was most likely meant to come from a formula that has it as a part.
    const int likeness = isPart ? 2 : 1;
    for (auto end = opening.end(); end - opening.begin() > 1; --end) {
      // A wrong line below the first one at a new world is blamed by itself.
      const Step step{withArrows({*main}), {{opening.begin(), end}}};
      if (end - opening.begin() == 2 || calculus_->accepts(step)) offer(step, likeness);
    }
    if (opening.empty()) {
      tryCompact(parent, withArrows({*main}), withNegations(branch_.formulas(), parts), likeness);
    }
  }
  if (opening.empty() && from.lines.size() > 1) tryCompact(parent, withArrows(from.lines), {}, -1);
}

}  // namespace paratab
