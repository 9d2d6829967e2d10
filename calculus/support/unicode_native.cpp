#include <utf8proc.h>

#include <cstdlib>
#include <memory>

#include "calculus/support/unicode_library.hpp"

namespace paratab {
namespace {

std::string mappedByUtf8proc(std::string_view text, unsigned options) {
  if (text.empty()) return {};
  // NOLINTNEXTLINE(clang-analyzer-optin.core.EnumCastOutOfRange): its values are flags.
  const auto flags = static_cast<utf8proc_option_t>(options | UTF8PROC_STABLE);
  utf8proc_uint8_t* result = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                   static_cast<utf8proc_ssize_t>(text.size()), &result, flags);
  const std::unique_ptr<void, void (*)(void*)> owner(result, std::free);
  if (size < 0) return std::string(text);
  return {reinterpret_cast<const char*>(result), static_cast<std::size_t>(size)};
}

}  // namespace

std::size_t cellsOf(char32_t character) {
  return static_cast<std::size_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(character)));
}

std::string composed(std::string_view text) {
  return mappedByUtf8proc(text, UTF8PROC_COMPOSE);
}

std::string caseFolded(std::string_view text) {
  return mappedByUtf8proc(text, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD);
}

}  // namespace paratab
