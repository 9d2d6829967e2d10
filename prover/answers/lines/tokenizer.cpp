// The half of the lexicon that cuts a row into tokens.

#include <algorithm>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/names.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/formula_grammar.hpp"
#include "prover/answers/lines/lexicon.hpp"

namespace paratab {
namespace {

static_assert(Signature::kTurnstile == UINT8_MAX, "Token::isTurnstile knows it by this number");

/// Gives the token the roles that its text has in a formula. With `mayGrow`, it takes the longest
/// symbol at its place. Guesses, such as `1` for ⊤, are for problems and not for answers.
void findRoles(const Signature& signature, std::string_view rest, bool mayGrow, Token& token) {
  const auto isMeant = [&](const std::optional<Spelling>& found) {
    return found && found->note == nullptr && (mayGrow || found->length == token.text.size());
  };
  const std::optional<Spelling> before = spellingBeforeOperand(signature, rest);
  const std::optional<Spelling> after = spellingAfterOperand(signature, rest);
  const std::size_t length =
      std::max(isMeant(before) ? before->length : 0, isMeant(after) ? after->length : 0);
  if (length == 0) return;
  token.text = token.spelling = rest.substr(0, length);
  if (isMeant(before) && before->length == length) token.beforeOperand = before->op;
  // "So" and "therefore" are turnstiles only in a problem.
  if (isMeant(after) && after->length == length &&
      (mayGrow || after->op != Signature::kTurnstile)) {
    token.afterOperand = after->op;
  }
}

/// Lets the letter `o` stand for `∘`, if the logic has that.
void takeAsCircle(const Signature& signature, Token& token) {
  if (!signature.has(kCirc)) return;
  token.beforeOperand = kCirc;
  token.spelling = signature[kCirc].ascii;
}

/// Spanish "no" denies, English "no" mostly does, and Portuguese "no" means "in the". One that
/// could be either stays in its clause as a word that may matter.
void settleNo(std::vector<Token>& tokens) {
  constexpr Senses kDenied{Sense::valid, Sense::holds,       Sense::fails,        Sense::is,
                           Sense::are,   Sense::satisfiable, Sense::countermodel, Sense::closed,
                           Sense::open,  Sense::hedge};
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (!isOneOf(tokens[i].text, "no No NO")) continue;
    const Token* next = i + 1 < tokens.size() ? &tokens[i + 1] : nullptr;
    const std::string word = next != nullptr ? plainWord(next->text) : "";
    if (next == nullptr || next->kind == Token::Kind::sign || next->senses.meets(kDenied) ||
        isOneOf(word, "se hay existe puede esta queda quedan branch branches path paths")) {
      tokens[i].senses = {Sense::negation};
    } else if (!isDigit(word.back()) && !next->means(Sense::otherLogic) &&
               !isOneOf(word, "calculo sistema")) {
      tokens[i].senses = {Sense::common};
    }
  }
}

}  // namespace

