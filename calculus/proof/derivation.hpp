#pragma once

#include <vector>

#include "calculus/proof/tableau.hpp"

namespace paratab {

/// A line of a derivation in a Hilbert calculus. A pure derivation has only premises, axioms that
/// cite nothing, and modus ponens.
struct DerivedLine {
  /// Beside each rule are the lines that it cites, in order, to give a line C.
  enum class Rule : std::uint8_t {
    premise,
    hypothesis,
    axiom,        ///< A1, ..., Ak, where A1 -> ... -> Ak -> C is an instance; often none.
    modusPonens,  ///< A, and A -> C.
    deduction,    ///< The hypothesis A, and B, where C is A -> B.
    cases,        ///< A | B; the hypothesis A, and C; the hypothesis B, and C.
  };

  FormulaId formula = kNoFormula;
  Rule rule = Rule::premise;
  std::size_t axiom = 0;  ///< Its position in the logic.
  std::vector<LineId> from{};
  std::size_t depth = 0;  ///< The hypotheses that it is written under. The kernel ignores this.

  [[nodiscard]] bool isPure() const {
    return rule == Rule::premise || rule == Rule::modusPonens ||
           (rule == Rule::axiom && from.empty());
  }
};

/// Its last line is its conclusion.
using Derivation = std::vector<DerivedLine>;

}  // namespace paratab
