// A student's tableau as text, and the clicks that add to it.
#pragma once

#include "prover/answers/review.hpp"
#include "prover/service/page/views.hpp"

namespace paratab::service {

/// The tableau as a student would type it: unfinished branches have no mark, so they can go on.
std::string typedForm(const Logic& logic, const Problem& problem, RuleSet rules,
                      const Tableau& tableau);
std::string startingText(const Logic& logic, RuleSet rules, Problem problem);

/// Throws InputError if there is no such line.
LineId lineNumbered(const Tableau& tableau, std::size_t number);

/// The review's tableau with the move below its leaf, right or wrong, and with no rule named. The
/// new lines get the next numbers, so that no other line's changes.
Tableau withMove(Review& review, const Json& move);

}  // namespace paratab::service
