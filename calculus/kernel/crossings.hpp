// Steps of a tableau whose lines name worlds.
#pragma once

#include "calculus/kernel/entailment.hpp"
#include "calculus/proof/tableau.hpp"

namespace paratab {

/// A step as its soundness is judged. With no branch, it is a closure.
struct ClaimedStep {
  std::span<const FormulaId> tables;
  Claims premises;
  std::vector<Claims> branches;
  /// The arrow among its lines that leads to a world which no line above has named, if there is
  /// one.
  std::optional<SignedFormula> opening{};

  /// Whether all its lines are about formulas at one world.
  [[nodiscard]] bool staysAtOneWorld() const;
};

/// Whether every model that has the premises has all the lines of some branch too, once the new
/// world's name is given to a suitable world. The lines about formulas may be at two worlds, if
/// the arrows among the premises and the frame conditions make one of those see the other.
bool holdsAcrossWorlds(const RNmatrix& semantics, const FormulaGraph& formulas,
                       Entailment& entailment, const ClaimedStep& step);

/// Whether a step follows from the tables alone, or holds across worlds.
inline bool stepHolds(const RNmatrix& semantics, const FormulaGraph& formulas,
                      Entailment& entailment, const ClaimedStep& step) {
  return (step.staysAtOneWorld() && entailment.holds(step.tables, step.premises, step.branches)) ||
         holdsAcrossWorlds(semantics, formulas, entailment, step);
}

}  // namespace paratab
