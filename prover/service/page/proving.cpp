// A proof or a countermodel on the page.

#include "calculus/support/unicode.hpp"
#include "output/layout/kripke_diagram.hpp"
#include "output/layout/legend.hpp"
#include "output/layout/model_summary.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"
#include "output/svg/svg.hpp"
#include "prover/service/page/lesson.hpp"
#include "prover/service/page/views.hpp"

namespace paratab::service {
namespace {

Json describeWorlds(const Finding& finding, const Notation& notation, const ModelSummary& summary) {
  constexpr std::size_t kLongestFormula = 200;
  const Worlds& worlds = finding.result().worlds[0];
  Json rows = Json::array();
  for (const FormulaId id :
       isTooLargeToRead(worlds) ? std::vector<FormulaId>() : summary.inOrder()) {
    Json row = Json::array({notation.text(id, kLongestFormula)});
    for (const World& world : worlds) row.push_back(valueName(finding.logic(), world.values[id]));
    rows.push_back(std::move(row));
  }
  Json names = Json::array();
  for (std::size_t i = 0; i < worlds.size(); ++i) {
    names.push_back(withSubscripts("w" + std::to_string(i)));
  }
  return {{"names", names},
          {"rows", rows},
          {"svg", worldsAsSvg(finding)},
          {"note", diagramNote(captionsOf(finding, worlds, notation, pageStyle()))}};
}

Json describeModel(const Finding& finding) {
  const Logic& logic = finding.logic();
  const Problem& problem = finding.problem();
  const Valuation& values = finding.result().models[0];
  constexpr std::size_t kLongestFormula = 400;
  constexpr std::size_t kMostRows = 1000;
  const Notation notation(logic, problem.formulas, pageStyle());
  const ModelSummary summary = summarise(logic, problem, values);
  const auto rows = [&](const std::vector<FormulaId>& ids) {
    Json list = Json::array();
    for (const FormulaId id : std::span(ids).first(std::min(ids.size(), kMostRows))) {
      list.push_back(Json{{"formula", notation.text(id, kLongestFormula)},
                          {"value", valueName(logic, values[id])},
                          {"meaning", meaningOf(logic, values[id])}});
    }
    return list;
  };
  Json notes = Json::array();
  if (summary.leavesSomeOut || summary.decisive.size() > kMostRows) {
    notes.push_back(say("page.others-in-json"));
  }
  if (finding.basis() != Basis::kernel) notes.push_back(sayCaveat(finding.basis()));
  if (finding.rowsMayNotExtend()) notes.push_back(sayAdvice(logic));
  return {{"title", sayModel(finding)},
          {"decisive", rows(summary.decisive)},
          {"others", rows(summary.others)},
          {"notes", notes},
          {"worlds",
           finding.result().worlds.empty() ? Json() : describeWorlds(finding, notation, summary)}};
}

}  // namespace

Json describeProof(const Finding& finding, const Layout& layout) {
  // A browser lays out a picture on the page's own thread, which a larger one would hold up.
  constexpr std::size_t kMostLinesDrawn = 3000;
  const Result& result = finding.result();
  Json reply{{"verdict", sayVerdict(finding.problem(), result.verdict)},
             {"logic", finding.logic().name},
             {"isUnknown", result.verdict == Verdict::unknown},
             {"closed", result.verdict == Verdict::valid},
             {"lines", result.lineCount()},
             {"titles", Json::array()},
             {"compactOnly",
              finding.logic().hasFurtherConditions() && finding.rules() == RuleSet::compact}};
  if (finding.problem().isDenied) {
    reply["claim"] =
        sayClaim(denialAsText(finding.logic(), finding.problem(), pageStyle()), result.verdict);
  }
  if (finding.limit() != Limit::none) reply["limit"] = sayLimited(finding.limit());
  const std::size_t main = result.lemmas.size();
  for (std::size_t i = 0; i <= main && main > 0; ++i) {
    reply["titles"].push_back(titleOfTableau(result, i));
  }
  const std::size_t shown = layout.call->has(kTableau) ? layout.call->count(kTableau) : main;
  const Tableau& tableau = result.tableauAt(shown);
  if (!tableau.empty() && tableau.size() <= kMostLinesDrawn) {
    reply["lesson"] =
        describeLesson({&finding.logic(), finding.rules().value_or(RuleSet::compact)},
                       finding.problem(), tableau, tableauAsSvg(finding, shown), true);
    if (shown < main) reply["lesson"]["steps"][0]["why"] = say("why.start-lemma");
  }
  if (!result.models.empty()) reply["model"] = describeModel(finding);
  return reply;
}

}  // namespace paratab::service
