#include "calculus/support/words.hpp"

#include <algorithm>

namespace paratab {

bool isNumber(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), isDigit);
}

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view kSpace = " \t\r\n";
  const std::size_t first = text.find_first_not_of(kSpace);
  if (first == std::string_view::npos) return text.substr(text.size());
  return text.substr(first, text.find_last_not_of(kSpace) + 1 - first);
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::size_t finalDigitsAt(std::string_view text) {
  return text.find_last_not_of("0123456789") + 1;
}

std::string_view takeWord(std::string_view& rest) {
  const std::size_t end = std::min(rest.find_first_of(" \t"), rest.size());
  const std::string_view word = rest.substr(0, end);
  rest = trimmed(rest.substr(end));
  return word;
}

bool isOneOf(std::string_view word, std::string_view words) {
  const auto isGap = [](char c) { return c == ' ' || c == '\t'; };
  if (word.empty()) return false;
  for (std::size_t at = words.find(word); at != std::string_view::npos;
       at = words.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || isGap(words[at - 1])) && (end == words.size() || isGap(words[end]))) {
      return std::none_of(word.begin(), word.end(), isGap);
    }
  }
  return false;
}

std::size_t closingBracket(std::string_view text) {
  const char closer = text[0] == '[' ? ']' : '}';
  std::size_t depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == text[0]) ++depth;
    if (text[at] == closer && --depth == 0) return at;
  }
  return std::string_view::npos;
}

std::vector<std::string_view> splitLines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find('\n'), text.size());
    lines.push_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return lines;
}

std::string joined(const std::vector<std::string>& words, std::string_view separator) {
  return joined(words, separator, [](std::string_view word) { return word; });
}

}  // namespace paratab
