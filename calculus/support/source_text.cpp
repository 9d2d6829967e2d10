#include "calculus/support/source_text.hpp"

#include <algorithm>

#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"

namespace paratab {
namespace {

char32_t fromWindows1252(unsigned char byte) {
  constexpr std::u32string_view kFrom80 =
      U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  return byte >= 0x80 && byte < 0xA0 ? kFrom80[byte - 0x80U] : byte;
}

/// The UTF-16 unit at the start of `bytes`.
char32_t firstUnit(std::string_view bytes, TextEncoding encoding) {
  const std::size_t high = encoding == TextEncoding::utf16Little ? 1 : 0;
  return (char32_t{static_cast<unsigned char>(bytes[high])} << 8U) |
         static_cast<unsigned char>(bytes[1 - high]);
}

bool isHighSurrogate(char32_t unit) {
  return unit >= 0xD800 && unit < 0xDC00;
}

bool isLowSurrogate(char32_t unit) {
  return unit >= 0xDC00 && unit < 0xE000;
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

TextEncoding encodingOf(std::string_view start) {
  if (start.starts_with("\xFF\xFE")) return TextEncoding::utf16Little;
  if (start.starts_with("\xFE\xFF")) return TextEncoding::utf16Big;
  if (start.size() < 2 || (start[0] == 0) == (start[1] == 0)) return TextEncoding::bytes;
  return start[1] == 0 ? TextEncoding::utf16Little : TextEncoding::utf16Big;
}

std::string fromEncoding(std::string_view bytes, TextEncoding encoding) {
  if (encoding == TextEncoding::bytes) return std::string(bytes);
  std::string text;
  while (bytes.size() >= 2) {
    char32_t c = firstUnit(bytes, encoding);
    bytes.remove_prefix(2);
    if (isHighSurrogate(c) && bytes.size() >= 2 && isLowSurrogate(firstUnit(bytes, encoding))) {
      c = 0x10000 + ((c - 0xD800) << 10U) + (firstUnit(bytes, encoding) - 0xDC00);
      bytes.remove_prefix(2);
    }
    appendCharacter(text, isHighSurrogate(c) || isLowSurrogate(c) ? U'\uFFFD' : c);
  }
  return text;
}

std::string toEncoding(std::string_view text, TextEncoding encoding) {
  if (encoding == TextEncoding::bytes) return std::string(text);
  std::string bytes;
  const auto put = [&](char32_t unit) {
    const auto high = static_cast<char>(unit >> 8U);
    const auto low = static_cast<char>(unit);
    bytes += encoding == TextEncoding::utf16Big ? std::string{high, low} : std::string{low, high};
  };
  for (std::size_t position = 0; position < text.size();) {
    const char32_t c = nextCharacter(text, position);
    if (c >= 0x10000) put(0xD800 + ((c - 0x10000) >> 10U));
    put(c >= 0x10000 ? 0xDC00 + (c & 0x3FFU) : c);
  }
  return bytes;
}

void TextDecoder::drain(std::string& text) {
  if (!encoding_) encoding_ = encodingOf(pending_);
  // Half a character waits for its other half.
  std::string_view whole = pending_;
  if (encoding_ != TextEncoding::bytes) {
    whole.remove_suffix(whole.size() % 2);
    if (!whole.empty() && isHighSurrogate(firstUnit(whole.substr(whole.size() - 2), *encoding_))) {
      whole.remove_suffix(2);
    }
  }
  std::string piece = fromEncoding(whole, *encoding_);
  pending_.erase(0, whole.size());
  if (std::exchange(atStart_, false) && piece.starts_with(kByteOrderMark)) {
    piece.erase(0, kByteOrderMark.size());
  }
  if (!afterReturn_ && piece.find('\r') == std::string::npos) {
    text += piece;
    return;
  }
  for (const char c : piece) {
    const bool endsReturn = std::exchange(afterReturn_, c == '\r') && c == '\n';
    if (!endsReturn) text += afterReturn_ ? '\n' : c;
  }
}

void TextDecoder::feed(std::string_view bytes, std::string& text) {
  pending_ += bytes;
  if (encoding_ || pending_.size() >= kByteOrderMark.size()) drain(text);
}

void TextDecoder::finish(std::string& text) {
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

bool looksBinary(std::string_view text) {
  constexpr std::size_t kSample = 4096;
  constexpr std::size_t kOneIn = 30;
  text = text.substr(0, kSample);
  const auto controls =
      static_cast<std::size_t>(std::count_if(text.begin(), text.end(), [](char c) {
        return static_cast<unsigned char>(c) < ' ' && c != '\n' && c != '\r' && c != '\t';
      }));
  return controls > 2 && controls * kOneIn > text.size();
}

}  // namespace paratab
