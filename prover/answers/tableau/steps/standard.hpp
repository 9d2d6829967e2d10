// What counts as right in a tableau that a person typed. The kernel still has the last word.
#pragma once

#include "calculus/rules/steps/calculus.hpp"
#include "prover/answers/tableau/typed_tableau.hpp"

namespace paratab {

struct Standard {
  RuleSet rules = RuleSet::derived;  ///< Unless this is `compact`, the rows of its table are right.
  Claims start{};
  bool takesCompactSteps = false;
  bool takesShortcuts = false;
  /// The tableau is unsigned or has Priest's signs, so that no rule with labels applies.
  bool looksThroughNegation = false;
  bool isUnsigned = false;
  bool hasWorlds = false;
  const ProofSoFar* proof = nullptr;  ///< If the tableau is one of several.

  [[nodiscard]] bool takesTableSteps() const {
    return rules != RuleSet::compact && !looksThroughNegation;
  }
};

/// Where a logic's rules are generated, they are only one way among several, and all are right.
/// Whichever rules were asked for, lines with two signs get the textbook rules if the logic has
/// those, and lines with labels never do.
Standard standardFor(const Logic& logic, RuleSet rules, Claims start,
                     bool looksThroughNegation = false);

/// The right ways to start, the rule set's own first: from the premises and conclusions, or from
/// one implication. It builds the formulas that they need.
std::vector<Claims> prepareStarts(Problem& problem, const Logic& logic, RuleSet rules);

std::unique_ptr<Calculus> calculusOf(const Branch& branch, const Standard& standard,
                                     const RuleBook& book);

/// A typed tableau with its steps, and all that is wrong with them.
struct Judged {
  Tableau tableau;
  std::vector<Fault> faults;
};

/// Judges several versions of one answer, and finds each line's rules only once.
class Referee {
 public:
  Referee(const Logic& logic, const Formulas& formulas, RuleSet rules)
      : logic_(&logic), formulas_(&formulas), book_(logic, formulas, rules) {}

  /// The standard must have the referee's rules.
  [[nodiscard]] Judged judge(const TypedTableau& written, const Standard& standard) const;
  /// Whether a line is right only thanks to a line that it does not cite, or because the lines
  /// that it was found to follow from cannot all hold. More likely a rule's other branch was
  /// forgotten, or the two were written as one.
  [[nodiscard]] bool isRightByLuck(const TypedTableau& written, const Tableau& lines,
                                   const Standard& standard) const;
  [[nodiscard]] const RuleBook& book() const { return book_; }

 private:
  const Logic* logic_;
  const Formulas* formulas_;
  RuleBook book_;
};

}  // namespace paratab
