#include <emscripten.h>

#include <cstdlib>
#include <cwchar>
#include <memory>

#include "calculus/support/unicode.hpp"
#include "calculus/support/unicode_library.hpp"

// JavaScript has no case folding. Going through capitals comes to the same, but for a final sigma.
// clang-format off
EM_JS(char*, paratabNormalised, (const char* bytes, std::size_t size, bool folds), {
  const text = UTF8ToString(bytes, size);
  if (!folds) return allocateUTF8(text.normalize("NFC"));
  const small = text.normalize("NFKD").toLowerCase().toUpperCase().toLowerCase();
  const sigmas = small.split(String.fromCharCode(0x3C2)).join(String.fromCharCode(0x3C3));
  return allocateUTF8(sigmas.normalize("NFKD"));
})
// clang-format on

namespace paratab {
namespace {

std::string mappedByBrowser(std::string_view text, bool folds) {
  if (text.empty() || !isUtf8(text)) return std::string(text);
  const std::unique_ptr<char, void (*)(void*)> result(
      paratabNormalised(text.data(), text.size(), folds), std::free);
  return result.get();
}

}  // namespace

std::size_t cellsOf(char32_t character) {
  const int cells = ::wcwidth(static_cast<wchar_t>(character));
  return cells < 0 ? 0 : static_cast<std::size_t>(cells);
}

std::string composed(std::string_view text) {
  return mappedByBrowser(text, false);
}

std::string caseFolded(std::string_view text) {
  return mappedByBrowser(text, true);
}

}  // namespace paratab
