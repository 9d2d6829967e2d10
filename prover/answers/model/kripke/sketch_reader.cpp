#include "prover/answers/model/kripke/sketch_reader.hpp"

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/answers/lines/rows.hpp"
#include "prover/answers/model/kripke/leftovers.hpp"
#include "prover/answers/model/kripke/statements.hpp"

namespace paratab {
namespace {

/// Whether a clause means the same without this piece.
bool isIdlePiece(Pieces rest) {
  return startsWithAny(
      rest, {Cue::equals,    Cue::is,    Cue::are,       Cue::it,       Cue::to,       Cue::of,
             Cue::one,       Cue::count, Cue::worldNoun, Cue::worldSet, Cue::relation, Cue::closure,
             Cue::valuation, Cue::has,   Cue::atoms,     Cue::plus,     Cue::minus,    Cue::only,
             Cue::apart,     Cue::root,  Cue::arbitrary});
}

/// The row without its bullet or its number.
Tokens withoutMargin(Tokens row) {
  const bool isNumbered = row.size() > 2 && row[0].kind == Token::Kind::number &&
                          isOneOf(row[1].text, ". )") && !row[2].touches();
  const bool isBullet =
      row.size() > 1 && isOneOf(row[0].text, "- — – * • + >") && !row[1].touches();
  return row.subspan(isNumbered ? 2 : (isBullet ? 1 : 0));
}

/// Whether the row is strokes of a drawing, whose arrows paratab does not follow.
bool isDrawnRow(Tokens row) {
  const auto isStroke = [](const Token& token) {
    return isOneOf(token.text, "/ \\ | │ ^ v V ↑ ↓ ↗ ↖ ↘ ↙ ╱ ╲ \\/");
  };
  const auto isSign = [&](const Token& token) {
    return token.kind == Token::Kind::sign || isStroke(token);
  };
  return std::all_of(row.begin(), row.end(), isSign) &&
         std::any_of(row.begin(), row.end(), isStroke);
}

class SketchReader {
 public:
  SketchReader(Lexicon& lexicon, Account& account)
      : lexicon_(&lexicon), account_(&account), words_(lexicon) {}

  SketchedAnswer read(std::span<const TokenRow> rows) {
    while (!rows.empty()) {
      const std::size_t length = readWorldTable(*lexicon_, rows, words_, sketch());
      if (length == 0) readRow(rows[0]);
      rows = rows.subspan(std::max<std::size_t>(length, 1));
    }
    constexpr std::size_t kWordsForEachUnknown = 8;
    answer_.mayHoldModel = answer_.mayHoldModel || unknownWords_ * kWordsForEachUnknown >= tokens_;
    return std::move(answer_);
  }

 private:
  ModelSketch& sketch() { return answer_.sketch; }
  bool hasWork() { return !sketch().arrows.empty() || hasAtomValues_; }

  void readRow(const TokenRow& row) {
    row_ = row.row;
    tokens_ += row.tokens.size();
    account_->keepProse(row.tokens, row_);
    const auto pointsElsewhere = [](const Token& token) {
      const std::optional<ListedCue> listed = cueAt({&token, 1});
      return token.means(Sense::elsewhere) && !listed;
    };
    if (std::any_of(row.tokens.begin(), row.tokens.end(), pointsElsewhere)) {
      account_->doubtIfFaulty(message("doubt.elsewhere", row_), row_);
      answer_.mayHoldModel = true;
    }
    if (isDrawnRow(row.tokens)) {
      account_->doubt(message("kripke.doubt-drawing", row_), row_);
      answer_.mayHoldModel = true;
      return;
    }
    const std::vector<Piece> pieces = piecesOf(*lexicon_, withoutMargin(row.tokens));
    // The caption of a printed model would read as a claim about all atoms.
    if (headsDiagramOfWorlds(textOf(row.tokens)) && !hasCue(pieces, Cue::world, Cue::value)) return;
    // A row such as "At w0:" is the heading of the rows below it.
    startSentence();
    talk_.place = heading_;
    const auto namesWorld = [&](const Piece& piece) {
      return piece.cue == Cue::world && (&piece == pieces.data() || !words_.of(piece));
    };
    talk_.isListing = heading_ && !hasCue(pieces, Cue::at) &&
                      std::none_of(pieces.begin(), pieces.end(), namesWorld) &&
                      !hasCue(pieces, Cue::premise, Cue::compound);
    if (!talk_.isListing) talk_.place = heading_ = std::nullopt;
    if (!talk_.isListing && !startsWith(pieces, Cue::it)) talk_.subject.reset();
    const std::size_t before = sketch().values.size();
    for (Pieces rest = pieces; !rest.empty();) {
      readClause(rest, pieces);
      if (!rest.empty()) passJoint(rest, pieces);
    }
    doubtLeftovers();
    if (talk_.place && sketch().values.size() == before && !hasCue(pieces, Cue::formula)) {
      heading_ = talk_.place;
    }
    startSentence();
  }

