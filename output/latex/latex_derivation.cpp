#include <cmath>

#include "calculus/support/words.hpp"
#include "output/latex/latex.hpp"
#include "output/latex/latex_style.hpp"
#include "output/latex/latex_text.hpp"
#include "output/layout/derivation_rows.hpp"
#include "output/text/text_derivation.hpp"

namespace paratab {
namespace {

// In em.
constexpr double kBar = 0.8;
constexpr double kLeastFormula = 9;
constexpr double kScriptSize = 0.85;

/// A line is a paragraph of its own, so a long formula wraps and pages break between lines.
Galley setDerivation(const Checked<Derivation>& derivation, const Room& room,
                     const LatexOptions& options) {
  constexpr double kGap = 1;
  const Logic& logic = derivation.logic();
  const double numberWidth =
      (kScriptSize * textWidth(std::to_string(derivation->size()) + ".")) + (kGap / 2);
  std::vector<std::string> reasons;
  std::vector<double> besides;
  std::size_t deepest = 0;
  for (const DerivedLine& line : *derivation) deepest = std::max(deepest, line.depth);
  deepest = std::min(deepest, kDeepestBoxShown);
  for (const DerivedLine& line : *derivation) {
    reasons.push_back(justificationOf(logic, line, "–"));
    besides.push_back(numberWidth + (kBar * static_cast<double>(std::min(line.depth, deepest))) +
                      (kScriptSize * textWidth(reasons.back())) + kGap);
  }
  const double beside = *std::max_element(besides.begin(), besides.end());
  const double formulaRoom = std::max(room.width - beside, kLeastFormula);
  Notation notation(logic, derivation.problem().formulas, latexStyle());
  notation.nameLongFormulas(formulasShown(derivation), inHundredths(2 * formulaRoom));
  std::vector<Block> rows;
  double measure = 0;
  for (const DerivedLine& line : *derivation) {
    const std::size_t at = rows.size();
    const std::size_t depth = std::min(line.depth, deepest);
    const bool opens = line.rule == DerivedLine::Rule::hypothesis;
    std::string bars;
    for (std::size_t bar = 1; bar <= depth; ++bar) {
      bars += opens && bar == depth ? "\\ptOpens" : "\\ptBar";
    }
    const double width = inEm(notation.width(line.formula));
    measure = std::max(measure, besides[at] + width + kGap);
    rows.push_back(
        {"\\ptStep{\\makebox[" + decimalText(numberWidth) + "em][r]{\\ptNumber{" +
             std::to_string(at + 1) + "}\\enspace}" + bars + "}{" + notation.text(line.formula) +
             "}{\\ptReason{" + latexText(reasons[at]) + "}}",
         besides[at] + std::min(width, kLeastFormula),
         kBaseline * std::ceil(width / std::max(room.width - besides[at], kLeastFormula))});
  }
  Galley galley(room);
  if (options.statesProblem() || derivation.problem().isDenied) {
    galley.lead(statement(logic, derivation.problem(), Verdict::valid, Limit::none, notation));
  }
  galley.legend(notation);
  galley.lines(rows, measure);
  const std::vector<std::string> remarks = conventionsOf(*derivation);
  if (!remarks.empty()) galley.remark(joined(remarks, "\n"));
  return galley;
}

}  // namespace

Fragment derivationAsLatex(const HilbertFinding& found, const LatexOptions& options) {
  if (!found.derivation) return resultAsLatex(found.finding, options);
  // Smaller type is worth it only if the derivation then fits a page, or the line.
  const auto set = [&](const std::vector<Room>& rooms) {
    Galley usual = setDerivation(*found.derivation, rooms[0], options);
    const bool mayShrink = static_cast<double>((*found.derivation)->size()) < rooms.back().height;
    if (usual.fitsTheWidth() && (usual.fitsAPage() || !mayShrink)) return usual;
    Galley smaller = usual;
    for (const Room& room : std::span(rooms).subspan(1)) {
      smaller = setDerivation(*found.derivation, room, options);
      if (smaller.fitsAPage() && smaller.fitsTheWidth()) return smaller;
    }
    return usual.fitsTheWidth() ? usual : smaller;
  };
  return fragmentOf(
      set, {&found.finding.logic(), &found.finding.problem(), "", outcomeAsText(found)}, options);
}

}  // namespace paratab
