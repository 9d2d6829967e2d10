#include "output/layout/comparison.hpp"

#include <algorithm>

#include "calculus/support/words.hpp"
#include "output/layout/model_summary.hpp"
#include "output/layout/world_captions.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"
#include "output/text/text.hpp"

namespace paratab {
namespace {

BriefModel briefWorlds(const Finding& finding, const Style& style, std::size_t line,
                       std::size_t total, const std::string& more) {
  const Worlds& worlds = finding.result().worlds[0];
  const Notation notation(finding.logic(), finding.problem().formulas, style);
  const WorldCaptions captions = captionsOf(finding, worlds, notation, style, line);
  const auto nameOf = [&](std::size_t world) { return style.atom("w" + std::to_string(world)); };
  Connective arrow;
  arrow.form = Connective::Form::infix;
  arrow.ascii = "->";
  arrow.unicode = "→";
  arrow.latex = "\\to";
  // Commas stand within the parts.
  BriefModel brief{{}, ";"};
  std::size_t used = style.width(more);
  for (std::size_t i = 0; i < captions.items.size(); ++i) {
    std::string part = nameOf(i) + " " + style.braced(joined(captions.items[i], ", "));
    if (!worlds[i].sees.empty()) {
      part += " " + style.symbol(arrow) + " " + joined(worlds[i].sees, ", ", nameOf);
    }
    const std::size_t width = style.width(part + "; ");
    used += width;
    if (width > line || used > total) break;
    brief.parts.push_back(std::move(part));
  }
  if (brief.parts.size() < worlds.size()) brief.parts.push_back(more);
  return brief;
}

}  // namespace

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

std::string BriefModel::text() const {
  return joined(parts, separator + " ");
}

BriefModel briefModel(const Comparison::Entry& row, const Style& style, std::size_t line,
                      std::size_t total, const std::string& more, const std::string& valuation) {
  if (!row.finding || row.finding->result().models.empty()) return {};
  if (!row.finding->result().worlds.empty()) {
    return briefWorlds(*row.finding, style, line, total, more);
  }
  std::vector<std::string> equations;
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
  return {equations};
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