  void doubtLeftovers() {
    if (std::exchange(leftovers_, {}).mayChangeModel()) {
      account_->doubt(message("kripke.doubt-unread", row_), row_);
    }
  }

  /// Values that no place has followed belong where the last one before them does.
  void startSentence() {
    placeWaiting(talk_.lastPlace);
    talk_ = {talk_.subject, talk_.lastNamed, {}, {}, {}, {}, {}};
    isInRemark_ = isMuddled_ = false;
  }

  void placeWaiting(const std::optional<WorldGroup>& place) {
    for (const std::size_t index : std::exchange(waiting_, {})) {
      ValueStatement& value = sketch().values[index];
      if (!place || value.standing.isRemark) continue;
      value.where = WorldGroup{place->names, place->isAllBut};
    }
  }

  /// Takes the sign or word between two clauses.
  void passJoint(Pieces& rest, Pieces row) {
    const Piece& joint = rest[0];
    Pieces before = row.first(row.size() - rest.size());
    leftovers_.passOver(row, before.size());
    if (joint.cue == Cue::stop && !joint.isInSet) doubtLeftovers();
    rest = rest.subspan(1);
    if (!before.empty() && before.back().cue == Cue::comma) {
      before = before.first(before.size() - 1);
    }
    const bool followsWorld =
        !before.empty() && (before.back().cue == Cue::world || before.back().cue == Cue::worldNoun);
    if (joint.cue == Cue::stop || (joint.cue == Cue::pause && !talk_.isListing)) {
      const std::vector<FormulaId> formulas = talk_.formulas;
      startSentence();
      if (startsWith(rest, Cue::it)) talk_.formulas = formulas;
      if (joint.cue == Cue::stop && !startsWith(rest, Cue::it)) talk_.subject.reset();
    } else if (joint.cue == Cue::because) {
      const bool wasMuddled = isMuddled_;
      startSentence();
      isMuddled_ = wasMuddled;
      isInRemark_ = hasWork();
    } else if (joint.cue == Cue::which && followsWorld) {
      talk_.subject = talk_.lastNamed;
    } else if (joint.cue == Cue::which) {
      talk_.formulas.clear();
    } else if ((joint.cue == Cue::where || joint.cue == Cue::open) && followsWorld) {
      talk_.place = talk_.subject = talk_.lastNamed;
      talk_.isListing = false;
    } else if (joint.cue == Cue::close || joint.cue == Cue::closeSet) {
      if (talk_.seer || talk_.isListing) talk_.place.reset();
      talk_.isListing = false;
    }
  }

