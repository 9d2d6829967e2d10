#include "prover/documents/bytes/encoding.hpp"

#include <algorithm>

#include "calculus/support/errors.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"

namespace paratab {

const char* encodingOf(std::string_view bytes, const char* codePage) {
  if (bytes.starts_with("\xFF\xFE")) return "utf-16le";
  if (bytes.starts_with("\xFE\xFF")) return "utf-16be";
  return bytes.starts_with(kByteOrderMark) || isUtf8(bytes) ? kUtf8 : codePage;
}

std::string decoded(std::string_view bytes, const char* encoding) {
  std::optional<std::string> text = converted(bytes, encoding, kUtf8);
  if (!text) throw InputError(message("file.undecodable", printable(encoding)));
  return std::move(*text);
}

std::string decodeText(std::string_view bytes) {
  return withLineFeeds(decoded(bytes, encodingOf(bytes)));
}

bool looksBinary(std::string_view text) {
  // Text has hardly any control characters, while about one in nine random bytes is one. The start
  // of a file is enough to tell.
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
