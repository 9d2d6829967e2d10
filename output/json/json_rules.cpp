#include "calculus/notation/keywords.hpp"
#include "calculus/notation/styles.hpp"
#include "output/json/json.hpp"

namespace paratab {

std::string rulesAsJson(const CalculusOf& calculus) {
  const Logic& logic = *calculus.logic;
  const RuleSet rules = calculus.set;
  const RuleSheet sheet = ruleSheet(logic, rules, plainStyle());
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
  if (!logic.needs.empty()) {
    json.key("frame").openList();
    for (const FrameCondition condition : kFrameConditions) {
      if (logic.frame.has(condition)) json.text(nameOf(condition));
    }
    json.closeList();
  }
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
  json.key("axioms").openList();
  for (const auto& [name, schema] : sheet.axioms) {
    json.openObject().key("name").text(name).key("schema").text(schema).closeObject();
  }
  return json.closeList().closeObject().line();
}

std::string logicsAsJson(const std::vector<const Logic*>& logics) {
  JsonWriter json;
  json.openObject().key("format").number(kJsonFormat).key("logics").openList();
  for (const Logic* logic : logics) {
    json.openObject().key("name").text(logic->name).key("aliases").texts(logic->aliases);
    json.key("about").text(logic->about);
    if (logic->parameter) {
      json.key("largest_n").number(static_cast<std::size_t>(logic->largestParameter));
    }
    json.key("values").texts(logic->labels.values);
    json.key("designated").texts(logic->labels.list(logic->matrix.designated));
    json.key("connectives").openList();
    for (Op op = kAtom + 1; op < logic->signature.size(); ++op) {
      if (logic->signature.has(op)) json.text(logic->signature[op].ascii);
    }
    json.closeList().closeObject();
  }
  return json.closeList().closeObject().line();
}

}  // namespace paratab
