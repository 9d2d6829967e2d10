#include "prover/answers/tableau/cells.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/lists.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/answers/tableau/justifications.hpp"
#include "prover/answers/tableau/line_style.hpp"
#include "prover/answers/tableau/sentences.hpp"

namespace paratab {
namespace {

int endOf(const Token& token) {
  return token.column + static_cast<int>(displayWidth(token.text));
}

/// `x`, `*`, `closed`, `aberto` and the like. A word starts a sentence if more words follow.
Ending markAt(Tokens tokens) {
  if (tokens.empty()) return Ending::none;
  const Token& mark = tokens[0];
  const bool standsAlone = tokens.size() == 1 || tokens[1].standsApart() ||
                           tokens[1].kind == Token::Kind::number ||
                           isOneOf(tokens[1].text, "( [ | ) ] . , ✓");
  const bool isSure =
      standsAlone || (mark.kind == Token::Kind::sign ? !mark.isConnective() && mark.text != "*"
                                                     : lowerCase(mark.text) == "x");
  if (mark.means(Sense::unfinished) && tokens.size() == 1) return Ending::elsewhere;
  if (mark.means(Sense::closed) && isSure) return Ending::closed;
  return (mark.means(Sense::open) || lowerCase(mark.text) == "o") && standsAlone ? Ending::open
                                                                                 : Ending::none;
}

class CellReader {
 public:
  CellReader(Lexicon& lexicon, Account& account) : lexicon_(&lexicon), account_(&account) {}

  Cells read(const TextRows& rows) {
    learnLineStyle(*lexicon_, rows);
    signs_ = lexicon_->dialect.signs;
    hasWorlds_ = lexicon_->dialect.worldPlace != WorldPlace::none;
    for (const TextRow& row : hasWorlds_ ? std::span(rows) : std::span<const TextRow>()) {
      const std::vector<Token> tokens = lexicon_->tokensOf(row.text);
      const Tokens body = Tokens(tokens).subspan(marginsAt(tokens)[0].length);
      if (markAt(body) != Ending::none) lastMarkRow_ = row.number;
    }
    for (const TextRow& row : rows) readRow(row);
    placeSentences(*lexicon_, sentences_, found_, *account_);
    dropDoubtfulCitations();
    if (hasWorlds_) renumberWorlds();
    return std::move(found_);
  }

 private:
  void readRow(const TextRow& row) {
    row_ = &row;
    firstOfRow_ = found_.cells.size();
    const std::vector<Token> tokens = lexicon_->tokensOf(row.text);
    Tokens rest = tokens;
    if (lexicon_->takesDefinition(rest) || takesPart(rest)) return;
    if (isInModel_ || startsModel(rest)) {
      isInModel_ = true;
      if (startsLine(rest)) account_->doubt(message("doubt.layout"), row.number, Worst::slip);
      sentences_.push_back({tokens,
                            readAside(*lexicon_, rest, numbering_, signs_),
                            row,
                            {},
                            found_.cells.size(),
                            std::nullopt,
                            false,
                            true});
      return;
    }
    while (!rest.empty()) {
      if (takeCell(rest) || takeHeading(rest)) continue;
      if (!isFirst()) {
        takeRemark(rest);
        continue;
      }
      const Margin margin = marginsAt(rest)[0];
      // A bullet on a row of its own belongs to the next line.
      if (margin.length == rest.size() && margin.bullet && rest.size() == 1) {
        headingColumn_ = margin.bullet;
      }
      const Tokens words = rest.subspan(margin.length);
      if (!words.empty()) {
        sentences_.push_back({{words.begin(), words.end()},
                              readAside(*lexicon_, words, numbering_, signs_),
                              row,
                              margin,
                              found_.cells.size(),
                              margin.start ? numbering_.numberFor(margin.name) : std::nullopt,
                              headingColumn_.has_value()});
      }
      break;
    }
  }

  [[nodiscard]] bool isFirst() const { return found_.cells.size() == firstOfRow_; }

  [[nodiscard]] bool startsLine(Tokens tokens) const {
    const std::vector<Margin> margins = marginsAt(tokens);
    return std::any_of(margins.begin(), margins.end(), [&](const Margin& margin) {
      const auto typed = claimAt(*lexicon_, tokens.subspan(margin.length), signs_, Atoms::known);
      return typed && !typed->claim.isArrow();
    });
  }

