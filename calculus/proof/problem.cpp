#include "calculus/proof/problem.hpp"

#include "calculus/support/lists.hpp"

namespace paratab {

std::size_t countWorlds(const Claims& claims) {
  WorldId last = 0;
  for (const SignedFormula& claim : claims) {
    last = std::max({last, claim.world, claim.isArrow() ? claim.seen : claim.world});
  }
  return std::size_t{last} + 1;
}

void addFurtherFormulas(const RNmatrix& semantics, Problem& problem) {
  if (semantics.alsoValued.empty() && semantics.doubled.empty()) return;
  const std::vector<bool> isSubformula = problem.formulas.subformulas(problem.stated());
  for (FormulaId id = 0; id < isSubformula.size(); ++id) {
    if (!isSubformula[id]) continue;
    if (const Op op = problem.formulas.op(id); isAmong(op, semantics.doubled)) {
      problem.formulas.make(op, id);
    }
    for (const FormulaGraph& shape : semantics.alsoValued) {
      std::vector<FormulaId> built;
      for (FormulaId each = 0; each < shape.size(); ++each) {
        std::vector<FormulaId> parts;
        for (const FormulaId part : shape.arguments(each)) parts.push_back(built[part]);
        built.push_back(shape.op(each) == kAtom ? id
                                                : problem.formulas.make(shape.op(each), parts));
      }
    }
  }
}

}  // namespace paratab
