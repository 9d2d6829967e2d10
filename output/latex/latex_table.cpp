#include <algorithm>

#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "output/latex/latex.hpp"
#include "output/latex/latex_style.hpp"
#include "output/layout/legend.hpp"
#include "output/layout/model_summary.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"

namespace paratab {
namespace {

constexpr double kColumnPadding = 0.9;
/// This room, in em, is kept for the row numbers on the left and the mark on the right.
constexpr double kMargins = 4;

/// Positions from `first` up to, but without, `end`.
struct Range {
  std::size_t first;
  std::size_t end;
};

class TableSetter {
 public:
  TableSetter(const ShownTable& table, const Notation& notation)
      : table_(&table),
        notation_(&notation),
        entries_(entryTexts(table, latexStyle())),
        widths_(table.columns().size()) {
    std::vector<double> entryWidths;
    for (const std::string& entry : entries_) entryWidths.push_back(mathWidth(entry));
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
      for (std::size_t column = 0; column < table.lengthOf(row); ++column) {
        widths_[column] = std::max(widths_[column], entryWidths[table.cell(row, column)]);
      }
    }
  }

  /// The columns in as many groups as it takes to fit the width.
  [[nodiscard]] std::vector<Range> panels(double width) const {
    std::vector<Range> groups{{0, 0}};
    double used = kMargins;
    for (std::size_t column = 0; column < table_->columns().size(); ++column) {
      if (used + widthOf(column) > width && used > kMargins) {
        groups.push_back({column, column});
        used = kMargins;
      }
      used += widthOf(column);
      ++groups.back().end;
    }
    return groups;
  }

  [[nodiscard]] double widthOf(Range columns) const {
    double width = kMargins;
    for (std::size_t column = columns.first; column < columns.end; ++column) {
      width += widthOf(column);
    }
    return width;
  }

  [[nodiscard]] Block piece(Range rows, Range columns, bool numbered) const {
    const std::size_t offset = numbered ? 2 : 1;
    const auto ruleFrom = [&](std::size_t column) {
      if (column == columns.end) return std::string();
      return "\\cline{" + std::to_string(column - columns.first + offset) + "-" +
             std::to_string(columns.end - columns.first + offset - 1) + "}";
    };
    std::string out = std::string(
                          "\\setlength{\\tabcolsep}{.4em}\\renewcommand{\\arraystretch}{1.1}%"
                          "\n\\begin{tabular}{") +
                      (numbered ? "@{}r|" : "|");
    for (std::size_t column = columns.first; column < columns.end; ++column) out += "c|";
    out += "l@{}}\n" + ruleFrom(columns.first) + (numbered ? "&" : "") + "\\rule{0pt}{1.1em}";
    for (std::size_t column = columns.first; column < columns.end; ++column) {
      out += "$" + notation_->text(table_->columns()[column]) + "$&";
    }
    for (std::size_t row = rows.first; row < rows.end; ++row) {
      tick(columns.end - columns.first);
      const std::size_t firstNew =
          row == rows.first ? columns.first
                            : std::clamp(table_->firstNewColumn(row), columns.first, columns.end);
      out += "\\\\" + ruleFrom(firstNew) + "\n\\rule{0pt}{1em}";
      if (numbered) out += "\\ptNumber{" + std::to_string(row + 1) + "}&";
      for (std::size_t column = columns.first; column < columns.end; ++column) {
        out += (column < firstNew ? "" : cellAt(row, column)) + "&";
      }
      if (table_->kindOf(row) == ShownTable::RowKind::marked) out += "$\\ast$";
      if (table_->levelOf(row) > 0) {
        out += "$\\times_{" + std::to_string(table_->levelOf(row)) + "}$";
      }
    }
    return {out + "\\\\" + ruleFrom(columns.first) + "\n\\end{tabular}", widthOf(columns),
            kTableRow * static_cast<double>(rows.end - rows.first + 1)};
  }

  /// The whole table if it fits, and otherwise pieces of even length, with their rows numbered.
  [[nodiscard]] std::vector<Block> pieces(const Room& room) const {
    const std::vector<Range> groups = panels(room.width);
    const std::size_t rows = table_->rowCount();
    const auto rowsIn = [&](double share) {
      return std::max<std::size_t>(static_cast<std::size_t>(share * room.height / kTableRow), 3) -
             1;
    };
    const std::size_t most = rows <= rowsIn(kWholeShare) ? rows : rowsIn(kPieceShare);
    const std::size_t count = most == 0 ? 1 : (rows + most - 1) / most;
    std::vector<Block> blocks;
    for (std::size_t i = 0; i < count; ++i) {
      for (const Range columns : groups) {
        blocks.push_back(
            piece({rows * i / count, rows * (i + 1) / count}, columns, count * groups.size() > 1));
      }
    }
    return blocks;
  }

