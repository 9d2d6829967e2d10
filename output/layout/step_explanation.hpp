// A step of a tableau as a teacher would explain it: the rule in general, and why it holds.
#pragma once

#include <optional>

#include "calculus/rules/books/rule_book.hpp"
#include "output/layout/rule_sheet.hpp"
#include "output/messages/terms.hpp"

namespace paratab {

/// A rule with more branches than this is easier to read with sets of labels.
constexpr std::size_t kMostBranchesShown = 5;

struct StepExplanation {
  std::string name;
  RuleSheet::Rule rule;
  /// Each letter of the rule, with the formula that it stands for here.
  std::vector<std::pair<std::string, std::string>> letters;
  std::string why;
  /// If one table is behind the step: its connective, and for each entry whether the cited lines
  /// allow it.
  std::optional<Op> table;
  std::vector<bool> allowed;
};

class StepExplainer {
 public:
  StepExplainer(const CalculusOf& calculus, const Formulas& formulas, const Tableau& tableau,
                const Style& style);

  /// Explains a step, which must be right. A closure is a step with no branches.
  [[nodiscard]] StepExplanation explain(const Justification& from,
                                        std::vector<Claims> branches) const;

 private:
  [[nodiscard]] StepExplanation byTextbook(const Justification& from, std::size_t branches,
                                           StepExplanation explanation) const;
  [[nodiscard]] std::optional<RuleSchema> rowFor(const Claims& cited, const RuleName& name) const;
  [[nodiscard]] std::vector<Schema> shapesFor(const RuleName& name) const;
  bool generalise(const Schema& shape, const std::vector<Claims>& rows,
                  StepExplanation& explanation) const;
  [[nodiscard]] std::vector<bool> entriesAllowed(FormulaId whole, const Claims& cited) const;
  [[nodiscard]] Message reasonFor(const Justification& from, std::size_t branches,
                                  bool hasTable) const;

  const Logic* logic_;
  RuleSet rules_;
  const Formulas* formulas_;
  const Tableau* tableau_;
  const Style* style_;
  Notation notation_;
  Speller speller_;
  RuleBook book_;
};

/// Why a tableau for the problem starts as it does.
std::string explainStart(const CalculusOf& calculus, const Problem& problem, const Tableau& tableau,
                         const Style& style);

}  // namespace paratab
