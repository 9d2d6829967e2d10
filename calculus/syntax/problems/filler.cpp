// What may stand between the symbols of a formula: white space, and the spacing of LaTeX.

#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/spellings.hpp"

namespace paratab {
namespace {

/// The length of a command that prints nothing of the formula, such as `\quad` or `\tag{Ax1}`. The
/// text starts with a backslash.
std::size_t silentCommandLength(std::string_view text) {
  if (text.substr(1, 1).find_first_of(",;:! ()[]") == 0) return 2;
  std::size_t length = commandLength(text);
  // The Open Logic Project sets its atoms in this font. `\Obj{p}` is a name, which may have an
  // index.
  if (text.substr(0, length) == "\\Obj") return readName(text) ? 0 : length;
  if (isOneOf(
          text.substr(1, length - 1),
          "quad qquad left right big bigl bigr Big Bigl Bigr bigg biggl biggr Bigg Biggl Biggr "
          "enspace thinspace space displaystyle textstyle ensuremath item nonumber notag hfill")) {
    return length;
  }
  if (text.substr(length).starts_with('*')) ++length;
  if (!text.substr(length).starts_with('{') ||
      !isOneOf(text.substr(1, length - 1), "tag tag* label hspace hspace* phantom")) {
    return 0;
  }
  // Without a bound, each unclosed brace would cost a look at the whole rest of the text.
  constexpr std::size_t kLongestArgument = 200;
  const std::size_t end = closingBracket(text.substr(length, kLongestArgument));
  return end == std::string_view::npos ? 0 : length + end + 1;
}

/// Whether `$true` or `$false` starts here. In `$true \to p$`, the dollar belongs to LaTeX.
bool startsDollarConstant(std::string_view text) {
  const auto isConstant = [](std::string_view rest) {
    return startsWithWord(rest.substr(1), "true") || startsWithWord(rest.substr(1), "false");
  };
  if (!isConstant(text)) return false;
  const std::size_t next = text.find('$', 1);
  return next == std::string_view::npos || isConstant(text.substr(next));
}

}  // namespace

std::size_t commandLength(std::string_view text) {
  std::size_t length = 1;
  while (length < text.size() && isAsciiLetter(text[length])) ++length;
  if (length == 1 && length < text.size()) nextCharacter(text, length);
  return length;
}

std::size_t anyFillerLength(std::string_view text) {
  std::size_t length = 0;
  while (length < text.size()) {
    const char c = text[length];
    if (c == ' ' || c == '\t' || c == '\n' || c == '\r' ||
        (c == '$' && !startsDollarConstant(text.substr(length)))) {
      ++length;
      continue;
    }
    if (c != '\\') break;
    const std::size_t more = silentCommandLength(text.substr(length));
    if (more == 0) break;
    length += more;
  }
  return length;
}

}  // namespace paratab
