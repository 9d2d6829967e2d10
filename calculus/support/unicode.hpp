#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace paratab {

/// What `nextCharacter` gives for a byte that is not UTF-8.
constexpr char32_t kBadByte = 0x110000;

/// Decodes the character at `position`, and moves past it.
char32_t nextCharacter(std::string_view text, std::size_t& position);
void appendCharacter(std::string& text, char32_t character);

bool isAscii(std::string_view text);
bool isUtf8(std::string_view text);
std::size_t countCharacters(std::string_view text);
/// Characters that take no room, such as a byte order mark or a zero-width space.
bool isInvisible(char32_t character);
/// The terminal cells that the text takes.
std::size_t displayWidth(std::string_view text);

/// A stand-in for control characters and bad bytes, which must not reach a terminal.
char32_t printable(char32_t character);
std::string printable(std::string_view text);
/// The character as `U+00AC`.
std::string codePointName(char32_t character);
/// The plain letter for an accented one of Portuguese or Spanish; any other is given back.
char32_t withoutAccent(char32_t letter);
/// A number in raised digits, such as `²`.
std::string superscript(int number);
/// The text with its digits lowered, as in `t₂`.
std::string withSubscripts(std::string_view text);

}  // namespace paratab
