#include "prover/service/page/palette.hpp"

#include <set>

#include "calculus/formula/pattern.hpp"
#include "calculus/proof/tree_walks.hpp"
#include "calculus/rules/books/rule_instances.hpp"
#include "prover/service/page/lesson.hpp"

namespace paratab::service {
namespace {

constexpr std::size_t kLongestOffered = 2000;

/// The formulas that a step from this line may be about.
std::set<FormulaId> partsToOffer(const Review& review, const RuleBook& book,
                                 const SignedFormula& claim) {
  const auto arguments = review.problem.formulas.arguments(claim.formula);
  std::set<FormulaId> parts(arguments.begin(), arguments.end());
  if (review.rules == RuleSet::compact) {
    if (const auto pattern = deepestPattern(review.problem.formulas, claim.formula)) {
      parts.insert(pattern->base);
    }
    return parts;
  }
  for (const RuleInstance& rule : book.keptRulesFor(claim)) {
    for (const auto& alternative : rule.alternatives) {
      for (const SignedFormula& given : alternative) parts.insert(given.formula);
    }
  }
  return parts;
}

/// The sets of several values that the rules give.
std::set<ValueSet> setsInRules(const Logic& logic, RuleSet rules) {
  std::set<ValueSet> sets;
  if (rules == RuleSet::compact) {
    for (const Value value : logic.matrix.all.members()) {
      sets.insert(logic.matrix.all - ValueSet::of(value));
    }
    for (const Labels::NamedSet& set : logic.labels.sets) {
      sets.insert(logic.matrix.all - set.values);
    }
    return sets;
  }
  for (const RuleSchema& row : logic.rules) {
    if (row.derived && rules == RuleSet::basic) continue;
    for (const RuleSchema& instance : concreteRows(logic, row)) {
      for (const auto& lines : instance.alternatives) {
        for (const SignedSchema& line : lines) sets.insert(line.label.fixed);
      }
    }
  }
  return sets;
}

/// A logic with many values would need too many buttons. The page can put any other set together.
Json labelsToOffer(const Logic& logic, RuleSet rules) {
  constexpr std::size_t kMostValues = 8;
  constexpr std::size_t kMostValuesWithSets = 4;
  std::vector<Value> values = logic.matrix.all.members();
  if (values.size() > kMostValues) values.erase(values.begin() + kMostValues - 1, values.end() - 1);
  Json labels = Json::array();
  for (const Value value : values) labels.push_back(valueName(logic, value));
  std::set<ValueSet> offered;
  const auto offer = [&](const ValueSet& set) {
    if (set.size() > 1 && offered.insert(set).second) {
      labels.push_back(pageStyle().label(logic.labels, set));
    }
  };
  for (const Labels::NamedSet& set : logic.labels.sets) offer(set.values);
  if (values.size() <= kMostValuesWithSets) {
    for (const ValueSet& set : setsInRules(logic, rules)) offer(set);
  }
  return labels;
}

/// For cuts, and for the steps that go from the parts to the whole.
Json subformulasToOffer(const Review& review, const Tableau& tableau, const Notation& notation) {
  constexpr std::size_t kMostSubformulas = 200;
  Json offered = Json::array();
  if (review.rules != RuleSet::compact && !review.logic->closesOnRestrictions) return offered;
  const Branch branch(*review.logic, review.problem.formulas, tableau);
  for (FormulaId id = 0; id < review.problem.formulas.size() && offered.size() < kMostSubformulas;
       ++id) {
    if (branch.isSubformula(id)) offered.push_back(notation.text(id, kLongestOffered));
  }
  return offered;
}

/// The lines above a leaf that a step has cited. Under a table's rules, the branch must also have
/// all that one of the line's rules gives.
Json linesUsed(const Review& review, const RuleBook& book, const Tableau& tableau, LineId leaf) {
  const Claims branch = claimsDownTo(tableau, leaf);
  const auto isThere = [&](const SignedFormula& wanted) {
    return std::any_of(branch.begin(), branch.end(), [&](const SignedFormula& claim) {
      return claim.formula == wanted.formula && claim.labels.within(wanted.labels);
    });
  };
  const auto isMet = [&](const RuleInstance& rule) {
    return std::any_of(
        rule.alternatives.begin(), rule.alternatives.end(),
        [&](const Claims& lines) { return std::all_of(lines.begin(), lines.end(), isThere); });
  };
  std::set<std::size_t> used;
  for (const LineId id : branchTo(tableau, leaf)) {
    const Justification& from = tableau[id].from;
    for (const LineId cited : from.lines) {
      // A step with no name may be unchecked, and a missing tick would then tell that it is wrong.
      const bool isTaken = review.rules == RuleSet::compact || from.rule.empty();
      const std::vector<RuleInstance>& rules = book.keptRulesFor(tableau[cited].claim);
      if (isTaken || std::any_of(rules.begin(), rules.end(), isMet)) {
        used.insert(tableau[cited].number);
      }
    }
  }
  return used;
}

}  // namespace

Json describePalette(const Review& review, const Tableau& tableau) {
  const Logic& logic = *review.logic;
  const Notation notation(logic, review.problem.formulas, pageStyle());
  const RuleBook book(logic, review.problem.formulas, review.rules);
  const Children children(tableau);
  Json lines = Json::array();
  for (LineId id = 0; id < tableau.size(); ++id) {
    const Line& line = tableau[id];
    Json parts = Json::array();
    for (const FormulaId part : partsToOffer(review, book, line.claim)) {
      parts.push_back(notation.text(part, kLongestOffered));
    }
    const bool isUnfinished = children[id].empty() && !line.closed && !line.open;
    lines.push_back(
        Json{{"number", line.number},
             {"text", notation.text(line.claim, kLongestOffered)},
             {"parent", line.parent == kNoLine ? 0 : tableau[line.parent].number},
             {"used", isUnfinished ? linesUsed(review, book, tableau, id) : Json::array()},
             {"unfinished", isUnfinished},
             {"parts", parts}});
  }
  Json values = Json::array();
  for (const Value value : logic.matrix.all.members()) values.push_back(valueName(logic, value));
  return {{"lines", lines},
          {"isCompact", review.rules == RuleSet::compact},
          {"values", values},
          {"labels", labelsToOffer(logic, review.rules)},
          {"subformulas", subformulasToOffer(review, tableau, notation)}};
}

}  // namespace paratab::service
