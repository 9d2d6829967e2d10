#include "prover/answers/model/kripke/leftovers.hpp"

#include "calculus/support/names.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

bool isSignPiece(const Piece& piece) {
  return piece.text.empty() || !readName(piece.text);
}

/// Whether the pieces start as `W =`, `R =` and `V(p)` do.
bool startsDefinition(Pieces pieces) {
  return startsWith(pieces, Cue::valuation) ||
         (startsWithAny(pieces, {Cue::worldSet, Cue::relation}) &&
          startsWith(pieces.subspan(1), Cue::equals));
}

bool statesInSigns(const ModelSketch& clause, Pieces pieces) {
  const auto isNotation = [](const Piece& piece) {
    return isSignPiece(piece) &&
           (isBetween(piece.cue, Cue::forces, Cue::falsifies) ||
            startsWithAny({&piece, 1}, {Cue::equals, Cue::close, Cue::closeSet, Cue::member,
                                        Cue::nonMember, Cue::times, Cue::squared}));
  };
  const bool hasNotation = hasCue(pieces, Cue::arrow, Cue::noArrow) ||
                           std::any_of(pieces.begin(), pieces.end(), isNotation);
  return hasNotation && (!clause.arrows.empty() || !clause.values.empty());
}

/// Whether the sentence may mean something else without the piece at this place.
bool isOperatorAt(Pieces row, std::size_t at) {
  const Piece& piece = row[at];
  const Pieces before = row.subspan(at == 0 ? row.size() : at - 1);
  const Pieces after = row.subspan(at + 1);
  switch (piece.cue) {
    case Cue::equals:
      // It may give a name to what follows, as in `R =` and `(W, R, V) =`.
      if (at > 1 && row[at - 2].cue == Cue::valuation) return false;
      return startsWithAny(before, {Cue::close, Cue::closeSet, Cue::world, Cue::formula}) &&
             !piece.followsWord;
    case Cue::minus:
      // A dash may lead to a clause in words.
      return !startsWithAny(after, {Cue::world, Cue::formula}) || after.size() < 2 ||
             isSignPiece(after[1]) || isBetween(after[1].cue, Cue::arrow, Cue::noArrow) ||
             isAtClauseEnd(after.subspan(1));
    case Cue::alsoAnd:
      return isOneOf(piece.text, "∪ \\cup") && (after.empty() || after[0].followsWord);
    case Cue::plus:
      return !startsWithAny(
          after, {Cue::loop, Cue::reflexive, Cue::transitive, Cue::symmetric, Cue::every});
    case Cue::colon:
      // The last sign of `0R1: 0` may be a value.
      return piece.isInSet || (startsWith(before, Cue::world) && startsWith(after, Cue::world) &&
                               isNumber(after[0].name) && isAtClauseEnd(after.subspan(1)));
    case Cue::pause:
    case Cue::where:
      // In a set, a condition follows.
      return piece.isInSet && piece.text != ";";
    default:
      return false;
  }
}

}  // namespace

void Leftovers::passOver(Pieces row, std::size_t at) {
  const bool isOperator = isOperatorAt(row, at);
  (isAtClauseEnd(row.subspan(at)) ? hasSign_ : clauseHasSign_) |= isOperator;
  clauseDefines_ =
      clauseDefines_ || (row[at].cue == Cue::relation && startsDefinition(row.subspan(at)));
}

void Leftovers::noteWords(Pieces pieces) {
  for (; !pieces.empty(); pieces = pieces.subspan(1)) {
    hasWord_ = hasWord_ || pieces[0].followsLooseWord;
    // The words before the first definition only introduce it.
    if (!isInSigns_ && startsDefinition(pieces)) hasWord_ = false;
  }
}

void Leftovers::afterReadClause(const ModelSketch& clause, Pieces pieces, bool isRemark,
                                bool isPastModel) {
  const bool hasSign = std::exchange(clauseHasSign_, false);
  const bool defines = std::exchange(clauseDefines_, false);
  const bool isInSigns = defines || statesInSigns(clause, pieces);
  const bool states = defines || !clause.arrows.empty() || !clause.values.empty();
  if (isRemark && !isInSigns) return;
  hasSign_ = hasSign_ || hasSign;
  if (isRemark) return;
  if (isInSigns || !states) noteWords(pieces);
  hasWord_ =
      hasWord_ || clause.hasLooseValue || (clause.hasLooseWorlds && (isInSigns_ || isInSigns));
  statesModel_ = statesModel_ || isInSigns || (states && !isPastModel);
  isInSigns_ = isInSigns_ || isInSigns;
}

void Leftovers::afterUnreadClause(Pieces pieces, bool isRemark) {
  clauseHasSign_ = false;
  const bool defines = std::exchange(clauseDefines_, false);
  if (isRemark && !pieces[0].isInSet && !defines) return;
  const auto isOperator = [](const Piece& piece) {
    return isSignPiece(piece) &&
           startsWithAny({&piece, 1},
                         {Cue::unknown, Cue::hedge, Cue::negation, Cue::except, Cue::minus,
                          Cue::times, Cue::squared, Cue::member, Cue::nonMember});
  };
  const bool governsBrackets =
      startsWithAny(pieces.last(1), {Cue::open, Cue::colon}) &&
      (hasCue(pieces, Cue::negation, Cue::neither) || hasCue(pieces, Cue::except));
  hasSign_ = hasSign_ || governsBrackets || pieces[0].isInSet || defines ||
             std::any_of(pieces.begin(), pieces.end(), isOperator);
  statesModel_ = statesModel_ || defines;
  hasWord_ = true;
}

}  // namespace paratab
