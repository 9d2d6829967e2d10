// A derivation from the axioms, on the page and in files.

#include "calculus/support/deadline.hpp"
#include "output/layout/derivation_rows.hpp"
#include "output/messages/terms.hpp"
#include "prover/derivation/derive.hpp"
#include "prover/service/formats.hpp"
#include "prover/web/core/jobs.hpp"
#include "prover/web/core/lesson.hpp"

namespace paratab::web {
namespace {

HilbertFinding derivationOf(const Json& request) {
  const Deadline deadline(kDefaultTimeout);
  return derive(logicOf(request), problemOf(request), {request.at("pure").get<bool>()});
}

}  // namespace

Json showDerivation(const Json& request) {
  // The page's own thread lays the lines out.
  constexpr std::size_t kMostLinesShown = 3000;
  constexpr std::size_t kWidest = 120;
  const HilbertFinding found = derivationOf(request);
  const Limit limit = found.finding.result().limit;
  if (limit != Limit::none) throw InputError(sayLimit(limit));
  Json reply{{"count", 0},
             {"legend", Json::array()},
             {"lines", Json::array()},
             {"remarks", Json::array()}};
  if (!found.derivation) return reply;
  const Checked<Derivation>& derivation = *found.derivation;
  reply["count"] = derivation->size();
  if (derivation->size() > kMostLinesShown) return reply;
  Notation notation(derivation.logic(), derivation.problem().formulas, pageStyle());
  notation.nameLongFormulas(formulasShown(derivation), kWidest);
  for (const auto& [id, name] : notation.legend()) {
    reply["legend"].push_back(name + " = " + notation.definition(id));
  }
  for (const DerivedLine& line : *derivation) {
    reply["lines"].push_back(Json{{"formula", notation.text(line.formula)},
                                  {"reason", justificationOf(derivation.logic(), line, "–")},
                                  {"depth", std::min(line.depth, kDeepestBoxShown)},
                                  {"opens", line.rule == DerivedLine::Rule::hypothesis},
                                  {"cites", line.from}});
  }
  reply["remarks"] = conventionsOf(*derivation);
  return reply;
}

Json exportDerivation(const Json& request) {
  const Format& format = formatNamed(request.at("format").get<std::string>());
  if (!showsDerivations(format)) throw InputError("that format cannot show this");
  return {{"text", written(derivationOf(request), format, request.at("pure").get<bool>())}};
}

}  // namespace paratab::web
