#include "output/json/json.hpp"
#include "output/layout/derivation_rows.hpp"

namespace paratab {

std::string derivationAsJson(const HilbertFinding& found) {
  if (!found.derivation) return resultAsJson(found.finding);
  const Logic& logic = found.derivation->logic();
  const Problem& problem = found.derivation->problem();
  JsonWriter json;
  writeHeading(json.openObject(), logic, problem);
  writeProblem(json, logic, problem);
  writeVerdict(json, problem, Verdict::valid);
  json.key("derivation").openList();
  std::size_t id = 0;
  for (const DerivedLine& line : **found.derivation) {
    json.openObject().key("id").number(++id).key("formula").number(line.formula);
    json.key("rule").text(ruleOf(logic, line));
    if (!line.from.empty()) json.key("from").numbers(line.from, 1);
    if (line.depth > 0) json.key("depth").number(line.depth);
    json.closeObject();
  }
  return json.closeList().closeObject().line();
}

}  // namespace paratab
