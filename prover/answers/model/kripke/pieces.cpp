#include "prover/answers/model/kripke/pieces.hpp"

#include "calculus/support/deadline.hpp"
#include "calculus/support/names.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// The name without the markup of its subscripts.
std::string bareName(const Token& token) {
  std::string name = readName(token.text).value_or(Name{std::string(token.text), 0}).text;
  std::erase(name, '_');
  return name;
}

bool mayNameWorld(std::string_view name) {
  constexpr std::size_t kLongest = 6;
  return name.size() <= kLongest && (isNumber(name) || isLetter(name));
}

class PieceCutter {
 public:
  PieceCutter(Lexicon& lexicon, Tokens tokens) : lexicon_(&lexicon), row_(tokens), rest_(tokens) {}

  std::vector<Piece> cut() {
    while (!rest_.empty()) {
      tick();
      next_.standsApart = rest_[0].standsApart();
      if (followsDifference()) add(Cue::except, 0);
      if (takeValuation() || takeFormula() || takeAnglePair() || takeSingleton() ||
          takeGluedArrows()) {
        continue;
      }
      const std::optional<ListedCue> listed = cueAt(rest_);
      if (listed) {
        takeListed(*listed);
      } else if (!takeName()) {
        takeUnlisted();
      }
    }
    if (!next_.unknownWord.empty() || next_.followsLooseWord) add(Cue::stop, 0);
    return std::move(pieces_);
  }

 private:
  void add(Cue cue, std::size_t length, std::string name = "") {
    next_.cue = cue;
    next_.text = textOf(takeFirst(rest_, length));
    next_.name = std::move(name);
    pieces_.push_back(std::exchange(next_, {Cue::filler, ""}));
    isCounted_ = false;
  }

  [[nodiscard]] std::optional<Cue> cueAhead(std::size_t distance) const {
    const auto listed = cueAt(rest_.subspan(std::min(distance, rest_.size())));
    return listed ? std::optional(listed->cue) : std::nullopt;
  }

  [[nodiscard]] bool follows(Cues cues) const {
    return !pieces_.empty() && !next_.followsWord && startsWithAny({&pieces_.back(), 1}, cues);
  }

  [[nodiscard]] bool followsSet() const {
    return follows({Cue::close, Cue::closeSet, Cue::worldSet, Cue::squared});
  }

  /// The tokenizer takes the backslash of a difference of sets for LaTeX's space or brace.
  [[nodiscard]] bool followsDifference() const {
    if (!followsSet()) return false;
    const Token& before = row_[row_.size() - rest_.size() - 1];
    const char* const end = before.text.data() + before.text.size();
    const std::string_view gap(end, static_cast<std::size_t>(rest_[0].text.data() - end));
    const bool isOfLatex = before.text == "\\}" && rest_[0].kind != Token::Kind::opening;
    return rest_[0].text == "\\{" || (gap.find("\\ ") != gap.npos && !isOfLatex);
  }

  /// The cue of a sign that elsewhere only adorns the text, as in `w0 !R w1` and `R*`.
  [[nodiscard]] Cue cueOfOrnament() const {
    const Token& sign = rest_[0];
    if (sign.text == "!") {
      const bool isPrefix =
          rest_.size() > 1 && rest_[1].text != "!" &&
          (rest_[1].touches() ? rest_[1].kind != Token::Kind::closing : !sign.touches());
      return isPrefix ? Cue::negation : Cue::filler;
    }
    if (!isOneOf(sign.text, "^ * ' ’ · ◦") || (!followsSet() && !follows({Cue::arrow}))) {
      return Cue::filler;
    }
    if (isOneOf(sign.text, "^ ◦")) return Cue::unknown;
    // Quotation marks and the stars of emphasis come in pairs.
    const auto count = std::count_if(row_.begin(), row_.end(), [&](const Token& token) {
      return token.text == sign.text || token.text == "‘";
    });
    return sign.touches() && count % 2 == 1 ? Cue::unknown : Cue::filler;
  }

