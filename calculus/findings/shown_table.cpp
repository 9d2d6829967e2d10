#include "calculus/findings/shown_table.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "calculus/findings/merged_rows.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

std::vector<ValueSet> eachValueOf(const Logic& logic) {
  std::vector<ValueSet> entries;
  for (const Value value : logic.matrix.all.members()) entries.push_back(ValueSet::of(value));
  return entries;
}

}  // namespace

ShownTable::ShownTable(Checked<TruthTable> checked, const TableForm& form)
    : logic_(&checked.logic()),
      problem_(checked.sharedProblem()),
      verdict_(checked->verdict),
      basis_(checked.basis()),
      limit_(checked->limit),
      form_(form),
      columns_(checked->columns),
      entries_(eachValueOf(*logic_)) {
  const bool isSpelledOut = form.values == ValueForm::bivaluation && logic_->snapshot.size() > 1;
  const bool isPlain = !form.showsDiscarded && !form.isFalseFirst && !isSpelledOut;
  showsWhole_ = isPlain && checked->struck.empty();
  const auto add = [&](const Valuation& values, RowKind kind, std::size_t level) {
    rows_.push_back({{}, kind, level});
    for (const FormulaId column : columns_) rows_.back().cells.push_back(values[column]);
  };
  for (std::size_t row = 0; !showsWhole_ && row < checked->rows.size(); ++row) {
    add(checked->rows[row], checked->refutes[row] ? RowKind::marked : RowKind::plain, 0);
  }
  if (form.showsDiscarded) addDiscarded(*checked);
  for (const auto& [values, level] : checked->struck) add(values, RowKind::struck, level);
  if (isSpelledOut) spellOutSnapshots();
  sortRows();
  if (isPlain) whole_ = std::make_shared<const Checked<TruthTable>>(std::move(checked));
}

// As in the quasi-matrices of da Costa and Alves, a formula gets a column for each formula of its
// snapshot, unless it is part of no other and so bears on none.
void ShownTable::spellOutSnapshots() {
  auto problem = std::make_shared<Problem>(*problem_);
  std::vector<bool> isPart(columns_.size());
  for (const FormulaId id : columns_) {
    isPart[id] = isPart[id] || problem->formulas.op(id) == kAtom;
    for (const FormulaId part : problem->formulas.arguments(id)) isPart[part] = true;
  }
  struct Origin {
    std::size_t column;
    std::size_t coordinate;
  };
  std::map<FormulaId, Origin> origins;
  for (std::size_t column = 0; column < columns_.size(); ++column) {
    origins[columns_[column]] = {column, 0};
    if (!isPart[columns_[column]]) continue;
    const std::vector<FormulaId> ids =
        snapshotFormulas(*logic_, problem->formulas, columns_[column]);
    for (std::size_t i = 1; i < ids.size(); ++i) origins.emplace(ids[i], Origin{column, i});
  }
  columns_ = byComplexity(problem->formulas);
  std::erase_if(columns_, [&](FormulaId id) { return !origins.contains(id); });
  problem_ = std::move(problem);
  std::map<Value, std::vector<bool>> snapshots;
  std::map<std::vector<Value>, Row> distinct;
  for (const Row& row : std::exchange(rows_, {})) {
    tick(columns_.size());
    std::vector<Value> cells;
    for (const FormulaId id : columns_) {
      const auto [column, coordinate] = origins[id];
      const auto [known, isNew] = snapshots.try_emplace(row.cells[column]);
      if (isNew) known->second = snapshotOf(*logic_, row.cells[column]);
      cells.push_back(
          (known->second[coordinate] ? logic_->matrix.designated : logic_->undesignated()).first());
    }
    // Rows that now look alike are one, which lasts as long as any of them.
    Row& alike = distinct.try_emplace(cells, Row{cells, row.kind, row.level}).first->second;
    if (alike.level > 0) alike.level = std::max(alike.level, row.level);
  }
  for (auto& entry : distinct) rows_.push_back(std::move(entry.second));
}