  /// The rows of a Kripke model can look like lines and arrows. So below the last mark, all from a
  /// row that announces one is taken for the model.
  [[nodiscard]] bool startsModel(Tokens tokens) const {
    if (!hasWorlds_ || linesSoFar_ == 0 || row_->number <= lastMarkRow_ || tokens.empty()) {
      return false;
    }
    const auto announces = [](const Token& token) {
      return token.text == "=" || token.senses.meets({Sense::countermodel, Sense::invalid}) ||
             lowerCase(token.text).starts_with("model");
    };
    return !startsLine(tokens) && std::any_of(tokens.begin(), tokens.end(), announces);
  }

  /// Readings that were tried and given up have named worlds too. The first line's must be world 0.
  void renumberWorlds() {
    Dialect& dialect = lexicon_->dialect;
    const std::vector<std::string> names = std::exchange(dialect.worldNames, {});
    for (Cell& cell : found_.cells) {
      for (SignedFormula& claim : cell.claims) {
        claim.world = dialect.worldNamed(names[claim.world]);
        if (claim.isArrow()) claim.seen = dialect.worldNamed(names[claim.seen]);
      }
    }
  }

  /// `prove` ends a deep branch with `see part 2`, and goes on under `Part 2`.
  bool takesPart(Tokens tokens) {
    Tokens rest = tokens.subspan(marginsAt(tokens)[0].length);
    const bool refers = take(rest, "see");
    if (!take(rest, refers ? "part" : "Part") || rest.empty() || (!refers && !hasParts_)) {
      return false;
    }
    const std::size_t part = numbering_.citedBy(rest[0]).value_or(0);
    if (part == 0) return false;
    hasParts_ = true;
    nextPart_ = refers ? 0 : part;
    if (refers) {
      found_.cells.push_back({.row = row_->number, .ending = Ending::elsewhere, .part = part});
    }
    return true;
  }

  /// A heading such as `Left branch:` or `Ramo 2 (de 1)` marks the next line.
  bool takeHeading(Tokens& rest) {
    constexpr std::size_t kLongestTitle = 12;
    const Margin margin = marginsAt(rest)[0];
    const Tokens title = rest.subspan(margin.length);
    std::size_t length = 0;
    while (length < title.size() && title[length].text != ":" &&
           (length == 0 || !title[length].standsApart()) &&
           !(length > 0 && title[length].text != "(" &&
             claimAt(*lexicon_, title.subspan(length), signs_, Atoms::known) &&
             title[length].kind != Token::Kind::number)) {
      length +=
          title[length].kind == Token::Kind::opening ? bracketLength(title.subspan(length)) : 1;
    }
    const bool hasColon = startsWith(title.subspan(length), ":");
    const Senses opening = sensesIn(title.first(std::min<std::size_t>(length, hasColon ? 4 : 2)));
    const bool isSide = length == 1 && hasColon && isOneOf(title[0].text, "L R");
    if (!opening.has(Sense::branch) && !isSide) return false;
    const Aside aside = readAside(*lexicon_, title.first(length), numbering_, signs_);
    const bool isSentence =
        !hasColon && (aside.remainder.size() > kLongestTitle ||
                      aside.senses.meets({Sense::fails, Sense::elsewhere, Sense::negation}));
    if (isSentence || endingIn(aside) != Ending::none ||
        aside.senses.meets({Sense::every, Sense::rule}) ||
        (!isFirst() && !title[0].standsApart())) {
      return false;
    }
    account_->sentence(aside, row_->number);
    if (isFirst()) headingColumn_ = margin.bullet.value_or(margin.start.value_or(title[0].column));
    rest = title.subspan(length + (hasColon ? 1 : 0));
    return true;
  }

  bool takeCell(Tokens& rest) {
    for (const Margin& margin : marginsAt(rest)) {
      Tokens body = rest.subspan(margin.length);
      if (body.empty() || (!isFirst() && margin.start && !startsNumberedCell(rest, body))) continue;
      // The start of `2r2 0r2` is no line number.
      if (hasWorlds_ && lowerCase(margin.path).starts_with('r')) continue;
      const bool isApart = isFirst() || rest[0].standsApart() || margin.length > 0;
      const bool hasEnded = !isFirst() && found_.cells.back().ending != Ending::none;
      Cell cell{row_->number, isFirst(),
                margin.bullet.value_or(margin.start.value_or(body[0].column)), 0,
                margin.bullet.has_value()};
      const bool isSignedMark = body[0].kind == Token::Kind::sign &&
                                markAt(body) == Ending::closed && !body[0].touches() &&
                                (body.size() == 1 || body[1].standsApart()) &&
                                signs_ != Signs::none;
      if ((isApart || !hasEnded) && !isSignedMark && takeClaims(cell, body)) {
        if (margin.start) cell.number = numbering_.numberFor(margin.name);
        cell.path = margin.path;
        // Letters such as `a)` name branches, unless they count the lines from the first.
        if (margin.start && !isNumber(margin.name) &&
            (!cell.number || cell.number != 1 + linesSoFar_)) {
          cell.number.reset();
          cell.isMarked = true;
        }
      } else if (cell.ending = markAt(body);
                 cell.ending != Ending::none && (isFirst() || !margin.start)) {
        cell.end = endOf(takeFirst(body, 1)[0]);
      } else {
        continue;
      }
      keep(std::move(cell), isApart || hasEnded);
      rest = body;
      return true;
    }
    return false;
  }