  /// Takes the start of `V(p)`, `v_{w1}(p)` or `V⁻(p)`.
  bool takeValuation() {
    constexpr std::size_t kMostScripts = 8;
    std::string name = rest_[0].kind == Token::Kind::word ? bareName(rest_[0]) : "";
    std::string_view script = name;
    const std::string_view letter = name.starts_with("ν") ? "ν" : script.substr(0, 1);
    script.remove_prefix(letter.size());
    if (!isOneOf(letter, "v V ν I") || !(script.empty() || mayNameWorld(script))) return false;
    std::string world(script);
    bool isFalsifying = false;
    for (std::size_t at = 1; at < std::min(rest_.size(), kMostScripts); ++at) {
      const Token& token = rest_[at];
      if (!token.touches() && name != "V") break;
      if (isOneOf(token.text, "( [")) {
        add(isFalsifying ? Cue::falsifying : Cue::valuation, at, world);
        return true;
      }
      if (isOneOf(token.text, "- − ⁻")) {
        isFalsifying = true;
      } else if (world.empty() && at > 1 && mayNameWorld(bareName(token)) &&
                 token.kind != Token::Kind::sign && token.kind != Token::Kind::opening &&
                 token.kind != Token::Kind::closing) {
        world = bareName(token);
      } else if (!isOneOf(token.text, "+ ⁺ ^ _ { }")) {
        break;
      }
    }
    return false;
  }

  bool takeFormula() {
    // "Not p" denies that p holds, which is less than `¬p` says.
    if (rest_[0].kind == Token::Kind::word && rest_[0].text.size() > 1) return false;
    std::optional<TypedFormula> found = lexicon_->formulaAt(rest_, Atoms::known, true);
    if (!found || found->id == kNoFormula) return false;
    // Brackets round all of it belong to `V(p)` or to a list.
    if (rest_[0].kind == Token::Kind::opening && bracketLength(rest_) >= found->length) {
      return false;
    }
    if (found->length == 1 && rest_[0].kind != Token::Kind::atom && follows({Cue::equals})) {
      return false;
    }
    next_.formula = found->id;
    add(Cue::formula, found->length);
    return true;
  }

  /// The signs of `<0, 1>` are brackets, and not an order.
  bool takeAnglePair() {
    if (rest_.size() < 5 || rest_[0].text != "<" || rest_[2].text != "," || rest_[4].text != ">") {
      return false;
    }
    add(Cue::open, 1);
    add(Cue::world, 1, bareName(rest_[0]));
    add(Cue::comma, 1);
    add(Cue::world, 1, bareName(rest_[0]));
    add(Cue::close, 1);
    return true;
  }

  /// The tokenizer takes `{v}` for a connective in LaTeX's braces. Outside a formula it is a set.
  bool takeSingleton() {
    const std::string_view text = rest_[0].text;
    if (text.size() < 3 || !text.starts_with('{') || !text.ends_with('}')) return false;
    const std::string name(trimmed(text.substr(1, text.size() - 2)));
    if (!mayNameWorld(name)) return false;
    add(Cue::openSet, 0);
    add(Cue::world, 1, name);
    add(Cue::closeSet, 0);
    return true;
  }

