#include "prover/answers/lines/margin.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// The `3` of `L3` or `line3`.
std::string_view digitsOfLine(const Token& token) {
  const std::size_t digits = finalDigitsAt(token.text);
  const bool isLine = digits < token.text.size() &&
                      sensesOf(lowerCase(token.text.substr(0, digits))).has(Sense::line);
  return isLine ? token.text.substr(digits) : "";
}

std::string romanNumeral(std::size_t number) {
  constexpr std::array kUnits{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"};
  constexpr std::array kTens{"", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx", "xc"};
  return std::string(kTens[number / 10 % 10]) + kUnits[number % 10];
}

/// Lemmon lists the assumptions of a line before its number, which is in brackets unless they are.
void skipAssumptions(Tokens& rest) {
  Tokens after = rest;
  while (take(after, Token::Kind::number) || take(after, ",") || take(after, "{") ||
         take(after, "}")) {
  }
  if (after.size() > 3 && after[0].text == "(" && after[1].kind == Token::Kind::number) {
    rest = after;
  } else if (startsWith(rest, "{") && bracketLength(rest) < rest.size() - after.size() &&
             startsWith(after, ".")) {
    rest = rest.subspan(bracketLength(rest));
  }
}

void takePath(Tokens& rest, std::string& path) {
  constexpr std::size_t kLongestLetters = 3;
  while (!rest.empty() && rest[0].touches()) {
    const bool isDotted = rest.size() > 1 && rest[0].text == "." && rest[1].touches() &&
                          rest[1].kind == Token::Kind::number;
    const bool isLettered =
        rest[0].text.size() <= kLongestLetters &&
        rest[0].text.find_first_not_of("abcdeilrABLR0123456789'") == std::string_view::npos;
    if (!isDotted && !isLettered) return;
    path += textOf(takeFirst(rest, isDotted ? 2 : 1));
  }
}

/// On success, `rest` is what follows the name.
bool takeName(Tokens& tokens, Margin& margin) {
  Tokens rest = tokens;
  skipAssumptions(rest);
  if (rest.size() > 1 && rest[1].kind == Token::Kind::number) take(rest, Sense::line);
  const bool isBracketed = take(rest, "(") || take(rest, "[");
  if (rest.empty()) return false;
  const Token& first = takeFirst(rest, 1)[0];
  std::string name = lowerCase(digitsOfLine(first).empty() ? first.text : digitsOfLine(first));
  std::string path;
  const bool hasDigits = isNumber(name);
  if (hasDigits) takePath(rest, path);
  const bool isLetter =
      isAsciiLetter(name[0]) && (name.size() == 1 || isNumber(name.substr(1)) ||
                                 name.find_first_not_of("ivxl") == std::string::npos);
  bool isSetOff = false;
  while (!rest.empty() && rest[0].touches() &&
         isOneOf(rest[0].text, hasDigits ? ". ) ] : ° ª" : ". ) ]") &&
         !(isBracketed && isSetOff && rest[0].text != ".")) {
    isSetOff = take(rest, rest[0].text);
  }
  isSetOff =
      isSetOff || (hasDigits && rest.size() > 1 && rest[0].text == "-" && !rest[1].touches());
  // A letter alone on its row may be an atom or a cross that ends a sentence.
  if (first.kind == Token::Kind::atom && !isSetOff) return false;
  const bool isName =
      hasDigits ? isSetOff ||
                      (!isBracketed && (rest.empty() || !rest[0].touches() || rest[0].text == "|"))
                : isLetter && isSetOff && !rest.empty() && !rest[0].touches() &&
                      rest[0].afterOperand == kAtom;
  if (!isName) return false;
  // The dash of `7 -` and `7.-` is no bullet.
  if (rest.size() > 1 && !rest[1].touches() && (&first + 1 == rest.data() || rest[0].touches())) {
    take(rest, "-");
  }
  margin.start = tokens[0].column;
  margin.name = std::move(name);
  margin.path = std::move(path);
  tokens = rest;
  return true;
}

/// Whether a sign that could be a bullet touches a formula, as the negation of `-p` does.
bool startsFormula(Tokens tokens) {
  std::size_t at = 0;
  while (at + 1 < tokens.size() && tokens[at].beforeOperand != kAtom && tokens[at + 1].touches()) {
    ++at;
  }
  return at > 0 &&
         (tokens[at].kind == Token::Kind::atom || tokens[at].kind == Token::Kind::opening);
}

}  // namespace

std::optional<std::size_t> numberIn(std::string_view digits) {
  // A number of nine digits fits in 32 bits, so reading it cannot overflow.
  constexpr std::size_t kMostDigits = 9;
  if (!isNumber(digits) || digits.size() > kMostDigits) return std::nullopt;
  return std::stoul(std::string(digits));
}

std::vector<Margin> marginsAt(Tokens tokens) {
  std::vector<Margin> margins(1);
  Margin margin;
  bool followsBullet = false;
  for (Tokens rest = tokens; !rest.empty() && !startsFormula(rest);) {
    const Token& first = rest[0];
    // Word's second level of bullets is the letter o.
    const bool isRing = first.text == "o" && first.kind == Token::Kind::word && rest.size() > 2 &&
                        !rest[1].touches() && rest[1].text.size() == 1 && !margin.start;
    const bool isBullet = isRing || (first.kind == Token::Kind::sign && first.means(Sense::bullet));
    const bool isDrawn = isBullet || (first.kind == Token::Kind::sign && first.means(Sense::stem));
    if (isDrawn) {
      if (isBullet && !(followsBullet && first.touches())) margin.bullet = first.column;
      followsBullet = isBullet;
      rest = rest.subspan(1);
    } else {
      // The letter of `a) 7.` marks a branch, as a bullet would.
      const std::optional<int> letter = margin.start;
      if (letter && (isNumber(margin.name) || first.kind != Token::Kind::number)) break;
      if (!takeName(rest, margin)) break;
      if (letter) margin.bullet = letter;
    }
    margin.length = tokens.size() - rest.size();
    // Nothing but margin can start with a stem, so there is no need to try it as content.
    if (isDrawn && !isBullet) margins.pop_back();
    margins.push_back(margin);
  }
  std::reverse(margins.begin(), margins.end());
  return margins;
}

std::optional<std::size_t> Numbering::numberFor(const std::string& name) {
  if (isNumber(name)) return numberIn(name);
  if (const auto known = letters_.find(name); known != letters_.end() && known->second == 1) {
    letters_.clear();
  }
  const std::size_t next = letters_.size() + 1;
  if (name != romanNumeral(next) && name != std::string(1, static_cast<char>('a' + next - 1))) {
    return std::nullopt;
  }
  return letters_[name] = next;
}

std::optional<std::size_t> Numbering::citedBy(const Token& token) const {
  if (token.kind == Token::Kind::number) return numberIn(token.text);
  if (token.kind != Token::Kind::word || token.means(Sense::axiom)) return std::nullopt;
  const auto known = letters_.find(lowerCase(token.text));
  return known != letters_.end() ? known->second : numberIn(digitsOfLine(token));
}

}  // namespace paratab
