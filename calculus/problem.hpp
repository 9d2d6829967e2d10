#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "calculus/logic.hpp"

namespace paratab {

/// The claim that a formula has one of these values.
struct SignedFormula {
  ValueSet labels;
  FormulaId formula = kNoFormula;

  bool operator==(const SignedFormula&) const = default;
  bool operator<(const SignedFormula& other) const {
    return formula != other.formula ? formula < other.formula : labels < other.labels;
  }
};
using Claims = std::vector<SignedFormula>;

enum class RuleSet : std::uint8_t { basic, derived, compact };
std::string_view nameOf(RuleSet rules);
std::optional<RuleSet> ruleSetNamed(std::string_view name);

/// A sequent, which asks for validity, or a list of formulas, which asks for satisfiability.
struct Problem {
  std::string name;
  Formulas formulas;
  std::vector<FormulaId> premises;
  FormulaId conclusion = kNoFormula;
  Claims signedFormulas;        ///< In place of premises and conclusion.
  std::set<std::string> notes;  ///< Where the way that it was read may surprise.
  bool usesParameter = false;   ///< Another n would have made other formulas of the same text.

  [[nodiscard]] bool asksValidity() const { return conclusion != kNoFormula; }
  /// What a countermodel, or a satisfying valuation, must make true.
  [[nodiscard]] Claims demands(const Logic& logic) const;
  /// Builds the formula that a tableau starts from, where that is a new one.
  void prepareStart(const Logic& logic, RuleSet rules);
  /// The first lines of a tableau. A formula that `prepareStart` has not built is kNoFormula.
  [[nodiscard]] Claims startingLines(const Logic& logic, RuleSet rules) const;
};

}  // namespace paratab
