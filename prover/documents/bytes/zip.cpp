#include "prover/documents/bytes/zip.hpp"

#include <algorithm>

#include "calculus/support/errors.hpp"

namespace paratab {
namespace {

/// Gives the number of bytes that it had to work through.
std::size_t unpack(const ZipEntry& entry, ArchiveFile& file) {
  if (entry.size > kMaxAnswerBytes) {
    file.fault = message("file.too-large");
    file.unreadSize = static_cast<std::size_t>(entry.size);
    return 0;
  }
  std::uint64_t packedSize = 0;
  if (entry.isLocked) {
    file.fault = message("file.encrypted");
  } else if (auto bytes = entry.unpack(packedSize)) {
    file.bytes = std::move(*bytes);
  } else {
    file.fault = message("file.damaged");
  }
  return static_cast<std::size_t>(std::max(packedSize, entry.size));
}

}  // namespace

std::vector<ArchiveFile> readZip(std::string_view bytes, const std::string& source) {
  // Windows writes names in its DOS code page. That of western Europe and Latin America has each
  // Latin letter of the United States' page at the same code.
  static constexpr const char* kWindowsOem = "cp850";
  constexpr std::size_t kLongestPath = 2000;
  // A zip starts with the header of its first file, which has 30 bytes before the name.
  constexpr std::size_t kFirstNameAt = 30;
  std::vector<ArchiveFile> files;
  std::size_t count = 0;
  std::size_t unpacked = 0;
  // A download that was cut short may end in a zip that one student handed in, which the libraries
  // would then read. Such a list lacks the file that the download starts with.
  bool listsFirstFile = !bytes.starts_with(kZipStart) || bytes.size() < kFirstNameAt;
  std::string firstName(listsFirstFile ? "" : bytes.substr(kFirstNameAt, kLongestPath));
  std::replace(firstName.begin(), firstName.end(), '\\', '/');
  const bool isWhole = forEachZipEntry(bytes, [&](const ZipEntry& entry) {
    std::string name = entry.name.substr(0, kLongestPath);
    std::replace(name.begin(), name.end(), '\\', '/');
    const auto ascii = std::find_if(name.begin(), name.end(), [](char c) { return c & 0x80; });
    listsFirstFile = listsFirstFile || firstName.starts_with(std::string(name.begin(), ascii));
    if (!name.ends_with('/')) {
      unpacked += unpack(entry, files.emplace_back(ArchiveFile{shownPath(name, kWindowsOem)}));
    }
    requireWithinLimits(source, ++count, unpacked);
  });
  if (!isWhole || !listsFirstFile) {
    throw InputError(message("archive.not-whole", nameOfSource(source)));
  }
  return files;
}

}  // namespace paratab
