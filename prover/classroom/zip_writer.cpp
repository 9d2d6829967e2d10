#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "prover/classroom/packing.hpp"
#include "prover/classroom/zip.hpp"
#include "prover/classroom/zip_format.hpp"

namespace paratab {
namespace {

std::string zipField(std::uint64_t value, std::size_t width) {
  std::string bytes;
  for (; bytes.size() < width; value >>= 8U) bytes += static_cast<char>(value & 0xFFU);
  if (value > 0) throw InputError("there is too much to write for one zip file");
  return bytes;
}

/// The fields that a file's own header and its entry in the directory share.
std::string descriptionOf(const ArchiveFile& file, std::size_t packedSize) {
  constexpr std::uint64_t kVersionNeeded = 20;
  constexpr std::uint64_t kNameIsUtf8 = 0x800;
  constexpr std::uint64_t kFirstDayOf1980 = 0x21;
  return zipField(kVersionNeeded, 2) + zipField(isAscii(file.path) ? 0 : kNameIsUtf8, 2) +
         zipField(kDeflated, 2) + zipField(0, 2) + zipField(kFirstDayOf1980, 2) +
         zipField(checksumOf(file.bytes), 4) + zipField(packedSize, 4) +
         zipField(file.bytes.size(), 4) + zipField(file.path.size(), 2) + zipField(0, 2);
}

}  // namespace

std::string zipOf(const std::vector<ArchiveFile>& files) {
  constexpr std::uint64_t kMadeOnUnix = 0x0314;
  constexpr std::uint64_t kProgram = 0100755;
  constexpr std::uint64_t kPlainFile = 0100644;
  std::string zip;
  std::string directory;
  for (const ArchiveFile& file : files) {
    const std::string packed = deflated(file.bytes);
    const std::string description = descriptionOf(file, packed.size());
    // The zeros say that there is no comment, one disk, and no attribute but Unix's mode.
    directory += std::string(kDirectoryEntry) + zipField(kMadeOnUnix, 2) + description +
                 std::string(8, '\0') + zipField(file.isProgram ? kProgram : kPlainFile, 2) +
                 zipField(zip.size(), 4) + file.path;
    zip += std::string(kLocalHeader) + description + file.path + packed;
  }
  const std::string count = zipField(files.size(), 2);
  return zip + directory + std::string(kDirectoryEnd) + zipField(0, 4) + count + count +
         zipField(directory.size(), 4) + zipField(zip.size(), 4) + zipField(0, 2);
}

}  // namespace paratab