  /// Takes `wRv`, `Rwv`, or what follows the first number of `0R1R2` and `0r1`.
  bool takeGluedArrows() {
    const Token& token = rest_[0];
    if (token.kind != Token::Kind::word && token.kind != Token::Kind::atom) return false;
    const std::string word = bareName(token);
    const bool hasLeft = follows({Cue::world}) && token.touches();
    const bool hasDigit = word.find_first_of("0123456789") != std::string::npos;
    if (!hasDigit && (!token.senses.empty() || cueAhead(0))) return false;
    std::vector<std::string> names(1);
    for (const char c : word) {
      if (c == 'R' || (c == 'r' && hasDigit)) {
        names.emplace_back();
      } else {
        names.back() += c;
      }
    }
    if (names.size() == 2 && names[0].empty() && !hasLeft && word[0] == 'R' && word.size() > 2) {
      std::string_view pair = std::string_view(word).substr(1);
      names[0] =
          isNumber(pair) ? std::exchange(pair, pair.substr(1)).substr(0, 1) : takeLetter(pair);
      names[1] = pair;
    }
    if (names.size() < 2 ||
        !std::all_of(names.begin() + (hasLeft ? 1 : 0), names.end(), mayNameWorld)) {
      return false;
    }
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (i > 0) add(Cue::arrow, 0);
      if (!names[i].empty()) add(Cue::world, 0, names[i]);
    }
    takeFirst(rest_, 1);
    return true;
  }

  void takeListed(ListedCue listed) {
    const Tokens after = rest_.subspan(listed.length);
    const bool leadsToName =
        !after.empty() && after[0].kind != Token::Kind::atom && mayNameWorld(bareName(after[0]));
    if (listed.cue == Cue::filler && listed.length == 1) listed.cue = cueOfOrnament();
    // Portuguese "no w1" is "at w1".
    if (listed.cue == Cue::none && rest_[0].text.size() == 2 && leadsToName &&
        isDigit(bareName(after[0]).back())) {
      listed.cue = Cue::at;
    }
    if (isBetween(listed.cue, Cue::forces, Cue::rejects) && !after.empty() && after[0].touches() &&
        isOneOf(after[0].text, "+ ⁺ - ⁻") && (after.size() == 1 || !after[1].touches())) {
      if (listed.cue == Cue::rejects) add(Cue::negation, 0);
      listed = {isOneOf(after[0].text, "+ ⁺") ? Cue::forces : Cue::falsifies, listed.length + 1};
    }
    if (listed.cue != Cue::filler && listed.cue != Cue::wish) return add(listed.cue, listed.length);
    next_.followsWish = next_.followsWish || listed.cue == Cue::wish;
    // The model's name in `M, w ⊨ p` takes its comma along.
    const bool hasComma = rest_[0].text == "M" && startsWith(after, ",");
    takeFirst(rest_, listed.length + (hasComma ? 1 : 0));
  }

  /// Whether `a` or `o` is a word. It is a name where a verb, a sign or another name's place
  /// follows.
  [[nodiscard]] bool isArticle() const {
    if (rest_.size() == 1) return false;
    const std::optional<Cue> next = cueAhead(1);
    const Token& after = rest_[1];
    if (after.kind == Token::Kind::atom || after.beforeOperand != kAtom) {
      return !follows({Cue::at, Cue::worldNoun}) && !after.standsApart();
    }
    if (after.kind != Token::Kind::word && after.kind != Token::Kind::number) return false;
    if (!next && mayNameWorld(bareName(after))) {
      return !isOneOf(after.text, "R T F V B N") && !after.standsApart() &&
             (!pieces_.empty() && !follows({Cue::colon, Cue::pause, Cue::worldNoun}));
    }
    if (follows({Cue::worldNoun})) return false;
    if (!next) return !follows({Cue::at}) || cueAhead(2) == Cue::worldNoun;
    if (next == Cue::filler) {
      const std::optional<Cue> verb = cueAhead(2);
      return !verb || !(isBetween(*verb, Cue::sees, Cue::see) || verb == Cue::negation ||
                        verb == Cue::forces || verb == Cue::only || verb == Cue::has);
    }
    return isBetween(*next, Cue::one, Cue::compound) ||
           isBetween(*next, Cue::successor, Cue::equivalence) ||
           isBetween(*next, Cue::every, Cue::eachOther) || next == Cue::unknown ||
           next == Cue::valuation || after.text.starts_with("succ");
  }

  bool takeName() {
    const Token& token = rest_[0];
    std::string name = bareName(token);
    const bool isWord = token.kind == Token::Kind::word;
    if ((!isWord && token.kind != Token::Kind::number) || !mayNameWorld(name)) return false;
    const bool isCapital = name != lowerCase(name);
    if (isCounted_ || name == "I" || (isOneOf(name, "a A o O") && isArticle())) return false;
    if (name == "R" || name == "W") {
      add(name == "R" ? Cue::arrow : Cue::worldSet, 1);
    } else if (isCapital && (lexicon_->labelAt(rest_.first(1)) || name == "V") &&
               !(name == "U" && !follows({Cue::equals}))) {
      add(Cue::value, 1, name);
    } else if (isCapital && isOneOf(name.substr(0, 1), "K S N D L") && !isOneOf(name, "S0 S1 S2")) {
      return false;
    } else if (!isWord && cueAhead(1) == Cue::worldNoun) {
      add(name == "1" ? Cue::one : Cue::count, 1);
    } else {
      std::size_t length = 1;
      for (; length < rest_.size() && rest_[length].touches(); ++length) {
        const Tokens more = rest_.subspan(length);
        const bool isDotted = !isWord && more.size() > 1 && more[0].text == "." &&
                              more[1].kind == Token::Kind::number && more[1].touches();
        if (!isDotted && !isOneOf(more[0].text, "′ ″ ’ *")) break;
        name += textOf(more.first(isDotted ? 2 : 1));
        length += isDotted ? 1 : 0;
      }
      add(Cue::world, length, name);
    }
    return true;
  }

  void takeUnlisted() {
    const Token& token = rest_[0];
    const bool isWord = token.kind == Token::Kind::word || token.kind == Token::Kind::number;
    if (!isWord || token.text.ends_with("'s")) return add(Cue::unknown, 1);
    if (token.means(Sense::negation)) return add(Cue::negation, 1);
    const bool isShort = mayNameWorld(bareName(token));
    // Logics have names such as KD45 and IPL.
    const bool isAcronym = std::none_of(token.text.begin(), token.text.end(),
                                        [](char c) { return c >= 'a' && c <= 'z'; });
    if (token.senses.empty() && !isShort && !isAcronym) next_.unknownWord = token.text;
    next_.followsWord = next_.followsWord || !isOneOf(token.text, "a A o O");
    const bool isSmallWord =
        isOneOf(token.text, "a A o O I") && rest_.size() > 1 && rest_[1].kind != Token::Kind::sign;
    const bool isLoose =
        token.senses.empty() || token.senses.meets({Sense::common, Sense::elsewhere, Sense::hedge,
                                                    Sense::fails, Sense::falsity});
    next_.followsLooseWord = next_.followsLooseWord || (isLoose && !isSmallWord);
    isCounted_ = token.senses.meets({Sense::axiom, Sense::exercise}) && token.text.size() > 1 &&
                 rest_.size() > 1 && rest_[1].gap == 1;
    takeFirst(rest_, 1);
  }

  Lexicon* lexicon_;
  Tokens row_;
  Tokens rest_;
  std::vector<Piece> pieces_;
  Piece next_{Cue::filler, ""};
  bool isCounted_ = false;  ///< The next name is that of an axiom or an exercise.
};

