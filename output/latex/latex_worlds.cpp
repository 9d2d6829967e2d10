#include "output/latex/latex_worlds.hpp"

#include <algorithm>
#include <cmath>

#include "calculus/support/words.hpp"
#include "output/latex/latex_style.hpp"
#include "output/layout/kripke_diagram.hpp"

namespace paratab {
namespace {

std::string worldAsLatex(std::size_t world) {
  return "$w_{" + std::to_string(world) + "}$";
}

/// As many tables as it takes for each to fit the width, and a share of the page.
std::vector<Block> tablesOfWorlds(const Logic& logic, const Worlds& worlds,
                                  const Notation& notation, const std::vector<FormulaId>& formulas,
                                  const Room& room, ValueForm form) {
  constexpr double kBetweenColumns = 1.5;
  constexpr std::size_t kMostRows = 14;
  const auto textOf = [&](Value value) {
    return valuesText(logic, ValueSet::of(value), form, latexStyle());
  };
  double column = mathWidth(worldAsLatex(worlds.size()));
  double first = 0;
  for (const FormulaId id : formulas) {
    first = std::max(first, inEm(notation.width(id)));
    for (const World& world : worlds) {
      column = std::max(column, mathWidth(textOf(world.values[id])));
    }
  }
  column += kBetweenColumns;
  const auto most = static_cast<std::size_t>(std::max(1.0, (room.width - first) / column));
  std::vector<Block> blocks;
  for (std::size_t top = 0; top < formulas.size(); top += kMostRows) {
    const auto rows = std::span(formulas).subspan(top, std::min(kMostRows, formulas.size() - top));
    for (std::size_t left = 0; left < worlds.size(); left += most) {
      const std::size_t count = std::min(most, worlds.size() - left);
      std::string latex = "\\setlength{\\tabcolsep}{.6em}\\begin{tabular}{@{}r|" +
                          std::string(count, 'c') + "@{}}\n";
      for (std::size_t i = 0; i < count; ++i) latex += "&" + worldAsLatex(left + i);
      latex += "\\\\\\hline\n\\rule{0pt}{1.1em}";
      for (const FormulaId id : rows) {
        latex += "$" + notation.text(id) + "$";
        for (const World& world : std::span(worlds).subspan(left, count)) {
          latex += "&$" + textOf(world.values[id]) + "$";
        }
        latex += "\\\\\n";
      }
      blocks.push_back({latex + "\\end{tabular}", first + (column * static_cast<double>(count)),
                        kBaseline * static_cast<double>(rows.size() + 2)});
    }
  }
  return blocks;
}

Block pictureOfWorlds(const KripkeDiagram& diagram, const std::vector<std::string>& captions) {
  const auto number = [](double em) { return std::to_string(std::lround(100 * em)); };
  const auto at = [&](KripkeDiagram::Point point) {
    return "(" + number(point.x) + "," + number(diagram.height - point.y) + ")";
  };
  std::string latex = "\\setlength{\\unitlength}{.01em}\\begin{picture}(" + number(diagram.width) +
                      "," + number(diagram.height) + ")\n";
  for (std::size_t i = 0; i < diagram.worlds.size(); ++i) {
    latex += "\\put" + at(diagram.worlds[i]) + "{\\circle{" + number(2 * KripkeDiagram::kRadius) +
             "}\\makebox(0,0){" + worldAsLatex(i) + "}}\n";
    latex += "\\put" + at(diagram.captions[i]) + "{\\makebox(0,0){$" + captions[i] + "$}}\n";
  }
  // A plain \line has only a few slopes.
  for (const auto& [from, control, to] : diagram.strokes) {
    latex += "\\qbezier" + at(from) + at(control) + at(to) + "\n";
  }
  return {latex + "\\end{picture}", diagram.width, diagram.height};
}

}  // namespace

WorldsInLatex worldsAsLatex(const Finding& finding, const Worlds& worlds, const Notation& notation,
                            const ModelSummary& summary, const Room& room, ValueForm form) {
  std::vector<Block> blocks =
      tablesOfWorlds(finding.logic(), worlds, notation, summary.inOrder(), room, form);
  const WorldCaptions captions = captionsOf(finding, worlds, notation, latexStyle());
  std::vector<double> widths;
  for (const std::string& caption : captions.texts) widths.push_back(mathWidth(caption));
  const KripkeDiagram diagram = diagramOf(worlds, widths);
  if (diagram.worlds.empty() || diagram.width > room.width) {
    return {std::move(blocks), joined(relationInWords(worlds, worldAsLatex), "\n")};
  }
  blocks.push_back(pictureOfWorlds(diagram, captions.texts));
  return {std::move(blocks), diagramNote(captions)};
}

}  // namespace paratab
