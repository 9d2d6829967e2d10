// Steps that are no row of a logic's rules, but that some book or lecturer may have.
//
// This knows no rule. A step is right if the kernel finds it sound by the tables of one connective
// as it was typed, which may be an abbreviation. Where lines have two signs or none, the tables of
// the negations around that connective and around its operands count too.
#pragma once

#include "calculus/rules/steps/calculus.hpp"

namespace paratab {

std::unique_ptr<Calculus> shortcutCalculus(const Branch& branch, bool looksThroughNegation,
                                           bool hasWorlds);

/// Whether ¬A holds just where A fails, so that a tableau needs no signs.
bool hasClassicalNegation(const Logic& logic);

/// With such a negation or with two values, the claim about A that a claim about ~A comes to. Any
/// other claim is given back.
SignedFormula withoutNegation(const Logic& logic, const Formulas& formulas,
                              const SignedFormula& claim);

/// A formula as those steps see it.
class OperandView {
 public:
  OperandView(const Logic& logic, const Formulas& formulas, bool looksThroughNegation)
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
