#include <archive.h>
#include <archive_entry.h>

#include <clocale>
#include <memory>

#include "calculus/support/errors.hpp"
#include "prover/documents/bytes/zip.hpp"

namespace paratab {
namespace {

using Archive = std::unique_ptr<archive, decltype(&archive_free)>;

/// libarchive takes and gives names in the thread's locale. This is null if the system lacks it.
locale_t utf8Locale() {
  static locale_t locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  static locale_t other =
      locale != nullptr ? locale : newlocale(LC_CTYPE_MASK, "en_US.UTF-8", nullptr);
  return other;
}

using LocaleRestorer = std::unique_ptr<std::remove_pointer_t<locale_t>, decltype(&uselocale)>;

std::optional<std::string> currentFile(archive* zip, std::size_t size, std::uint64_t& packedSize) {
  const la_int64_t start = archive_filter_bytes(zip, 0);
  // Only a read that reaches the end compares the checksum.
  std::string bytes(size + 1, '\0');
  const la_ssize_t read = archive_read_data(zip, bytes.data(), bytes.size());
  packedSize = static_cast<std::uint64_t>(archive_filter_bytes(zip, 0) - start);
  if (read != static_cast<la_ssize_t>(size)) return std::nullopt;
  bytes.pop_back();
  return bytes;
}

}  // namespace

bool forEachZipEntry(std::string_view bytes, const std::function<void(const ZipEntry&)>& visit) {
  // libarchive does not take a zip without files, which is only its closing record.
  if (bytes.starts_with("PK\x05\x06")) return true;
  const LocaleRestorer restorer(uselocale(utf8Locale()), uselocale);
  const Archive zip(archive_read_new(), archive_free);
  archive_read_support_format_zip_seekable(zip.get());
  if (archive_read_open_memory(zip.get(), bytes.data(), bytes.size()) != ARCHIVE_OK) return false;
  for (archive_entry* file = nullptr;;) {
    const int status = archive_read_next_header(zip.get(), &file);
    if (status < ARCHIVE_WARN || status == ARCHIVE_EOF) return status == ARCHIVE_EOF;
    const char* const name = archive_entry_pathname(file);
    if (name == nullptr && utf8Locale() != nullptr) return false;
    if (name == nullptr) throw InputError(message("archive.no-locale"));
    const auto size = static_cast<std::uint64_t>(archive_entry_size(file));
    // The page lacks the rarer ways of packing, and some of them can ask for gigabytes of memory.
    const std::string_view packing = archive_format_name(zip.get());
    const bool isUsual = packing.ends_with("(deflation)") || packing.ends_with("(uncompressed)");
    visit({name, size, archive_entry_is_encrypted(file) != 0 || !isUsual,
           [&](std::uint64_t& packedSize) { return currentFile(zip.get(), size, packedSize); }});
  }
}

std::string zipOf(const std::vector<ArchiveFile>& files) {
  const LocaleRestorer restorer(uselocale(utf8Locale()), uselocale);
  std::string bytes;
  const Archive zip(archive_write_new(), archive_free);
  const auto append = [](archive*, void* to, const void* piece, std::size_t size) {
    static_cast<std::string*>(to)->append(static_cast<const char*>(piece), size);
    return static_cast<la_ssize_t>(size);
  };
  archive_write_set_format_zip(zip.get());
  archive_write_set_bytes_per_block(zip.get(), 0);
  bool isWritten = archive_write_open(zip.get(), &bytes, nullptr, append, nullptr) == ARCHIVE_OK;
  for (const ArchiveFile& file : files) {
    const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> entry(archive_entry_new(),
                                                                              archive_entry_free);
    archive_entry_set_pathname(entry.get(), file.path.c_str());
    archive_entry_set_mode(entry.get(), AE_IFREG | (file.isProgram ? 0755U : 0644U));
    archive_entry_set_size(entry.get(), static_cast<la_int64_t>(file.bytes.size()));
    isWritten = isWritten && archive_write_header(zip.get(), entry.get()) == ARCHIVE_OK &&
                archive_write_data(zip.get(), file.bytes.data(), file.bytes.size()) >= 0;
  }
  if (!isWritten || archive_write_close(zip.get()) != ARCHIVE_OK) {
    throw InternalError("libarchive could not write a zip");
  }
  return bytes;
}

}  // namespace paratab
