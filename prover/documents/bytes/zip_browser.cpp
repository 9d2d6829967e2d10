// PizZip lists a zip's files, and Boost inflates them, since PizZip puts no bound on that.

#include <emscripten.h>

#include <boost/beast/zlib/inflate_stream.hpp>

#include "calculus/support/errors.hpp"
#include "prover/documents/bytes/zip.hpp"

// These call the functions of the same names in prover/web/page/common/worker_zip.js.
// clang-format off
EM_JS(int, paratabListZip, (const char* bytes, std::size_t size), {
  return listZip(HEAPU8.slice(bytes, bytes + size));
})
EM_JS(double, paratabZipNumber, (int entry, const char* key), {
  return zipEntries[entry][UTF8ToString(key)];
})
EM_JS(std::size_t, paratabZipBytes, (int entry, const char* key, char* room), {
  const bytes = zipEntries[entry][UTF8ToString(key)];
  if (room) HEAPU8.set(bytes, room);
  return bytes.length;
})
EM_JS(void, paratabAddToZip, (const char* path, const char* bytes, std::size_t size), {
  addToZip(UTF8ToString(path), HEAPU8.slice(bytes, bytes + size));
})
EM_JS(void, paratabFinishZip, (), { finishZip(); })
// clang-format on

namespace paratab {
namespace {

std::string zipBytes(int entry, const char* key) {
  std::string bytes(paratabZipBytes(entry, key, nullptr), '\0');
  paratabZipBytes(entry, key, bytes.data());
  return bytes;
}

std::string inflated(std::string packed, std::size_t size) {
  // Beast looks a few bits ahead, even at the end of the data.
  packed.append(4, '\0');
  std::string bytes(size, '\0');
  boost::beast::zlib::z_params buffers{packed.data(), packed.size(), 0, bytes.data(), size};
  boost::beast::error_code ignored;
  boost::beast::zlib::inflate_stream().write(buffers, boost::beast::zlib::Flush::finish, ignored);
  return bytes.substr(0, buffers.total_out);
}

}  // namespace

bool forEachZipEntry(std::string_view bytes, const std::function<void(const ZipEntry&)>& visit) {
  const int count = paratabListZip(bytes.data(), bytes.size());
  if (count == -2) throw InputError(message("file.encrypted"));
  for (int i = 0; i < count; ++i) {
    const auto number = [i](const char* key) {
      return static_cast<std::uint64_t>(paratabZipNumber(i, key));
    };
    visit({zipBytes(i, "name"), number("size"), false,
           [&](std::uint64_t& packedSize) -> std::optional<std::string> {
             std::string content = zipBytes(i, "bytes");
             packedSize = content.size();
             const auto size = static_cast<std::size_t>(number("size"));
             if (number("isDeflated") != 0) content = inflated(std::move(content), size);
             if (content.size() != size || checksumOf(content) != number("checksum")) return {};
             return content;
           }});
  }
  return count >= 0;
}

std::string zipOf(const std::vector<ArchiveFile>& files) {
  for (const ArchiveFile& file : files) {
    paratabAddToZip(file.path.c_str(), file.bytes.data(), file.bytes.size());
  }
  paratabFinishZip();
  return zipBytes(0, "bytes");
}

}  // namespace paratab
