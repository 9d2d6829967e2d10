// A derivation from the axioms on the page.

#include "output/layout/derivation_rows.hpp"
#include "output/messages/terms.hpp"
#include "prover/service/page/lesson.hpp"
#include "prover/service/page/views.hpp"

namespace paratab::service {

Json describeDerivation(const HilbertFinding& found) {
  // The page's own thread lays the lines out.
  constexpr std::size_t kMostLinesShown = 3000;
  constexpr std::size_t kWidest = 120;
  const Limit limit = found.finding.limit();
  if (limit != Limit::none) throw InputError(Message::of(sayLimit(limit)));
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

}  // namespace paratab::service
