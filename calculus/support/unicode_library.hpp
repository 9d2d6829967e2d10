#pragma once

// What needs Unicode's tables. They come from utf8proc, or on the web page from the browser.

#include <cstddef>
#include <string>
#include <string_view>

namespace paratab {

/// The terminal cells that a character takes.
std::size_t cellsOf(char32_t character);

// Both give back text that is not UTF-8 as it is.
/// Each letter joined with its accents (NFC).
std::string composed(std::string_view text);
/// A form for comparing: case folded, and each accent apart from its letter (NFKD).
std::string caseFolded(std::string_view text);

}  // namespace paratab
