#include "prover/answers/table/table_heading.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// The tokens up to the next tab, comma or the like. A `|` may be "or", so it ends nothing.
Tokens cellAt(Tokens row) {
  std::size_t length = 1;
  for (int depth = depthChange(row[0]); length < row.size(); depth += depthChange(row[length++])) {
    const Token& token = row[length];
    if (depth == 0 && (token.tabs > 0 || (token.means(Sense::bar) && !token.isConnective()))) break;
  }
  return row.first(length);
}

/// The shortest start of the cell that is a subformula without a column, and ends where one can.
std::optional<TypedFormula> newFormulaAt(Lexicon& lexicon, Tokens cell,
                                         const TableHeading& heading) {
  int depth = 0;
  for (std::size_t length = 1; length <= cell.size(); ++length) {
    depth += depthChange(cell[length - 1]);
    const Token* next = length < cell.size() ? &cell[length] : nullptr;
    const bool goesOn =
        next != nullptr && (next->kind == Token::Kind::exponent ||
                            (next->afterOperand != kAtom && !isOneOf(next->text, "| ||")));
    const auto found =
        depth > 0 || goesOn ? std::nullopt : lexicon.formulaAt(cell.first(length), Atoms::known);
    if (found && found->length == length && lexicon.isOfProblem(found->id) &&
        !isAmong(found->id, heading.columns)) {
      return found;
    }
  }
  return std::nullopt;
}

/// Takes a title in words, such as `result` or `row`.
void takeTitle(Lexicon& lexicon, Tokens& row, TableHeading& heading) {
  std::size_t length = 1;
  while (length < row.size() && !row[length].means(Sense::bar) && !row[length].standsApart() &&
         row[length].kind != Token::Kind::atom) {
    ++length;
  }
  const Tokens title = takeFirst(row, length);
  const Senses senses = sensesIn(title);
  const std::vector<FormulaId> stated = lexicon.problem().stated();
  const bool isRemark = senses.meets({Sense::line, Sense::exercise, Sense::holds, Sense::fails,
                                      Sense::valid, Sense::countermodel}) ||
                        isOneOf(title[0].text, "refutes satisfies n no No number");
  const bool isResult =
      !isRemark && senses.has(Sense::result) && !isAmong(stated.back(), heading.columns);
  heading.columns.push_back(isResult ? stated.back() : kNoFormula);
  if (!isRemark && !isResult && heading.unknown.empty()) heading.unknown = printable(textOf(title));
}

/// With `barsPart`, a `|` parts two columns wherever it can.
TableHeading columnsOf(Lexicon& lexicon, Tokens row, bool barsPart) {
  TableHeading heading;
  while (!row.empty()) {
    tick();
    if (take(row, Sense::bar) || take(row, "\"") || take(row, "'")) continue;
    const Tokens cell = cellAt(row);
    std::optional<TypedFormula> found =
        barsPart ? newFormulaAt(lexicon, cell, heading) : std::nullopt;
    if (!found) {
      found = lexicon.formulaAt(
          barsPart && cell.size() > 1 && cell[1].text == "|" ? cell.first(1) : cell, Atoms::known);
    }
    if (!found) {
      takeTitle(lexicon, row, heading);
      continue;
    }
    const bool isKnown = lexicon.isOfProblem(found->id);
    heading.columns.push_back(isKnown ? found->id : kNoFormula);
    if (!isKnown && heading.unknown.empty()) {
      heading.unknown = printable(textOf(row.first(found->length)));
    }
    row = row.subspan(found->length);
  }
  return heading;
}

/// The subformulas in the order of their symbols, as values are written under them.
std::vector<FormulaId> underSymbols(const Lexicon& lexicon, const std::vector<FormulaId>& columns,
                                    bool withAtoms, std::size_t most) {
  const Formulas& formulas = lexicon.formulas();
  std::vector<FormulaId> order;
  for (const FormulaId column : columns) {
    // Each entry says whether the formula's parts are still to be listed.
    std::vector<std::pair<FormulaId, bool>> pending{
        {column, column != kNoFormula && formulas.op(column) != kAtom}};
    while (!pending.empty() && order.size() <= most) {
      const auto [id, isWhole] = pending.back();
      pending.pop_back();
      if (!isWhole) order.push_back(id);
      if (!isWhole || (formulas.op(id) == kAtom && !withAtoms)) continue;
      const auto parts = formulas.arguments(id);
      const bool isInfix =
          lexicon.logic().signature[formulas.op(id)].form == Connective::Form::infix &&
          !parts.empty();
      for (std::size_t i = parts.size(); i-- > (isInfix ? 1 : 0);) {
        pending.emplace_back(parts[i], true);
      }
      pending.emplace_back(id, false);
      if (isInfix) pending.emplace_back(parts[0], true);
    }
  }
  return order;
}

}  // namespace

std::size_t TableHeading::formulas() const {
  return columns.size() -
         static_cast<std::size_t>(std::count(columns.begin(), columns.end(), kNoFormula));
}

std::optional<TableHeading> readHeading(Lexicon& lexicon, Tokens row,
                                        const std::vector<std::size_t>& counts) {
  const auto fits = [&](const TableHeading& heading) {
    return std::any_of(counts.begin(), counts.end(), [&](std::size_t count) {
      return count == heading.formulas() || count == heading.columns.size();
    });
  };
  const auto rankOf = [&](const TableHeading& heading) {
    const std::set<FormulaId> distinct(heading.columns.begin(), heading.columns.end());
    return std::tuple(fits(heading), heading.unknown.empty(),
                      distinct.size() == heading.columns.size(), heading.formulas());
  };
  TableHeading best;
  for (const bool barsPart : {false, true}) {
    const TableHeading typed = columnsOf(lexicon, row, barsPart);
    const std::size_t most = *std::max_element(counts.begin(), counts.end());
    for (const TableHeading& heading :
         {typed, TableHeading{underSymbols(lexicon, typed.columns, true, most), typed.unknown},
          TableHeading{underSymbols(lexicon, typed.columns, false, most), typed.unknown}}) {
      if ((fits(heading) || heading.columns == typed.columns) && rankOf(heading) > rankOf(best)) {
        best = heading;
      }
    }
  }
  // A formula or two among more words are a sentence.
  const bool isSentence =
      2 * best.formulas() <= best.columns.size() || (best.formulas() == 1 && !fits(best));
  return isSentence && !(fits(best) && best.formulas() > 0 && best.columns.size() == counts[0])
             ? std::nullopt
             : std::optional(best);
}

}  // namespace paratab
