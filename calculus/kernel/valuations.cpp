#include "calculus/kernel/valuations.hpp"

#include <algorithm>
#include <stdexcept>

#include "calculus/kernel/conditions.hpp"
#include "calculus/kernel/shapes.hpp"
#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

bool hasPartsFirst(const FormulaGraph& formulas, const std::vector<FormulaId>& columns) {
  std::vector<bool> seen(formulas.size());
  for (const FormulaId column : columns) {
    if (column >= seen.size() || seen[column]) return false;
    for (const FormulaId part : formulas.arguments(column)) {
      if (!seen[part]) return false;
    }
    seen[column] = true;
  }
  return columns.size() == seen.size();
}

bool obeysTable(const Matrix& matrix, const FormulaGraph& formulas, FormulaId formula,
                const Valuation& values) {
  if (formulas.op(formula) == kAtom) return true;
  std::size_t cell = 0;
  for (const FormulaId part : formulas.arguments(formula)) {
    cell = (cell * matrix.blocks.size()) + matrix.blockOf(values[part]);
  }
  return (matrix.tables[formulas.op(formula)][cell] & blockBit(matrix.blockOf(values[formula]))) !=
         0;
}

}  // namespace

FormulaId Constraints::match(const Restriction& restriction, FormulaId formula) {
  const FormulaGraph& shape = restriction.shape;
  if (shape.op(restriction.target) != formulas_->op(formula)) return kNoFormula;
  matched_.assign(shape.size(), kNoFormula);
  return bindShape(shape, restriction.target, *formulas_, formula, matched_)
             ? matched_[restriction.source]
             : kNoFormula;
}

const std::vector<Constraints::Instance>& Constraints::restrictionsOn(FormulaId formula) {
  tick();
  found_.clear();
  for (std::size_t i = 0; i < semantics_->restrictions.size(); ++i) {
    const FormulaId source = match(semantics_->restrictions[i], formula);
    if (source != kNoFormula) found_.emplace_back(i, source);
  }
  return found_;
}

ValueSet Constraints::allowed(FormulaId formula, const std::vector<Instance>& restrictions,
                              const Valuation& values) const {
  const Matrix& matrix = semantics_->matrix;
  if (formulas_->op(formula) == kAtom) return matrix.all;
  const auto parts = formulas_->arguments(formula);
  std::array<Value, kMaxArity> arguments{};
  for (std::size_t i = 0; i < parts.size(); ++i) arguments[i] = values[parts[i]];
  ValueSet left = matrix.valuesOf(
      matrix.entry(formulas_->op(formula), std::span(arguments).first(parts.size())));
  for (const auto& [restriction, source] : restrictions) {
    left &= semantics_->restrictions[restriction].allowed.image(ValueSet::of(values[source]));
  }
  return left;
}

std::optional<Fault> checkValuation(const RNmatrix& semantics, const FormulaGraph& formulas,
                                    const Valuation& values) {
  const auto isValue = [&](Value value) { return semantics.matrix.all.contains(value); };
  if (values.size() != formulas.size() || !std::all_of(values.begin(), values.end(), isValue)) {
    return Fault{Fault::Kind::countermodel, kNoLine, message("model.incomplete")};
  }
  tick(formulas.size());
  Constraints constraints(semantics, formulas);
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    if (semantics.restrictions.empty() && obeysTable(semantics.matrix, formulas, id, values)) {
      continue;
    }
    const ValueSet allowed = constraints.allowed(id, constraints.restrictionsOn(id), values);
    if (allowed.contains(values[id])) continue;
    return Fault{Fault::Kind::countermodel, kNoLine,
                 message("model.breaks-table", FormulaTerm{id}, ValueSet::of(values[id]), allowed)};
  }
  if (!semantics.hasConditionsOnARow()) return std::nullopt;
  const std::vector<Claims> broken = brokenConditions(semantics, formulas, asClaims(values));
  if (broken.empty()) return std::nullopt;
  return Fault{Fault::Kind::countermodel, kNoLine, message("model.breaks-condition", broken[0])};
}

// Depth first: a row splits at each column where the tables leave a choice, and ends at one where
// the restrictions leave no value, or where a further condition is broken.
std::vector<Valuation> allValuations(const RNmatrix& semantics, const FormulaGraph& formulas,
                                     const std::vector<FormulaId>& columns, std::size_t maxRows) {
  if (!hasPartsFirst(formulas, columns)) throw std::invalid_argument("columns out of order");
  Constraints constraints(semantics, formulas);
  std::vector<std::vector<Constraints::Instance>> restrictions;
  restrictions.reserve(columns.size());
  for (const FormulaId column : columns) restrictions.push_back(constraints.restrictionsOn(column));

  std::vector<Valuation> rows;
  Valuation row(formulas.size());
  std::vector<ValueSet> untried;  // For each column that has a value in `row`.
  for (;;) {
    tick();
    Claims sofar;
    for (std::size_t i = 0; semantics.hasFurtherConditions() && i < untried.size(); ++i) {
      sofar.push_back({ValueSet::of(row[columns[i]]), columns[i]});
    }
    if (!brokenConditions(semantics, formulas, std::move(sofar)).empty()) {
      tick(row.size());
    } else if (const std::size_t next = untried.size(); next < columns.size()) {
      untried.push_back(constraints.allowed(columns[next], restrictions[next], row));
    } else if (rows.size() == maxRows) {
      throw LimitReached(Limit::rows);
    } else {
      tick(row.size());
      rows.push_back(row);
    }
    while (!untried.empty() && untried.back().empty()) untried.pop_back();
    if (untried.empty()) return rows;
    const Value value = untried.back().first();
    row[columns[untried.size() - 1]] = value;
    untried.back() = untried.back() - ValueSet::of(value);
  }
}

}  // namespace paratab
