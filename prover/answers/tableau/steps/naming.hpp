#pragma once

#include "calculus/proof/tableau.hpp"
#include "calculus/semantics/logic.hpp"
#include "prover/answers/tableau/typed_tableau.hpp"

namespace paratab {

/// Names each right step and closure that its author left unnamed, as the prover would have. A
/// repeated line, and a textbook's step that looks through a negation, have no name to get.
void nameSteps(const Logic& logic, const Formulas& formulas, RuleSet rules, Tableau& tableau);

/// Where the checker supplied the lines that a compact step or closure cites, keeps only those that
/// it needs.
void trimCitations(const Logic& logic, const Formulas& formulas, const TypedTableau& written,
                   Tableau& tableau);

/// Numbers the lines from 1, unless each has a number of its own already.
void numberApart(Tableau& tableau);

}  // namespace paratab