  void readClause(Pieces& rest, Pieces row) {
    const Pieces start = rest;
    ModelSketch clause;
    const StatementScope scope{&lexicon_->problem(), &words_, &talk_, &clause};
    bool isRead = true;
    while (isRead && !rest.empty()) {
      tick(1 + (rest.size() / 16));
      const std::size_t length = rest.size();
      const bool isTaken = takeValueNotation(rest, scope) || takeArrowStatement(rest, scope) ||
                           takeValueSentence(rest, scope) || takeWorldsStatement(rest, scope);
      if (isTaken && rest.size() < length) continue;
      if (isAtClauseEnd(rest)) break;
      isRead = isIdlePiece(rest);
      if (!isRead) break;
      leftovers_.passOver(row, row.size() - rest.size());
      rest = rest.subspan(1);
    }
    bool isHedged = false;
    for (; !isRead && !rest.empty(); rest = rest.subspan(1)) {
      isHedged = isHedged || rest[0].cue == Cue::hedge;
      const bool goesOn = startsWithAny(rest, {Cue::which, Cue::where, Cue::openSet});
      if (isHedged ? rest[0].cue == Cue::stop : isAtClauseEnd(rest) && !goesOn) break;
    }
    // The word before the next joint belongs to this clause too.
    const Pieces pieces = start.first(std::min(start.size() - rest.size() + 1, start.size()));
    const Standing standing = standingOf(pieces, isHedged);
    if (isRead) {
      leftovers_.afterReadClause(clause, pieces, isInRemark_, isPastModel_);
      return keepClause(std::move(clause), pieces, standing);
    }
    // The first clause of a justification may come before the formula that it is about.
    const auto isStop = [](const Piece& piece) { return piece.cue == Cue::stop; };
    const auto isAboutCompound = [&](const Piece& piece) { return isCompound(piece); };
    const bool leadsToRemark =
        hasAtomValues_ && !sketch().arrows.empty() &&
        std::any_of(rest.begin(), std::find_if(rest.begin(), rest.end(), isStop), isAboutCompound);
    keepUnread(pieces, {row_, standing.isRemark || leadsToRemark});
    leftovers_.afterUnreadClause(pieces, isInRemark_ || leadsToRemark);
    placeWaiting(talk_.lastPlace);
    talk_ = {};
    isMuddled_ = true;
  }

  [[nodiscard]] bool isCompound(const Piece& piece) const {
    return piece.cue == Cue::formula
               ? atomOfLiteral(lexicon_->formulas(), piece.formula) == kNoFormula
               : isBetween(piece.cue, Cue::premise, Cue::compound);
  }

  Standing standingOf(Pieces pieces, bool isHedged) {
    const Formulas& formulas = lexicon_->formulas();
    bool isWished = isHedged;
    bool hasUnknown = false;
    for (const Piece& piece : pieces) {
      const bool isLiteral = atomOfLiteral(formulas, piece.formula) != kNoFormula;
      const bool isListed = talk_.isListing || piece.isInSet;
      if (isCompound(piece) && hasWork() && !isListed) isInRemark_ = isPastModel_ = true;
      isWished = isWished || piece.followsWish;
      hasUnknown = hasUnknown || !piece.unknownWord.empty();
      unknownWords_ += piece.unknownWord.empty() ? 0U : 1U;
      answer_.mayHoldModel = answer_.mayHoldModel || isLiteral || piece.cue == Cue::atoms ||
                             isBetween(piece.cue, Cue::arrow, Cue::universal);
    }
    const auto isStated = [&](const Piece& piece) {
      return isAmong(piece.formula, lexicon_->problem().stated());
    };
    if (!hasWork() && sketch().mentioned.empty() && !hasCue(pieces, Cue::forces, Cue::rejects) &&
        std::any_of(pieces.begin(), pieces.end(), isStated)) {
      answer_.startsAsTableau = true;
    }
    return {row_, isInRemark_ || isPastModel_ || isWished, false,
            !isWished && !hasUnknown && !isMuddled_};
  }

