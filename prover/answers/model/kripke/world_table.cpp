// A table has a row for each world and a column for each formula, or the other way round. One with
// worlds on both sides is the relation.
#include "calculus/support/words.hpp"
#include "prover/answers/model/kripke/statements.hpp"

namespace paratab {
namespace {

using TableCell = std::vector<Piece>;
using TableCells = std::vector<TableCell>;

/// The ways to part a row, from the surest to the least sure.
enum class Parting : std::uint8_t { atBars, atGaps, atPieces };

TableCells cellsOfRow(Lexicon& lexicon, Tokens tokens, Parting parting) {
  TableCells cells;
  if (parting == Parting::atPieces) {
    for (const Piece& piece : piecesOf(lexicon, tokens)) {
      if (!isAtClauseEnd({&piece, 1}) && piece.cue != Cue::valuation) cells.push_back({piece});
    }
    return cells;
  }
  const auto isBar = [](const Token& token) {
    return token.means(Sense::bar) && !isOneOf(token.text, ", &");
  };
  if (!tokens.empty() && isBar(tokens[0]) && isBar(tokens.back())) tokens = tokens.subspan(1);
  while (!tokens.empty()) {
    std::size_t length = 0;
    for (int depth = 0; length < tokens.size(); depth += depthChange(tokens[length++])) {
      const bool parts = parting == Parting::atBars ? isBar(tokens[length])
                                                    : length > 0 && tokens[length].standsApart();
      if (parts && depth == 0) break;
    }
    cells.push_back(piecesOf(lexicon, takeFirst(tokens, length)));
    if (parting == Parting::atBars && !tokens.empty()) takeFirst(tokens, 1);
  }
  return cells;
}

/// The formula or the world that a cell names, as `v(p)` and `world 1` do.
const Piece* soleName(const TableCell& cell) {
  Pieces rest = cell;
  skipAll(rest, {Cue::valuation, Cue::open, Cue::worldNoun, Cue::at});
  const Piece* const name = takeAny(rest, {Cue::formula, Cue::world});
  skipAll(rest, {Cue::close, Cue::colon});
  return rest.empty() ? name : nullptr;
}

bool headsSeen(const TableCell& cell) {
  return hasCue(cell, Cue::arrow, Cue::successor) || hasCue(cell, Cue::relation);
}

bool headsAtoms(const TableCell& cell) {
  return !hasCue(cell, Cue::formula) && !hasCue(cell, Cue::negation) &&
         (hasCue(cell, Cue::atoms) || hasCue(cell, Cue::forces) || hasCue(cell, Cue::valuation) ||
          hasCue(cell, Cue::holds) || hasCue(cell, Cue::truth) || hasCue(cell, Cue::value));
}

bool readTableCell(const Piece& side, const TableCell& heading, Pieces cell,
                   const TruthWords& words, Standing standing, ModelSketch& sketch) {
  using Kind = ValueStatement::Kind;
  const Piece* const top = soleName(heading);
  const WorldGroup own{{side.name}};
  const bool isBlank =
      cell.empty() ||
      (cell.size() == 1 && startsWithAny(cell, {Cue::empty, Cue::none, Cue::minus, Cue::colon}));
  if (top != nullptr) {
    const std::optional<Truth> truth = cell.size() == 1 ? words.of(cell[0]) : std::nullopt;
    if (!truth || (top->cue == Cue::formula && side.cue == Cue::formula)) return cell.empty();
    if (top->cue == Cue::formula) {
      sketch.values.push_back({Kind::states, own, top->formula, *truth, standing});
    } else if (side.cue == Cue::formula) {
      sketch.values.push_back(
          {Kind::states, WorldGroup{{top->name}}, side.formula, *truth, standing});
    } else if (truth->loosely == words.holds().values) {
      sketch.arrows.push_back({ArrowStatement::Kind::sees, own, {{top->name}}, true, standing});
    }
    return true;
  }
  if (side.cue != Cue::world) return false;
  if (headsSeen(heading)) {
    std::optional<WorldGroup> seen = isBlank ? WorldGroup() : takeWorlds(cell, PhraseRole::subject);
    while (seen && startsWith(cell, Cue::world)) {
      seen->names.push_back(takeAny(cell, {Cue::world})->name);
    }
    if (seen) sketch.arrows.push_back({ArrowStatement::Kind::sees, own, *seen, true, standing});
    return seen && (isBlank || cell.empty());
  }
  const auto formulas = isBlank ? std::vector<FormulaId>() : takeFormulas(cell, PhraseRole::object);
  if (!formulas || !headsAtoms(heading)) return false;
  for (const FormulaId formula : *formulas) {
    sketch.values.push_back({Kind::states, own, formula, words.holds(), standing});
  }
  sketch.values.push_back({Kind::endsList, own, kNoFormula, {}, standing});
  return isBlank || cell.empty();
}

bool isTableRule(Tokens row) {
  return std::all_of(row.begin(), row.end(), [](const Token& token) {
    return token.kind == Token::Kind::sign && !isOneOf(token.text, "/ \\ -> →");
  });
}

std::size_t readPartedTable(Lexicon& lexicon, std::span<const TokenRow> rows, Parting parting,
                            const TruthWords& words, ModelSketch& sketch) {
  const TableCells headings = cellsOfRow(lexicon, rows[0].tokens, parting);
  const auto isHeading = [](const TableCell& cell) {
    return soleName(cell) != nullptr ||
           (!hasCue(cell, Cue::formula) && (headsSeen(cell) || headsAtoms(cell)));
  };
  if (headings.empty() || !std::all_of(headings.begin() + 1, headings.end(), isHeading)) return 0;
  std::size_t length = 0;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    if (isTableRule(rows[i].tokens)) continue;
    const TableCells cells = cellsOfRow(lexicon, rows[i].tokens, parting);
    const Piece* const side = cells.size() > 1 ? soleName(cells[0]) : nullptr;
    // The corner may be empty, and so may the last cell of a row with bars.
    const std::size_t width = cells.size() - 1;
    if (side == nullptr || width > headings.size() || width + 1 < headings.size()) break;
    const std::size_t corner = headings.size() - width;
    ModelSketch part;
    bool isRead = corner == 0 || !hasCue(headings[0], Cue::formula);
    for (std::size_t column = 0; isRead && column < width; ++column) {
      isRead = readTableCell(*side, headings[corner + column], cells[column + 1], words,
                             {rows[i].row, false, true}, part);
    }
    if (!isRead) break;
    if (side->cue == Cue::world) sketch.mentioned.push_back(side->name);
    sketch.values.insert(sketch.values.end(), part.values.begin(), part.values.end());
    sketch.arrows.insert(sketch.arrows.end(), part.arrows.begin(), part.arrows.end());
    length = i + 1;
  }
  return length;
}

}  // namespace

std::size_t readWorldTable(Lexicon& lexicon, std::span<const TokenRow> rows,
                           const TruthWords& words, ModelSketch& sketch) {
  // A row with such a sign makes a statement of its own.
  const auto isStatement = [](const Token& token) { return isOneOf(token.text, "= : ."); };
  const std::vector<Token>& first = rows[0].tokens;
  if (std::any_of(first.begin(), first.end(), isStatement) || isTableRule(first)) return 0;
  for (const Parting parting : {Parting::atBars, Parting::atGaps, Parting::atPieces}) {
    if (const std::size_t length = readPartedTable(lexicon, rows, parting, words, sketch)) {
      return length;
    }
  }
  return 0;
}

}  // namespace paratab
