// Zip files in memory. libarchive reads and writes them, or on the web page PizZip.
#pragma once

#include <functional>

#include "prover/documents/bytes/archive.hpp"

namespace paratab {

/// The files of a zip. One that is damaged or past kMaxAnswerBytes gets a fault, whatever size the
/// archive claims for it. Throws InputError, which names `source`, past the other two limits or for
/// a damaged zip.
std::vector<ArchiveFile> readZip(std::string_view bytes, const std::string& source);

/// The bytes of a zip of these files. They do not depend on the time.
std::string zipOf(const std::vector<ArchiveFile>& files);

/// A file as the library lists it, before it is unpacked.
struct ZipEntry {
  std::string name;  ///< In UTF-8 or in a code page.
  std::uint64_t size = 0;

  bool isLocked = false;  ///< It is encrypted, or packed in a way that the library lacks.
  /// Gives `size` bytes with the right checksum, or nothing. It tells how many bytes it read.
  std::function<std::optional<std::string>(std::uint64_t& packedSize)> unpack;
};

/// False if the zip is damaged.
bool forEachZipEntry(std::string_view bytes, const std::function<void(const ZipEntry&)>& visit);

}  // namespace paratab
