#include "prover/documents/bytes/archive.hpp"

#include <boost/crc.hpp>

#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/unicode_library.hpp"

namespace paratab {

void requireWithinLimits(const std::string& source, std::size_t files, std::size_t bytes) {
  if (files > kMaxArchiveFiles) {
    throw InputError(printable(source) + " passes the limit of 20,000 files");
  }
  if (bytes > kMaxArchiveBytes) {
    throw InputError(printable(source) + " unpacks past the limit of 256 MB");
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
