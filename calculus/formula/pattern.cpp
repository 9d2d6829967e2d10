#include "calculus/formula/pattern.hpp"

namespace paratab {

std::vector<NamePiece> Pattern::name() const {
  using enum NamePiece::Kind;
  const NamePiece raised{shape == Shape::tower ? tower : power, exponent};
  const NamePiece negation{connective, kNot};
  const NamePiece conjunction{connective, kAnd};
  if (shape == Shape::negatedPower) return {negation, raised};
  if (shape != Shape::contradiction) return {raised};
  if (exponent == 0) return {conjunction, negation};
  return {raised, conjunction, negation, raised};
}

Schema Pattern::schema() const {
  using enum Schema::Kind;
  Schema raised;
  if (exponent > 0) {
    raised = {shape == Shape::tower ? tower : power, 0, kAtom, {exponent, {}}, {Schema{}}};
  }
  Schema negated{connective, 0, kNot, {}, {raised}};
  if (shape == Shape::contradiction) return {connective, 0, kAnd, {}, {raised, negated}};
  return shape == Shape::negatedPower ? negated : raised;
}

std::vector<FormulaId> Pattern::compounds(const Formulas& formulas) const {
  std::vector<FormulaId> found;
  Binding binding;
  binding.formulas[0] = base;
  schema().listCompounds(formulas, binding, found);
  return found;
}

std::optional<Pattern> nearestPattern(const Formulas& formulas, FormulaId id) {
  using enum Pattern::Shape;
  if (formulas.asPower(id).exponent > 0) return Pattern{power, formulas.lowered(id), 1};
  if (const auto folded = formulas.asTower(id); folded.exponent > 0) {
    return Pattern{tower, folded.base, folded.exponent};
  }
  if (formulas.contradicted(id) != kNoFormula) {
    return Pattern{contradiction, formulas.contradicted(id), 0};
  }
  if (formulas.op(id) == kNot && formulas.asPower(formulas.argument(id, 0)).exponent > 0) {
    return Pattern{negatedPower, formulas.lowered(formulas.argument(id, 0)), 1};
  }
  return std::nullopt;
}

std::optional<Pattern> patternOn(const Formulas& formulas, FormulaId id, FormulaId base) {
  std::optional<Pattern> pattern = nearestPattern(formulas, id);
  if (!pattern || pattern->base == base) return pattern;
  const Formulas::Exponential near = formulas.asPower(pattern->base);
  const Formulas::Exponential far = formulas.asPower(base);
  if (pattern->shape == Pattern::Shape::tower || near.base != far.base ||
      near.exponent < far.exponent) {
    return std::nullopt;
  }
  return Pattern{pattern->shape, base, pattern->exponent + near.exponent - far.exponent};
}

std::optional<Pattern> deepestPattern(const Formulas& formulas, FormulaId id) {
  const std::optional<Pattern> pattern = nearestPattern(formulas, id);
  if (!pattern || pattern->shape == Pattern::Shape::tower) return pattern;
  return patternOn(formulas, id, formulas.asPower(pattern->base).base);
}

}  // namespace paratab
