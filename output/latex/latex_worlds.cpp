#include "output/latex/latex_worlds.hpp"

#include <algorithm>

#include "calculus/support/words.hpp"
#include "output/latex/latex_style.hpp"
#include "output/latex/tikz_diagram.hpp"

namespace paratab {
namespace {

/// As many tables as it takes for each to fit the width, and a share of the page.
std::vector<Block> tablesOfWorlds(const Logic& logic, const Worlds& worlds,
                                  const Notation& notation, const std::vector<FormulaId>& formulas,
                                  const Room& room, ValueForm form) {
  constexpr double kBetweenColumns = 1.5;
  constexpr std::size_t kMostRows = 14;
  if (isTooLargeToRead(worlds)) return {};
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

/// A document that does not load TikZ still compiles. It gets the relation in words, and a warning.
Block pictureOfWorlds(const KripkeDiagram& diagram, const Worlds& worlds) {
  // A narrower paragraph would break even the shortest sentences.
  constexpr double kLeastForWords = 9;
  const double width = std::max(diagram.bounds.width, kLeastForWords);
  return {"\\ifdefined\\tikzpicture\n" + diagramAsTikz(diagram) +
              "%\n\\else\\PackageWarning{paratab}{" + say("latex.no-tikz") + "}%\n\\parbox{" +
              decimalText(width) + "em}{\\raggedright " +
              joined(relationInWords(worlds, worldAsLatex), "\\par\n") + "}\\fi",
          width, diagram.bounds.height};
}

}  // namespace

WorldsInLatex worldsAsLatex(const Finding& finding, const Worlds& worlds, const Notation& notation,
                            const ModelSummary& summary, const Room& room, ValueForm form) {
  std::vector<Block> blocks =
      tablesOfWorlds(finding.logic(), worlds, notation, summary.inOrder(), room, form);
  const WorldCaptions captions = captionsOf(finding, worlds, notation, latexStyle());
  const std::optional<KripkeDiagram> diagram =
      diagramOf(worlds, captions, {room.width, room.height * kWholeShare, mathWidth});
  if (!diagram) return {std::move(blocks), joined(relationInWords(worlds, worldAsLatex), "\n")};
  blocks.insert(blocks.begin(), pictureOfWorlds(*diagram, worlds));
  return {std::move(blocks), "\\ifdefined\\tikzpicture " + diagramNote(captions) + "\\fi{}"};
}

}  // namespace paratab
