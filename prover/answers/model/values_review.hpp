#pragma once

#include <vector>

#include "calculus/notation/notation.hpp"
#include "prover/answers/mistake.hpp"

namespace paratab {

bool hasValueFor(const Claims& values, FormulaId formula);

/// Such as `~p = T`.
std::string quoteValue(const Logic& logic, const Formulas& formulas, const SignedFormula& value,
                       const Style& style);

/// Values are a countermodel if every valuation that agrees with them refutes the problem, and
/// every way to value the atoms that they leave open agrees with some valuation.
Assessment reviewValues(const Logic& logic, const Problem& problem, const Claims& values,
                        const Style& style = asciiStyle());

}  // namespace paratab
