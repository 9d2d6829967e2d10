#include "prover/classroom/archive.hpp"

#include <minizip/unzip.h>
#include <minizip/zip.h>

#include <algorithm>
#include <memory>

#include "calculus/errors.hpp"
#include "calculus/syntax/source_text.hpp"
#include "calculus/syntax/unicode.hpp"
#include "prover/system/files.hpp"

namespace paratab {
namespace {

constexpr std::string_view kTooLarge = "it passes the limit of 1 MB for an answer file";

void requireWithinLimits(const std::string& path, std::size_t files, std::size_t bytes) {
  if (files > kMaxArchiveFiles) {
    throw InputError(printable(path) + " passes the limit of 20,000 files");
  }
  if (bytes > kMaxArchiveBytes) {
    throw InputError(printable(path) + " unpacks past the limit of 256 MB");
  }
}

/// Gives the number of bytes that it unpacked.
std::size_t unpackCurrent(unzFile zip, const unz_file_info64& info, ArchiveFile& file) {
  if (info.uncompressed_size > kMaxAnswerBytes) {
    file.fault = kTooLarge;
    return 0;
  }
  if ((info.flag & 1U) != 0 || unzOpenCurrentFile(zip) != UNZ_OK) {
    file.fault = "it is encrypted, or packed in a way that paratab does not read";
    return 0;
  }
  file.bytes.resize(info.uncompressed_size + 1);
  const int count =
      unzReadCurrentFile(zip, file.bytes.data(), static_cast<unsigned>(file.bytes.size()));
  const bool intact = unzCloseCurrentFile(zip) == UNZ_OK && count >= 0 &&
                      static_cast<ZPOS64_T>(count) == info.uncompressed_size;
  file.bytes.resize(intact ? info.uncompressed_size : 0);
  if (!intact) file.fault = "it is damaged in the archive";
  return info.uncompressed_size;
}

/// minizip writes through callbacks; these keep the archive in a string.
struct MemoryFile {
  std::string bytes;
  std::size_t position = 0;

