#include "output/text/text_table.hpp"

#include <algorithm>

#include "calculus/support/unicode.hpp"
#include "output/layout/model_summary.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"
#include "output/text/csv.hpp"
#include "output/text/text_layout.hpp"

namespace paratab {
namespace {

using RowKind = ShownTable::RowKind;

/// The widest heading that lets the table fit, but no less than a reader can still follow.
std::size_t headingRoom(const Notation& notation, const ShownTable& table, std::size_t width) {
  constexpr std::size_t kNarrowest = 12;
  constexpr std::size_t kBesideColumns = 10;
  std::size_t room = width;
  for (; room > kNarrowest; room = room * 3 / 4) {
    std::size_t total = kBesideColumns;
    for (const FormulaId column : table.columns()) {
      total += std::min(notation.width(column), room) + 3;
    }
    if (total <= width) break;
  }
  return std::max(room, kNarrowest);
}

}  // namespace

std::string tableAsText(const ShownTable& table, const TextOptions& options) {
  const Logic& logic = table.logic();
  const Problem& problem = table.problem();
  std::string out = headingAsText(logic, problem, options) +
                    "Verdict: " + verdictAsText(problem, table.verdict(), options);
  const std::string claim = claimAsText(logic, problem, table.verdict(), options);
  if (table.limit() != Limit::none) return out + " (" + sayLimit(table.limit()) + ")\n" + claim;
  const std::size_t marked = table.count(RowKind::marked);
  const std::size_t discarded = table.count(RowKind::discarded);
  const std::size_t struck = table.count(RowKind::struck);
  out += " (" + say("count.rows", table.rowCount() - discarded - struck);
  if (marked > 0) {
    out += ", " + say(problem.asksValidity() ? "table.refuting" : "table.satisfying", marked);
  }
  if (discarded > 0) out += "; " + say("table.discarded", discarded);
  if (struck > 0) out += "; " + say("table.struck", struck);
  out += ")\n" + claim + "\n";

  Notation notation(logic, problem.formulas, options.style());
  notation.nameLongFormulas(table.columns(), headingRoom(notation, table, options.width));
  if (!notation.legend().empty()) out += legendAsText(notation) + "\n";
  std::size_t valueWidth = 0;
  const std::vector<std::string> entries = entryTexts(table, options.style());
  for (const std::string& name : entries) {
    valueWidth = std::max(valueWidth, displayWidth(name) + (discarded > 0 ? 2 : 0));
  }
  const std::string bar = options.ascii ? " | " : " │ ";
  std::vector<std::size_t> widths;
  std::string rule;
  for (const FormulaId column : table.columns()) {
    if (!widths.empty()) {
      out += bar;
      rule += options.ascii ? "-+-" : "─┼─";
    }
    widths.push_back(std::max(notation.width(column), valueWidth));
    out += padded(notation.text(column), widths.back());
    for (std::size_t i = 0; i < widths.back(); ++i) rule += options.ascii ? "-" : "─";
  }
  out.erase(out.find_last_not_of(' ') + 1) += "\n" + rule + "\n";
  for (std::size_t row = 0; row < table.rowCount(); ++row) {
    const std::size_t firstNew = table.firstNewColumn(row);
    const bool isDiscarded = table.kindOf(row) == RowKind::discarded;
    for (std::size_t i = 0; i < table.lengthOf(row); ++i) {
      const std::string& entry = entries[table.cell(row, i)];
      if (i > 0) out += bar;
      out += isDiscarded && i + 1 == table.lengthOf(row)
                 ? "(" + entry + ")"
                 : padded(i < firstNew ? "" : entry, widths[i]);
    }
    if (table.kindOf(row) == RowKind::marked) out += " *";
    if (table.levelOf(row) > 0) {
      out += (options.ascii ? " x " : " ✗ ") + say("table.level", table.levelOf(row));
    }
    out.erase(out.find_last_not_of(' ') + 1) += '\n';
  }
  const std::string caveat = caveatAsText(logic, table.basis());
  out += caveat;
  if (caveat.empty() && !logic.extension.isTotal) {
    out += "Note: " + say("table.subformulas-only") + "\n";
  }
  return out;
}

std::string tableAsCsv(const ShownTable& table) {
  const Logic& logic = table.logic();
  const Problem& problem = table.problem();
  constexpr std::size_t kLongestHeading = 1000;
  if (table.limit() != Limit::none) return "";
  const Notation notation(logic, problem.formulas, asciiStyle(), Folding::byShape);
  std::vector<std::string> cells;
  for (const FormulaId column : table.columns()) {
    cells.push_back(inertFormula(notation.standalone(column, kLongestHeading)));
  }
  if (table.marksRows()) cells.emplace_back(problem.asksValidity() ? "refutes" : "satisfies");
  std::string out = csvRow(cells);
  const std::vector<std::string> entries = entryTexts(table, asciiStyle());
  for (std::size_t row = 0; row < table.rowCount(); ++row) {
    for (std::size_t i = 0; i < table.columns().size(); ++i) {
      cells[i] = i < table.lengthOf(row) ? entries[table.cell(row, i)] : "";
    }
    if (table.marksRows()) {
      constexpr std::array kWords{"no", "yes", "discarded", "struck at level "};
      cells.back() = kWords[static_cast<std::size_t>(table.kindOf(row))];
      if (table.kindOf(row) == RowKind::marked && table.verdict() == Verdict::unknown) {
        cells.back() = "candidate";
      }
      if (table.levelOf(row) > 0) cells.back() += std::to_string(table.levelOf(row));
    }
    out += csvRow(cells);
  }
  return out;
}

}  // namespace paratab
