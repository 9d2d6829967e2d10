#include "calculus/semantics/logic.hpp"

#include <algorithm>

#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

bool hasConstantBeyond(const Schema& schema, const FormulaGraph& formulas) {
  if (schema.kind == Schema::Kind::connective && schema.parts.empty()) {
    return formulas.find(schema.op, {}) == kNoFormula;
  }
  return std::any_of(schema.parts.begin(), schema.parts.end(),
                     [&](const Schema& part) { return hasConstantBeyond(part, formulas); });
}

}  // namespace

const Schema* Axiom::after(std::size_t count) const {
  const Schema* rest = &schema;
  for (; count > 0; --count) {
    if (rest->kind != Schema::Kind::connective || rest->op != kImp) return nullptr;
    rest = &rest->parts[1];
  }
  return rest;
}

bool Axiom::needsConstantBeyond(const FormulaGraph& formulas) const {
  return hasConstantBeyond(schema, formulas);
}

ValueSet LabelSchema::evaluate(const Binding& binding) const {
  ValueSet values = fixed;
  for (const Range& range : ranges) {
    const Labels::Family& family = range.family;
    const int first = range.first.evaluate(binding).value_or(family.firstIndex);
    const int last = range.last.evaluate(binding).value_or(family.firstIndex + family.size - 1);
    values |= ValueSet::run(family.first + std::max(first - family.firstIndex, 0),
                            family.first + std::min(last - family.firstIndex + 1, family.size));
  }
  return values;
}

bool LabelSchema::match(Value value, Binding& binding) const {
  if (ranges.size() == 1 && fixed.empty() && ranges[0].first == ranges[0].last) {
    const Labels::Family& family = ranges[0].family;
    return value >= family.first && value < family.first + family.size &&
           ranges[0].first.solve(value - family.first + family.firstIndex, binding);
  }
  return evaluate(binding).contains(value);
}

bool RuleSchema::permits(const Binding& binding) const {
  return std::all_of(conditions.begin(), conditions.end(), [&](const IndexSum& condition) {
    return condition.evaluate(binding).value_or(0) >= 0;
  });
}

std::vector<RestrictionInstance> restrictionsOn(const Logic& logic, const Formulas& formulas,
                                                FormulaId target) {
  tick();
  std::vector<RestrictionInstance> found;
  for (std::size_t i = 0; i < logic.restrictions.size(); ++i) {
    const RestrictionSchema& schema = logic.restrictionSchemas[i];
    if (!schema.target.mayMatch(formulas, target)) continue;
    for (const Binding& binding : schema.target.match(formulas, target)) {
      found.push_back({&logic.restrictions[i], schema.source.find(formulas, binding)});
    }
  }
  return found;
}

ValueSet allowedValues(const Logic& logic, const Formulas& formulas, FormulaId id,
                       std::span<const RestrictionInstance> restrictions,
                       std::span<const Value> values) {
  if (formulas.op(id) == kAtom) return logic.matrix.all;
  const auto parts = formulas.arguments(id);
  std::array<Value, kMaxArity> arguments{};
  for (std::size_t i = 0; i < parts.size(); ++i) arguments[i] = values[parts[i]];
  ValueSet allowed = logic.matrix.valuesOf(
      logic.matrix.entry(formulas.op(id), std::span(arguments).first(parts.size())));
  for (const RestrictionInstance& instance : restrictions) {
    allowed &= instance.restriction->allowed.image(ValueSet::of(values[instance.source]));
  }
  return allowed;
}

}  // namespace paratab
