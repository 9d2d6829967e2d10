// What the relation between some worlds says about a formula's values there.
#pragma once

#include "calculus/proof/result.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// For each world, what the tables and simple restrictions allow a formula, given its parts there.
std::vector<ValueSet> allowedAtWorlds(const Logic& logic, const Formulas& formulas,
                                      const Worlds& worlds, FormulaId formula);

/// Takes from the formula's `domains`, one for each world, the values whose needs or keeps the
/// worlds in sight cannot meet, until no choice is left. Only the formula's parts must have their
/// values in `worlds`.
void narrowByFrame(const Logic& logic, const Formulas& formulas, const Worlds& worlds,
                   FormulaId formula, std::vector<ValueSet>& domains);

}  // namespace paratab
