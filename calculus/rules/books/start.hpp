// How a tableau starts: with a line for each demand or, under the paper's rules and with a single
// conclusion, with one implication.
#pragma once

#include "calculus/proof/problem.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// The rules that were asked for, or else the logic's usual ones. Throws InputError if rules with
/// one label to a line cannot serve the logic.
RuleSet rulesFor(const Logic& logic, std::optional<RuleSet> asked);

/// Builds the formula that a tableau starts from, where that is a new one.
void prepareStart(Problem& problem, const Logic& logic, RuleSet rules);

/// The first lines of a tableau. A formula that `prepareStart` has not built is kNoFormula.
Claims startingLines(const Problem& problem, const Logic& logic, RuleSet rules);

}  // namespace paratab
