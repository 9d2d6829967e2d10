#pragma once

#include <string>
#include <vector>

namespace paratab {

struct ArchiveFile {
  std::string path;
  std::string bytes;
  std::string fault;  ///< Why it could not be read; `bytes` is then empty.
  bool isProgram = false;

  [[nodiscard]] std::string name() const { return path.substr(path.rfind('/') + 1); }
};

constexpr std::size_t kMaxAnswerBytes = std::size_t{1} << 20U;
constexpr std::size_t kMaxArchiveBytes = std::size_t{256} << 20U;
constexpr std::size_t kMaxArchiveFiles = 20'000;

/// The files of a zip, unpacked in memory. A file past kMaxAnswerBytes gets a fault, whatever size
/// the archive claims for it. Throws InputError past the other two limits, or for a damaged zip.
std::vector<ArchiveFile> readZip(const std::string& path);
/// The same for the files below a folder.
std::vector<ArchiveFile> readFolder(const std::string& path);

/// The bytes of a zip of these files. They do not depend on the time.
std::string zipOf(const std::vector<ArchiveFile>& files);

}  // namespace paratab