  /// Further right in a row, a number is a citation unless it stands nearer to the line after it.
  [[nodiscard]] bool startsNumberedCell(Tokens rest, Tokens body) const {
    return found_.cells[firstOfRow_].number && (body[0].gap <= 1 || body[0].gap < rest[0].gap);
  }

  /// The first line of a row is surely one, and may have a slip in it. Further right, a line must
  /// be flawless to be told from a remark.
  bool takeClaims(Cell& cell, Tokens& rest) {
    for (Tokens next = rest; cell.unread.empty();) {
      const bool isSure = isFirst() && (cell.claims.empty() || signs_ == Signs::before);
      std::optional<TypedClaim> typed =
          claimAt(*lexicon_, next, signs_, isSure ? Atoms::letters : Atoms::known);
      if (!typed || (typed->claim.formula == kNoFormula && !isSure) ||
          isValueOrSentence(*typed, next)) {
        break;
      }
      if (typed->claim.formula == kNoFormula) {
        found_.brokenLines.push_back(lexicon_->errorIn(typed->formula, *row_));
        cell.unread = joined(typed->formula, " ", &Token::spelling);
        typed->claim.formula = lexicon_->formulas().atom("?");
      }
      if (!typed->label.empty() &&
          !lexicon_->labelAt(typed->label).value_or(TypedLabel{{}, 0, false}).isOwn) {
        lexicon_->dialect.labelWords.emplace(typed->claim.labels, textOf(typed->label));
      }
      cell.claims.push_back(typed->claim);
      cell.end = endOf(next[typed->length - 1]);
      next = rest = next.subspan(typed->length);
      if (!take(next, ",") && !take(next, ";") && !take(next, Sense::alsoAnd)) break;
    }
    return !cell.claims.empty();
  }

  /// `p = T` below an open branch is a value, and `p is true` is no unsigned line.
  [[nodiscard]] bool isValueOrSentence(const TypedClaim& typed, Tokens tokens) const {
    if (hasWorlds_) return false;
    const Tokens after = tokens.subspan(typed.length);
    const bool goesOn = !after.empty() && !after[0].standsApart() &&
                        after[0].kind == Token::Kind::word && after[0].text.size() > 1;
    if (signs_ == Signs::none) {
      return startsWith(after, "=") ||
             (typed.formula.size() == 1 && startsWith(after, "(") && after[0].touches()) ||
             (goesOn &&
              (after[0].senses.meets({Sense::is, Sense::holds, Sense::truth, Sense::falsity}) ||
               tokens[0].kind != Token::Kind::atom));
    }
    const bool followsOpen = !found_.cells.empty() && found_.cells.back().ending == Ending::open;
    return signs_ == Signs::after &&
           textOf(tokens.first(typed.length)).find('=') != std::string_view::npos &&
           (followsOpen || !hasEquations_.value_or(true));
  }

  /// Dots right above `open` say that the branch would go on for ever, and do not end it.
  [[nodiscard]] bool isOpenBelowDots(const Cell& cell) const {
    if (cell.ending != Ending::open || !cell.claims.empty() || found_.cells.empty()) return false;
    const Cell& dots = found_.cells.back();
    return dots.ending == Ending::elsewhere && dots.part == 0 && dots.startsRow && cell.startsRow &&
           cell.end >= dots.start;
  }

  void keep(Cell cell, bool isApart) {
    if (isOpenBelowDots(cell)) {
      found_.cells.back().ending = Ending::none;
    }
    linesSoFar_ += cell.claims.size();
    if (!cell.claims.empty() && !hasEquations_) {
      hasEquations_ = row_->text.find('=') != std::string_view::npos;
    }
    if (!isApart) {
      append(found_.cells.back().claims, cell.claims);
      found_.cells.back().ending = cell.ending;
      return;
    }
    if (!cell.claims.empty()) {
      cell.part = std::exchange(nextPart_, 0);
      cell.isMarked = cell.isMarked || headingColumn_;
      if (headingColumn_ && isFirst()) cell.start = *headingColumn_;
      headingColumn_.reset();
      // Lines side by side share the number of their row.
      if (!cell.number && !isFirst()) cell.number = found_.cells[firstOfRow_].number;
    }
    found_.cells.push_back(std::move(cell));
  }

