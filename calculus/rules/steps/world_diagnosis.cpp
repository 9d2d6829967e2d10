// What a writer most likely got wrong about the worlds of a step or a closure.

#include <algorithm>

#include "calculus/rules/steps/diagnosis.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

/// An arrow that the logic's frames do not give, with the condition that would give it.
Message unfoundedArrow(const Branch& branch, const SignedFormula& arrow) {
  constexpr std::array kKeys{"arrow.not-reflexive", "arrow.not-serial", "arrow.not-symmetric",
                             "arrow.not-transitive", "arrow.not-euclidean"};
  const Claims arrows = branch.claimsOf(branch.arrows());
  for (const FrameCondition condition : kFrameConditions) {
    if (!branch.logic().frame.has(condition) && frameRuleGives(branch, condition, arrows, arrow)) {
      return message(kKeys[static_cast<std::size_t>(condition)], Claims{arrow},
                     branch.logic().name);
    }
  }
  return message("arrow.unfounded", Claims{arrow});
}

/// The rules of a line, and those of the line that it comes to if it is an unsigned negation.
std::vector<RuleInstance> rulesBehind(const RuleBook& book, const SignedFormula& line) {
  std::vector<RuleInstance> rules = book.keptRulesFor(line);
  for (const RuleInstance& rule : book.keptRulesFor(line)) {
    if (rule.name.pieces == std::vector{NamePiece{NamePiece::Kind::connective, kNot}} &&
        rule.reach == Reach::here && rule.alternatives.size() == 1 &&
        rule.alternatives[0].size() == 1) {
      append(rules, book.keptRulesFor(rule.alternatives[0][0]));
    }
  }
  return rules;
}

}  // namespace

bool hasRuleThatReaches(const RuleBook& book, const SignedFormula& line, Reach reach) {
  const std::vector<RuleInstance> rules = rulesBehind(book, line);
  return std::any_of(rules.begin(), rules.end(),
                     [&](const RuleInstance& rule) { return rule.reach == reach; });
}

std::optional<Fault> explainCrossing(const Branch& branch, const RuleBook& book, const Step& step) {
  const Logic& logic = branch.logic();
  if (logic.needs.empty()) return std::nullopt;
  const LineId first = step.branches[0][0];
  const auto fault = [&](Message why) {
    return Fault{Fault::Kind::wrongLine, first, std::move(why)};
  };
  const Relation relation = branch.relation();
  const SignedFormula& written = branch[first].claim;
  const auto main = std::find_if(step.from.lines.begin(), step.from.lines.end(),
                                 [&](LineId line) { return !branch[line].claim.isArrow(); });
  if (main == step.from.lines.end()) {
    if (!written.isArrow() || relation.has(written.world, written.seen)) return std::nullopt;
    return fault(unfoundedArrow(branch, written));
  }
  const SignedFormula& premise = branch[*main].claim;
  const WorldId there = written.isArrow() ? written.seen : written.world;
  const auto hasRule = [&](Reach reach) { return hasRuleThatReaches(book, premise, reach); };
  const std::vector cited{*main};
  if (hasRule(Reach::fresh) && branch.names(there)) {
    return fault(message("world.not-new", cited, WorldTerm{there}));
  }
  if (hasRule(Reach::fresh)) return std::nullopt;
  if (!hasRule(Reach::each)) {
    if (there == premise.world) return std::nullopt;
    return fault(message("world.stays", cited, WorldTerm{premise.world}, WorldTerm{there}));
  }
  if (!branch.names(there)) return fault(message("world.opens-none", cited));
  if (relation.has(premise.world, there)) return std::nullopt;
  return fault(message("world.not-seen", cited, WorldTerm{premise.world}, WorldTerm{there}));
}

std::optional<Fault> explainClosureAcrossWorlds(const Branch& branch) {
  for (auto line = branch.lines().rbegin(); line != branch.lines().rend(); ++line) {
    const SignedFormula& claim = branch[*line].claim;
    if (claim.isArrow()) continue;
    const bool isNegation = branch.formulas().op(claim.formula) == kNot;
    for (const LineId other : branch.lines()) {
      const SignedFormula& earlier = branch[other].claim;
      const bool isOpposed =
          earlier.formula == claim.formula
              ? !earlier.labels.meets(claim.labels)
              : isNegation && earlier.formula == branch.formulas().argument(claim.formula, 0) &&
                    earlier.labels == claim.labels;
      if (isOpposed && !earlier.isArrow() && earlier.world != claim.world) {
        return Fault{Fault::Kind::closure, branch.lines().back(),
                     message("closure.two-worlds",
                             std::vector{std::min(other, *line), std::max(other, *line)})};
      }
    }
  }
  return std::nullopt;
}

}  // namespace paratab
