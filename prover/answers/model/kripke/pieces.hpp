// A row of a Kripke model as the things that it speaks of: worlds, formulas, values and the words
// that link them. Words that change nothing are left out.
#pragma once

#include <algorithm>

#include "prover/answers/lines/lexicon.hpp"
#include "prover/answers/model/kripke/cues.hpp"

namespace paratab {

struct Piece {
  Cue cue;
  std::string_view text;
  std::string name{};  ///< A world's, or that of the world in a valuation's subscript.
  FormulaId formula = kNoFormula;
  bool standsApart = false;
  bool isInSet = false;  ///< It stands between braces.
  // What was left out just before it.
  bool followsWord = false;  ///< A word that may be the subject of its clause.
  bool followsWish = false;
  bool followsLooseWord = false;  ///< A word that is not known to be harmless, such as "inverse".
  std::string_view unknownWord{};
};

/// Starts the name of a variable that stands for every world.
constexpr char kVariableMark = '*';

using Pieces = std::span<const Piece>;
using Cues = std::initializer_list<Cue>;

std::vector<Piece> piecesOf(Lexicon& lexicon, Tokens tokens);

inline bool startsWith(Pieces pieces, Cue cue) {
  return !pieces.empty() && pieces[0].cue == cue;
}
inline bool startsWithAny(Pieces pieces, Cues cues) {
  return !pieces.empty() && std::find(cues.begin(), cues.end(), pieces[0].cue) != cues.end();
}
/// Takes the first piece off, if it has one of these cues, and gives it.
inline const Piece* takeAny(Pieces& pieces, Cues cues) {
  return startsWithAny(pieces, cues) ? std::exchange(pieces, pieces.subspan(1)).data() : nullptr;
}
inline bool take(Pieces& pieces, Cue cue) {
  return takeAny(pieces, {cue}) != nullptr;
}
inline void skipAll(Pieces& pieces, Cues cues) {
  while (startsWithAny(pieces, cues)) pieces = pieces.subspan(1);
}
/// What is left after this many pieces, which may be more than there are.
inline Pieces beyond(Pieces pieces, std::size_t count) {
  return pieces.subspan(std::min(count, pieces.size()));
}
inline bool hasCue(Pieces pieces, Cue first, Cue last) {
  return std::any_of(pieces.begin(), pieces.end(),
                     [&](const Piece& piece) { return isBetween(piece.cue, first, last); });
}
inline bool hasCue(Pieces pieces, Cue cue) {
  return hasCue(pieces, cue, cue);
}
inline bool isAtClauseEnd(Pieces pieces) {
  return pieces.empty() || isBetween(pieces[0].cue, Cue::comma, Cue::which);
}

}  // namespace paratab
