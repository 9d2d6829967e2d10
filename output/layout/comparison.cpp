#include "output/layout/comparison.hpp"

#include <algorithm>

#include "output/layout/model_summary.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"
#include "output/text/text.hpp"

namespace paratab {

std::vector<ProblemReading> readingsOf(const Comparison& comparison, const Style& style,
                                       Folding folding) {
  std::vector<ProblemReading> readings;
  for (const Comparison::Entry& row : comparison.rows) {
    if (row.refusal) continue;
    const std::string text = problemAsText(*row.logic, row.finding->problem(), style, folding);
    auto known = std::find_if(readings.begin(), readings.end(),
                              [&](const ProblemReading& reading) { return reading.text == text; });
    if (known == readings.end()) known = readings.insert(known, {&*row.finding, text, {}});
    known->logics.push_back(row.logic);
  }
  return readings;
}

std::vector<std::string> briefModel(const Comparison::Entry& row, const Style& style,
                                    std::size_t line, std::size_t total, const std::string& more,
                                    const std::string& valuation) {
  std::vector<std::string> equations;
  if (!row.finding || row.finding->result().models.empty()) return equations;
  const Notation notation(*row.logic, row.finding->problem().formulas, style);
  const Valuation& model = row.finding->result().models[0];
  std::size_t used = style.width(more);
  for (const FormulaId id : summarise(*row.logic, row.finding->problem(), model).decisive) {
    const std::string before = valuation.empty() ? "" : valuation + "(";
    const std::string value = (valuation.empty() ? " = " : ") = ") +
                              style.label(row.logic->labels, ValueSet::of(model[id]));
    const std::size_t width = notation.width(id) + style.width(before + value + ", ");
    used += width;
    if (width > line || used > total) {
      equations.push_back(more);
      break;
    }
    equations.push_back(before + notation.text(id) + value);
  }
  return equations;
}

std::string verdictOf(const Comparison::Entry& row) {
  if (!row.finding) return say("compare.cannot-be-stated");
  std::string verdict = sayVerdict(row.finding->problem(), row.finding->verdict());
  if (row.finding->problem().isDenied && row.finding->verdict() != Verdict::unknown) {
    verdict =
        say(row.finding->verdict() == Verdict::invalid ? "denial.holds" : "denial.fails", verdict);
  }
  if (row.finding->basis() == Basis::promise) return verdict + " (" + say("size.promised") + ")";
  return row.finding->rowsMayNotExtend() ? say("compare.subformulas-only", verdict) : verdict;
}

}  // namespace paratab
