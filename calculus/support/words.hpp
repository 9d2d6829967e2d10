#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace paratab {

constexpr bool isDigit(char c) {
  return c >= '0' && c <= '9';
}
constexpr bool isAsciiLetter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
constexpr bool isAlphanumeric(char c) {
  return isAsciiLetter(c) || isDigit(c);
}
/// Whether the text is one or more digits.
bool isNumber(std::string_view text);

// Taking text apart.
std::string_view trimmed(std::string_view text);
std::string lowerCase(std::string_view text);
/// Where the digits at the end of the text start, or its size if it ends in none.
std::size_t finalDigitsAt(std::string_view text);
/// Takes the first word off `rest`.
std::string_view takeWord(std::string_view& rest);
/// Whether `word` is among `words`, which have spaces between them.
bool isOneOf(std::string_view word, std::string_view words);
/// The position of the bracket that closes the `[` or `{` at the start of `text`, or `npos`.
std::size_t closingBracket(std::string_view text);
/// The lines of a text, without their line feeds.
std::vector<std::string_view> splitLines(std::string_view text);

// Putting text together.
/// What `write` makes of each item, with `separator` between them.
template <typename Items, typename Write>
std::string joined(const Items& items, std::string_view separator, const Write& write) {
  std::string text;
  std::string_view before;
  for (const auto& item : items) {
    (text += before) += std::invoke(write, item);
    before = separator;
  }
  return text;
}
std::string joined(const std::vector<std::string>& words, std::string_view separator);

}  // namespace paratab
