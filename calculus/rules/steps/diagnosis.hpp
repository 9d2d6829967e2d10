#pragma once

// What a writer most likely got wrong. These are called once something is rejected.

#include "calculus/rules/books/rule_book.hpp"
#include "calculus/rules/steps/calculus.hpp"

namespace paratab {

/// Why a step is none of `rules`, those of the line that it cites.
Fault explainStep(const Branch& branch, const Step& step, const std::vector<RuleInstance>& rules,
                  Steps steps);
/// Why a compact step does not follow: `escape` is a case that none of its branches covers.
Fault explainEscape(const Branch& branch, const Step& step, const Claims& escape);
/// Whether the line has such a textbook rule, or is an unsigned negation of one that has.
bool hasRuleThatReaches(const RuleBook& book, const SignedFormula& line, Reach reach);
/// What is wrong with the worlds of a textbook step, if that is where its fault lies.
std::optional<Fault> explainCrossing(const Branch& branch, const RuleBook& book, const Step& step);
/// Two lines that would close the branch if they were at one world, if it has such.
std::optional<Fault> explainClosureAcrossWorlds(const Branch& branch);

/// Why the branch does not close as claimed.
Fault explainClosure(const Branch& branch, const Calculus& calculus, const Justification& claimed);

}  // namespace paratab
