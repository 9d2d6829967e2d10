

#include <algorithm>

#include "calculus/syntax/json_proof.hpp"
#include "output/json.hpp"
#include "output/latex/latex.hpp"
#include "output/latex/latex_style.hpp"
#include "output/legend.hpp"
#include "output/model_summary.hpp"
#include "output/styles.hpp"
#include "output/surveys.hpp"
#include "output/text_layout.hpp"

namespace paratab {
namespace {

/// The row that shows the problem best: abbreviations such as @ are written out in some logics.
const Comparison& clearest(const std::vector<Comparison>& rows) {
  return *std::min_element(rows.begin(), rows.end(), [](const Comparison& a, const Comparison& b) {
    return std::pair(!a.refusal.empty(), a.problem.formulas.size()) <
           std::pair(!b.refusal.empty(), b.problem.formulas.size());
  });
}

/// The values that matter in a row's countermodel, as far as they fit in `room`.
std::string briefModel(const Comparison& row, const Style& style, std::size_t room,
                       std::string_view more) {
  if (row.result.models.empty()) return "";
  const Notation notation(*row.logic, row.problem.formulas, style);
  const Valuation& model = row.result.models[0];
  std::string out;
  for (const FormulaId id : summarise(*row.logic, row.problem, model).decisive) {
    const std::string value = " = " + style.label(row.logic->labels, ValueSet::of(model[id]));
    if (!out.empty()) out += ", ";
    if (style.width(out + value + ", " + std::string(more)) + notation.width(id) > room)
      return out + std::string(more);
    out += notation.text(id) + value;
  }
  return out;
}

std::string verdictOf(const Comparison& row) {
  if (!row.refusal.empty()) return "cannot be stated";
  const bool partial = row.result.verdict == Verdict::invalid && !row.logic->valuationsExtend;
  return std::string(verdictWord(row.problem, row.result.verdict)) +
         (partial ? " (subformulas only)" : "");
}

}  // namespace

std::string comparisonAsText(const std::vector<Comparison>& rows, const TextOptions& options) {
  const Comparison& shown = clearest(rows);
  std::vector<std::vector<std::string>> cells{{"Logic", "Verdict", modelWord(shown.problem)}};
  for (const Comparison& row : rows) {
    cells.push_back({row.logic->name, verdictOf(row),
                     row.refusal + briefModel(row, options.style(), options.width / 2, "...")});
  }
  return (shown.problem.name.empty() ? "" : "Name:    " + shown.problem.name + "\n") +
         "Problem: " + problemAsText(*shown.logic, shown.problem, options.style()) + "\n\n" +
         inColumns(cells);
}

std::string comparisonAsJson(const std::vector<Comparison>& rows) {
  const Comparison& shown = clearest(rows);
  JsonWriter json;
  json.openObject().key("format").number(kJsonFormat);
  if (!shown.problem.name.empty()) json.key("name").text(shown.problem.name);
  json.key("problem")
      .text(problemAsText(*shown.logic, shown.problem, plainStyle()))
      .key("results")
      .openList();
  for (const Comparison& row : rows) {
    if (row.refusal.empty()) {
      const std::string result = resultAsJson(*row.logic, row.problem, row.result);
      json.raw(std::string_view(result).substr(0, result.size() - 1));
    } else {
      json.openObject()
          .key("logic")
          .text(row.logic->name)
          .key("refusal")
          .text(row.refusal)
          .closeObject();
    }
  }
  return json.closeList().closeObject().line();
}

std::string comparisonAsLatex(const std::vector<Comparison>& rows, const LatexOptions& options) {
  const Comparison& shown = clearest(rows);
  const double width = roomsFor(options)[0].width;
  Notation notation(*shown.logic, shown.problem.formulas, latexStyle());
  notation.nameLongFormulas(formulasShown(*shown.logic, shown.problem, {}),
                            inHundredths(width * 0.8));
  std::string body = options.inDocument ? sectionFor(shown.problem) : "";
  body += paragraph(problemAsLatex(shown.problem, notation));
  body += "\\begin{longtable}{@{}p{.17\\linewidth}p{.27\\linewidth}l@{}}\\hline\nLogic&Verdict&";
  body += modelWord(shown.problem) + "\\\\\\hline\\endhead\\hline\\endfoot\n";
  for (const Comparison& row : rows) {
    const std::string model = briefModel(row, latexStyle(), inHundredths(width * 0.38), "\\ldots");
    body += "\\raggedright " + latexLogicName(*row.logic) + "&\\raggedright " + verdictOf(row) +
            "&" + (model.empty() ? "" : "$" + model + "$") + "\\\\\n";
  }
  return fragment(body + "\\end{longtable}\n" + legendAsLatex(notation), "longtable", *shown.logic,
                  &shown.problem, options);
}

}  // namespace paratab
