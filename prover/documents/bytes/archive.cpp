#include "prover/documents/bytes/archive.hpp"

#include <boost/crc.hpp>

#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/unicode_library.hpp"

namespace paratab {

Message nameOfSource(const std::string& source) {
  return source.empty() ? message("archive.it") : Message::of(printable(source));
}

void requireWithinLimits(const std::string& source, std::size_t files, std::size_t bytes) {
  if (files > kMaxArchiveFiles) {
    throw InputError(message("archive.too-many-files", nameOfSource(source)));
  }
  if (bytes > kMaxArchiveBytes) {
    throw InputError(message("archive.too-large", nameOfSource(source)));
  }
}

std::string shownPath(std::string_view path, const char* codePage) {
  return composed(printable(decoded(path, isUtf8(path) ? kUtf8 : codePage)));
}

std::uint64_t checksumOf(std::string_view bytes) {
  boost::crc_32_type checksum;
  checksum.process_bytes(bytes.data(), bytes.size());
  return checksum.checksum();
}

}  // namespace paratab