  void keepClause(ModelSketch clause, Pieces pieces, const Standing& standing) {
    const auto stamp = [&](Standing& own, bool isInSigns) {
      own.row = row_;
      own.isSure = own.isSure && (standing.isSure || own.isFormal);
      own.isRemark = standing.isRemark && !own.isFormal && (isInRemark_ || !isInSigns);
    };
    for (ArrowStatement& arrow : clause.arrows) stamp(arrow.standing, arrow.isInSigns);
    append(sketch().arrows, clause.arrows);
    for (ValueStatement& value : clause.values) {
      stamp(value.standing, false);
      const bool isOfAtom = value.formula == kNoFormula ||
                            atomOfLiteral(lexicon_->formulas(), value.formula) != kNoFormula;
      hasAtomValues_ = hasAtomValues_ || (isOfAtom && !value.standing.isRemark);
      if (value.where) placeWaiting(value.where);
      if (!value.where && isOfAtom) waiting_.push_back(sketch().values.size());
      sketch().values.push_back(value);
    }
    if (!standing.isRemark) append(sketch().mentioned, clause.mentioned);
    append(sketch().listed, clause.listed);
    append(sketch().roots, clause.roots);
    if (standing.isSure) append(sketch().refuting, clause.refuting);
    sketch().saysOneWorld = sketch().saysOneWorld || clause.saysOneWorld;
    keepConditions(clause, standing);
    if (clause.mayBeMisread && hasWork() && !standing.isRemark) {
      account_->doubtIfFaulty(message("kripke.doubt-unread", row_), row_);
    }
    const bool statesModel = !clause.arrows.empty() || !clause.values.empty();
    for (const Piece& piece : pieces) {
      if (piece.unknownWord.empty() || !statesModel || standing.isRemark) continue;
      constexpr std::size_t kLongest = 40;
      account_->doubt(
          message("doubt.unknown-word", printable(piece.unknownWord.substr(0, kLongest)), row_),
          row_);
    }
  }

  /// What a justification says of frames may be about those of another logic.
  void keepConditions(const ModelSketch& clause, const Standing& standing) {
    for (const FrameCondition condition : kFrameConditions) {
      const bool isSure = standing.isSure && !isInRemark_;
      if (clause.denied.has(condition) && isSure) sketch().denied.add(condition);
      if (!clause.closedUnder.has(condition)) continue;
      if (isSure) {
        sketch().closedUnder.add(condition);
      } else if (!lexicon_->logic().frame.has(condition)) {
        account_->doubtIfFaulty(message("doubt.layout"), row_);
      }
    }
  }

  void keepUnread(Pieces pieces, const Standing& standing) {
    UnreadClause unread{{}, hasCue(pieces, Cue::arrow, Cue::universal), 0, standing};
    bool hasCompound = false;
    for (const Piece& piece : pieces) {
      const FormulaId atom = atomOfLiteral(lexicon_->formulas(), piece.formula);
      if (atom != kNoFormula) unread.atoms.push_back(atom);
      hasCompound = hasCompound || isCompound(piece);
      unread.worldsNamed += piece.cue == Cue::world ? 1U : 0U;
    }
    // A problem that is only quoted gives no atom a value.
    if (unread.worldsNamed == 0 && hasCompound) unread.atoms.clear();
    unread.standing.isRemark = standing.isRemark || (hasCompound && unread.atoms.empty());
    unread.speaksOfArrows = unread.speaksOfArrows || hasCue(pieces, Cue::viceVersa) ||
                            (unread.atoms.empty() && !hasCompound && unread.worldsNamed > 1);
    const bool hasLooseValue =
        unread.worldsNamed > 0 && !hasCompound &&
        (hasCue(pieces, Cue::value) || hasCue(pieces, Cue::forces, Cue::falsity) ||
         hasCue(pieces, Cue::unknown));
    if (!unread.atoms.empty() || unread.speaksOfArrows || hasLooseValue) {
      sketch().unread.push_back(std::move(unread));
    }
  }

  Lexicon* lexicon_;
  Account* account_;
  TruthWords words_;
  SketchedAnswer answer_;
  Discourse talk_;
  Leftovers leftovers_;
  std::optional<WorldGroup> heading_;
  std::vector<std::size_t> waiting_;  ///< The values of this sentence that have no place yet.
  std::size_t row_ = 0;
  std::size_t tokens_ = 0;
  std::size_t unknownWords_ = 0;
  bool hasAtomValues_ = false;
  bool isInRemark_ = false;   ///< This sentence has begun to justify the model.
  bool isPastModel_ = false;  ///< Some sentence has.
  bool isMuddled_ = false;    ///< A clause of this sentence was not understood.
};

}  // namespace

SketchedAnswer readSketch(Lexicon& lexicon, std::span<const TokenRow> rows, Account& account) {
  return SketchReader(lexicon, account).read(rows);
}

}  // namespace paratab
