#include "calculus/hilbert/axiom_shapes.hpp"

#include "calculus/kernel/shapes.hpp"

namespace paratab {

FormulaId instanceOf(Law law, Formulas& formulas) {
  const FormulaId a = formulas.atom("A");
  const FormulaId b = formulas.atom("B");
  const FormulaId c = formulas.atom("C");
  const auto to = [&](FormulaId left, FormulaId right) { return formulas.make(kImp, left, right); };
  const FormulaId both = formulas.make(kAnd, a, b);
  const FormulaId either = formulas.make(kOr, a, b);
  const FormulaId notA = formulas.make(kNot, a);
  const std::array laws{to(a, to(b, a)),
                        to(to(a, to(b, c)), to(to(a, b), to(a, c))),
                        to(a, to(b, both)),
                        to(both, a),
                        to(both, b),
                        to(a, either),
                        to(b, either),
                        to(to(a, c), to(to(b, c), to(either, c))),
                        formulas.make(kOr, a, notA),
                        to(formulas.make(kNot, notA), a)};
  return laws[static_cast<std::size_t>(law)];
}

AxiomShapes::AxiomShapes(const Logic& logic) {
  for (const Axiom& axiom : logic.axioms) {
    Formulas& shape = shapes_.emplace_back();
    wholes_.push_back(axiom.schema.build(shape, Binding::toAtoms(shape)));
  }
  Formulas formulas;
  for (std::size_t law = 0; law < laws_.size(); ++law) {
    const FormulaId instance = instanceOf(static_cast<Law>(law), formulas);
    for (std::size_t axiom = 0; axiom < shapes_.size() && !laws_[law]; ++axiom) {
      if (gives(axiom, formulas, {}, instance)) laws_[law] = axiom;
    }
  }
}

bool AxiomShapes::gives(std::size_t axiom, const FormulaGraph& formulas,
                        std::span<const FormulaId> antecedents, FormulaId conclusion) const {
  if (axiom >= shapes_.size()) return false;
  const FormulaGraph& shape = shapes_[axiom];
  ShapeBinding binding(shape.size(), kNoFormula);
  FormulaId rest = wholes_[axiom];
  for (const FormulaId antecedent : antecedents) {
    if (shape.op(rest) != kImp ||
        !bindShape(shape, shape.argument(rest, 0), formulas, antecedent, binding)) {
      return false;
    }
    rest = shape.argument(rest, 1);
  }
  return bindShape(shape, rest, formulas, conclusion, binding);
}

}  // namespace paratab
