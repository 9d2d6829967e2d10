#include "output/surveys.hpp"

#include <algorithm>

#include "calculus/syntax/json_proof.hpp"
#include "output/json.hpp"
#include "output/latex/latex.hpp"
#include "output/latex/latex_style.hpp"
#include "output/model_summary.hpp"
#include "output/styles.hpp"

namespace paratab {
namespace {

std::string stretch(int first, int last) {
  return "C" + std::to_string(first) + (last > first ? " to C" + std::to_string(last) : "");
}

std::string summaryOf(const Levels& levels) {
  const std::string holds(verdictWord(levels.problem, Verdict::valid));
  const std::string fails(verdictWord(levels.problem, Verdict::invalid));
  if (levels.limit != Limit::none) return "unknown (the limit on time was reached)";
  if (levels.dependsOnN) {
    std::string runs;
    for (std::size_t first = 0, end = 0; first < levels.verdicts.size(); first = end) {
      while (end < levels.verdicts.size() && levels.verdicts[end] == levels.verdicts[first]) ++end;
      runs += (first == 0 ? "" : ", ") +
              (levels.verdicts[first] == Verdict::valid ? holds : fails) + " in " +
              stretch(static_cast<int>(first) + 1, static_cast<int>(end));
    }
    return runs + "; the problem depends on n, so this says nothing past C" +
           std::to_string(levels.checkedUpTo);
  }
  if (levels.validInAll) return holds + " in every C_n";
  if (levels.validUpTo == 0) return fails + " in every C_n";
  const std::string start = holds + " in " + stretch(1, levels.validUpTo);
  if (levels.countermodel.empty()) return start + "; its powers are too high to say more";
  return start + ", " + fails + " from C" + std::to_string(levels.validUpTo + 1) + " on";
}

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

std::string levelsAsText(const Levels& levels, const TextOptions& options) {
  const Problem& problem = levels.problem;
  std::string out = problem.name.empty() ? "" : "Name:      " + problem.name + "\n";
  out += "Problem:   " + problemAsText(*levels.logic, problem, options.style());
  if (levels.dependsOnN) out += "   (as read in " + levels.logic->name + ")";
  out += "\nLevels:    " + summaryOf(levels) + "\n";
  if (levels.limit != Limit::none) return out;
  out += "Classical: " +
         std::string(verdictWord(problem, levels.classical ? Verdict::valid : Verdict::invalid)) +
         "\n";
  if (levels.countermodel.empty()) return out;
  return out + (problem.asksValidity() ? "\nCountermodel in " : "\nModel in ") +
         levels.logic->name + "\n" +
         modelAsText(*levels.logic, problem, levels.countermodel, options);
}

std::string levelsAsJson(const Levels& levels) {
  JsonWriter json;
  writeHeading(json.openObject(), *levels.logic, levels.problem);
  writeProblem(json, *levels.logic, levels.problem);
  if (levels.limit != Limit::none)
    return json.key("verdict")
        .text("unknown")
        .key("limit")
        .text(nameOf(levels.limit))
        .closeObject()
        .line();
  json.key("verdict").text(
      verdictWord(levels.problem, levels.countermodel.empty() ? Verdict::valid : Verdict::invalid));
  json.key("valid_up_to").raw(levels.validInAll ? "\"all\"" : std::to_string(levels.validUpTo));
  json.key("classical").truth(levels.classical).key("depends_on_n").truth(levels.dependsOnN);
  if (levels.dependsOnN || (!levels.validInAll && levels.countermodel.empty())) {
    json.key("checked_up_to").number(static_cast<std::size_t>(levels.checkedUpTo));
  }
  if (levels.dependsOnN) {
    json.key("levels").openList();
    for (std::size_t i = 0; i < levels.verdicts.size(); ++i) {
      json.openObject()
          .key("n")
          .number(i + 1)
          .key("verdict")
          .text(verdictWord(levels.problem, levels.verdicts[i]))
          .closeObject();
    }
    json.closeList();
  }
  if (!levels.countermodel.empty()) {
    writeValues(json.key("countermodel").openObject().key("values"), *levels.logic,
                levels.countermodel);
    json.closeObject();
  }
  return json.closeObject().line();
}

std::string comparisonAsText(const std::vector<Comparison>& rows, const TextOptions& options) {
  const Comparison& shown = clearest(rows);
  std::vector<std::vector<std::string>> cells{
      {"Logic", "Verdict", shown.problem.asksValidity() ? "Countermodel" : "Model"}};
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
  body += std::string(shown.problem.asksValidity() ? "Countermodel" : "Model") +
          "\\\\\\hline\\endhead\\hline\\endfoot\n";
  for (const Comparison& row : rows) {
    const std::string model = briefModel(row, latexStyle(), inHundredths(width * 0.38), "\\ldots");
    body += "\\raggedright " + latexLogicName(*row.logic) + "&\\raggedright " + verdictOf(row) +
            "&" + (model.empty() ? "" : "$" + model + "$") + "\\\\\n";
  }
  return fragment(body + "\\end{longtable}\n" + legendAsLatex(notation), "longtable", *shown.logic,
                  &shown.problem, options);
}

}  // namespace paratab
