#include "calculus/formula/formulas.hpp"

namespace paratab {

std::string exponentText(int exponent, bool tower) {
  return tower ? "^(" + std::to_string(exponent) + ")" : "^" + std::to_string(exponent);
}

Formulas::Exponential Formulas::fold(FormulaId id) const {
  const FormulaId left = argument(id, 0);
  if (op(id) == kNot && contradicted(left) != kNoFormula) {
    const Exponential below = asPower(contradicted(left));
    return {below.base, below.exponent + 1};
  }
  if (op(id) == kAnd && asPower(argument(id, 1)).exponent >= 2) {
    const FormulaId previous = lowered(argument(id, 1));
    if (previous == left) return {lowered(left), 2};
    const Exponential below = asTower(left);
    if (below.exponent > 0 && argument(left, 1) == previous) {
      return {below.base, below.exponent + 1};
    }
  }
  return {kNoFormula, 0};
}

FormulaId Formulas::power(FormulaId base, int exponent) {
  for (int i = 0; i < exponent; ++i) base = make(kNot, make(kAnd, base, make(kNot, base)));
  return base;
}

FormulaId Formulas::tower(FormulaId base, int exponent) {
  FormulaId whole = base;
  for (int i = 0; i < exponent; ++i) {
    base = power(base, 1);
    whole = i == 0 ? base : make(kAnd, whole, base);
  }
  return whole;
}

std::vector<FormulaId> Formulas::adopt(const Formulas& other, const std::vector<bool>& chosen) {
  std::vector<FormulaId> ids;
  for (FormulaId id = 0; id < other.size(); ++id) {
    if (!chosen.empty() && !chosen[id]) {
      ids.push_back(kNoFormula);
      continue;
    }
    std::vector<FormulaId> parts;
    for (const FormulaId part : other.arguments(id)) parts.push_back(ids[part]);
    ids.push_back(other.op(id) == kAtom ? atom(other.name(id)) : make(other.op(id), parts));
  }
  return ids;
}

FormulaId Formulas::contradicted(FormulaId id) const {
  if (op(id) != kAnd) return kNoFormula;
  const FormulaId right = argument(id, 1);
  return op(right) == kNot && argument(right, 0) == argument(id, 0) ? argument(id, 0) : kNoFormula;
}

std::vector<bool> Formulas::subformulas(std::span<const FormulaId> roots) const {
  std::vector<bool> marked(size());
  for (const FormulaId root : roots) marked[root] = true;
  for (FormulaId id = size(); id-- > 0;) {
    if (!marked[id]) continue;
    for (const FormulaId part : arguments(id)) marked[part] = true;
  }
  return marked;
}

}  // namespace paratab
