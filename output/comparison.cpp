#include <algorithm>
#include <cmath>

#include "calculus/syntax/json_proof.hpp"
#include "calculus/words.hpp"
#include "output/json.hpp"
#include "output/latex/latex_style.hpp"
#include "output/legend.hpp"
#include "output/model_summary.hpp"
#include "output/styles.hpp"
#include "output/surveys.hpp"
#include "output/text_layout.hpp"

namespace paratab {
namespace {

/// The problem as some of the logics read it. `@p` and `p^(n)` differ from one to the next.
struct ProblemReading {
  const Comparison* first;
  std::string text;
  std::vector<const Logic*> logics;
};

std::vector<ProblemReading> readingsOf(const std::vector<Comparison>& rows, const Style& style) {
  std::vector<ProblemReading> readings;
  for (const Comparison& row : rows) {
    if (!row.refusal.empty()) continue;
    const std::string text = problemAsText(*row.logic, row.problem, style);
    auto known = std::find_if(readings.begin(), readings.end(),
                              [&](const ProblemReading& reading) { return reading.text == text; });
    if (known == readings.end()) known = readings.insert(known, {&row, text, {}});
    known->logics.push_back(row.logic);
  }
  return readings;
}

/// The values that matter in a row's countermodel, as `A = t`. They stop before the first that is
/// wider than `line` or passes `total`, and then end in `more`.
std::vector<std::string> briefModel(const Comparison& row, const Style& style, std::size_t line,
                                    std::size_t total, const std::string& more) {
  std::vector<std::string> equations;
  if (row.result.models.empty()) return equations;
  const Notation notation(*row.logic, row.problem.formulas, style);
  const Valuation& model = row.result.models[0];
  std::size_t used = style.width(more);
  for (const FormulaId id : summarise(*row.logic, row.problem, model).decisive) {
    const std::string value = " = " + style.label(row.logic->labels, ValueSet::of(model[id]));
    const std::size_t width = notation.width(id) + style.width(value + ", ");
    used += width;
    if (width > line || used > total) {
      equations.push_back(more);
      break;
    }
    equations.push_back(notation.text(id) + value);
  }
  return equations;
}

std::string verdictOf(const Comparison& row) {
  if (!row.refusal.empty()) return "cannot be stated";
  const bool partial = row.result.verdict == Verdict::invalid && !row.logic->valuationsExtend;
  return std::string(verdictWord(row.problem, row.result.verdict)) +
         (partial ? " (subformulas only)" : "");
}

/// A table of some rows, whose cells wrap where they must.
Block comparisonTable(std::span<const Comparison> rows, const Problem& problem, double room) {
  constexpr double kBetweenColumns = 1;
  constexpr std::size_t kMostLines = 4;
  double logics = textWidth("Logic");
  double verdicts = textWidth("Verdict");
  for (const Comparison& row : rows) {
    logics = std::max(logics, std::min(textWidth(row.logic->name) + 0.5, room / 4));
    verdicts = std::max(verdicts, std::min(textWidth(verdictOf(row)),
                                           std::max(room / 4, textWidth("unsatisfiable"))));
  }
  const double rest =
      std::max(room - logics - verdicts - (2 * kBetweenColumns), textWidth("Countermodel"));
  const auto cell = [](double width, const std::string& latex) {
    return "\\parbox[t]{" + std::to_string(width).substr(0, 5) + "em}{\\raggedright\\strut " +
           latex + "\\strut}";
  };
  std::string body;
  double models = textWidth("Countermodel");
  double lines = 1;
  for (const Comparison& row : rows) {
    const std::vector<std::string> model = briefModel(row, latexStyle(), inHundredths(rest),
                                                      kMostLines * inHundredths(rest), "\\ldots");
    const std::string math = joined(
        model, ",\n", [](const std::string& equation) { return "\\mbox{$" + equation + "$}"; });
    const double width = mathWidth(joined(model, ", ")) + static_cast<double>(model.size());
    body += cell(logics, latexLogicName(*row.logic)) + "&" + cell(verdicts, verdictOf(row)) + "&" +
            (width <= rest ? math : cell(rest, math)) + "\\\\\n";
    models = std::max(models, std::min(width, rest));
    lines += std::ceil(std::max(
        {width / rest, textWidth(verdictOf(row)) / verdicts, textWidth(row.logic->name) / logics}));
  }
  return {"\\begin{tabular}{@{}l@{\\hskip1em}l@{\\hskip1em}l@{}}\\hline\nLogic&Verdict&\\pt" +
              modelWord(problem) + "\\\\\\hline\n" + body + "\\hline\\end{tabular}",
          logics + verdicts + models + (2 * kBetweenColumns), lines * kTableRow};
}

}  // namespace

std::string comparisonAsText(const std::vector<Comparison>& rows, const TextOptions& options) {
  const std::vector<ProblemReading> readings = readingsOf(rows, options.style());
  const Comparison& shown = *readings[0].first;
  const std::string problem = joined(readings, "\n         ", [&](const ProblemReading& reading) {
    return readings.size() == 1
               ? reading.text
               : reading.text + "   (in " + joined(reading.logics, ", ", &Logic::name) + ")";
  });
  const std::size_t room = options.width * 3 / 4;
  std::vector<std::vector<std::string>> cells{{"Logic", "Verdict", modelWord(shown.problem)}};
  for (const Comparison& row : rows) {
    cells.push_back(
        {row.logic->name, verdictOf(row),
         row.refusal + joined(briefModel(row, options.style(), room, room, "..."), ", ")});
  }
  return (shown.problem.name.empty() ? "" : "Name:    " + shown.problem.name + "\n") +
         "Problem: " + problem + "\n\n" + inColumns(cells);
}

std::string comparisonAsJson(const std::vector<Comparison>& rows) {
  const std::vector<ProblemReading> readings = readingsOf(rows, plainStyle());
  const Problem& named = readings[0].first->problem;
  JsonWriter json;
  json.openObject().key("format").number(kJsonFormat);
  if (!named.name.empty()) json.key("name").text(named.name);
  json.key("readings").openList();
  for (const ProblemReading& reading : readings) {
    json.openObject().key("problem").text(reading.text).key("logics").openList();
    for (const Logic* logic : reading.logics) json.text(logic->name);
    json.closeList().closeObject();
  }
  json.closeList().key("results").openList();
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

Fragment comparisonAsLatex(const std::vector<Comparison>& rows, const LatexOptions& options) {
  const std::vector<ProblemReading> readings = readingsOf(rows, plainStyle());
  const Comparison& shown = *readings[0].first;
  const Room room = roomsFor(options)[1];
  Galley galley(room);
  for (const auto& [row, text, logics] : readings) {
    Notation notation(*row->logic, row->problem.formulas, latexStyle());
    notation.nameLongFormulas(formulasShown(*row->logic, row->problem, {}),
                              inHundredths(room.width * kWholeShare));
    const std::string where =
        joined(logics, ", ", [](const Logic* logic) { return latexLogicName(*logic); });
    const std::string problem = problemAsLatex(row->problem, notation);
    galley.legend(notation);
    if (readings.size() == 1) {
      galley.lead(problem);
    } else {
      galley.paragraph("In " + where + ": " + problem);
    }
  }
  for (std::span<const Comparison> rest = rows; !rest.empty();) {
    // Half as many rows are tried until the table fits a page.
    std::size_t count = rest.size();
    Block table = comparisonTable(rest, shown.problem, room.width);
    while (count > 1 && table.height > room.height * kWholeShare) {
      table = comparisonTable(rest.first(count = (count + 1) / 2), shown.problem, room.width);
    }
    galley.rows({table});
    rest = rest.subspan(count);
  }
  // No one reading would give the same table again.
  Preface preface{shown.logic, &shown.problem, "", ""};
  preface.quotesProblem = readings.size() == 1;
  if (std::any_of(rows.begin(), rows.end(),
                  [](const Comparison& row) { return !row.logic->isBuiltIn; })) {
    preface.package = "amssymb";
  }
  return fragmentOf(galley, preface, options);
}

}  // namespace paratab