  /// What stands beside the last cell, up to its closing bracket or the next gap.
  void takeRemark(Tokens& rest) {
    std::size_t length = 0;
    while (length < rest.size() && (length == 0 || !rest[length].standsApart())) {
      const bool isBracket = rest[length].kind == Token::Kind::opening;
      length += isBracket ? bracketLength(rest.subspan(length)) : 1;
      if ((isBracket && rest[0].kind == Token::Kind::opening && rest[0].text != "{") ||
          rest[0].text == "✓") {
        break;
      }
    }
    const Tokens words = takeFirst(rest, length);
    const Aside remark = readAside(*lexicon_, words, numbering_, signs_);
    const bool givesValues = std::any_of(words.begin(), words.end(),
                                         [](const Token& token) { return token.text == "="; });
    if (givesValues) {
      found_.values.push_back({{words.begin(), words.end()}, row_->number});
    } else {
      account_->besideWork(remark, row_->number);
      for (const SignedFormula& claim : remark.mentions) {
        found_.mentions.push_back({claim, row_->number});
      }
    }
    account_->keepProse(words, row_->number);
    Cell& cell = found_.cells.back();
    const bool hadEnded = cell.ending != Ending::none;
    if (!hadEnded) cell.ending = endingIn(remark);
    if (cell.ending == Ending::none && remark.means(Sense::closed) &&
        remark.means(Sense::negation)) {
      account_->doubt(message("doubt.denied", row_->number), row_->number);
    }
    // A remark that both justifies a line and closes its branch may cite the lines of either.
    if (givesValues || cell.ending == Ending::open || (!hadEnded && cell.ending != Ending::none)) {
      return;
    }
    const TypedJustification more = justificationIn(*lexicon_, remark);
    TypedJustification& from = hadEnded ? cell.closure : cell.from;
    append(from.numbers, more.numbers);
    if (from.rule.empty()) from.rule = more.rule;
    from.hasConnective = from.hasConnective || more.hasConnective;
  }

  /// A number is no sure citation if several lines of one branch have it, if it could be a label,
  /// or if it stands at the end of a row that has several branches.
  void dropDoubtfulCitations() {
    std::vector<Cell>& cells = found_.cells;
    const auto& labels = lexicon_->dialect.labelWords;
    const bool isAnySure = std::none_of(
        cells.begin(), cells.end(), [](const Cell& cell) { return cell.path.starts_with('.'); });
    const bool hasDigitLabels = std::any_of(
        labels.begin(), labels.end(), [](const auto& word) { return isDigit(word.second[0]); });
    std::set<std::size_t> shared;
    for (const Cell& cell : cells) {
      if (cell.number && cell.claims.size() > 1) shared.insert(*cell.number);
    }
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const bool isShared = !cells[i].startsRow && !cells[i].claims.empty() &&
                            cells[i - 1].from.empty() && !cells[i - 1].claims.empty();
      for (TypedJustification* from : {&cells[i].from, &cells[i].closure}) {
        const auto isDoubtful = [&](std::size_t number) {
          return shared.contains(number) || (hasDigitLabels && number <= 1);
        };
        if (!isAnySure || (isShared && from->numbers.size() > 1) ||
            std::any_of(from->numbers.begin(), from->numbers.end(), isDoubtful)) {
          *from = {};
        }
      }
    }
  }

  Lexicon* lexicon_;
  Account* account_;
  Signs signs_ = Signs::before;
  bool hasWorlds_ = false;
  std::size_t lastMarkRow_ = 0;
  bool isInModel_ = false;
  Cells found_;
  std::vector<TableauSentence> sentences_;
  Numbering numbering_;
  const TextRow* row_ = nullptr;
  std::size_t firstOfRow_ = 0;
  std::size_t linesSoFar_ = 0;
  std::optional<int> headingColumn_;
  std::optional<bool> hasEquations_;  ///< Whether the first line is written as `p = T`.
  std::size_t nextPart_ = 0;
  bool hasParts_ = false;
};

}  // namespace

Cells readCells(Lexicon& lexicon, const TextRows& rows, Account& account) {
  return CellReader(lexicon, account).read(lexicon.typeset(rows));
}

}  // namespace paratab
