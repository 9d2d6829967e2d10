#include "calculus/support/unicode.hpp"

#include <algorithm>
#include <boost/nowide/utf/utf.hpp>
#include <iterator>

#include "calculus/support/unicode_library.hpp"

namespace paratab {

using Utf8 = boost::nowide::utf::utf_traits<char>;

char32_t nextCharacter(std::string_view text, std::size_t& position) {
  const char* next = text.data() + position;
  const char32_t character = Utf8::decode(next, text.data() + text.size());
  position = character < kBadByte ? static_cast<std::size_t>(next - text.data()) : position + 1;
  return std::min(character, kBadByte);
}

void appendCharacter(std::string& text, char32_t character) {
  Utf8::encode(character, std::back_inserter(text));
}

bool isAscii(std::string_view text) {
  return std::all_of(text.begin(), text.end(),
                     [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
}

bool isUtf8(std::string_view text) {
  for (std::size_t position = 0; position < text.size();) {
    if (nextCharacter(text, position) == kBadByte) return false;
  }
  return true;
}

std::size_t countCharacters(std::string_view text) {
  std::size_t count = 0;
  for (std::size_t position = 0; position < text.size(); ++count) nextCharacter(text, position);
  return count;
}

bool isInvisible(char32_t character) {
  const char32_t c = character;
  return c == 0xAD || c == 0xFEFF || (c >= 0x200B && c <= 0x200F) || (c >= 0x202A && c <= 0x202E) ||
         (c >= 0x2060 && c <= 0x2069) || (c >= 0xFE00 && c <= 0xFE0F);
}

std::size_t displayWidth(std::string_view text) {
  std::size_t width = 0;
  for (std::size_t position = 0; position < text.size();) {
    const char32_t character = nextCharacter(text, position);
    // A control character or a bad byte is shown by a stand-in of one cell.
    if (character < 0xA0 || character == kBadByte) {
      ++width;
    } else if (!isInvisible(character)) {
      width += cellsOf(character);
    }
  }
  return width;
}

char32_t printable(char32_t character) {
  if (character == '\t') return ' ';
  const bool control = character < 0x20 || (character >= 0x7F && character < 0xA0);
  return control || character == kBadByte ? U'\uFFFD' : character;
}

std::string printable(std::string_view text) {
  std::string safe;
  for (std::size_t position = 0; position < text.size();) {
    appendCharacter(safe, printable(nextCharacter(text, position)));
  }
  return safe;
}

char32_t withoutAccent(char32_t letter) {
  constexpr std::u32string_view kAccented = U"áàâãäçéèêíìñóòôõúùüÁÀÂÃÄÇÉÈÊÍÌÑÓÒÔÕÚÙÜ";
  constexpr std::u32string_view kPlain = U"aaaaaceeeiinoooouuuAAAAACEEEIINOOOOUUU";
  const std::size_t index = letter < 0x80 ? std::u32string_view::npos : kAccented.find(letter);
  return index == std::u32string_view::npos ? letter : kPlain[index];
}

std::string withSubscripts(std::string_view text) {
  std::string lowered;
  for (const char c : text) {
    if (c >= '0' && c <= '9') {
      appendCharacter(lowered, U'₀' + static_cast<char32_t>(c - '0'));
    } else {
      lowered += c;
    }
  }
  return lowered;
}

std::string superscript(int number) {
  std::string raised;
  for (const char digit : std::to_string(number)) {
    appendCharacter(raised,
                    std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹")[static_cast<std::size_t>(digit - '0')]);
  }
  return raised;
}

std::string codePointName(char32_t character) {
  std::string digits;
  for (; character > 0 || digits.size() < 4; character >>= 4U) {
    digits.insert(digits.begin(), std::string_view("0123456789ABCDEF")[character & 0xFU]);
  }
  return "U+" + digits;
}

}  // namespace paratab
