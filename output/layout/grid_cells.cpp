#include "output/layout/grid_cells.hpp"

#include <algorithm>

#include "calculus/notation/general_style.hpp"
#include "calculus/notation/keywords.hpp"
#include "calculus/support/lists.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {
namespace {

GridCells::Sign signOf(const Comparison::Entry& row) {
  if (!row.finding) return GridCells::Sign::unstated;
  if (row.finding->verdict() == Verdict::unknown) return GridCells::Sign::unknown;
  const bool isValid = row.finding->verdict() == Verdict::valid;
  return isValid != row.finding->problem().isDenied ? GridCells::Sign::holds
                                                    : GridCells::Sign::fails;
}

/// Beside a law that is printed with `⊬`, the word "invalid" would seem to say that it fails.
std::string wordsFor(const Comparison::Entry& row) {
  return row.finding && row.finding->problem().isDenied
             ? std::string(denialName(row.finding->verdict()))
             : verdictOf(row);
}

/// A sign is only true of the problem that its logic read, so each reading gets a row.
std::vector<ProblemReading> rowsOf(const Grid::Law& law, const Style& style) {
  if (!law.general) return readingsOf(law.comparison, style);
  ProblemReading general{&*law.general, "", {}};
  for (const Comparison::Entry& row : law.comparison.rows) general.logics.push_back(row.logic);
  return {general};
}

}  // namespace

GridCells cellsOf(const Grid& grid, const Style& style, std::size_t widest, const std::string& more,
                  const std::string& valuation) {
  constexpr std::size_t kMostLines = 8;
  const GeneralStyle general(style);
  GridCells cells;
  for (const Comparison::Entry& row : grid.laws[0].comparison.rows) {
    cells.logics.push_back(row.logic);
  }
  const auto cellOf = [&](const Comparison::Entry& row) {
    GridCells::Cell cell{signOf(row), false, 0, wordsFor(row)};
    const bool hasModel = row.finding && !row.finding->result().models.empty();
    cell.isPartial = hasModel && row.finding->basis() != Basis::kernel;
    cells.hasPartial = cells.hasPartial || cell.isPartial;
    cells.hasUnstated = cells.hasUnstated || row.refusal;
    if (!grid.showsModels || !hasModel) return cell;
    const BriefModel note = briefModel(row, style, widest, kMostLines * widest, more, valuation);
    const auto known = std::find(cells.notes.begin(), cells.notes.end(), note);
    cell.note = static_cast<std::size_t>(known - cells.notes.begin()) + 1;
    if (known == cells.notes.end()) cells.notes.push_back(note);
    return cell;
  };
  for (const Grid::Law& law : grid.laws) {
    for (const auto& [shown, text, logics] : rowsOf(law, style)) {
      const Problem& problem = shown->problem();
      const Notation notation(shown->logic(), problem.formulas, law.general ? general : style);
      const bool isShort = notation.width(problem) <= kMostLines * widest;
      cells.rows.push_back(
          {problem.name, isShort ? notation.claim(problem) : Notation::Statement{{more}, {}}, {}});
      cells.hasNames = cells.hasNames || !problem.name.empty();
      cells.hasLists = cells.hasLists || (!problem.asksValidity() && !problem.isDenied);
      for (const Comparison::Entry& row : law.comparison.rows) {
        const bool readsOtherwise = row.finding && !isAmong(row.logic, logics);
        cells.hasSeveralReadings = cells.hasSeveralReadings || readsOtherwise;
        cells.rows.back().cells.push_back(
            readsOtherwise
                ? GridCells::Cell{GridCells::Sign::unstated, false, 0, say("reading.otherwise")}
                : cellOf(row));
      }
    }
  }
  return cells;
}

std::vector<std::string> remarksOn(const GridCells& cells, const std::string& holds) {
  std::vector<std::string> remarks;
  if (cells.hasLists) remarks.push_back(say("grid.lists", holds));
  if (cells.hasSeveralReadings) {
    remarks.push_back(say("reading.rows"));
  } else if (cells.hasUnstated) {
    remarks.push_back(say("grid.unstated"));
  }
  return remarks;
}

}  // namespace paratab
