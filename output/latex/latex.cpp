#include "output/latex/latex.hpp"

#include <algorithm>

#include "output/latex/latex_style.hpp"
#include "output/latex/latex_text.hpp"
#include "output/latex/tree_fitting.hpp"
#include "output/legend.hpp"
#include "output/model_summary.hpp"
#include "output/styles.hpp"

namespace paratab {
namespace {

std::string conventions(const Logic& logic, const SharedTableau& tableau) {
  std::string out;
  for (const Labels::NamedSet* set : setsUsed(logic, tableau.lines)) {
    out += (out.empty() ? "The labels are sets of values: $" : ", $") + latexLabel(set->name) +
           " = " + latexMembers(logic.labels, set->values) + "$";
  }
  if (!out.empty()) out += ".\n";
  if (std::any_of(tableau.sameAs.begin(), tableau.sameAs.end(),
                  [](LineId line) { return line != kNoLine; })) {
    out +=
        "A branch marked \\ptNote{as below $n$} closes by the steps below line~$n$, on its own "
        "copies of the lines that they cite.";
  }
  return out.empty() ? out : paragraph(out);
}

/// Short tables that stand side by side, with a line below the values that matter.
std::vector<Block> modelTables(const Logic& logic, const Notation& notation, const Valuation& model,
                               const ModelSummary& summary) {
  constexpr std::size_t kMostRows = 8;
  std::vector<FormulaId> rows;
  summary.addTo(rows);
  const std::size_t tables = (rows.size() + kMostRows - 1) / kMostRows;
  std::vector<Block> blocks;
  for (std::size_t table = 0, row = 0; table < tables; ++table) {
    Block block{
        "\\begin{tabular}{@{\\hskip.3em}l@{\\hskip1em}c@{\\hskip.3em}}\\hline\nformula&"
        "value\\\\\\hline\n",
        0};
    double formulas = textWidth("formula");
    double values = textWidth("value");
    for (const std::size_t first = row; row < rows.size() * (table + 1) / tables; ++row) {
      if (row == summary.decisive.size() && row > first) block.latex += "\\hline\n";
      const std::string value = latexLabel(logic.labels.name(model[rows[row]]));
      block.latex += "\\rule{0pt}{1em}$" + notation.text(rows[row]) + "$&$" + value + "$\\\\\n";
      formulas = std::max(formulas, static_cast<double>(notation.width(rows[row])) / 100);
      values = std::max(values, mathWidth(value));
    }
    blocks.push_back({block.latex + "\\hline\\end{tabular}", formulas + values + 2});
  }
  return blocks;
}

std::string resultBody(const Logic& logic, const Problem& problem, const Result& result,
                       const LatexOptions& options) {
  Layout layout =
      result.tableau.empty()
          ? Layout{roomsFor(options)[0], Notation(logic, problem.formulas, latexStyle()), {}, {}}
          : fitTree(logic, problem, result.tableau, options);
  std::vector<FormulaId> shown = formulasShown(logic, problem, {});
  std::vector<ModelSummary> summaries;
  for (const Valuation& model : result.models) {
    summaries.emplace_back(summarise(logic, problem, model)).addTo(shown);
  }
  // The statement is in the document's own size, and a table has its values beside the formulas.
  constexpr double kBesideFormula = 8;
  const std::size_t widest = inHundredths(roomsFor(options)[0].width - kBesideFormula);
  layout.notation.nameLongFormulas(shown, widest);
  // The statement does without the tree's names if it can.
  const Notation plain(logic, problem.formulas, latexStyle());
  const std::vector<FormulaId> stated = formulasShown(logic, problem, {});
  const bool isShort = std::all_of(stated.begin(), stated.end(),
                                   [&](FormulaId id) { return plain.width(id) <= widest; });

  std::string out;
  if (options.inDocument || result.tableau.empty())
    out +=
        statement(logic, problem, result.verdict, result.limit, isShort ? plain : layout.notation);
  out += std::string(layout.room.size) + "\\renewcommand{\\arraystretch}{1}%\n";
  if (!layout.notation.legend().empty()) out += legendAsLatex(layout.notation) + "\\nopagebreak\n";
  if (!layout.parts.empty())
    out += inRows(layout.parts, layout.room.width) + conventions(logic, layout.tableau);
  for (std::size_t i = 0; i < result.models.size(); ++i) {
    out += paragraph(modelWord(problem) +
                     (result.models.size() > 1 ? " " + std::to_string(i + 1) : "") + ":") +
           "\\nopagebreak\n";
    out += inRows(modelTables(logic, layout.notation, result.models[i], summaries[i]),
                  layout.room.width);
    if (summaries[i].leavesSomeOut)
      out += paragraph("The values of the other subformulas are left out.");
  }
  if (!result.models.empty() && !logic.valuationsExtend)
    out += paragraph(latexText(kSubformulasOnly));
  return out;
}

}  // namespace

std::string_view packageOf(LatexOptions::Tree tree) {
  return tree == LatexOptions::Tree::forest ? "forest" : "bussproofs";
}

std::string commandFor(const Logic& logic, const Result& result, LatexOptions::Tree tree) {
  const std::string which = " --logic " + (logic.isBuiltIn ? logic.name : "FILE");
  if (!result.rules) return "paratab decide --format latex" + which;
  return "paratab prove --format " + std::string(packageOf(tree)) + which + " --rules " +
         std::string(nameOf(*result.rules));
}

std::string statement(const Logic& logic, const Problem& problem, Verdict verdict, Limit limit,
                      const Notation& notation) {
  std::string sentence = problemAsLatex(problem, notation) + " is " +
                         std::string(verdictWord(problem, verdict)) + " in " +
                         latexLogicName(logic) + ".";
  if (limit != Limit::none)
    sentence += " The limit on " + std::string(nameOf(limit)) + " was reached.";
  return paragraph(sentence) + "\\nopagebreak\n";
}

std::string resultAsLatex(const Logic& logic, const Problem& problem, const Result& result,
                          const LatexOptions& options) {
  const std::string body =
      (options.inDocument ? sectionFor(problem) : "") + resultBody(logic, problem, result, options);
  return fragment(body, std::string(result.tableau.empty() ? "" : packageOf(options.tree)), logic,
                  &problem, options);
}

}  // namespace paratab