/// A letter after "for all" or "some" is a variable. With the quantifier last, as in `wRw for all
/// w`, it stands for every world. Any other use of it is not followed.
void replaceVariables(std::vector<Piece>& pieces) {
  for (std::size_t at = 0; at + 1 < pieces.size(); ++at) {
    const Pieces binder = Pieces(pieces).subspan(at);
    const bool isBuilder = startsWithAny(binder, {Cue::pause, Cue::colon}) &&
                           startsWith(beyond(binder, 2), Cue::member) &&
                           startsWith(beyond(binder, 3), Cue::worldSet);
    if (!isBuilder && !startsWithAny(binder, {Cue::every, Cue::some, Cue::none})) continue;
    Pieces rest = binder.subspan(1);
    take(rest, Cue::worldNoun);
    std::vector<std::string> letters;
    while (startsWith(rest, Cue::world) && !rest[0].followsWord && !isDigit(rest[0].name.back())) {
      letters.push_back(takeAny(rest, {Cue::world})->name);
      if (startsWith(beyond(rest, 1), Cue::world)) takeAny(rest, {Cue::comma, Cue::alsoAnd});
    }
    if (letters.empty()) continue;
    if (startsWithAny(rest, {Cue::at, Cue::member}) && startsWith(beyond(rest, 1), Cue::worldSet)) {
      rest = rest.subspan(2);
    }
    const bool isLast =
        (isBuilder || binder[0].cue == Cue::every) && at > 0 &&
        (rest.empty() || startsWithAny(rest, {Cue::stop, Cue::closeSet, Cue::close}));
    const auto isBound = [&](const Piece& piece) {
      return std::find(letters.begin(), letters.end(), piece.name) != letters.end();
    };
    std::size_t first = at;
    while (first > 0 && pieces[first - 1].cue != Cue::stop) --first;
    const std::size_t end = pieces.size() - rest.size();
    const bool isUsed = std::any_of(&pieces[first], &pieces[at], isBound);
    if (!isLast || !isUsed) {
      if (!isLast) pieces[at].cue = Cue::hedge;
      for (std::size_t i = at + 1; i < end; ++i) pieces[i].cue = Cue::worldNoun;
      continue;
    }
    for (std::size_t i = first; i < at; ++i) {
      if (isBound(pieces[i])) pieces[i].name.insert(0, 1, kVariableMark);
    }
    at -= pieces[at - 1].cue == Cue::at ? 1U : 0U;
    pieces.erase(pieces.begin() + static_cast<std::ptrdiff_t>(at),
                 pieces.begin() + static_cast<std::ptrdiff_t>(end));
  }
}