Token Lexicon::symbolAt(std::string_view rest, const Token* before) {
  // Most of a printed tree is this sign.
  if (constexpr std::string_view kStem = "│";
      rest.starts_with(kStem) && before != nullptr && before->text == kStem) {
    Token same = *before;
    same.text = same.spelling = rest.substr(0, kStem.size());
    return same;
  }
  std::size_t length = rest[0] == '\\' ? 1 : 0;
  while (length > 0 && length < rest.size() && isAsciiLetter(rest[length])) ++length;
  if (rest.starts_with("\\{") || rest.starts_with("\\}") || rest.starts_with(":=") ||
      rest.starts_with("><")) {
    length = 2;
  }
  if (length == 0) nextCharacter(rest, length);
  Token token{rest.substr(0, length), rest.substr(0, length)};
  // Of the signs, only a constant and a postfix connective can end a formula.
  const auto mayEndFormula = [&](const Token& last) {
    if (last.kind != Token::Kind::sign) return last.kind != Token::Kind::opening;
    const Signature& signature = logic_->signature;
    return (last.beforeOperand != kAtom && signature[last.beforeOperand].arity == 0) ||
           (last.afterOperand != kAtom && !last.isTurnstile() &&
            signature[last.afterOperand].arity == 1);
  };
  const bool mayBeRaised =
      rest[0] == '^' ||
      (before != nullptr && before->text.end() == rest.begin() && mayEndFormula(*before));
  try {
    Exponent exponent;
    length = mayBeRaised && mayStartExponent(rest) ? readExponent(rest, builder_, exponent) : 0;
    if (length > 0) {
      return {
          rest.substr(0, length), rest.substr(0, length), Token::Kind::exponent, {Sense::common}};
    }
  } catch (const InputError&) {
    // The sign stays what it is, and the reader of the row then finds no use for it.
    token.senses = {};
  }
  if (rest[0] != '(' && rest[0] != ')' && !rest.starts_with("><")) {
    findRoles(logic_->signature, rest, true, token);
  }
  if (isOneOf(token.text, "( [ { \\{")) token.kind = Token::Kind::opening;
  if (isOneOf(token.text, ") ] } \\}")) token.kind = Token::Kind::closing;
  token.senses = token.kind == Token::Kind::sign ? sensesOf(token.text) : Senses{Sense::common};
  if (rest.starts_with("...")) {
    token = {rest.substr(0, 3), "", Token::Kind::sign, {Sense::unfinished}};
  }
  return token;
}

std::string Lexicon::exponentInAscii(const Token& exponent) {
  Exponent read;
  readExponent(exponent.text, builder_, read);
  return exponentText(read.sum.constant, read.tower);
}

/// `Fpvq` is a label and atoms with `v` between them, `Fv` names a rule, and `op` is `∘p`.
bool Lexicon::addGlued(std::string_view word, std::vector<Token>& tokens) {
  std::vector<Token> letters;
  for (std::string_view rest = word; !rest.empty();) {
    const std::string_view letter = takeLetter(rest);
    const bool followsAtom = !letters.empty() && letters.back().kind == Token::Kind::atom;
    Token& token =
        letters.emplace_back(Token{letter, letter, Token::Kind::word, sensesOf(lowerCase(letter))});
    if (const auto atom = atoms_.find(letter); atom != atoms_.end() && !followsAtom) {
      token.kind = Token::Kind::atom;
      token.spelling = atom->second;
      continue;
    }
    findRoles(logic_->signature, letter, false, token);
    if (letter == "o") takeAsCircle(logic_->signature, token);
    const bool isLabel = letters.size() == 1 && valueAt(letters);
    if (followsAtom ? token.afterOperand == kAtom : !token.isConnective() && !isLabel) return false;
  }
  const auto isAtom = [](const Token& token) { return token.kind == Token::Kind::atom; };
  const bool namesRule =
      letters.size() == 2 && valueAt(Tokens(letters).first(1)) && lowerCase(word) != "iv";
  if (!namesRule && std::none_of(letters.begin(), letters.end(), isAtom)) return false;
  append(tokens, letters);
  return true;
}

