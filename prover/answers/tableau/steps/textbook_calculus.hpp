// The rules that textbooks have beside the compact ones.
//
// They take an abbreviation apart in one step, as from T(A <-> B) to T(A), T(B) | F(A), F(B). In an
// unsigned tableau, or with Priest's signs, they also look through negations: `~(A & B)` gives
// `~A | ~B`. So a step is right if it follows from the tables of one connective as it was typed,
// together with those of the negations around it and around its operands.
#pragma once

#include "calculus/rules/steps/calculus.hpp"

namespace paratab {

std::unique_ptr<Calculus> textbookCalculus(const Branch& branch, bool looksThroughNegation);

/// In a logic of two values, the claim about A that a claim about ~A comes to. Any other claim is
/// given back.
SignedFormula withoutNegation(const Logic& logic, const Formulas& formulas,
                              const SignedFormula& claim);

/// A formula as those rules see it.
class TextbookView {
 public:
  TextbookView(const Logic& logic, const Formulas& formulas, bool looksThroughNegation)
      : logic_(&logic), formulas_(&formulas), looksThroughNegation_(looksThroughNegation) {}

  /// The formula without the negations that are looked through, which are added to `tables`.
  FormulaId coreOf(FormulaId formula, Tables* tables = nullptr) const;
  /// The cores of a core's operands, with the tables between added in the same way.
  std::vector<FormulaId> partsOf(FormulaId core, Tables* tables = nullptr) const;

 private:
  [[nodiscard]] std::optional<Writing> abbreviationOf(FormulaId formula) const;

  const Logic* logic_;
  const Formulas* formulas_;
  bool looksThroughNegation_;
};

}  // namespace paratab
