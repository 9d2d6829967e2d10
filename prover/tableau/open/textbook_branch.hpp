// Open tableaux by the textbook rules.
#pragma once

#include "calculus/proof/result.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// A model of some lines, in which each world that they name is the one of that number. A logic
/// without worlds gives one. Nothing if there is none, or if a short search finds none.
std::optional<Worlds> modelOfLines(const Logic& logic, const Formulas& formulas,
                                   const Claims& lines);

/// Grows the branch below `start` that such a model satisfies, until it is complete. The result's
/// model is the one of that branch, with the branch's own worlds. With `everyBranch`, each of the
/// others is closed or completed too. Throws LimitReached.
Result openTextbookTableau(const Logic& logic, const Formulas& formulas, const Claims& start,
                           const Worlds& model, bool everyBranch, std::size_t maxLines);

}  // namespace paratab
