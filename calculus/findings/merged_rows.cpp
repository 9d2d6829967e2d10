// The formulas take their values one at a time, parts first. Once no later formula depends on one,
// its value is forgotten or, in a column, merged into a set. So the rows in hand stay few where the
// whole table would have millions.

#include "calculus/findings/merged_rows.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "calculus/kernel/valuations.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

/// A set for each formula that is still needed or is a column.
using Partial = std::map<FormulaId, ValueSet>;

/// For each formula, those on which no formula after it depends.
std::vector<std::vector<FormulaId>> doneAfterEach(const Formulas& formulas,
                                                  Constraints& constraints) {
  std::vector<FormulaId> lastUse(formulas.size());
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    lastUse[id] = id;
    for (const FormulaId part : formulas.arguments(id)) lastUse[part] = id;
    for (const Constraints::Instance& instance : constraints.restrictionsOn(id)) {
      lastUse[instance.second] = id;
    }
  }
  std::vector<std::vector<FormulaId>> done(formulas.size());
  for (FormulaId id = 0; id < formulas.size(); ++id) done[lastUse[id]].push_back(id);
  return done;
}

/// Joins the boxes that differ only in one formula, and keeps its values if it `isColumn`.
std::vector<Partial> mergedOn(std::vector<Partial> boxes, FormulaId formula, bool isColumn) {
  std::map<Partial, ValueSet> groups;
  for (Partial& box : boxes) {
    tick(box.size());
    const ValueSet values = box.extract(formula).mapped();
    groups[std::move(box)] |= values;
  }
  boxes.clear();
  for (const auto& [rest, values] : groups) {
    Partial& box = boxes.emplace_back(rest);
    if (isColumn) box[formula] = values;
  }
  return boxes;
}

std::vector<Partial> boxesOver(const Logic& logic, const Formulas& formulas,
                               const std::vector<FormulaId>& columns, std::size_t maxRows) {
  Constraints constraints(logic, formulas);
  const std::vector<std::vector<FormulaId>> done = doneAfterEach(formulas, constraints);
  // Only a column or a restriction tells the values of one block apart.
  std::vector<bool> needsEachValue(formulas.size());
  for (const FormulaId column : columns) needsEachValue[column] = true;
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    for (const Constraints::Instance& instance : constraints.restrictionsOn(id)) {
      needsEachValue[instance.second] = true;
    }
  }
  std::vector<Partial> boxes(1);
  Valuation values(formulas.size());
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    for (const Partial& box : std::exchange(boxes, {})) {
      for (const auto& [formula, set] : box) values[formula] = set.first();
      ValueSet allowed = constraints.allowed(id, constraints.restrictionsOn(id), values);
      for (const ValueSet& block : logic.matrix.blocks) {
        if (!needsEachValue[id] && block.meets(allowed)) {
          allowed = (allowed - block) | ValueSet::of(block.first());
        }
      }
      for (const Value value : allowed.members()) {
        tick(box.size() + 1);
        boxes.emplace_back(box)[id] = ValueSet::of(value);
      }
      if (boxes.size() > maxRows) throw LimitReached(Limit::rows);
    }
    for (const FormulaId formula : done[id]) {
      const bool isColumn = isAmong(formula, columns);
      boxes = mergedOn(std::move(boxes), formula, isColumn);
    }
  }
  return boxes;
}

/// Turns boxes that may overlap into rows that branch from left to right.
class Brancher {
 public:
  Brancher(const Logic& logic, const Problem& problem, const std::vector<FormulaId>& columns,
           std::size_t maxRows)
      : logic_(&logic),
        problem_(&problem),
        columns_(&columns),
        maxRows_(maxRows),
        demands_(problem.demands(logic)) {}

  [[nodiscard]] bool showsAllDemands() const {
    return std::all_of(demands_.begin(), demands_.end(), [&](const SignedFormula& demand) {
      return isAmong(demand.formula, *columns_);
    });
  }

  /// The rows from `column` on, with their cells in reverse. It recurses on the columns, which are
  /// few.
  [[nodiscard]] std::vector<MergedRow> rowsOf(const std::vector<const Partial*>& boxes,
                                              std::size_t column, bool meets) const {
    if (column == columns_->size()) return {{{}, meets}};
    const FormulaId formula = (*columns_)[column];
    const bool keepsValuesApart = column == 0 || problem_->formulas.op(formula) == kAtom;
    ValueSet wanted = logic_->matrix.all;
    for (const SignedFormula& demand : demands_) {
      if (demand.formula == formula) wanted &= demand.labels;
    }
    std::vector<ValueSet> pieces{logic_->matrix.all};
    refine(pieces, wanted);
    for (const Partial* box : boxes) refine(pieces, box->at(formula));
    for (const Value value :
         keepsValuesApart ? logic_->matrix.all.members() : std::vector<Value>()) {
      refine(pieces, ValueSet::of(value));
    }
    std::vector<std::pair<ValueSet, std::vector<MergedRow>>> branches;
    for (const ValueSet& piece : pieces) {
      std::vector<const Partial*> below;
      tick(boxes.size());
      std::copy_if(boxes.begin(), boxes.end(), std::back_inserter(below),
                   [&](const Partial* box) { return box->at(formula).meets(piece); });
      if (below.empty()) continue;
      std::vector<MergedRow> rest = rowsOf(below, column + 1, meets && piece.within(wanted));
      const auto alike = std::find_if(branches.begin(), branches.end(), [&](const auto& branch) {
        return !keepsValuesApart && branch.second == rest;
      });
      if (alike == branches.end()) {
        branches.emplace_back(piece, std::move(rest));
      } else {
        alike->first |= piece;
      }
    }
    std::sort(branches.begin(), branches.end(),
              [](const auto& a, const auto& b) { return a.first < b.first; });
    std::vector<MergedRow> rows;
    for (auto& [values, rest] : branches) {
      for (MergedRow& row : rest) rows.emplace_back(std::move(row)).cells.push_back(values);
    }
    if (rows.size() > maxRows_) throw LimitReached(Limit::rows);
    return rows;
  }

 private:
  const Logic* logic_;
  const Problem* problem_;
  const std::vector<FormulaId>* columns_;
  std::size_t maxRows_;
  Claims demands_;
};

}  // namespace

std::vector<MergedRow> mergedRows(const Logic& logic, const Problem& problem,
                                  const std::vector<FormulaId>& columns, std::size_t maxRows) {
  const std::vector<Partial> boxes = boxesOver(logic, problem.formulas, columns, maxRows);
  std::vector<const Partial*> all;
  all.reserve(boxes.size());
  for (const Partial& box : boxes) all.push_back(&box);
  const Brancher brancher(logic, problem, columns, maxRows);
  std::vector<MergedRow> rows = brancher.rowsOf(all, 0, brancher.showsAllDemands());
  for (MergedRow& row : rows) std::reverse(row.cells.begin(), row.cells.end());
  return rows;
}

}  // namespace paratab