bool startsWithAll(Pieces pieces, Cues cues) {
  return pieces.size() >= cues.size() &&
         std::equal(cues.begin(), cues.end(), pieces.begin(),
                    [](Cue cue, const Piece& piece) { return piece.cue == cue; });
}

bool startsWithPair(Pieces pieces) {
  return startsWithAll(pieces, {Cue::open, Cue::world, Cue::comma, Cue::world, Cue::close});
}

/// The length of the one relation or value that the pieces start with, or 0.
std::size_t lengthOfFact(Pieces pieces) {
  if (startsWith(pieces, Cue::relation) && startsWithPair(pieces.subspan(1))) return 6;
  if (startsWithPair(pieces) && startsWithAll(pieces.subspan(5), {Cue::member, Cue::relation})) {
    return 7;
  }
  if (pieces.size() < 3 || pieces[0].cue != Cue::world) return 0;
  const bool isFact =
      startsWithAny(pieces.subspan(1), {Cue::arrow, Cue::backArrow, Cue::sees, Cue::seenBy})
          ? pieces[2].cue == Cue::world
          : isBetween(pieces[1].cue, Cue::forces, Cue::falsifies) && pieces[2].cue == Cue::formula;
  return isFact ? 3 : 0;
}

/// Turns `¬(w0 R w1)` into `w0 ¬R w1`. A negation of anything longer stays, and is not read.
void moveNegationsInward(std::vector<Piece>& pieces) {
  for (std::size_t at = 0; at < pieces.size(); ++at) {
    const Pieces rest = Pieces(pieces).subspan(at);
    if (!startsWithAll(rest, {Cue::negation, Cue::open})) continue;
    const std::size_t length = lengthOfFact(rest.subspan(2));
    if (length == 0 || !startsWith(beyond(rest, 2 + length), Cue::close)) continue;
    const auto leavesWordOut = [](const Piece& piece) { return piece.followsWord; };
    if (std::any_of(&rest[1], &rest[2 + length] + 1, leavesWordOut)) continue;
    const auto negation = pieces.begin() + static_cast<std::ptrdiff_t>(at);
    pieces.erase(negation + static_cast<std::ptrdiff_t>(2 + length));
    pieces.erase(negation + 1);
    if (pieces[at + 1].cue == Cue::world) std::swap(pieces[at], pieces[at + 1]);
  }
}

