#include "output/text/text_grid.hpp"

#include "calculus/support/words.hpp"
#include "output/layout/grid_cells.hpp"
#include "output/messages/catalogue.hpp"
#include "output/text/csv.hpp"
#include "output/text/text_layout.hpp"

namespace paratab {

std::string gridAsText(const Grid& grid, const TextOptions& options) {
  const GridCells cells = cellsOf(grid, options.style(), options.width, "...");
  const auto signs =
      options.ascii ? std::array{"yes", "no", "?", "-"} : std::array{"✓", "✗", "?", "–"};
  std::vector<std::vector<std::string>> rows{{"", ""}};
  for (const Logic* logic : cells.logics) rows[0].push_back(logic->name);
  for (const GridCells::Entry& row : cells.rows) {
    rows.push_back({row.name, row.law.text(options.style())});
    for (const GridCells::Cell& cell : row.cells) {
      rows.back().push_back(signs[static_cast<std::size_t>(cell.sign)] +
                            std::string(cell.isPartial ? "*" : "") +
                            (cell.note > 0 ? " " + std::to_string(cell.note) : ""));
    }
  }
  for (std::vector<std::string>& row : rows) {
    if (!cells.hasNames) row.erase(row.begin());
  }
  std::string below;
  for (const std::string& remark : remarksOn(cells, signs[0])) below += remark + "\n";
  if (cells.hasPartial) below += say("grid.partial", "*") + "\n";
  for (std::size_t i = 0; i < cells.notes.size(); ++i) {
    below += std::to_string(i + 1) + ": " + cells.notes[i].text() + "\n";
  }
  return inColumns(rows) + (below.empty() ? "" : "\n" + below);
}

std::string gridAsCsv(const Grid& grid) {
  constexpr std::size_t kWidest = 2000;
  const GridCells cells = cellsOf(grid, asciiStyle(), kWidest, "...");
  std::vector<std::string> fields{"name", "problem"};
  for (const Logic* logic : cells.logics) fields.push_back(logic->name);
  std::string out = csvRow(fields);
  for (const GridCells::Entry& row : cells.rows) {
    Notation::Statement law = row.law;
    // Only the start of a cell decides whether a spreadsheet runs it.
    if (!law.left.empty() || !law.hasTurnstile) {
      std::string& first = law.left.empty() ? law.right[0] : law.left[0];
      first = inertFormula(first);
    }
    fields = {row.name, law.text(asciiStyle())};
    for (const GridCells::Cell& cell : row.cells) {
      fields.push_back(cell.words +
                       (cell.note > 0 ? ": " + cells.notes[cell.note - 1].text() : ""));
    }
    out += csvRow(fields);
  }
  return out;
}

}  // namespace paratab
