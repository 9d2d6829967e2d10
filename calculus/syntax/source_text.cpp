#include "calculus/syntax/source_text.hpp"

#include <algorithm>

#include "calculus/errors.hpp"
#include "calculus/syntax/unicode.hpp"

namespace paratab {
namespace {

char32_t fromWindows1252(unsigned char byte) {
  constexpr std::u32string_view kFrom80 =
      U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  return byte >= 0x80 && byte < 0xA0 ? kFrom80[byte - 0x80U] : byte;
}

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

void TextDecoder::detect() {
  const std::string_view start = pending_;
  encoding_ = Encoding::utf8;
  if (start.starts_with("\xEF\xBB\xBF")) {
    pending_.erase(0, 3);
  } else if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF")) {
    encoding_ = start[0] == '\xFF' ? Encoding::utf16Little : Encoding::utf16Big;
    pending_.erase(0, 2);
  } else if (start.size() >= 2 && (start[0] == 0) != (start[1] == 0)) {
    encoding_ = start[1] == 0 ? Encoding::utf16Little : Encoding::utf16Big;
  }
}

void TextDecoder::put(char32_t unit, std::string& text) {
  const bool secondHalfOfLineEnd = afterReturn_ && unit == '\n';
  afterReturn_ = unit == '\r';
  if (secondHalfOfLineEnd) return;
  if (afterReturn_) {
    text += '\n';
  } else if (encoding_ == Encoding::utf8) {
    text += static_cast<char>(unit);
  } else if (unit >= 0xD800 && unit < 0xDC00) {
    highSurrogate_ = unit;
  } else if (unit >= 0xDC00 && unit < 0xE000) {
    appendCharacter(text, highSurrogate_ == 0
                              ? U'\uFFFD'
                              : 0x10000 + ((highSurrogate_ - 0xD800) << 10U) + (unit - 0xDC00));
    highSurrogate_ = 0;
  } else {
    appendCharacter(text, unit);
  }
}

void TextDecoder::drain(std::string& text) {
  const auto byte = [this](std::size_t i) -> char32_t {
    return static_cast<unsigned char>(pending_[i]);
  };
  std::size_t used = 0;
  if (encoding_ == Encoding::utf8 && !afterReturn_ && pending_.find('\r') == std::string::npos) {
    text += pending_;
    used = pending_.size();
  } else if (encoding_ == Encoding::utf8) {
    for (; used < pending_.size(); ++used) put(byte(used), text);
  } else {
    const std::size_t high = encoding_ == Encoding::utf16Little ? 1 : 0;
    for (; used + 1 < pending_.size(); used += 2) {
      put((byte(used + high) << 8U) | byte(used + 1 - high), text);
    }
  }
  pending_.erase(0, used);
}

void TextDecoder::feed(std::string_view bytes, std::string& text) {
  pending_ += bytes;
  if (encoding_ == Encoding::unknown && pending_.size() >= 3) detect();
  if (encoding_ != Encoding::unknown) drain(text);
}

void TextDecoder::finish(std::string& text) {
  if (encoding_ == Encoding::unknown) detect();
  drain(text);
  if (!pending_.empty()) appendCharacter(text, U'\uFFFD');
  pending_.clear();
}

std::string decodeText(std::string_view bytes) {
  std::string text;
  TextDecoder decoder;
  decoder.feed(bytes, text);
  decoder.finish(text);
  if (isUtf8(text)) return text;
  // Byte by byte, so that one stray byte does not garble the UTF-8 around it.
  std::string mended;
  for (std::size_t position = 0; position < text.size();) {
    const auto byte = static_cast<unsigned char>(text[position]);
    const char32_t character = nextCharacter(text, position);
    appendCharacter(mended, character == kBadByte ? fromWindows1252(byte) : character);
  }
  return mended;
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

PlainText::PlainText(std::string_view original) : original_(original) {
  if (isAscii(original)) return;
  for (std::size_t position = 0; position < original.size();) {
    const std::size_t start = position;
    const char32_t character = nextCharacter(original, position);
    if (character == kBadByte) {
      throw InputError("this is not UTF-8 text; save the file as UTF-8", start);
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
