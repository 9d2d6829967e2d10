// The browser's decoder lacks the code pages of DOS, and it has no encoder. iconv does those jobs.

#include <emscripten.h>
#include <iconv.h>

#include "prover/documents/bytes/encoding.hpp"

// Gives the size of the text, or -1.
// clang-format off
EM_JS(int, paratabDecode, (const char* bytes, std::size_t size, const char* from, char* room), {
  try {
    const decoder = new TextDecoder(UTF8ToString(from), {fatal: true, ignoreBOM: true});
    const text = decoder.decode(HEAPU8.subarray(bytes, bytes + size));
    return new TextEncoder().encodeInto(text, HEAPU8.subarray(room, room + 3 * size)).written;
  } catch (fault) {
    return -1;
  }
})
// clang-format on

namespace paratab {

std::optional<std::string> converted(std::string_view bytes, const char* from, const char* to) {
  // One byte of a code page takes at most three in UTF-8.
  std::string text(3 * bytes.size(), '\0');
  if (to == std::string_view(kUtf8) && !std::string_view(from).starts_with("cp")) {
    const int size = paratabDecode(bytes.data(), bytes.size(), from, text.data());
    if (size < 0) return std::nullopt;
    return text.substr(0, static_cast<std::size_t>(size));
  }
  const iconv_t converter = iconv_open(to, from);
  if (converter == reinterpret_cast<iconv_t>(-1)) return std::nullopt;
  char* next = const_cast<char*>(bytes.data());
  char* end = text.data();
  std::size_t left = bytes.size();
  std::size_t room = text.size();
  const std::size_t inexact = iconv(converter, &next, &left, &end, &room);
  iconv_close(converter);
  if (inexact != 0) return std::nullopt;
  return std::string(text.data(), end);
}

}  // namespace paratab
