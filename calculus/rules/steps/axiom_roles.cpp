#include "calculus/rules/steps/axiom_roles.hpp"

namespace paratab {

FormulaId instanceOf(AxiomRole role, Formulas& formulas) {
  const FormulaId a = formulas.atom("A");
  const FormulaId b = formulas.atom("B");
  const FormulaId c = formulas.atom("C");
  const auto to = [&](FormulaId left, FormulaId right) { return formulas.make(kImp, left, right); };
  const FormulaId both = formulas.make(kAnd, a, b);
  const FormulaId either = formulas.make(kOr, a, b);
  const FormulaId notA = formulas.make(kNot, a);
  const std::array instances{to(a, to(b, a)),
                             to(to(a, to(b, c)), to(to(a, b), to(a, c))),
                             to(a, to(b, both)),
                             to(both, a),
                             to(both, b),
                             to(a, either),
                             to(b, either),
                             to(to(a, c), to(to(b, c), to(either, c))),
                             formulas.make(kOr, a, notA),
                             to(formulas.make(kNot, notA), a)};
  return instances[static_cast<std::size_t>(role)];
}

AxiomRoles::AxiomRoles(const Logic& logic) : AxiomShapes(logic.axioms) {
  Formulas formulas;
  for (std::size_t role = 0; role < players_.size(); ++role) {
    players_[role] = firstGiving(formulas, instanceOf(static_cast<AxiomRole>(role), formulas));
  }
}

}  // namespace paratab
