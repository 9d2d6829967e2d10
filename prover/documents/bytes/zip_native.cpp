#include <minizip/unzip.h>
#include <minizip/zip.h>
#include <zlib.h>

#include <memory>

#include "calculus/support/errors.hpp"
#include "prover/documents/bytes/zip.hpp"

namespace paratab {
namespace {

/// Lets minizip read `given`, or write `written`, as if it were a file.
struct MemoryFile {
  std::string_view given;
  std::string written{};
  std::uint64_t position = 0;

  zlib_filefunc64_def functions() {
    static constexpr auto kOf = [](void* file) -> auto& { return *static_cast<MemoryFile*>(file); };
    zlib_filefunc64_def made{};
    made.opaque = this;
    made.zopen64_file = [](void* file, const void*, int) { return file; };
    made.zread_file = [](void* file, void*, void* room, uLong size) -> uLong {
      const auto start = std::min<std::uint64_t>(kOf(file).position, kOf(file).given.size());
      kOf(file).position = start + kOf(file).given.copy(static_cast<char*>(room), size, start);
      return kOf(file).position - start;
    };
    made.zwrite_file = [](void* file, void*, const void* bytes, uLong size) {
      kOf(file).written.replace(kOf(file).position, size, static_cast<const char*>(bytes), size);
      kOf(file).position += size;
      return size;
    };
    made.zseek64_file = [](void* file, void*, ZPOS64_T offset, int origin) {
      if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += kOf(file).position;
      if (origin == ZLIB_FILEFUNC_SEEK_END) offset += kOf(file).given.size();
      kOf(file).position = offset;
      return 0L;
    };
    made.ztell64_file = [](void* file, void*) -> ZPOS64_T { return kOf(file).position; };
    made.zclose_file = made.zerror_file = [](void*, void*) { return 0; };
    return made;
  }
};

/// WinZip and 7-Zip add the name in UTF-8 as the extra field `up`, which minizip only hands over.
/// There it follows the field's size, a version and the checksum of the other name.
std::string_view unicodeName(std::string_view name, std::string_view extra) {
  std::string before = "\1";
  for (std::uint64_t sum = checksumOf(name); before.size() < 5; sum >>= 8U) {
    before += static_cast<char>(sum);
  }
  const std::size_t at = extra.find(before, 4);
  if (at == std::string_view::npos || extra.substr(at - 4, 2) != "up") return name;
  const auto byte = [&](std::size_t i) -> std::size_t { return static_cast<Byte>(extra[i]); };
  return extra.substr(at + before.size(), byte(at - 2) + (byte(at - 1) << 8U) - before.size());
}

std::optional<std::string> currentFile(unzFile zip, std::size_t size) {
  std::string bytes(size, '\0');
  if (unzOpenCurrentFile(zip) != UNZ_OK) return std::nullopt;
  const int read = size == 0 ? 0 : unzReadCurrentFile(zip, bytes.data(), static_cast<uInt>(size));
  if (unzCloseCurrentFile(zip) != UNZ_OK || read != static_cast<int>(size)) return std::nullopt;
  return bytes;
}

}  // namespace

bool forEachZipEntry(std::string_view bytes, const std::function<void(const ZipEntry&)>& visit) {
  MemoryFile memory{bytes};
  zlib_filefunc64_def functions = memory.functions();
  const std::unique_ptr<void, decltype(&unzClose)> zip(unzOpen2_64("", &functions), unzClose);
  unz_global_info64 whole{};
  if (!zip || unzGetGlobalInfo64(zip.get(), &whole) != UNZ_OK) return false;
  std::string name(UINT16_MAX, '\0');
  std::string extra(UINT16_MAX, '\0');
  for (std::uint64_t i = 0; i < whole.number_entry; ++i) {
    unz_file_info64 file{};
    if ((i == 0 ? unzGoToFirstFile : unzGoToNextFile)(zip.get()) != UNZ_OK ||
        unzGetCurrentFileInfo64(zip.get(), &file, name.data(), name.size(), extra.data(),
                                extra.size(), nullptr, 0) != UNZ_OK) {
      return false;
    }
    const bool isEncrypted = (file.flag & 1U) != 0;
    visit({std::string(unicodeName({name.data(), file.size_filename},
                                   {extra.data(), file.size_file_extra})),
           file.uncompressed_size, file.compressed_size,
           isEncrypted || (file.compression_method != 0 && file.compression_method != Z_DEFLATED),
           [&] { return currentFile(zip.get(), file.uncompressed_size); }});
  }
  return true;
}

std::string zipOf(const std::vector<ArchiveFile>& files) {
  constexpr uLong kMadeOnUnix = 0x0314;
  constexpr uLong kNameIsUtf8 = 0x800;
  constexpr int kMemoryLevel = 8;
  MemoryFile memory;
  zlib_filefunc64_def functions = memory.functions();
  zipFile zip = zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &functions);
  bool isWritten = true;
  for (const ArchiveFile& file : files) {
    zip_fileinfo info{};
    info.tmz_date.tm_year = 1980;
    info.tmz_date.tm_mday = 1;
    info.external_fa = (file.isProgram ? 0100755UL : 0100644UL) << 16U;
    isWritten =
        isWritten && file.path.size() <= UINT16_MAX &&
        zipOpenNewFileInZip4(zip, file.path.c_str(), &info, {}, 0, {}, 0, {}, Z_DEFLATED,
                             Z_DEFAULT_COMPRESSION, 0, -MAX_WBITS, kMemoryLevel, Z_DEFAULT_STRATEGY,
                             {}, 0, kMadeOnUnix, kNameIsUtf8) == 0 &&
        zipWriteInFileInZip(zip, file.bytes.data(), static_cast<uInt>(file.bytes.size())) == 0;
  }
  if (zipClose(zip, nullptr) != ZIP_OK || !isWritten) {
    throw InputError("there is too much to write for one zip file");
  }
  return std::move(memory.written);
}

}  // namespace paratab
