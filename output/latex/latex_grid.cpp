// Laws by logics. A grid that is too wide has its logics in several tables, and one that is too
// long its laws.

#include <algorithm>
#include <cmath>

#include "calculus/support/words.hpp"
#include "output/latex/latex.hpp"
#include "output/latex/latex_style.hpp"
#include "output/latex/latex_text.hpp"
#include "output/layout/grid_cells.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {
namespace {

constexpr double kBetweenLogics = 0.7;
constexpr double kAfterText = 1;
constexpr std::array kSigns{"\\ptHolds", "\\ptFails", "?", "--"};

double lawWidth(const Notation::Statement& law) {
  return mathWidth(joined(law.left, ",") + (law.hasTurnstile ? " \\vdash " : "") +
                   joined(law.right, ",")) +
         (0.2 * static_cast<double>(law.left.size()));
}

class GridSetter {
 public:
  GridSetter(const GridCells& cells, double room) : cells_(&cells), room_(room) {
    double laws = 0;
    double names = 0;
    for (const GridCells::Entry& row : cells.rows) {
      laws = std::max(laws, lawWidth(row.law));
      names = std::max(names, textWidth(row.name));
    }
    // The logics come first, as long as they leave the laws half the line.
    const double rest =
        std::max(room - widthOfLogics(0, cells.logics.size()), room / 2) - (2 * kAfterText);
    isStacked_ = cells.hasNames && names + laws > rest;
    laws_ = std::min(isStacked_ ? std::max(names, laws) : laws, rest + kAfterText);
    names_ = cells.hasNames && !isStacked_ ? names + kAfterText : 0;
  }

  [[nodiscard]] bool isPlain() const {
    return !isStacked_ && endOfPanel(0) == cells_->logics.size() &&
           names_ + laws_ + kAfterText + widthOfLogics(0, cells_->logics.size()) < room_;
  }

  [[nodiscard]] std::vector<Block> tables(double height) const {
    std::vector<Block> blocks;
    for (std::size_t first = 0, end = 0; first < cells_->rows.size(); first = end) {
      for (double used = 0;
           end < cells_->rows.size() && (end == first || used + heightOf(end) < height); ++end) {
        used += heightOf(end);
      }
      for (std::size_t logic = 0; logic < cells_->logics.size(); logic = endOfPanel(logic)) {
        blocks.push_back(table(first, end, logic));
      }
    }
    return blocks;
  }

 private:
  [[nodiscard]] double widthOfLogics(std::size_t first, std::size_t end) const {
    const double sign = cells_->notes.empty() ? 1 : 2.2;
    double width = 0;
    for (std::size_t i = first; i < end; ++i) {
      width += std::max(sign, textWidth(cells_->logics[i]->name) * 0.93) + kBetweenLogics;
    }
    return width;
  }

  [[nodiscard]] std::size_t endOfPanel(std::size_t first) const {
    std::size_t end = first + 1;
    while (end < cells_->logics.size() && names_ + laws_ + widthOfLogics(first, end + 1) <= room_) {
      ++end;
    }
    return end;
  }

  [[nodiscard]] double heightOf(std::size_t row) const {
    const GridCells::Entry& law = cells_->rows[row];
    return kTableRow * (std::ceil(lawWidth(law.law) / laws_) +
                        (isStacked_ ? std::ceil(textWidth(law.name) / laws_) : 0));
  }

  [[nodiscard]] std::string headOf(const GridCells::Entry& row) const {
    const std::string name = latexText(row.name);
    const std::string law = statementAsLatex(row.law);
    if (!isStacked_ && lawWidth(row.law) <= laws_) return (names_ > 0 ? name + "&" : "") + law;
    return (names_ > 0 ? name + "&" : "") + "\\parbox[t]{" + decimalText(laws_) +
           "em}{\\raggedright\\strut " +
           (isStacked_ && !name.empty() ? name + "\\par\\leftskip1em " : "") + law + "\\strut}";
  }

  [[nodiscard]] Block table(std::size_t firstLaw, std::size_t endLaw,
                            std::size_t firstLogic) const {
    const std::size_t endLogic = endOfPanel(firstLogic);
    std::string latex = std::string("\\begin{tabular}{@{}") +
                        (names_ > 0 ? "l@{\\hskip1em}l" : "l") + "*{" +
                        std::to_string(endLogic - firstLogic) + "}{@{\\hskip.7em}c}@{" +
                        (cells_->notes.empty() ? "" : "\\hskip.5em") +
                        "}}\\hline\n\\rule{0pt}{1.1em}" + (names_ > 0 ? "&" : "");
    for (std::size_t i = firstLogic; i < endLogic; ++i) {
      latex += "&" + latexLogicName(*cells_->logics[i]);
    }
    latex += "\\\\\\hline\n\\rule{0pt}{1.1em}";
    double height = kTableRow;
    for (std::size_t row = firstLaw; row < endLaw; ++row) {
      latex += headOf(cells_->rows[row]);
      for (std::size_t i = firstLogic; i < endLogic; ++i) {
        const GridCells::Cell& cell = cells_->rows[row].cells[i];
        const std::string raised = (cell.isPartial ? "\\ast" : "") +
                                   (cell.note > 0 ? " " + std::to_string(cell.note) : "");
        latex += std::string("&") + kSigns[static_cast<std::size_t>(cell.sign)] +
                 (raised.empty() ? "" : "\\rlap{$^{" + raised + "}$}");
      }
      latex += "\\tabularnewline\n";
      height += heightOf(row);
    }
    return {latex + "\\hline\\end{tabular}", names_ + laws_ + widthOfLogics(firstLogic, endLogic),
            height};
  }

  const GridCells* cells_;
  double room_;
  double names_ = 0;
  double laws_ = 0;
  bool isStacked_ = false;  ///< Each name stands above its law.
};

Galley setGrid(const Grid& grid, const std::vector<Room>& rooms) {
  const GridCells cells =
      cellsOf(grid, latexStyle(), inHundredths(rooms.back().width * kWholeShare), "\\ldots",
              "\\ptValuation");
  const Room& room = *std::find_if(rooms.begin(), rooms.end() - 1, [&](const Room& each) {
    return GridSetter(cells, each.width).isPlain();
  });
  Galley galley(room);
  galley.rows(GridSetter(cells, room.width).tables(room.height * kWholeShare));
  const std::vector<std::string> remarks = remarksOn(cells, "\\ptHolds{}");
  if (!remarks.empty()) galley.remark(joined(remarks, "\n"));
  // These are part of the result, so no macro can take them away.
  std::vector<std::string> notes;
  if (cells.hasPartial) notes.push_back(say("grid.partial", "$\\ast$"));
  for (std::size_t i = 0; i < cells.notes.size(); ++i) {
    const auto unbroken = [](const std::string& equation) { return "\\mbox{$" + equation + "$}"; };
    // A line breaks between notes, and within one only if it must.
    notes.push_back(
        "$^{" + std::to_string(i + 1) + "}$\\," +
        joined(cells.notes[i].parts, cells.notes[i].separator + "\\penalty500\\ ", unbroken) + ".");
  }
  if (!notes.empty()) galley.paragraph("\\footnotesize\\centering " + joined(notes, "\\quad\n"));
  return galley;
}

}  // namespace

Fragment gridAsLatex(const Grid& grid, const LatexOptions& options) {
  return fragmentOf([&](const std::vector<Room>& rooms) { return setGrid(grid, rooms); },
                    {grid.laws[0].comparison.rows[0].logic, nullptr, "amssymb", ""}, options);
}

}  // namespace paratab
