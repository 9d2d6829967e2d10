#include <algorithm>

#include "calculus/syntax/json_proof.hpp"
#include "calculus/words.hpp"
#include "output/json_writer.hpp"
#include "output/rule_sheet.hpp"
#include "output/styles.hpp"
#include "output/text_layout.hpp"

namespace paratab {

std::string rulesAsText(const Logic& logic, RuleSet rules, const TextOptions& options) {
  const RuleSheet sheet = ruleSheet(logic, rules, options.style(), false);
  std::string out = "Logic:      " + logic.name +
                    "\nValues:     " + membersAsText(logic, logic.matrix.all) +
                    "\nDesignated: " + membersAsText(logic, logic.matrix.designated) + "\n";
  for (const Labels::NamedSet& set : logic.labels.sets) {
    out += "Set:        " + set.name + " = " + membersAsText(logic, set.values) + "\n";
  }
  for (const auto& [head, definition] : sheet.abbreviations) {
    out += ("Short:      " + head + " stands for ").append(definition) + "\n";
  }
  for (const RuleSheet::Table& table : sheet.tables) {
    std::vector<std::vector<std::string>> rows{table.header()};
    rows.insert(rows.end(), table.rows.begin(), table.rows.end());
    for (auto& row : rows) {
      row.insert(row.begin() + static_cast<std::ptrdiff_t>(table.argumentCells),
                 options.ascii ? "|" : "│");
    }
    out += "\n" + inColumns(rows);
  }
  for (const RuleSheet::Section& section : sheet.sections) {
    std::vector<std::vector<std::string>> rows;
    for (const RuleSheet::Rule& rule : section.rules) {
      std::vector<std::string> branches;
      for (const auto& lines : rule.alternatives) branches.push_back(joined(lines, ", "));
      std::string rest =
          section.key == "closure"
              ? ""
              : "=>  " + (branches.empty() ? "close" : joined(branches, "  |  ")) + "    ";
      if (!rule.condition.empty()) rest += "where " + rule.condition;
      rows.push_back({"  " + joined(rule.premises, ", "), rest});
    }
    if (!rows.empty()) out += "\n" + section.title + "\n" + inColumns(rows);
  }
  return out + "\n" + wrapped(rulesNote(logic, rules), std::min<std::size_t>(options.width, 100));
}

std::string rulesAsJson(const Logic& logic, RuleSet rules) {
  const RuleSheet sheet = ruleSheet(logic, rules, plainStyle(), false);
  JsonWriter json;
  json.openObject()
      .key("format")
      .number(kJsonFormat)
      .key("logic")
      .text(logic.name)
      .key("rules")
      .text(nameOf(rules));
  json.key("values").texts(logic.labels.values);
  json.key("designated").texts(logic.labels.list(logic.matrix.designated));
  json.key("sets").openObject();
  for (const Labels::NamedSet& set : logic.labels.sets) {
    json.key(set.name).texts(logic.labels.list(set.values));
  }
  json.closeObject().key("abbreviations").openObject();
  for (const auto& [head, definition] : sheet.abbreviations) json.key(head).text(definition);
  json.closeObject().key("tables").openList();
  for (const RuleSheet::Table& table : sheet.tables) {
    json.openObject().key("formula").text(table.head).key("columns").texts(table.columns);
    json.key("rows").openList();
    for (const auto& row : table.rows) json.texts(row);
    json.closeList().closeObject();
  }
  json.closeList();
  for (const RuleSheet::Section& section : sheet.sections) {
    json.key(section.key).openList();
    for (const RuleSheet::Rule& rule : section.rules) {
      json.openObject().key("premises").texts(rule.premises);
      json.key("branches").openList();
      for (const auto& lines : rule.alternatives) json.texts(lines);
      json.closeList();
      if (!rule.condition.empty()) json.key("where").text(rule.condition);
      json.closeObject();
    }
    json.closeList();
  }
  return json.closeObject().line();
}

}  // namespace paratab