void Lexicon::addName(std::string_view rest, const Name& name, std::vector<Token>& tokens) {
  Token token{rest.substr(0, name.length), rest.substr(0, name.length), Token::Kind::word};
  std::string plain = plainWord(name.text);
  // `M.P.` and `c.q.d.` are words.
  std::string initials;
  std::size_t end = 0;
  for (; end < rest.size() && isAsciiLetter(rest[end]) &&
         (end + 1 == rest.size() || !isAsciiLetter(rest[end + 1])) &&
         (end == 0 || rest[end - 1] == '.');
       end += 2) {
    initials += lowerCase(rest.substr(end, 1));
  }
  if (initials.size() > 1 && !sensesOf(initials).empty()) {
    token.text = rest.substr(0, rest.substr(end - 1).starts_with('.') ? end : end - 1);
    plain = initials;
  }
  token.senses = sensesOf(plain);
  if (const auto atom = atoms_.find(name.text);
      atom != atoms_.end() && token.text.size() == name.length) {
    token.kind = Token::Kind::atom;
    if (atom->second != name.text) token.spelling = atom->second;
    if (name.text == "v") token.afterOperand = kOr;
    tokens.push_back(token);
    return;
  }
  if (const auto known = names_.find(plain); known != names_.end()) {
    // The logic's own name is not that of another logic. But one that is called X or Valid must not
    // take those words from the answer.
    const bool isOfLogic = known->second.has(Sense::filler);
    if (isOfLogic && token.senses.has(Sense::otherLogic)) token.senses = {};
    if (!isOfLogic || token.senses.empty() || token.senses.has(Sense::common)) {
      token.senses |= known->second;
    }
  }
  findRoles(logic_->signature, rest, false, token);
  // The hyphen of `not-p` is no second negation.
  const std::string_view after = rest.substr(token.text.size());
  if (token.means(Sense::negation) && after.starts_with('-') && after.size() > 1 &&
      atoms_.contains(readName(after.substr(1)).value_or(Name{"", 0}).text) &&
      logic_->signature.has(kNot)) {
    token = {rest.substr(0, token.text.size() + 1),
             logic_->signature[kNot].ascii,
             Token::Kind::sign,
             {},
             kNot};
  }
  if (token.text == "o" && rest.substr(1).starts_with('(')) takeAsCircle(logic_->signature, token);
  const bool isKnown =
      !token.senses.empty() || token.isConnective() || logic_->labels.find(name.text);
  if (!isKnown && addGlued(token.text, tokens)) return;
  // A numbered word, such as `Ax3` or `w0`, has the senses of its letters.
  if (!isKnown) token.senses = sensesOf(plain.substr(0, finalDigitsAt(plain)));
  tokens.push_back(token);
}

std::vector<Token> Lexicon::tokensOf(std::string_view row) {
  constexpr int kTabStop = 8;
  std::vector<Token> tokens;
  tokens.reserve(std::min<std::size_t>(row.size(), 64));
  tick(1 + (row.size() / 4));
  for (int column = 0, start = 0, tabs = 0; !row.empty();) {
    if (const std::size_t blank = row[0] == ' ' || row[0] == '\t' ? 1 : fillerLength(row)) {
      tabs += row[0] == '\t' ? 1 : 0;
      column += row[0] == '\t'
                    ? kTabStop - ((column + 2) % kTabStop) + 2
                    : static_cast<int>(row[0] == ' ' || row.starts_with("\\ ") ? blank : 1);
      row.remove_prefix(blank);
      continue;
    }
    const std::size_t first = tokens.size();
    std::optional<Name> name = row[0] == '"' ? quotedName(row) : readName(row);
    // Priest writes `pρ1`.
    if (const std::size_t rho =
            name && !atoms_.contains(name->text) ? row.substr(0, name->length).find("ρ") : row.npos;
        rho != row.npos) {
      name = readName(row.substr(0, rho == 0 ? sizeof "ρ" - 1 : rho));
    }
    if (name && (row[0] != '"' || !hasAtoms_ || atoms_.contains(name->text))) {
      addName(row, *name, tokens);
    } else if (isDigit(row[0])) {
      const std::string_view digits = row.substr(0, row.find_first_not_of("0123456789"));
      tokens.push_back({digits, digits, Token::Kind::number, sensesOf(digits)});
    } else {
      tokens.push_back(symbolAt(row, tokens.empty() ? nullptr : &tokens.back()));
    }
    tokens[first].gap = column - start;
    tokens[first].tabs = std::exchange(tabs, 0);
    for (Token& token : std::span(tokens).subspan(first)) {
      token.column = column;
      start = column += static_cast<int>(displayWidth(token.text));
      row.remove_prefix(token.text.size());
    }
  }
  settleNo(tokens);
  return tokens;
}

}  // namespace paratab
