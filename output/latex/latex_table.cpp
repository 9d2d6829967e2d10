#include <algorithm>

#include "output/latex/latex.hpp"
#include "output/latex/latex_style.hpp"
#include "output/latex/latex_text.hpp"
#include "output/legend.hpp"
#include "output/model_summary.hpp"
#include "output/styles.hpp"

namespace paratab {
namespace {

constexpr double kColumnPadding = 0.9;
/// For the row numbers on the left and the mark on the right.
constexpr double kMargins = 5;

class TableSetter {
 public:
  TableSetter(const Logic& logic, const TruthTable& table, const Notation& notation)
      : logic_(&logic), table_(&table), notation_(&notation) {
    for (const std::string& name : logic.labels.values)
      valueWidth_ = std::max(valueWidth_, mathWidth(latexLabel(name)));
  }

  /// Where each panel ends. A table that is too wide is set as several, one below the other.
  [[nodiscard]] std::vector<std::size_t> panels(double width) const {
    std::vector<std::size_t> ends;
    double used = kMargins;
    for (std::size_t column = 0; column < table_->columns.size(); ++column) {
      const double next =
          std::max(valueWidth_,
                   static_cast<double>(notation_->width(table_->columns[column])) / 100) +
          kColumnPadding;
      if (used + next > width && used > kMargins) {
        ends.push_back(column);
        used = kMargins;
      }
      used += next;
    }
    ends.push_back(table_->columns.size());
    return ends;
  }

  [[nodiscard]] std::string panel(std::size_t first, std::size_t end, bool numbered) const {
    const std::size_t offset = numbered ? 2 : 1;
    const std::string rule =
        "\\cline{" + std::to_string(offset) + "-" + std::to_string(end - first + offset - 1) + "}";
    std::string out = std::string("\\begin{longtable}{") + (numbered ? "r|" : "|");
    for (std::size_t column = first; column < end; ++column) out += "c|";
    out += "l}\n" + rule + (numbered ? "&" : "") + "\\rule{0pt}{1.1em}";
    for (std::size_t column = first; column < end; ++column)
      out += "$" + notation_->text(table_->columns[column]) + "$&";
    out += "\\\\" + rule + "\\endhead\n" + rule + "\\endfoot\n";
    // A merged cell is written again every so often, so that each page shows its value.
    constexpr std::size_t kLongestMerge = 24;
    const auto firstNew = [&](std::size_t row) {
      return row % kLongestMerge == 0 ? first : std::clamp(table_->firstNewColumn(row), first, end);
    };
    for (std::size_t row = 0; row < table_->rows.size(); ++row) {
      if (numbered) out += "\\ptNumber{" + std::to_string(row + 1) + "}&";
      const std::size_t start = firstNew(row);
      for (std::size_t column = first; column < end; ++column) {
        if (column >= start)
          out += "$" + latexLabel(logic_->labels.name(table_->rows[row][table_->columns[column]])) +
                 "$";
        out += '&';
      }
      out += table_->refutes[row] ? "$\\ast$\\\\" : "\\\\";
      if (row + 1 < table_->rows.size() && firstNew(row + 1) < end) {
        out += "\\cline{" + std::to_string(firstNew(row + 1) - first + offset) + "-" +
               std::to_string(end - first + offset - 1) + "}";
      }
      out += '\n';
    }
    return out + "\\end{longtable}\n";
  }

 private:
  const Logic* logic_;
  const TruthTable* table_;
  const Notation* notation_;
  double valueWidth_ = 0;
};

std::string tableBody(const Logic& logic, const Problem& problem, const TruthTable& table,
                      const LatexOptions& options) {
  const Notation plain(logic, problem.formulas, latexStyle());
  const std::vector<Room> rooms = roomsFor(options);
  std::vector<std::pair<Room, double>> attempts;
  attempts.reserve(rooms.size() + 2);
  for (const Room& room : rooms) attempts.emplace_back(room, 0.7);
  attempts.emplace_back(rooms.back(), 0.3);
  attempts.emplace_back(rooms.back(), 0.18);
  std::size_t attempt = 0;
  Notation notation = plain;
  for (;; ++attempt) {
    const auto& [room, share] = attempts[attempt];
    notation = plain;
    notation.nameLongFormulas(
        table.limit == Limit::none ? table.columns : formulasShown(logic, problem, {}),
        inHundredths(share * room.width));
    if (attempt + 1 == attempts.size() ||
        TableSetter(logic, table, notation).panels(room.width).size() == 1)
      break;
  }
  std::string out;
  if (options.inDocument || table.limit != Limit::none)
    out += statement(logic, problem, table.verdict, table.limit, notation);
  if (table.limit != Limit::none) return out + legendAsLatex(notation);

  const Room& room = attempts[attempt].first;
  out += legendAsLatex(notation) + std::string(room.size) +
         "\\setlength{\\tabcolsep}{.4em}\\renewcommand{\\arraystretch}{1.1}%\n";
  // longtable sizes its columns chunk by chunk; the headings, which each chunk sees, are widest.
  const TableSetter setter(logic, table, notation);
  const std::vector<std::size_t> ends = setter.panels(room.width);
  for (std::size_t i = 0; i < ends.size(); ++i)
    out += setter.panel(i == 0 ? 0 : ends[i - 1], ends[i], ends.size() > 1);
  if (table.verdict == Verdict::invalid) {
    out += paragraph(std::string("The rows marked $\\ast$ ") +
                     (problem.asksValidity() ? "refute" : "satisfy") + " the problem. " +
                     (logic.valuationsExtend ? "" : latexText(kSubformulasOnly)));
  }
  return out;
}

}  // namespace

std::string tableAsLatex(const Logic& logic, const Problem& problem, const TruthTable& table,
                         const LatexOptions& options) {
  const std::string body =
      (options.inDocument ? sectionFor(problem) : "") + tableBody(logic, problem, table, options);
  return fragment(body, "longtable", logic, &problem, options);
}

}  // namespace paratab
