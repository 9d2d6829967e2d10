// Where bytes become text. ICU converts them, or on the web page the browser and Emscripten.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace paratab {

constexpr const char* kUtf8 = "utf-8";
/// What Windows calls ANSI in the Americas and western Europe. Excel saves its plain CSV in it.
constexpr const char* kWindowsAnsi = "windows-1252";

/// Converts bytes between two encodings. Gives nothing if the library lacks one of them, or cannot
/// convert every character.
std::optional<std::string> converted(std::string_view bytes, const char* from, const char* to);

/// The encoding that a file's byte order mark states. A file without a mark is in UTF-8 if it can
/// be, and else in `codePage`.
const char* encodingOf(std::string_view bytes, const char* codePage = kWindowsAnsi);
/// The bytes as UTF-8, with their mark and line ends. Throws InputError, which names the encoding.
std::string decoded(std::string_view bytes, const char* encoding);
/// A whole file as UTF-8 with plain line feeds. Throws InputError as `decoded` does.
std::string decodeText(std::string_view bytes);

/// Whether decoded text is more likely the bytes of some other kind of file.
bool looksBinary(std::string_view text);

}  // namespace paratab
