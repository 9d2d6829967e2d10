#include "calculus/support/source_text.hpp"

#include <algorithm>

#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"

namespace paratab {
namespace {

char32_t plainForm(char32_t c) {
  if (c >= 0xFF01 && c <= 0xFF5E) return c - 0xFF01 + '!';
  if (c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x205F || c == 0x3000) {
    return ' ';
  }
  if ((c >= 0x2010 && c <= 0x2013) || c == U'−') return '-';
  // Text copied from a PDF has its letters in mathematical alphabets of 52 letters each.
  if (c >= 0x1D400 && c <= 0x1D6A3) {
    const char32_t index = (c - 0x1D400) % 52;
    return index < 26 ? 'A' + index : 'a' + index - 26;
  }
  if (c >= U'𝛼' && c <= U'𝜔') return c - U'𝛼' + U'α';
  constexpr std::u32string_view kVariants = U"˜ˆ∣′’ºϕϵϑµ￢⋀⋁ℎ";
  constexpr std::u32string_view kPlain = U"~^|''°φεθμ¬∧∨h";
  const std::size_t index = kVariants.find(c);
  return index == std::u32string_view::npos ? c : kPlain[index];
}

}  // namespace

std::string withLineFeeds(std::string_view text) {
  if (text.starts_with(kByteOrderMark)) text.remove_prefix(kByteOrderMark.size());
  std::string plain;
  for (std::size_t end = text.find('\r'); end != std::string_view::npos; end = text.find('\r')) {
    (plain += text.substr(0, end)) += '\n';
    text.remove_prefix(end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
  }
  return plain += text;
}

PlainText::PlainText(std::string_view original) : original_(original) {
  if (isAscii(original)) return;
  for (std::size_t position = 0; position < original.size();) {
    const std::size_t start = position;
    const char32_t character = nextCharacter(original, position);
    if (character == kBadByte) {
      throw InputError(message("syntax.not-utf8"), start);
    }
    char32_t plain = plainForm(character);
    // An em dash may have been one hyphen or two; only in an arrow or a turnstile is it clear.
    if (character == U'—' &&
        (original.substr(position).starts_with('>') || plain_.ends_with('|'))) {
      plain = '-';
    }
    if (!isInvisible(character)) appendCharacter(plain_, plain);
    if (plain != character || isInvisible(character)) moves_.emplace_back(plain_.size(), position);
  }
}

std::size_t PlainText::originalOffset(std::size_t offset) const {
  const auto after = std::partition_point(
      moves_.begin(), moves_.end(), [offset](const auto& move) { return move.first <= offset; });
  if (after == moves_.begin() || offset == InputError::kNoOffset) return offset;
  return std::prev(after)->second + (offset - std::prev(after)->first);
}

}  // namespace paratab
