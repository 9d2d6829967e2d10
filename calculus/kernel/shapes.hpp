// Matching the patterns of a logic's file against a problem's formulas.
#pragma once

#include "calculus/formula/formula_graph.hpp"

namespace paratab {

/// For each formula of a shape, the formula that it stands for; kNoFormula if that is not settled.
using ShapeBinding = std::vector<FormulaId>;

/// Makes `pattern` stand for `formula`, and its parts for that one's. False if they cannot.
bool bindShape(const FormulaGraph& shape, FormulaId pattern, const FormulaGraph& formulas,
               FormulaId formula, ShapeBinding& binding);

/// Settles each formula of the shape whose parts are settled. False if one of those was never
/// built.
bool completeShape(const FormulaGraph& shape, const FormulaGraph& formulas, ShapeBinding& binding);

}  // namespace paratab
