#include "output/layout/grid_cells.hpp"

#include <algorithm>

#include "calculus/notation/general_style.hpp"
#include "output/layout/comparison.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {
namespace {

GridCells::Sign signOf(const Comparison::Row& row) {
  if (!row.finding) return GridCells::Sign::unstated;
  if (row.finding->verdict() == Verdict::unknown) return GridCells::Sign::unknown;
  return row.finding->verdict() == Verdict::valid ? GridCells::Sign::holds : GridCells::Sign::fails;
}

}  // namespace

GridCells cellsOf(const Grid& grid, const Style& style, std::size_t widest, const std::string& more,
                  const std::string& valuation) {
  constexpr std::size_t kMostLines = 8;
  const GeneralStyle general(style);
  GridCells cells;
  for (const Comparison::Row& row : grid.laws[0].comparison.rows) cells.logics.push_back(row.logic);
  for (const Grid::Law& law : grid.laws) {
    const Finding& shown = law.general ? *law.general : *readingsOf(law.comparison, style)[0].first;
    const Problem& problem = shown.problem();
    const Notation notation(shown.logic(), problem.formulas, law.general ? general : style);
    const bool isShort = notation.width(problem) <= kMostLines * widest;
    cells.rows.push_back(
        {problem.name,
         isShort ? notation.statement(problem) : Notation::Statement{{more}, {}, false},
         {}});
    cells.hasNames = cells.hasNames || !problem.name.empty();
    cells.hasLists = cells.hasLists || !problem.asksValidity();
    for (const Comparison::Row& row : law.comparison.rows) {
      GridCells::Cell& cell = cells.rows.back().cells.emplace_back(GridCells::Cell{signOf(row)});
      cell.isPartial = cell.sign == GridCells::Sign::fails && !row.logic->valuationsExtend;
      cells.hasPartial = cells.hasPartial || cell.isPartial;
      cells.hasUnstated = cells.hasUnstated || row.refusal;
      if (!grid.showsModels || cell.sign != GridCells::Sign::fails) continue;
      const std::vector<std::string> note =
          briefModel(row, style, widest, kMostLines * widest, more, valuation);
      const auto known = std::find(cells.notes.begin(), cells.notes.end(), note);
      cell.note = static_cast<std::size_t>(known - cells.notes.begin()) + 1;
      if (known == cells.notes.end()) cells.notes.push_back(note);
    }
  }
  return cells;
}

std::vector<std::string> remarksOn(const GridCells& cells, const std::string& holds) {
  std::vector<std::string> remarks;
  if (cells.hasLists) remarks.push_back(say("grid.lists", holds));
  if (cells.hasUnstated) remarks.push_back(say("grid.unstated"));
  return remarks;
}

}  // namespace paratab
