#include "calculus/check/feedback.hpp"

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
  const std::string source =
      step.from.lines.empty() ? "the tables alone" : branch.quoteLines(step.from.lines);
  const LineId first = step.branches[0][0];
  if (step.branches.size() > 1) {
    return {Fault::Kind::missingBranch, first,
            "no branch covers the case " + branch.quote(escape) + ", which is possible given " +
                source};
  }
  const bool inconsistent = std::any_of(
      escape.begin(), escape.end(),
      [&](const SignedFormula& claim) { return claim.labels.within(logic.inconsistent); });
  const bool negates = branch.formulas().op(escape.back().formula) == kNot && inconsistent &&
                       !branch[first].claim.labels.meets(logic.matrix.designated);
  return {negates ? Fault::Kind::classicalRule : Fault::Kind::wrongLine, first,
          branch.quote(branch.claimsOf(step.branches[0])) + " does not follow from " + source +
              ": the case " + branch.quote(escape) + " is also possible" +
              (negates ? ", though not in classical logic" : "")};
}

Fault explainClosure(const Branch& branch, const Calculus& calculus, const Justification& claimed) {
  const LineId leaf = branch.lines().back();
  const std::optional<Justification> real = calculus.findClosure();
  const std::vector<LineId> pair =
      findNegationPair(branch, claimed.lines.empty() ? branch.lines() : claimed.lines);
  if (!real && !pair.empty()) {
    return {Fault::Kind::classicalClosure, leaf,
            branch.quoteLines(pair) +
                " do not close a branch as they would in classical logic: "
                "they are about different formulas, so go on with the rule for the negation"};
  }
  if (!real && leavesAFormulaNoValue(branch)) {
    return {Fault::Kind::closure, leaf,
            "under these rules, a set of labels must be split into its values before it clashes"};
  }
  if (claimed.lines.empty()) {
    return {Fault::Kind::closure, leaf, "the branch is marked closed, but no lines on it clash"};
  }
  if (calculus.closes({"", claimed.lines})) {
    return {Fault::Kind::ruleName, leaf, "the branch closes, but not by the rule " + claimed.rule};
  }
  return {Fault::Kind::closure, leaf,
          "the branch does not close on " + branch.quoteLines(claimed.lines) +
              (real ? "; cite " + branch.quoteLines(real->lines) : "")};
}

}  // namespace paratab
