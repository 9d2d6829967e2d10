#pragma once

#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "calculus/formula/formula_graph.hpp"
#include "prover/answers/lines/words.hpp"

namespace paratab {

/// The least part of a typed row. Every character but the blanks is in one. What a token is often
/// depends on its place: `v` may be "or", a valuation or a value. So it has all its possible roles.
struct Token {
  enum class Kind : std::uint8_t {
    atom,  ///< One of the problem's, in any case of letters, or a name that the answer defines.
    word,
    number,
    exponent,
    opening,
    closing,
    sign,
  };

  std::string_view text;
  std::string_view spelling;  ///< How the grammar of formulas would have it.
  Kind kind = Kind::sign;
  Senses senses{};
  Op beforeOperand = kAtom;  ///< The prefix, constant or function that it can be; else kAtom.
  Op afterOperand = kAtom;   ///< The infix or the turnstile that it can be; else kAtom.
  int column = 0;
  int gap = 0;   ///< The blank columns before it.
  int tabs = 0;  ///< The number of tabs in that gap.

  [[nodiscard]] bool means(Sense sense) const { return senses.has(sense); }
  [[nodiscard]] bool touches() const { return gap == 0; }
  /// Whether the gap before it is wider than one between words, as between columns.
  [[nodiscard]] bool standsApart() const { return gap > 1; }
  [[nodiscard]] bool isConnective() const {
    return beforeOperand != kAtom || (afterOperand != kAtom && !isTurnstile());
  }
  [[nodiscard]] bool isTurnstile() const { return afterOperand == UINT8_MAX; }
};

/// Tokens of one row that follow one another.
using Tokens = std::span<const Token>;

/// Tokens that outlive the reading of their row.
struct TokenRow {
  std::vector<Token> tokens;
  std::size_t row;
};

inline bool startsWith(Tokens tokens, std::string_view text) {
  return !tokens.empty() && tokens[0].text == text;
}
inline bool startsWith(Tokens tokens, Token::Kind kind) {
  return !tokens.empty() && tokens[0].kind == kind;
}
inline bool startsWith(Tokens tokens, Sense sense) {
  return !tokens.empty() && tokens[0].means(sense);
}
/// Takes the first token off, if it is the one that is wanted.
template <typename Wanted>
bool take(Tokens& tokens, const Wanted& wanted) {
  if (!startsWith(tokens, wanted)) return false;
  tokens = tokens.subspan(1);
  return true;
}

/// Takes this many tokens off the front, and gives them.
inline Tokens takeFirst(Tokens& tokens, std::size_t count) {
  return std::exchange(tokens, tokens.subspan(count)).first(count);
}

/// The tokens as they were typed.
inline std::string_view textOf(Tokens tokens) {
  if (tokens.empty()) return "";
  const char* const first = tokens[0].text.begin();
  return {first, static_cast<std::size_t>(tokens.back().text.end() - first)};
}

/// The senses of their words and signs. An atom that is spelled like a word has none here.
inline Senses sensesIn(Tokens tokens) {
  Senses all;
  for (const Token& token : tokens) {
    all |= token.kind == Token::Kind::atom ? Senses() : token.senses;
  }
  return all;
}

/// How the token changes the depth of brackets.
inline int depthChange(const Token& token) {
  return (token.kind == Token::Kind::opening ? 1 : 0) -
         (token.kind == Token::Kind::closing ? 1 : 0);
}

/// The length of the brackets at the start with all that is in them. They may run to the end.
inline std::size_t bracketLength(Tokens tokens) {
  std::size_t length = 0;
  for (int depth = 0; length < tokens.size() && (length == 0 || depth > 0); ++length) {
    depth += depthChange(tokens[length]);
  }
  return length;
}

}  // namespace paratab