void markSets(std::vector<Piece>& pieces) {
  std::size_t depth = 0;
  for (Piece& piece : pieces) {
    depth -= piece.cue == Cue::closeSet && depth > 0 ? 1U : 0U;
    piece.isInSet = depth > 0;
    depth += piece.cue == Cue::openSet ? 1U : 0U;
  }
}

/// Settles the words whose cue depends on their neighbours.
void settleByNeighbours(std::vector<Piece>& pieces) {
  bool isDenied = false;
  for (std::size_t at = 0; at < pieces.size(); ++at) {
    Piece& piece = pieces[at];
    const Pieces after = Pieces(pieces).subspan(at + 1);
    const Cue before = at > 0 ? pieces[at - 1].cue : Cue::stop;
    const bool hasLeft = before == Cue::world || before == Cue::close || before == Cue::closeSet ||
                         before == Cue::colon || before == Cue::empty || before == Cue::loop ||
                         before == Cue::negation || before == Cue::root;
    if (piece.cue == Cue::arrow &&
        (startsWithAny(after, {Cue::equals, Cue::colon, Cue::is}) ||
         (!hasLeft && before != Cue::formula) ||
         (before != Cue::world && piece.text == "R" && startsWithPair(after)))) {
      piece.cue = Cue::relation;
    }
    if (piece.name == "V" && startsWithAny(after, {Cue::equals, Cue::colon, Cue::close}) &&
        before != Cue::equals && before != Cue::formula) {
      piece = {Cue::valuation, piece.text};
    }
    // In "a later stage w1" the name says all that the adjective does.
    if (piece.cue == Cue::unknown && isAsciiLetter(piece.text[0]) &&
        startsWith(after, Cue::worldNoun) && startsWith(beyond(after, 1), Cue::world)) {
      piece.cue = Cue::count;
    }
    // What follows "it is false that" is not asserted.
    const bool deniesNext = before == Cue::falsity || (before == Cue::truth && isDenied);
    if (piece.cue == Cue::which && deniesNext) piece.cue = Cue::unknown;
    // "Not at w0 or w2" denies it of both.
    isDenied = piece.cue == Cue::negation || (isDenied && !isAtClauseEnd({&piece, 1}));
    if (piece.cue == Cue::unknown && isDenied && before == Cue::world &&
        sensesOf(piece.text).has(Sense::alsoOr)) {
      piece.cue = Cue::alsoAnd;
    }
    // "The worlds above w0" are no statement about the last world that was named.
    piece.followsWord = piece.followsWord || (piece.cue == Cue::seenBy && before == Cue::worldNoun);
    // "Only holds at w1" is "holds only at w1".
    const Pieces value = beyond(after, startsWith(after, Cue::is) ? 1 : 0);
    if (piece.cue == Cue::only && !value.empty() &&
        isBetween(value[0].cue, Cue::holds, Cue::falsity) &&
        startsWith(beyond(value, 1), Cue::at)) {
      std::swap(piece.cue, pieces[at + 1].cue);
    }
    // The "in" of "in this logic" leads to no world.
    if (piece.cue == Cue::at && (after.empty() || after[0].followsWord || isAtClauseEnd(after)) &&
        !startsWithAny(after, {Cue::world, Cue::worldNoun, Cue::openSet})) {
      piece.cue = Cue::filler;
    }
  }
  std::erase_if(pieces, [](const Piece& piece) { return piece.cue == Cue::filler; });
}

}  // namespace

std::vector<Piece> piecesOf(Lexicon& lexicon, Tokens tokens) {
  tick(tokens.size() * tokens.size() / 64);
  std::vector<Piece> pieces = PieceCutter(lexicon, tokens).cut();
  replaceVariables(pieces);
  settleByNeighbours(pieces);
  moveNegationsInward(pieces);
  markSets(pieces);
  return pieces;
}

}  // namespace paratab