  zlib_filefunc_def callbacks() {
    zlib_filefunc_def functions{};
    functions.opaque = this;
    functions.zopen_file = [](voidpf self, const char*, int) { return self; };
    functions.zwrite_file = [](voidpf self, voidpf, const void* data, uLong size) {
      auto& file = *static_cast<MemoryFile*>(self);
      file.bytes.replace(file.position, size, static_cast<const char*>(data), size);
      file.position += size;
      return size;
    };
    functions.ztell_file = [](voidpf self, voidpf) {
      return static_cast<long>(static_cast<MemoryFile*>(self)->position);
    };
    functions.zseek_file = [](voidpf self, voidpf, uLong offset, int origin) {
      auto& file = *static_cast<MemoryFile*>(self);
      if (origin != ZLIB_FILEFUNC_SEEK_CUR) {
        file.position = origin == ZLIB_FILEFUNC_SEEK_END ? file.bytes.size() : 0;
      }
      file.position += offset;
      return 0L;
    };
    functions.zclose_file = functions.zerror_file = [](voidpf, voidpf) { return 0; };
    return functions;
  }
};

}  // namespace

std::vector<ArchiveFile> readZip(const std::string& path) {
  const std::unique_ptr<void, int (*)(unzFile)> zip(unzOpen64(path.c_str()), unzClose);
  const auto damaged = [&] {
    return InputError(printable(path) + " is not a whole zip file: download it again");
  };
  unz_global_info64 contents{};
  if (!zip || unzGetGlobalInfo64(zip.get(), &contents) != UNZ_OK) throw damaged();
  requireWithinLimits(path, contents.number_entry, 0);
  std::vector<ArchiveFile> files;
  std::size_t unpacked = 0;
  for (ZPOS64_T entry = 0; entry < contents.number_entry; ++entry) {
    constexpr std::size_t kLongestPath = 2000;
    unz_file_info64 info{};
    std::string name(kLongestPath, '\0');
    if ((entry == 0 ? unzGoToFirstFile : unzGoToNextFile)(zip.get()) != UNZ_OK ||
        unzGetCurrentFileInfo64(zip.get(), &info, name.data(), kLongestPath, nullptr, 0, nullptr,
                                0) != UNZ_OK) {
      throw damaged();
    }
    name.resize(std::min<std::size_t>(info.size_filename, kLongestPath));
    std::replace(name.begin(), name.end(), '\\', '/');
    if (name.ends_with('/')) continue;
    ArchiveFile& file = files.emplace_back();
    file.path = printable(decodeText(name));
    unpacked += unpackCurrent(zip.get(), info, file);
    requireWithinLimits(path, files.size(), unpacked);
  }
  return files;
}

std::vector<ArchiveFile> readFolder(const std::string& path) {
  namespace fs = std::filesystem;
  std::vector<ArchiveFile> files;
  std::size_t bytes = 0;
  for (std::vector<fs::path> folders{path}; !folders.empty();) {
    const fs::path folder = std::move(folders.back());
    folders.pop_back();
    const auto relative = [&](const fs::path& inner) {
      return printable(decodeText(inner.lexically_relative(path).generic_string()));
    };
    std::error_code fault;
    bool isEmpty = true;
    for (fs::directory_iterator entry(folder, fault); !fault && entry != fs::directory_iterator();
         entry.increment(fault)) {
      std::error_code ignored;
      // A link could lead out of the folder, to the answer key for one.
      const fs::file_status status = entry->symlink_status(ignored);
      isEmpty = false;
      if (fs::is_directory(status)) {
        if (!entry->path().filename().string().starts_with('.')) folders.push_back(entry->path());
        continue;
      }
      ArchiveFile& file = files.emplace_back(ArchiveFile{relative(entry->path()), "", "", false});
      try {
        if (!fs::is_regular_file(status)) throw InputError("it is a link or a device, not a file");
        if (entry->file_size(ignored) > kMaxAnswerBytes) throw InputError(std::string(kTooLarge));
        file.bytes = readFile(entry->path().string(), kMaxAnswerBytes);
      } catch (const InputError& error) {
        file.fault = error.what();
      }
      requireWithinLimits(path, files.size(), bytes += file.bytes.size());
    }
    if (fault && folder == path) {
      throw InputError("cannot read " + printable(path) + ": " + fault.message());
    }
    if ((fault || isEmpty) && folder != path) {
      files.push_back(
          {relative(folder) + "/(folder)", "", fault ? fault.message() : "it is empty", false});
    }
  }
  return files;
}

std::string zipOf(const std::vector<ArchiveFile>& files) {
  constexpr uLong kMadeOnUnix = 0x0314;
  constexpr uLong kProgram = 0100755;
  constexpr uLong kPlainFile = 0100644;
  constexpr int kMemoryLevel = 8;
  MemoryFile memory;
  zlib_filefunc_def callbacks = memory.callbacks();
  zipFile zip = zipOpen2("", APPEND_STATUS_CREATE, nullptr, &callbacks);
  bool written = zip != nullptr;
  for (const ArchiveFile& file : files) {
    zip_fileinfo info{};
    info.tmz_date.tm_mday = 1;
    info.external_fa = (file.isProgram ? kProgram : kPlainFile) << 16U;
    written = written &&
              zipOpenNewFileInZip4(zip, file.path.c_str(), &info, nullptr, 0, nullptr, 0, nullptr,
                                   Z_DEFLATED, Z_DEFAULT_COMPRESSION, 0, -MAX_WBITS, kMemoryLevel,
                                   Z_DEFAULT_STRATEGY, nullptr, 0, kMadeOnUnix, 0) == ZIP_OK &&
              zipWriteInFileInZip(zip, file.bytes.data(),
                                  static_cast<unsigned>(file.bytes.size())) == ZIP_OK &&
              zipCloseFileInZip(zip) == ZIP_OK;
  }
  if (zipClose(zip, nullptr) != ZIP_OK || !written) {
    throw InternalError("minizip could not write the archive");
  }
  return std::move(memory.bytes);
}

}  // namespace paratab
