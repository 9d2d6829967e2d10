// How a tableau starts: with a line for each demand or, under the paper's rules and with a single
// conclusion, with one implication.
#pragma once

#include "calculus/proof/problem.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// The rules that were asked for, or else the logic's usual ones. Throws InputError if rules with
/// one label to a line cannot serve the logic.
RuleSet rulesFor(const Logic& logic, std::optional<RuleSet> asked);

/// The usual rules among those whose lines have labels, and not a textbook's signs.
RuleSet labelledRules(const Logic& logic);

/// Builds all that the textbook rules can write below these lines.
void addTextbookFormulas(const Logic& logic, Formulas& formulas, Claims lines);

/// Builds the formulas that a tableau starts from or its rules write, where those are new ones.
void prepareStart(Problem& problem, const Logic& logic, RuleSet rules);

/// The first lines of a tableau. A formula that `prepareStart` has not built is kNoFormula.
Claims startingLines(const Problem& problem, const Logic& logic, RuleSet rules);

}  // namespace paratab
