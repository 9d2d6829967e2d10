#pragma once

#include "calculus/proof/tableau.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// Names each right step and closure that its author left unnamed, as the prover would have. A
/// repeated line, and a textbook's step that looks through a negation, have no name to get.
void nameSteps(const Logic& logic, const Formulas& formulas, RuleSet rules, Tableau& tableau);

}  // namespace paratab
