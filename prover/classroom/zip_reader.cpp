#include <algorithm>

#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/classroom/code_pages.hpp"
#include "prover/classroom/packing.hpp"
#include "prover/classroom/zip.hpp"
#include "prover/classroom/zip_format.hpp"

namespace paratab {
namespace {

/// Thrown where a zip's records do not fit together.
struct DamagedZip : std::exception {};

/// Takes fields off the front of some bytes, and never reads past their end.
class Fields {
 public:
  explicit Fields(std::string_view bytes, std::uint64_t start = 0) : rest_(bytes) { take(start); }

  std::string_view take(std::uint64_t count) {
    if (count > rest_.size()) throw DamagedZip();
    const std::string_view taken = rest_.substr(0, static_cast<std::size_t>(count));
    rest_.remove_prefix(taken.size());
    return taken;
  }
  std::uint64_t number(std::size_t width) {
    const std::string_view bytes = take(width);
    std::uint64_t value = 0;
    while (width-- > 0) value = (value << 8U) | static_cast<unsigned char>(bytes[width]);
    return value;
  }
  void expect(std::string_view signature) {
    if (take(signature.size()) != signature) throw DamagedZip();
  }
  [[nodiscard]] std::string_view rest() const { return rest_; }

 private:
  std::string_view rest_;
};

struct ZipDirectory {
  std::string_view archive;  ///< Without what was put before it, such as a program that unpacks it.
  std::string_view entries;
  std::uint64_t count = 0;
};

/// The directory whose closing record starts at `end`.
ZipDirectory directoryBefore(std::string_view bytes, std::uint64_t end) {
  constexpr std::size_t kLocatorSize = 20;
  Fields record(bytes, end + 10);  // Past the signature and what concerns split archives.
  std::uint64_t count = record.number(2);
  std::uint64_t size = record.number(4);
  std::uint64_t start = record.number(4);
  if (end >= kLocatorSize && Fields(bytes, end - kLocatorSize).take(4) == "PK\x06\x07") {
    end = Fields(bytes, end - kLocatorSize + 8).number(8);
    Fields wide(bytes, end);
    wide.expect("PK\x06\x06");
    wide.take(28);  // Its size, two versions, and what concerns split archives.
    count = wide.number(8);
    size = wide.number(8);
    start = wide.number(8);
  }
  if (size > end || start > end - size) throw DamagedZip();
  return {Fields(bytes, end - size - start).rest(), Fields(bytes, end - size).take(size), count};
}

ZipDirectory directoryOf(std::string_view bytes) {
  constexpr std::size_t kEndSize = 22;
  constexpr std::size_t kLongestComment = 0xFFFF;
  if (bytes.size() < kEndSize) throw DamagedZip();
  const std::size_t first = bytes.size() - std::min(bytes.size(), kEndSize + kLongestComment);
  const std::size_t end = bytes.substr(first).rfind(kDirectoryEnd, bytes.size() - first - kEndSize);
  if (end == std::string_view::npos) throw DamagedZip();
  const ZipDirectory directory = directoryBefore(bytes, first + end);
  // A download that was cut short may end in a zip that one student handed in.
  if (directory.archive.size() < bytes.size() && bytes.starts_with(kLocalHeader)) {
    throw DamagedZip();
  }
  return directory;
}

struct ZipEntry {
  std::string name;
  bool isEncrypted = false;
  std::uint64_t method = 0;
  std::uint64_t checksum = 0;
  std::uint64_t packedSize = 0;
  std::uint64_t size = 0;
  std::uint64_t start = 0;
};

void readExtraFields(Fields extra, ZipEntry& entry) {
  constexpr std::uint64_t kZip64 = 0x0001;
  constexpr std::uint64_t kSeeZip64 = 0xFFFFFFFF;
  constexpr std::uint64_t kUnicodePath = 0x7075;
  while (extra.rest().size() >= 4) {
    const std::uint64_t kind = extra.number(2);
    const std::uint64_t size = extra.number(2);
    if (size > extra.rest().size()) return;  // Some writers pad with other bytes.
    Fields field(extra.take(size));
    if (kind == kZip64) {
      for (std::uint64_t* const number : {&entry.size, &entry.packedSize, &entry.start}) {
        if (*number == kSeeZip64) *number = field.number(8);
      }
    }
    // The checksum shows whether a tool that ignores this field has renamed the file since.
    if (kind == kUnicodePath && size > 5 && field.number(1) == 1 &&
        field.number(4) == checksumOf(entry.name) && isUtf8(field.rest())) {
      entry.name = field.rest();
    }
  }
}

ZipEntry takeEntry(Fields& entries) {
  ZipEntry entry;
  entries.expect(kDirectoryEntry);
  entries.take(4);  // Two versions.
  entry.isEncrypted = (entries.number(2) & 1U) != 0;
  entry.method = entries.number(2);
  entries.take(4);  // The time and date.
  entry.checksum = entries.number(4);
  entry.packedSize = entries.number(4);
  entry.size = entries.number(4);
  const std::uint64_t nameSize = entries.number(2);
  const std::uint64_t extraSize = entries.number(2);
  const std::uint64_t commentSize = entries.number(2);
  entries.take(8);  // The disk and the attributes.
  entry.start = entries.number(4);
  entry.name = entries.take(nameSize);
  readExtraFields(Fields(entries.take(extraSize)), entry);
  entries.take(commentSize);
  constexpr std::size_t kLongestPath = 2000;
  entry.name = isUtf8(entry.name) ? printable(entry.name.substr(0, kLongestPath))
                                  : entry.name.substr(0, kLongestPath);
  std::replace(entry.name.begin(), entry.name.end(), '\\', '/');
  return entry;
}

std::string contentsOf(const ZipEntry& entry, std::string_view archive) {
  // Packing never adds this much, so more would only be work for nothing.
  if (entry.packedSize > 2 * kMaxAnswerBytes) throw DamagedZip();
  Fields local(archive, entry.start);
  local.expect(kLocalHeader);
  local.take(22);  // What the directory says too, and more surely.
  const std::uint64_t nameSize = local.number(2);
  local.take(nameSize + local.number(2));
  const std::string_view packed = local.take(entry.packedSize);
  std::optional<std::string> bytes = entry.method == kStored || packed.empty()
                                         ? std::string(packed)
                                         : inflated(packed, static_cast<std::size_t>(entry.size));
  if (!bytes || bytes->size() != entry.size || checksumOf(*bytes) != entry.checksum) {
    throw DamagedZip();
  }
  return std::move(*bytes);
}

/// Gives the number of bytes that it had to work through.
std::size_t unpack(const ZipEntry& entry, std::string_view archive, ArchiveFile& file) {
  if (entry.size > kMaxAnswerBytes) {
    file.fault = say("file.too-large");
    file.unreadSize = static_cast<std::size_t>(entry.size);
    return 0;
  }
  if (entry.isEncrypted || (entry.method != kStored && entry.method != kDeflated)) {
    file.fault = say("file.encrypted");
    return 0;
  }
  try {
    file.bytes = contentsOf(entry, archive);
  } catch (const DamagedZip&) {
    file.fault = say("file.damaged");
  }
  return static_cast<std::size_t>(
      std::clamp<std::uint64_t>(entry.packedSize, entry.size, 2 * kMaxAnswerBytes));
}

/// Writers on macOS and Linux use UTF-8 without saying so, hence the bytes decide, not the flag.
void decodePaths(std::vector<ArchiveFile>& files, const std::vector<Student>& expected) {
  std::vector<std::string> legacy;
  for (const ArchiveFile& file : files) {
    if (!isUtf8(file.path)) legacy.push_back(file.path);
  }
  legacy = decodeLegacyNames(legacy, expected);
  std::size_t next = 0;
  for (ArchiveFile& file : files) {
    file.path = shownPath(isUtf8(file.path) ? file.path : legacy[next++]);
  }
}

}  // namespace

std::vector<ArchiveFile> readZip(std::string_view bytes, const std::string& source,
                                 const std::vector<Student>& expected) {
  std::vector<ArchiveFile> files;
  try {
    const ZipDirectory directory = directoryOf(bytes);
    std::size_t count = 0;
    std::size_t unpacked = 0;
    for (Fields entries(directory.entries); entries.rest().starts_with(kDirectoryEntry);) {
      const ZipEntry entry = takeEntry(entries);
      if (!entry.name.ends_with('/')) {
        unpacked += unpack(entry, directory.archive,
                           files.emplace_back(ArchiveFile{entry.name, "", "", false}));
      }
      requireWithinLimits(source, ++count, unpacked);
    }
    if (count < directory.count) throw DamagedZip();
  } catch (const DamagedZip&) {
    throw InputError(printable(source) + " is not a whole zip file: download it again");
  }
  decodePaths(files, expected);
  return files;
}

}  // namespace paratab
