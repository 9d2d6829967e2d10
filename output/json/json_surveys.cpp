#include "calculus/notation/keywords.hpp"
#include "calculus/notation/styles.hpp"
#include "output/json/json.hpp"
#include "output/layout/comparison.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {

std::string recoveryAsJson(const Recovery& recovery) {
  const Logic& logic = recovery.finding.logic();
  const Problem& problem = recovery.finding.problem();
  JsonWriter json;
  const auto writeSets = [&](const char* key, const Recovery::Sets& sets) {
    json.key(key).openList();
    for (const std::vector<FormulaId>& set : sets) json.numbers(set);
    json.closeList();
  };
  writeHeading(json.openObject(), logic, problem);
  writeProblem(json, logic, problem);
  writeVerdict(json, problem, recovery.finding.verdict());
  writeLimit(json, recovery.limit);
  json.key("certified").truth(recovery.finding.isCertified());
  if (recovery.finding.basis() == Basis::promise) json.key("promised").truth(true);
  // An empty list would say that no set is enough.
  if (recovery.limit == Limit::none || !recovery.assumptions.empty()) {
    writeSets("assumptions", recovery.assumptions);
  }
  if (!recovery.premises.empty()) writeSets("needed_premises", recovery.premises);
  json.key("complete").truth(!recovery.hasMore && recovery.limit == Limit::none);
  if (!recovery.finding.result().models.empty()) {
    writeModel(json.key("countermodel").openObject(), recovery.finding, 0, ValueForm::labels);
    json.closeObject();
  }
  return json.closeObject().line();
}

std::string levelsAsJson(const Levels& levels) {
  JsonWriter json;
  writeHeading(json.openObject(), levels.shown.logic(), levels.shown.problem());
  writeProblem(json, levels.shown.logic(), levels.shown.problem());
  if (levels.limit != Limit::none) {
    writeLimit(json.key("verdict").text("unknown"), levels.limit);
    return json.closeObject().line();
  }
  writeVerdict(json, levels.shown.problem(),
               levels.hasCountermodel() ? Verdict::invalid : Verdict::valid);
  json.key("certified").truth(levels.isCertified);
  json.key("valid_up_to").raw(levels.validInAll ? "\"all\"" : std::to_string(levels.validUpTo));
  json.key("classical").truth(levels.classical).key("depends_on_n").truth(levels.dependsOnN);
  if (levels.dependsOnN || (!levels.validInAll && !levels.hasCountermodel())) {
    json.key("checked_up_to").number(static_cast<std::size_t>(levels.checkedUpTo));
  }
  if (levels.dependsOnN) {
    json.key("levels").openList();
    for (std::size_t i = 0; i < levels.verdicts.size(); ++i) {
      writeVerdict(json.openObject().key("n").number(i + 1), levels.shown.problem(),
                   levels.verdicts[i]);
      json.closeObject();
    }
    json.closeList();
  }
  if (levels.hasCountermodel()) {
    writeValues(json.key("countermodel").openObject().key("values"), levels.shown.logic(),
                levels.shown.result().models[0]);
    json.closeObject();
  }
  return json.closeObject().line();
}

std::string comparisonAsJson(const Comparison& comparison) {
  const std::vector<ProblemReading> readings =
      readingsOf(comparison, plainStyle(), Folding::byShape);
  const Problem& named = readings[0].first->problem();
  JsonWriter json;
  json.openObject().key("format").number(kJsonFormat);
  if (!named.name.empty()) json.key("name").text(named.name);
  writeNotes(json, named);
  json.key("readings").openList();
  for (const ProblemReading& reading : readings) {
    json.openObject().key("problem").text(reading.text).key("logics").openList();
    for (const Logic* logic : reading.logics) json.text(logic->name);
    json.closeList().closeObject();
  }
  json.closeList().key("results").openList();
  for (const Comparison::Entry& row : comparison.rows) {
    if (row.finding) {
      const std::string result = resultAsJson(*row.finding);
      json.raw(std::string_view(result).substr(0, result.size() - 1));
    } else {
      json.openObject()
          .key("logic")
          .text(row.logic->name)
          .key("refusal")
          .text(wordsOf(*row.refusal))
          .closeObject();
    }
  }
  return json.closeList().closeObject().line();
}

}  // namespace paratab
