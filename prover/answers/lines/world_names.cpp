// The tokenizer takes `w0Rw1` for one word and `1.1` for three tokens, so these are read from the
// text, and must end where a token does.
#include "prover/answers/lines/world_names.hpp"

#include "calculus/support/names.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// No arrow has more tokens than this, even between two long prefixes.
constexpr std::size_t kMostTokens = 40;

bool takeText(std::string_view& rest, std::string_view wanted) {
  if (!rest.starts_with(wanted)) return false;
  rest.remove_prefix(wanted.size());
  return true;
}

bool takeDigits(std::string_view& rest) {
  const std::size_t before = rest.size();
  for (;;) {
    if (!rest.empty() && isDigit(rest[0])) {
      rest.remove_prefix(1);
    } else if (constexpr std::string_view kZero = "₀";
               rest.substr(0, kZero.size()) >= kZero && rest.substr(0, kZero.size()) <= "₉") {
      rest.remove_prefix(kZero.size());
    } else {
      return rest.size() < before;
    }
  }
}

std::optional<std::string> takeWorld(const Lexicon& lexicon, std::string_view& text) {
  std::string_view rest = text;
  if (takeDigits(rest)) {
    while (rest.size() > 1 && rest[0] == '.' && isDigit(rest[1])) takeDigits(rest = rest.substr(1));
  } else if (!rest.empty() && rest[0] >= 'a' && rest[0] <= 'z' && rest[0] != 'r') {
    rest.remove_prefix(1);
    takeText(rest, "_");
    const bool isBraced = takeText(rest, "{");
    takeDigits(rest);
    if (isBraced && !takeText(rest, "}")) return std::nullopt;
    while (takeText(rest, "'") || takeText(rest, "′")) {
    }
  } else {
    return std::nullopt;
  }
  std::string name(text.substr(0, text.size() - rest.size()));
  if (lexicon.isOfProblem(lexicon.formulas().findAtom(name))) return std::nullopt;
  text = rest;
  return name;
}

/// The number of tokens before `rest`, or 0 if it starts within one.
std::size_t tokensBefore(Tokens tokens, std::string_view rest) {
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].text.data() + tokens[i].text.size() == rest.data()) return i + 1;
  }
  return 0;
}

}  // namespace

std::optional<TypedWorld> worldAt(const Lexicon& lexicon, Tokens tokens) {
  tokens = tokens.first(std::min(tokens.size(), kMostTokens));
  std::string_view rest = textOf(tokens);
  std::optional<std::string> name = takeWorld(lexicon, rest);
  const std::size_t length = name ? tokensBefore(tokens, rest) : 0;
  return length == 0 ? std::nullopt : std::optional(TypedWorld{std::move(*name), length});
}

std::optional<TypedArrow> arrowAt(const Lexicon& lexicon, Tokens tokens) {
  tokens = tokens.first(std::min(tokens.size(), kMostTokens));
  std::string_view rest = textOf(tokens);
  const bool isPair = takeText(rest, "R(") || takeText(rest, "r(");
  const std::optional<std::string> from = takeWorld(lexicon, rest);
  if (!from) return std::nullopt;
  takeText(rest, " ");
  constexpr std::array kSigns{"r", "R", "≤", "<=", "≼", "⊑", "->", "→", "sees", "vê"};
  const auto takeSign = [&](const char* sign) { return takeText(rest, sign); };
  if (isPair ? !takeText(rest, ",") : std::none_of(kSigns.begin(), kSigns.end(), takeSign)) {
    return std::nullopt;
  }
  takeText(rest, " ");
  const std::optional<std::string> to = takeWorld(lexicon, rest);
  if (!to || (isPair && !takeText(rest, ")"))) return std::nullopt;
  const std::size_t length = tokensBefore(tokens, rest);
  // Such words as `are` and `try` are no arrows.
  if (length == 0 || (length == 1 && !tokens[0].senses.empty() && !isDigit(to->back()))) {
    return std::nullopt;
  }
  return TypedArrow{*from, *to, length};
}

}  // namespace paratab
