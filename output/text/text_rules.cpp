#include <algorithm>

#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "output/layout/rule_sheet.hpp"
#include "output/messages/catalogue.hpp"
#include "output/text/text.hpp"
#include "output/text/text_layout.hpp"

namespace paratab {

std::string rulesAsText(const CalculusOf& calculus, const TextOptions& options) {
  const Logic& logic = *calculus.logic;
  const RuleSet rules = calculus.set;
  constexpr std::size_t kMostBranches = 4;
  const RuleSheet sheet = sheetToRead(calculus, options.style(), kMostBranches);
  const auto set = [](const std::vector<std::string>& members) {
    return "{" + joined(members, ",") + "}";
  };
  const auto field = [](const char* key, const std::string& content) {
    constexpr std::size_t kColumn = 11;
    return padded(say(key), kColumn) + " " + content + "\n";
  };
  std::string out =
      field("sheet.logic", calculus.isGeneral ? say("sheet.general", "Cn", "n >= 2") : logic.name) +
      field("sheet.values", set(sheet.values)) + field("sheet.designated", set(sheet.designated));
  for (const auto& [name, members] : sheet.sets) {
    out += field("sheet.set", name + " = " + set(members));
  }
  for (const auto& [head, definition] : sheet.abbreviations) {
    out += field("sheet.short", say("sheet.stands-for", head, definition));
  }
  for (const RuleSheet::Table& table : sheet.tables) {
    std::vector<std::vector<std::string>> rows{table.header()};
    append(rows, table.rows);
    // A constant's table is one row.
    if (table.argumentCells == 0) rows = {{table.head, table.rows[0][0]}};
    for (auto& row : rows) {
      row.insert(row.begin() +
                     std::max<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(table.argumentCells), 1),
                 options.ascii ? "|" : "│");
    }
    out += "\n" + inColumns(rows);
  }
  for (const RuleSheet::Section& section : sheet.sections) {
    std::vector<std::vector<std::string>> rows;
    const char* const comma = section.hasSigns ? ";  " : ", ";
    for (const RuleSheet::Rule& rule : section.rules) {
      std::vector<std::string> branches;
      for (const auto& lines : rule.alternatives) branches.push_back(joined(lines, comma));
      std::string rest =
          section.key == "closure"
              ? ""
              : "=>  " + (branches.empty() ? "close" : joined(branches, "  |  ")) + "    ";
      if (!rule.condition.empty()) rest += "where " + rule.condition;
      rows.push_back({"  " + joined(rule.premises, comma), rest});
    }
    if (!rows.empty()) out += "\n" + section.title + "\n" + inColumns(rows);
  }
  if ((calculus.parts & CalculusOf::rules) != 0) {
    out += "\n" + wrapped(rulesNote(logic, rules), std::min<std::size_t>(options.width, 100));
  }
  std::vector<std::vector<std::string>> axioms;
  for (const auto& [name, schema] : sheet.axioms) axioms.push_back({"  " + name, schema});
  return axioms.empty() ? out : out + "\n" + say("sheet.axioms") + "\n" + inColumns(axioms);
}

std::string logicsAsText(const std::vector<const Logic*>& logics) {
  std::vector<std::vector<std::string>> rows;
  for (const Logic* logic : logics) {
    std::string name = logic->name;
    if (logic->parameter) {
      const std::string stem = name.substr(0, finalDigitsAt(name));
      name = say("sheet.range", name, stem + std::to_string(logic->largestParameter));
    }
    rows.push_back({name, logic->aliases.empty()
                              ? logic->about
                              : say("sheet.also", logic->about, joined(logic->aliases, ", "))});
  }
  return inColumns(rows);
}

}  // namespace paratab
