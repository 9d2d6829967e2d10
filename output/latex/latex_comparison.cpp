#include <algorithm>
#include <cmath>

#include "calculus/notation/keywords.hpp"
#include "calculus/notation/styles.hpp"
#include "calculus/support/words.hpp"
#include "output/latex/latex.hpp"
#include "output/latex/latex_style.hpp"
#include "output/layout/comparison.hpp"
#include "output/layout/legend.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {
namespace {

/// A table of some rows, whose cells wrap where they must.
Block comparisonTable(std::span<const Comparison::Entry> rows, const Problem& problem,
                      double room) {
  constexpr double kBetweenColumns = 1;
  constexpr std::size_t kMostLines = 4;
  double logics = textWidth(say("compare.logic"));
  double verdicts = textWidth(say("compare.verdict"));
  for (const Comparison::Entry& row : rows) {
    logics = std::max(logics, std::min(textWidth(row.logic->name) + 0.5, room / 4));
    verdicts =
        std::max(verdicts, std::min(textWidth(verdictOf(row)),
                                    std::max(room / 4, textWidth(say("word.unsatisfiable")))));
  }
  const double rest = std::max(room - logics - verdicts - (2 * kBetweenColumns),
                               textWidth(say("word.countermodel")));
  const auto cell = [](double width, const std::string& latex) {
    // A program that uses the library may have chosen a decimal comma.
    std::string digits = std::to_string(width).substr(0, 5);
    std::replace(digits.begin(), digits.end(), ',', '.');
    return "\\parbox[t]{" + digits + "em}{\\raggedright\\strut " + latex + "\\strut}";
  };
  std::string body;
  double models = textWidth(say("word.countermodel"));
  double lines = 1;
  for (const Comparison::Entry& row : rows) {
    const BriefModel model =
        briefModel(row, latexStyle(), inHundredths(rest), kMostLines * inHundredths(rest),
                   "\\ldots", "\\ptValuation");
    const std::string math =
        joined(model.parts, model.separator + "\n",
               [](const std::string& equation) { return "\\mbox{$" + equation + "$}"; });
    const double width = mathWidth(model.text()) + static_cast<double>(model.parts.size());
    body += cell(logics, latexLogicName(*row.logic)) + "&" + cell(verdicts, verdictOf(row)) + "&" +
            (width <= rest ? math : cell(rest, math)) + "\\\\\n";
    models = std::max(models, std::min(width, rest));
    lines += std::ceil(std::max(
        {width / rest, textWidth(verdictOf(row)) / verdicts, textWidth(row.logic->name) / logics}));
  }
  return {"\\begin{tabular}{@{}l@{\\hskip1em}l@{\\hskip1em}l@{}}\\hline\n" + say("compare.logic") +
              "&" + say("compare.verdict") + "&\\pt" + modelName(problem) + "\\\\\\hline\n" + body +
              "\\hline\\end{tabular}",
          logics + verdicts + models + (2 * kBetweenColumns), lines * kTableRow};
}

Galley setComparison(const Comparison& comparison, const Room& room) {
  const std::vector<ProblemReading> readings = readingsOf(comparison, latexStyle());
  const Finding& shown = *readings[0].first;
  Galley galley(room);
  for (const auto& [finding, text, logics] : readings) {
    Notation notation(finding->logic(), finding->problem().formulas, latexStyle());
    notation.nameLongFormulas(formulasShown(finding->logic(), finding->problem(), {}),
                              inHundredths(room.width * kWholeShare));
    const std::string where =
        joined(logics, ", ", [](const Logic* logic) { return latexLogicName(*logic); });
    const std::string problem = problemAsLatex(finding->problem(), notation);
    galley.legend(notation);
    if (readings.size() == 1) {
      galley.lead(problem);
    } else {
      galley.paragraph(say("compare.reading", where, problem));
    }
  }
  for (std::span<const Comparison::Entry> rest = comparison.rows; !rest.empty();) {
    // Half as many rows are tried until the table fits a page.
    std::size_t count = rest.size();
    Block table = comparisonTable(rest, shown.problem(), room.width);
    while (count > 1 && table.height > room.height * kWholeShare) {
      table = comparisonTable(rest.first(count = (count + 1) / 2), shown.problem(), room.width);
    }
    galley.rows({table});
    rest = rest.subspan(count);
  }
  return galley;
}

}  // namespace

Fragment comparisonAsLatex(const Comparison& comparison, const LatexOptions& options) {
  const Finding& shown = *readingsOf(comparison, plainStyle())[0].first;
  Preface preface{&shown.logic(), &shown.problem(), "", ""};
  if (std::any_of(comparison.rows.begin(), comparison.rows.end(),
                  [](const Comparison::Entry& row) { return !row.logic->isBuiltIn; })) {
    preface.package = "amssymb";
  }
  return fragmentOf(
      [&](const std::vector<Room>& rooms) { return setComparison(comparison, rooms[1]); }, preface,
      options);
}

}  // namespace paratab