 private:
  [[nodiscard]] std::string cellAt(std::size_t row, std::size_t column) const {
    if (column >= table_->lengthOf(row)) return "";
    const std::string& entry = entries_[table_->cell(row, column)];
    const bool isStruck = table_->kindOf(row) == ShownTable::RowKind::discarded &&
                          column + 1 == table_->lengthOf(row);
    return isStruck ? "\\mbox{\\ptDiscarded{" + entry + "}}" : "$" + entry + "$";
  }

  [[nodiscard]] double widthOf(std::size_t column) const {
    return std::max(widths_[column], inEm(notation_->width(table_->columns()[column]))) +
           kColumnPadding;
  }

  const ShownTable* table_;
  const Notation* notation_;
  std::vector<std::string> entries_;
  std::vector<double> widths_;  ///< The width of each column's widest entry.
};

/// The largest type, and then the fewest names, with which all columns stand side by side.
std::pair<Room, Notation> fitColumns(const ShownTable& table, const Notation& plain,
                                     const std::vector<Room>& rooms) {
  std::vector<std::pair<Room, double>> attempts;
  for (const Room& room : rooms) attempts.emplace_back(room, 0.7);
  attempts.insert(attempts.end(), {{rooms.back(), 0.3}, {rooms.back(), 0.18}});
  for (auto attempt = attempts.begin();; ++attempt) {
    const auto& [room, share] = *attempt;
    Notation notation = plain;
    notation.nameLongFormulas(table.columns(), inHundredths(share * room.width));
    if (attempt + 1 == attempts.end() ||
        TableSetter(table, notation).panels(room.width).size() == 1) {
      return {room, std::move(notation)};
    }
  }
}

std::vector<std::string> remarksOn(const ShownTable& table) {
  const Logic& logic = table.logic();
  std::vector<std::string> remarks;
  if (table.count(ShownTable::RowKind::marked) > 0) {
    remarks.push_back(
        say(table.problem().asksValidity() ? "latex.rows-refute" : "latex.rows-satisfy"));
  }
  if (table.count(ShownTable::RowKind::discarded) > 0) {
    remarks.push_back(say("latex.rows-discarded"));
  }
  if (table.count(ShownTable::RowKind::struck) > 0) remarks.push_back(say("latex.rows-struck"));
  if (table.entries().size() > logic.labels.values.size()) {
    remarks.push_back(say("latex.rows-merged"));
  }
  Tableau labels;
  for (const ValueSet& entry : table.entries()) labels.emplace_back().claim.labels = entry;
  if (const std::string sets = setsAsLatex(logic, labels); !sets.empty()) remarks.push_back(sets);
  if (const std::string caveat = sayCaveat(table.basis()); !caveat.empty()) {
    remarks.push_back(caveat);
  } else if (!logic.extension.isTotal) {
    remarks.push_back(say("table.subformulas-only"));
  }
  return remarks;
}

Galley setTable(const ShownTable& table, const std::vector<Room>& rooms,
                const LatexOptions& options) {
  const Logic& logic = table.logic();
  const Problem& problem = table.problem();
  Notation plain(logic, problem.formulas, latexStyle());
  const bool hasRows = table.limit() == Limit::none;
  auto [room, notation] = hasRows ? fitColumns(table, plain, rooms) : std::pair(rooms[0], plain);
  Galley galley(room);
  if (options.statesProblem() || problem.isDenied || !hasRows ||
      table.verdict() == Verdict::unknown) {
    notation.nameLongFormulas(formulasShown(logic, problem, {}),
                              inHundredths(kWholeShare * room.width));
    galley.lead(statement(logic, problem, table.verdict(), table.limit(), notation));
  }
  galley.legend(notation);
  if (!hasRows) return galley;
  galley.rows(TableSetter(table, notation).pieces(room));
  if (const std::vector<std::string> remarks = remarksOn(table); !remarks.empty()) {
    galley.remark(joined(remarks, "\n"));
  }
  return galley;
}

}  // namespace

Fragment tableAsLatex(const ShownTable& table, const LatexOptions& options) {
  const Logic& logic = table.logic();
  const Problem& problem = table.problem();
  const Preface preface{&logic, &problem, "",
                        say("outcome.in", sayVerdict(problem, table.verdict()), logic.name)};
  if (!options.asBox) {
    return fragmentOf(
        [&](const std::vector<Room>& rooms) { return setTable(table, rooms, options); }, preface,
        options);
  }
  if (table.limit() != Limit::none) return fragmentOf(limitBox(table.limit()), preface, options);
  const Notation plain(logic, problem.formulas, latexStyle());
  const TableSetter setter(table, plain);
  const Range columns{0, table.columns().size()};
  // The text of a heading can be exponentially long, so it is measured before it is written.
  const double width = setter.widthOf(columns);
  return fragmentOf(width > kLargestBox ? Block{"", width, 0}
                                        : setter.piece({0, table.rowCount()}, columns, false),
                    preface, options);
}

}  // namespace paratab