ShownTable::ShownTable(const Finding& finding, std::vector<FormulaId> columns,
                       const TableForm& form, std::size_t maxRows)
    : logic_(&finding.logic()),
      problem_(finding.sharedProblem()),
      verdict_(finding.verdict()),
      basis_(finding.basis()),
      limit_(finding.limit()),
      form_(form),
      columns_(std::move(columns)),
      entries_(eachValueOf(*logic_)) {
  for (const SignedFormula& demand : problem_->demands(*logic_)) {
    marksRows_ = marksRows_ && isAmong(demand.formula, columns_);
  }
  if (limit_ != Limit::none) return;
  try {
    for (const MergedRow& merged : mergedRows(*logic_, *problem_, columns_, maxRows)) {
      rows_.push_back({{}, merged.meetsDemands ? RowKind::marked : RowKind::plain});
      for (const ValueSet& values : merged.cells) {
        const auto place = std::find(entries_.begin(), entries_.end(), values) - entries_.begin();
        if (static_cast<std::size_t>(place) == entries_.size()) entries_.push_back(values);
        rows_.back().cells.push_back(static_cast<Value>(place));
      }
    }
    sortRows();
  } catch (const LimitReached& reached) {
    rows_.clear();
    limit_ = reached.limit;
  }
}

void ShownTable::addDiscarded(const TruthTable& table) {
  const Formulas& formulas = problem_->formulas;
  for (std::size_t row = 0; row < table.rows.size(); ++row) {
    // The row above has dealt with each column whose earlier cells it shares.
    std::size_t shared = 0;
    while (row > 0 &&
           table.rows[row][table.columns[shared]] == table.rows[row - 1][table.columns[shared]]) {
      ++shared;
    }
    for (std::size_t column = row == 0 ? 0 : shared + 1; column < columns_.size(); ++column) {
      const FormulaId id = columns_[column];
      tick();
      const ValueSet discarded =
          allowedValues(*logic_, formulas, id, {}, table.rows[row]) -
          allowedValues(*logic_, formulas, id, restrictionsOn(*logic_, formulas, id),
                        table.rows[row]);
      for (const Value value : discarded.members()) {
        Row cut{rows_[row].cells, RowKind::discarded};
        cut.cells.resize(column);
        cut.cells.push_back(value);
        rows_.push_back(std::move(cut));
      }
    }
  }
}

void ShownTable::sortRows() {
  const auto comesFirst = [&](Value a, Value b) {
    const Value first = entries_[static_cast<std::size_t>(a)].first();
    const Value second = entries_[static_cast<std::size_t>(b)].first();
    return form_.isFalseFirst ? first > second : first < second;
  };
  std::sort(rows_.begin(), rows_.end(), [&](const Row& a, const Row& b) {
    return std::lexicographical_compare(a.cells.begin(), a.cells.end(), b.cells.begin(),
                                        b.cells.end(), comesFirst);
  });
}

std::size_t ShownTable::count(RowKind kind) const {
  std::size_t found = 0;
  for (std::size_t row = 0; row < rowCount(); ++row) found += kindOf(row) == kind ? 1U : 0U;
  return found;
}

ShownTable::RowKind ShownTable::kindOf(std::size_t row) const {
  if (!showsWhole_) return rows_[row].kind;
  return (*whole_)->refutes[row] ? RowKind::marked : RowKind::plain;
}

std::size_t ShownTable::firstNewColumn(std::size_t row) const {
  std::size_t column = 0;
  while (row > 0 && cell(row, column) == cell(row - 1, column)) ++column;
  return column;
}

ShownTable ShownTable::cutShort() const {
  ShownTable brief(Finding(*logic_, problem_, {false, std::nullopt, Limit::time}), columns_,
                   whole_ ? TableForm() : form_, 0);
  // The kernel's verdict stands, although its rows are not shown.
  if (whole_) {
    std::tie(brief.whole_, brief.verdict_, brief.basis_) = std::tie(whole_, verdict_, basis_);
  }
  return brief;
}

}  // namespace paratab
