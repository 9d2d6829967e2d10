#include "calculus/rules/steps/diagnosis.hpp"

#include <algorithm>

namespace paratab {
namespace {

/// Two lines that designate a formula and its negation, the latest first.
std::vector<LineId> findNegationPair(const Branch& branch, std::span<const LineId> among) {
  const auto designates = [&](LineId id) {
    return id != kNoLine && branch[id].claim.labels.within(branch.logic().matrix.designated);
  };
  for (auto id = among.rbegin(); id != among.rend(); ++id) {
    const FormulaId formula = branch[*id].claim.formula;
    if (branch.formulas().op(formula) != kNot || !designates(*id)) continue;
    const LineId other = branch.lastAbout(branch.formulas().argument(formula, 0));
    if (designates(other)) return {other, *id};
  }
  return {};
}

bool leavesAFormulaNoValue(const Branch& branch) {
  return std::any_of(branch.lines().begin(), branch.lines().end(), [&](LineId line) {
    return branch.valuesOf(branch[line].claim.formula).empty();
  });
}

}  // namespace

Fault explainEscape(const Branch& branch, const Step& step, const Claims& escape) {
  const Logic& logic = branch.logic();
  const Message source =
      step.from.lines.empty() ? message("step.tables-alone") : Message::of(step.from.lines);
  const LineId first = step.branches[0][0];
  if (step.branches.size() > 1) {
    return {Fault::Kind::missingBranch, first, message("step.case-uncovered", escape, source)};
  }
  const bool inconsistent = std::any_of(
      escape.begin(), escape.end(),
      [&](const SignedFormula& claim) { return claim.labels.within(logic.inconsistent); });
  const bool negates = branch.formulas().op(escape.back().formula) == kNot && inconsistent &&
                       !branch[first].claim.labels.meets(logic.matrix.designated);
  return {negates ? Fault::Kind::classicalRule : Fault::Kind::wrongLine, first,
          message(negates ? "step.only-classical" : "step.does-not-follow",
                  branch.claimsOf(step.branches[0]), source, escape)};
}

Fault explainClosure(const Branch& branch, const Calculus& calculus, const Justification& claimed) {
  const LineId leaf = branch.lines().back();
  if (claimed.rule.citesLemma()) {
    return {Fault::Kind::closure, leaf,
            faultOfLemmaUse(branch, claimed, {}).value_or(message("lemma.compact-only"))};
  }
  const std::optional<Justification> real = calculus.findClosure();
  const bool hasWorlds = !branch.arrows().empty();
  if (const auto fault = !real && hasWorlds ? explainClosureAcrossWorlds(branch) : std::nullopt) {
    return *fault;
  }
  const std::vector<LineId> pair =
      findNegationPair(branch, claimed.lines.empty() ? branch.lines() : claimed.lines);
  if (!real && !pair.empty()) {
    return {Fault::Kind::classicalClosure, leaf, message("closure.classical", pair)};
  }
  if (!real && !hasWorlds && leavesAFormulaNoValue(branch)) {
    return {Fault::Kind::closure, leaf, message("closure.split-first")};
  }
  if (claimed.lines.empty()) return {Fault::Kind::closure, leaf, message("closure.no-clash")};
  if (calculus.closes({{}, claimed.lines})) {
    return {Fault::Kind::ruleName, leaf, message("closure.other-rule", claimed.rule)};
  }
  return {Fault::Kind::closure, leaf,
          real ? message("closure.other-lines", claimed.lines, real->lines)
               : message("closure.not-on-these", claimed.lines)};
}

}  // namespace paratab
