#include "calculus/rules/books/snapshots.hpp"

#include "calculus/rules/books/pattern_values.hpp"
#include "calculus/support/errors.hpp"

namespace paratab {
namespace {

ValueSet valuesOfSchema(const Logic& logic, const Schema& schema, const ValueSet& letter) {
  if (schema.kind == Schema::Kind::variable) return letter;
  const Matrix& matrix = logic.matrix;
  if (schema.kind != Schema::Kind::connective) {
    const ValueSet base = valuesOfSchema(logic, schema.parts[0], letter);
    const auto shape =
        schema.kind == Schema::Kind::tower ? Pattern::Shape::tower : Pattern::Shape::power;
    return schema.exponent.constant == 0
               ? base
               : valuesFrom(logic, {shape, kNoFormula, schema.exponent.constant}, base);
  }
  std::vector<BlockMask> arguments;
  for (const Schema& part : schema.parts) {
    arguments.push_back(matrix.blocksOf(valuesOfSchema(logic, part, letter)));
  }
  BlockMask possible = 0;
  for (const std::size_t cell : matrix.cellsWithin(arguments)) {
    possible |= matrix.tables[schema.op][cell];
  }
  return matrix.valuesOf(possible);
}

/// Whether the formula at `index` is the power after the one before it. A list of a thousand powers
/// is then worked through once.
bool isNextPower(const std::vector<Schema>& list, std::size_t index) {
  const auto isPower = [](const Schema& schema) {
    return schema.kind == Schema::Kind::power && schema.parts[0].kind == Schema::Kind::variable;
  };
  return index > 0 && isPower(list[index]) && isPower(list[index - 1]) &&
         list[index].exponent.constant == list[index - 1].exponent.constant + 1;
}

}  // namespace

void requireValueForm(const Logic& logic, ValueForm form) {
  if (form == ValueForm::labels || !logic.snapshot.empty()) return;
  throw InputError(message("load.no-snapshot", logic.name));
}

std::vector<bool> snapshotOf(const Logic& logic, Value value) {
  std::vector<bool> holds;
  ValueSet values;
  for (std::size_t i = 0; i < logic.snapshot.size(); ++i) {
    values = isNextPower(logic.snapshot, i)
                 ? valuesFrom(logic, {Pattern::Shape::power, kNoFormula, 1}, values)
                 : valuesOfSchema(logic, logic.snapshot[i], ValueSet::of(value));
    if (values.meets(logic.matrix.designated) && values.meets(logic.undesignated())) break;
    holds.push_back(values.meets(logic.matrix.designated));
  }
  return holds;
}

std::vector<FormulaId> snapshotFormulas(const Logic& logic, Formulas& formulas, FormulaId id) {
  Binding binding;
  binding.formulas[0] = id;
  std::vector<FormulaId> built;
  for (std::size_t i = 0; i < logic.snapshot.size(); ++i) {
    built.push_back(isNextPower(logic.snapshot, i) ? formulas.power(built.back(), 1)
                                                   : logic.snapshot[i].build(formulas, binding));
  }
  return built;
}

}  // namespace paratab
