#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "calculus/proof/tableau.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// A row of a logic's rule table, applied to one line.
struct RuleInstance {
  RuleName name;
  /// None if the rule closes the branch. A set of labels stands for a branch for each value.
  std::vector<Claims> alternatives;
  bool hasSigns = false;  ///< Its labels are a textbook's signs, which are not split into values.
  /// Until the rule is taken `towards` another world, its lines are at that of its premise.
  Reach reach = Reach::here;
  /// The row and what its letters stand for. A split or a cut has none.
  const RuleSchema* row = nullptr;
  Binding binding{};

  [[nodiscard]] bool isHeredity() const { return name.kind == RuleKind::heredity; }
  [[nodiscard]] std::uint64_t branchCount() const;
  [[nodiscard]] std::uint64_t lineCount() const;
  /// The branches written out, with one label on each line.
  [[nodiscard]] std::vector<Claims> branches() const;
};

/// The ways in which a textbook rule's one premise is this line.
std::vector<Binding> matchesOf(const TextbookRule& row, const Formulas& formulas,
                               const SignedFormula& line);

/// Reads a logic's tables of rules and closure conditions.
class RuleBook {
 public:
  RuleBook(const Logic& logic, const Formulas& formulas, RuleSet rules);

  [[nodiscard]] bool hasSigns() const { return rules_ == RuleSet::textbook; }

  /// Every rule that applies to the line, those that only close it included.
  [[nodiscard]] std::vector<RuleInstance> rulesFor(const SignedFormula& line) const;
  /// Those that a reader expects. An abbreviation that has a textbook rule of its own is taken
  /// apart by that one alone, and a formula that is written out is never taken for it.
  [[nodiscard]] std::vector<RuleInstance> usualRulesFor(const SignedFormula& line) const;
  /// A rule that reaches another world, with its lines there. One that opens it has the arrow too.
  [[nodiscard]] RuleInstance towards(RuleInstance rule, WorldId world) const;
  /// As `rulesFor`, kept for the next time that it is asked.
  [[nodiscard]] const std::vector<RuleInstance>& keptRulesFor(const SignedFormula& line) const;
  /// The rule by which the two lines close a branch, in either order, and the tables behind it.
  [[nodiscard]] std::optional<Justification> closure(const SignedFormula& first,
                                                     const SignedFormula& second) const;
  /// The other formulas whose lines can close a branch together with a line on this one. Of two
  /// such formulas, at least one names the other.
  [[nodiscard]] std::vector<FormulaId> closurePartners(FormulaId formula) const;

  /// The formulas that the row spells out, whose tables make it sound.
  [[nodiscard]] Tables tablesOf(const RuleSchema& row, const Binding& binding) const;
  [[nodiscard]] Tables tablesOf(const RuleInstance& rule) const {
    return rule.row == nullptr ? Tables() : tablesOf(*rule.row, rule.binding);
  }

 private:
  [[nodiscard]] std::vector<RuleInstance> textbookRulesFor(const SignedFormula& line) const;
  void instantiate(const RuleSchema& rule, const SignedFormula& line,
                   std::vector<RuleInstance>& found) const;
  [[nodiscard]] std::optional<Tables> conditionBroken(const SignedFormula& first,
                                                      const SignedFormula& second) const;

  const Logic* logic_;
  const Formulas* formulas_;
  RuleSet rules_;
  std::vector<const RuleSchema*> pairs_;  ///< The rows by which two lines close a branch.
  mutable std::map<SignedFormula, std::vector<RuleInstance>> kept_;
};

}  // namespace paratab
