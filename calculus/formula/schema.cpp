#include "calculus/formula/schema.hpp"

#include <algorithm>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

/// The ways to read a formula as a base with an exponent, the exponents 0 and 1 included.
std::vector<Formulas::Exponential> readings(const Formulas& formulas, FormulaId id, bool tower) {
  std::vector<Formulas::Exponential> found{{id, 0}};
  if (tower && formulas.asTower(id).exponent > 0) found.push_back(formulas.asTower(id));
  const int height = formulas.asPower(id).exponent;
  for (int exponent = 1; exponent <= (tower ? std::min(height, 1) : height); ++exponent) {
    id = formulas.lowered(id);
    found.push_back({id, exponent});
  }
  return found;
}

/// Whether the formula is `base` to the power `exponent`, in constant time.
bool isPower(const Formulas& formulas, FormulaId id, FormulaId base, int exponent) {
  const Formulas::Exponential whole = formulas.asPower(id);
  const Formulas::Exponential part = formulas.asPower(base);
  return exponent >= 0 && whole.base == part.base && whole.exponent == part.exponent + exponent;
}

/// Walks a schema bottom-up; `combine` either builds or looks up each formula.
template <typename Combine>
FormulaId instantiate(const Schema& schema, const Binding& binding, const Combine& combine) {
  if (schema.kind == Schema::Kind::variable) return binding.formulas[schema.variable];
  Arguments arguments{};
  for (std::size_t i = 0; i < schema.parts.size(); ++i) {
    arguments[i] = instantiate(schema.parts[i], binding, combine);
  }
  if (schema.kind == Schema::Kind::connective) {
    return combine(schema.op, std::span<const FormulaId>(arguments.data(), schema.parts.size()));
  }
  FormulaId power = arguments[0];
  FormulaId tower = power;
  for (int i = 0; i < schema.exponent.evaluate(binding).value_or(0); ++i) {
    const FormulaId negation = combine(kNot, std::array{power});
    power = combine(kNot, std::array{combine(kAnd, std::array{power, negation})});
    if (schema.kind == Schema::Kind::tower) {
      tower = i == 0 ? power : combine(kAnd, std::array{tower, power});
    }
  }
  return schema.kind == Schema::Kind::tower ? tower : power;
}

}  // namespace

Binding Binding::toAtoms(Formulas& formulas) {
  Binding binding;
  for (std::size_t i = 0; i < kMaxSchemaVariables; ++i) {
    binding.formulas[i] = formulas.atom(std::to_string(i));
  }
  return binding;
}

std::optional<int> IndexSum::evaluate(const Binding& binding) const {
  int total = constant;
  for (std::size_t i = 0; i < factors.size(); ++i) {
    if (factors[i] == 0) continue;
    const std::optional<int>& index = binding.indices[i];
    if (!index) return std::nullopt;
    total += factors[i] * *index;
  }
  return total;
}

bool IndexSum::solve(int value, Binding& binding) const {
  for (std::size_t i = 0; i < factors.size(); ++i) {
    if (factors[i] == 0 || binding.indices[i]) continue;
    binding.indices[i] = 0;
    binding.indices[i] = (value - evaluate(binding).value_or(0)) / factors[i];
    if (binding.indices[i] < 0) return false;
    break;
  }
  return evaluate(binding) == value;
}

Schema Schema::overLetters(Op op, std::size_t arity) {
  Schema schema{Kind::connective, 0, op, {}, std::vector<Schema>(arity)};
  for (std::size_t i = 0; i < arity; ++i) schema.parts[i].variable = i;
  return schema;
}

bool Schema::isOneConnective() const {
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (parts[i].kind != Kind::variable || parts[i].variable != i) return false;
  }
  return kind == Kind::connective;
}

bool Schema::hasIndexLetter() const {
  return !exponent.isConstant() || std::any_of(parts.begin(), parts.end(), [](const Schema& part) {
    return part.hasIndexLetter();
  });
}

unsigned Schema::letters() const {
  unsigned all = kind == Kind::variable ? 1U << variable : 0;
  for (const Schema& part : parts) all |= part.letters();
  return all;
}

bool Schema::mayMatch(const Formulas& formulas, FormulaId id) const {
  if (kind == Kind::connective) {
    bool may = formulas.op(id) == op;
    for (std::size_t i = 0; may && i < parts.size(); ++i) {
      may = parts[i].mayMatch(formulas, formulas.argument(id, i));
    }
    return may;
  }
  if (kind == Kind::power && exponent.isConstant()) {
    return formulas.asPower(id).exponent >= exponent.constant;
  }
  return true;
}

std::vector<Binding> Schema::match(const Formulas& formulas, FormulaId id,
                                   const Binding& given) const {
  if (!mayMatch(formulas, id)) return {};
  tick();
  std::vector<Binding> found;
  if (kind == Kind::variable) {
    if (given.formulas[variable] != kNoFormula && given.formulas[variable] != id) return {};
    found.push_back(given);
    found.back().formulas[variable] = id;
  } else if (kind == Kind::connective) {
    found.push_back(given);
    for (std::size_t i = 0; i < parts.size(); ++i) {
      std::vector<Binding> extended;
      for (const Binding& binding : found) {
        append(extended, parts[i].match(formulas, formulas.argument(id, i), binding));
      }
      found = std::move(extended);
    }
  } else if (const std::optional<int> known = exponent.evaluate(given);
             known && kind == Kind::power && parts[0].kind == Kind::variable &&
             given.formulas[parts[0].variable] != kNoFormula) {
    if (isPower(formulas, id, given.formulas[parts[0].variable], *known)) found.push_back(given);
  } else {
    for (const Formulas::Exponential reading : readings(formulas, id, kind == Kind::tower)) {
      Binding binding = given;
      if (exponent.solve(reading.exponent, binding)) {
        append(found, parts[0].match(formulas, reading.base, binding));
      }
    }
  }
  return found;
}

FormulaId Schema::build(Formulas& formulas, const Binding& binding) const {
  return instantiate(*this, binding, [&](Op connective, std::span<const FormulaId> arguments) {
    return formulas.make(connective, arguments);
  });
}

FormulaId Schema::find(const Formulas& formulas, const Binding& binding) const {
  return instantiate(*this, binding, [&](Op connective, std::span<const FormulaId> arguments) {
    return formulas.find(connective, arguments);
  });
}

void Schema::listCompounds(const Formulas& formulas, const Binding& binding,
                           std::vector<FormulaId>& compounds) const {
  instantiate(*this, binding, [&](Op connective, std::span<const FormulaId> arguments) {
    return compounds.emplace_back(formulas.find(connective, arguments));
  });
}

}  // namespace paratab
