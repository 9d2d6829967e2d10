#pragma once

#include "calculus/findings/finding.hpp"
#include "calculus/notation/notation.hpp"
// What a legend may have to explain, in any format.

#include <vector>

#include "calculus/proof/result.hpp"
#include "calculus/proof/tableau.hpp"
#include "calculus/semantics/labels.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// The named sets that the tableau's labels use.
std::vector<const Labels::NamedSet*> setsUsed(const Logic& logic, const Tableau& tableau,
                                              std::span<const Lemma> lemmas = {});

/// The formulas of a problem and of its tableau's lines.
std::vector<FormulaId> formulasShown(const Logic& logic, const Problem& problem,
                                     const Tableau& tableau, std::span<const Lemma> lemmas = {});

/// The title of the tableau that `Result::tableauAt` gives for this position.
std::string titleOfTableau(const Result& result, std::size_t position);

/// The notation for a finding's problem, and for the lines of its tableau.
Notation notationOf(const Finding& finding, const Style& style);

}  // namespace paratab
