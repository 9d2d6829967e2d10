#include "calculus/errors.hpp"

#include <algorithm>

#include "calculus/syntax/unicode.hpp"

namespace paratab {

void InputError::locate(std::string_view text, std::size_t firstLine) {
  place.line = firstLine;
  if (offset == kNoOffset) return;
  const std::size_t at = std::min(offset, text.size());
  const std::string_view before = text.substr(0, at);
  const std::size_t start = before.rfind('\n') + 1;
  place.line += static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n'));
  place.column = countCharacters(before.substr(start)) + 1;

  constexpr std::size_t kContext = 60;
  const std::string_view line = text.substr(start, text.find_first_of("\r\n", at) - start);
  const std::size_t skipped = place.column > kContext ? place.column - kContext : 0;
  place.excerpt = skipped > 0 ? "..." : "";
  std::size_t position = 0;
  for (std::size_t index = 0;; ++index) {
    if (index + 1 == place.column) place.caret = displayWidth(place.excerpt);
    if (position >= line.size()) break;
    if (index > place.column + kContext) {
      place.excerpt += "...";
      break;
    }
    const char32_t character = nextCharacter(line, position);
    if (index >= skipped) appendCharacter(place.excerpt, printable(character));
  }
}

std::string InputError::report() const {
  std::string where = place.file;
  if (place.line > 0) {
    where += (where.empty() ? "line " : ", line ") + std::to_string(place.line);
    if (place.column > 0) where += ", column " + std::to_string(place.column);
  }
  std::string text = where.empty() ? what() : where + ": " + what();
  if (!place.excerpt.empty()) {
    text += "\n  " + place.excerpt + "\n  " + std::string(place.caret, ' ') + "^";
  }
  return text;
}

}  // namespace paratab
