#include "calculus/kernel/shapes.hpp"

namespace paratab {

// Going down the ids visits each formula of the shape before its parts. A part that is reached
// twice, such as the A of A & ~A, must stand for the same formula both times.
bool bindShape(const FormulaGraph& shape, FormulaId pattern, const FormulaGraph& formulas,
               FormulaId formula, ShapeBinding& binding) {
  const auto bind = [&](FormulaId id, FormulaId actual) {
    if (binding[id] == kNoFormula) binding[id] = actual;
    return binding[id] == actual;
  };
  if (!bind(pattern, formula)) return false;
  for (FormulaId id = pattern + 1; id-- > 0;) {
    if (binding[id] == kNoFormula || shape.op(id) == kAtom) continue;
    if (shape.op(id) != formulas.op(binding[id])) return false;
    for (std::size_t i = 0; i < shape.arguments(id).size(); ++i) {
      if (!bind(shape.argument(id, i), formulas.argument(binding[id], i))) return false;
    }
  }
  return true;
}

bool completeShape(const FormulaGraph& shape, const FormulaGraph& formulas, ShapeBinding& binding) {
  for (FormulaId id = 0; id < shape.size(); ++id) {
    if (binding[id] != kNoFormula || shape.op(id) == kAtom) continue;
    const std::size_t arity = shape.arguments(id).size();
    Arguments parts{};
    for (std::size_t i = 0; i < arity; ++i) parts[i] = binding[shape.argument(id, i)];
    if (std::find(parts.begin(), parts.end(), kNoFormula) != parts.end()) continue;
    binding[id] = formulas.find(shape.op(id), std::span(parts).first(arity));
    if (binding[id] == kNoFormula) return false;
  }
  return true;
}

}  // namespace paratab
