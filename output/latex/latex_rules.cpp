#include <algorithm>

#include "calculus/support/words.hpp"
#include "output/latex/latex.hpp"
#include "output/latex/latex_style.hpp"
#include "output/latex/latex_text.hpp"
#include "output/layout/rule_sheet.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {
namespace {

/// Conditions hold only letters, digits, signs and comparisons.
std::string latexCondition(const std::string& condition) {
  std::string out;
  for (std::size_t i = 0; i < condition.size(); ++i) {
    const char c = condition[i];
    if ((c == '<' || c == '>') && i + 1 < condition.size() && condition[i + 1] == '=') {
      out += c == '<' ? "\\le " : "\\ge ";
      ++i;
    } else if (c == ',') {
      out += "\\mbox{ " + say("word.and") + " }";
    } else if (isAlphanumeric(c) || std::string_view("<>=+-").find(c) != std::string_view::npos) {
      out += c;
    }
  }
  return out;
}

/// A paragraph for a rule that is too wide to stack, and else premise above branches.
void addRule(const RuleSheet::Rule& rule, const RuleSheet::Section& section, double room,
             std::vector<Block>& blocks, std::vector<std::string>& paragraphs) {
  const char* const comma = section.hasSigns ? "\\quad " : ",\\ ";
  const std::string premises = joined(rule.premises, comma);
  const std::string condition =
      rule.condition.empty() ? "" : "\\quad{\\scriptsize$" + latexCondition(rule.condition) + "$}";
  const double conditionWidth =
      rule.condition.empty() ? 0 : 1 + mathWidth(latexCondition(rule.condition));
  if (section.key == "closure") {
    blocks.push_back(
        {"$" + premises + "$" + condition, mathWidth(premises) + conditionWidth, kTableRow});
    return;
  }
  std::vector<std::string> stacks;
  std::vector<std::string> runIn;
  double width = 0;
  std::size_t tallest = 1;
  for (const auto& lines : rule.alternatives) {
    tallest = std::max(tallest, lines.size());
    stacks.push_back("\\begin{array}[t]{@{}c@{}}" + joined(lines, "\\\\") + "\\end{array}");
    runIn.push_back("$" + joined(lines, comma) + "$");
    double widest = 0;
    for (const std::string& line : lines) widest = std::max(widest, mathWidth(line));
    width += widest + 0.9;
  }
  width = std::max(width, mathWidth(premises) + 1.4) + conditionWidth;
  if (width > room) {
    paragraphs.push_back(
        say("latex.rule-in-a-line", premises, (joined(runIn, " $|$\n") + condition)));
    return;
  }
  const std::size_t count = std::max<std::size_t>(stacks.size(), 1);
  blocks.push_back(
      {"\\setlength{\\arraycolsep}{.4em}$\\begin{array}{" +
           joined(std::vector<std::string>(count, "c"), "|") + "}\\multicolumn{" +
           std::to_string(count) + "}{c}{" + premises + "}\\\\\\hline\\rule{0pt}{1.1em}" +
           (stacks.empty() ? "\\star" : joined(stacks, "&")) + "\\end{array}$" + condition,
       width, kTableRow * static_cast<double>(tallest + 1)});
}

/// A table in as many blocks as it takes to fit the page.
void addTable(const RuleSheet::Table& table, double room, std::vector<Block>& blocks) {
  constexpr std::size_t kMostRows = 20;
  const std::vector<std::string> header = table.header();
  const auto widthOf = [&](std::size_t column) {
    double widest = mathWidth(header[column]);
    for (const auto& row : table.rows) widest = std::max(widest, mathWidth(row[column]));
    return widest + 1.4;
  };
  for (std::size_t first = table.argumentCells, end = first; first < header.size(); first = end) {
    double width = 0;
    for (std::size_t i = 0; i < table.argumentCells; ++i) width += widthOf(i);
    while (end < header.size() && (end == first || width + widthOf(end) <= room)) {
      width += widthOf(end++);
    }
    const auto line = [&](const std::vector<std::string>& cells) {
      std::vector<std::string> shown(
          cells.begin(), cells.begin() + static_cast<std::ptrdiff_t>(table.argumentCells));
      shown.insert(shown.end(), cells.begin() + static_cast<std::ptrdiff_t>(first),
                   cells.begin() + static_cast<std::ptrdiff_t>(end));
      return joined(shown, "&") + "\\\\";
    };
    for (std::size_t row = 0; row < table.rows.size();) {
      std::string latex = "\\setlength{\\arraycolsep}{.55em}$\\begin{array}{" +
                          std::string(table.argumentCells, 'c') +
                          (table.argumentCells > 0 ? "|" : "") + std::string(end - first, 'c') +
                          "}" + line(header) + "\\hline\\rule{0pt}{1.1em}\n";
      for (const std::size_t stop = std::min(table.rows.size(), row + kMostRows); row < stop;
           ++row) {
        latex += line(table.rows[row]) + "\n";
      }
      blocks.push_back(
          {latex + "\\end{array}$", width,
           kTableRow * static_cast<double>(std::min(kMostRows, table.rows.size()) + 1)});
    }
  }
}

/// An axiom's name, in a column that only a long one passes.
std::string nameBox(const std::string& name) {
  constexpr double kColumn = 4.5;
  return "\\makebox[" + decimalText(std::max(kColumn, textWidth(name) + 1)) + "em][l]{" +
         latexText(name) + "}";
}

Galley setSheet(const CalculusOf& calculus, const RuleSheet& sheet, const Room& room) {
  const Logic& logic = *calculus.logic;
  const auto breakable = [&](const std::vector<std::string>& members) {
    return "\\{" + joined(members, ",\\allowbreak ") + "\\}";
  };
  const std::string name = calculus.isGeneral
                               ? say("sheet.general", "\\textit{C}$_{n}$", "$n \\ge 2$") + ","
                               : latexLogicName(logic);
  std::string intro =
      say("latex.values", name, breakable(sheet.values), breakable(sheet.designated)) + "\n";
  for (const auto& [set, members] : sheet.sets) {
    intro += "$" + set + " = " + breakable(members) + "$.\n";
  }
  for (const auto& [head, definition] : sheet.abbreviations) {
    intro += say("sheet.stands-for", "$" + head + "$", "$" + definition + "$") + ".\n";
  }
  std::vector<Block> blocks;
  for (const RuleSheet::Table& table : sheet.tables) addTable(table, room.width, blocks);
  Galley galley(room);
  galley.paragraph(intro);
  galley.rows(blocks);
  bool hasStar = false;
  for (const RuleSheet::Section& section : sheet.sections) {
    if (section.rules.empty()) continue;
    blocks.clear();
    std::vector<std::string> paragraphs;
    for (const RuleSheet::Rule& rule : section.rules) {
      addRule(rule, section, room.width, blocks, paragraphs);
      hasStar = hasStar || (section.key != "closure" && rule.alternatives.empty());
    }
    galley.lead("\\textbf{" + section.title + "}");
    galley.rows(blocks);
    for (const std::string& paragraph : paragraphs) galley.paragraph(paragraph);
  }
  if ((calculus.parts & CalculusOf::rules) != 0) {
    galley.paragraph(rulesNote(logic, calculus.set) + (hasStar ? " " + say("latex.star") : ""));
  }
  if (!sheet.axioms.empty()) {
    galley.lead("\\textbf{" + say("sheet.axioms") + "}");
    galley.paragraph(joined(sheet.axioms, "\\par\\noindent\n", [](const auto& axiom) {
      return "\\hangindent4.5em " + nameBox(axiom.first) + "$" + axiom.second + "$";
    }));
  }
  return galley;
}

}  // namespace

Fragment rulesAsLatex(const CalculusOf& calculus, const LatexOptions& options) {
  // This many branches are enough to write out every rule of C2.
  constexpr std::size_t kMostBranches = 9;
  const RuleSheet sheet = sheetToRead(calculus, latexStyle(), kMostBranches);
  return fragmentOf(
      [&](const std::vector<Room>& rooms) { return setSheet(calculus, sheet, rooms[1]); },
      {calculus.logic, nullptr, "", ""}, options);
}

}  // namespace paratab
