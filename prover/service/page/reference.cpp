// What a reader looks up beside a proof: the truth table and the rules.

#include "calculus/support/words.hpp"
#include "output/layout/rule_sheet.hpp"
#include "output/messages/terms.hpp"
#include "prover/service/page/lesson.hpp"
#include "prover/service/page/views.hpp"

namespace paratab::service {
namespace {

std::string roleOf(const Problem& problem, FormulaId id) {
  std::vector<std::string> roles;
  const auto add = [&](const std::vector<FormulaId>& ids, const char* key) {
    if (std::find(ids.begin(), ids.end(), id) != ids.end()) roles.push_back(say(key));
  };
  add(problem.premises, "page.premise");
  add(problem.conclusions, "page.conclusion");
  return joined(roles, ", ");
}

}  // namespace

Json describeTruthTable(const ShownTable& table) {
  constexpr std::size_t kLongestHeading = 200;
  const Logic& logic = table.logic();
  const Problem& problem = table.problem();
  const Notation notation(logic, problem.formulas, pageStyle());
  Json columns = Json::array();
  for (const FormulaId id : table.columns()) {
    columns.push_back(
        Json{{"formula", notation.text(id, kLongestHeading)}, {"role", roleOf(problem, id)}});
  }
  Json rows = Json::array();
  for (std::size_t row = 0; row < table.rowCount(); ++row) {
    Json values = Json::array();
    for (std::size_t column = 0; column < table.columns().size(); ++column) {
      values.push_back(valueName(logic, static_cast<Value>(table.cell(row, column))));
    }
    rows.push_back(
        Json{{"values", values},
             {"firstNew", table.firstNewColumn(row)},
             {"marked", table.kindOf(row) == ShownTable::RowKind::marked},
             {"struck", table.levelOf(row) == 0 ? "" : say("table.level", table.levelOf(row))}});
  }
  const char* mark = problem.asksValidity() ? "page.refutes" : "page.satisfies";
  return {{"columns", columns},
          {"rows", rows},
          {"mark", say(table.verdict() == Verdict::unknown ? "page.candidate" : mark)},
          {"caveat", sayCaveat(table.basis())}};
}

Json describeRules(const CalculusOf& calculus) {
  const Logic& logic = *calculus.logic;
  const RuleSheet sheet =
      ruleSheet(logic, calculus.set, schemaStyle(logic), {true, kMostBranchesShown});
  Json reply{{"key", describeKey(logic)},      {"note", rulesNote(logic, calculus.set)},
             {"abbreviations", Json::array()}, {"axioms", describeAxioms(logic)},
             {"tables", Json::array()},        {"sections", Json::array()}};
  for (const auto& [head, definition] : sheet.abbreviations) {
    reply["abbreviations"].push_back(say("sheet.stands-for", head, definition));
  }
  for (const RuleSheet::Table& table : sheet.tables) {
    reply["tables"].push_back(describeTable(table));
  }
  for (const RuleSheet::Section& section : sheet.sections) {
    Json rules = Json::array();
    for (const RuleSheet::Rule& rule : section.rules) rules.push_back(describeRule(rule));
    if (!rules.empty()) {
      reply["sections"].push_back(Json{{"title", section.title}, {"rules", rules}});
    }
  }
  return reply;
}

}  // namespace paratab::service
