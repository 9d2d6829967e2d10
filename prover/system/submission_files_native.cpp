#include "prover/system/submission_files.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <memory>

#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/documents/bytes/zip.hpp"
#include "prover/system/files.hpp"

namespace paratab {
namespace {

std::vector<ArchiveFile> readFolder(const std::string& path) {
  namespace fs = std::filesystem;
  std::vector<ArchiveFile> files;
  std::size_t bytes = 0;
  for (std::vector<fs::path> folders{path}; !folders.empty();) {
    const fs::path folder = std::move(folders.back());
    folders.pop_back();
    const auto relative = [&](const fs::path& inner) {
      return shownPath(inner.lexically_relative(path).generic_string());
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
      ArchiveFile& file = files.emplace_back(ArchiveFile{relative(entry->path())});
      try {
        if (!fs::is_regular_file(status)) throw InputError(message("file.link"));
        if (entry->file_size(ignored) > kMaxAnswerBytes) {
          file.unreadSize = entry->file_size(ignored);
          throw InputError(message("file.too-large"));
        }
        file.bytes = readFile(entry->path().string(), kMaxAnswerBytes);
      } catch (const InputError& error) {
        file.fault = error.why;
      }
      requireWithinLimits(path, files.size(), bytes += file.bytes.size());
    }
    if (fault && folder == path) {
      throw InputError(message("run.cannot-read", printable(path), fault.message()));
    }
    if ((fault || isEmpty) && folder != path) {
      files.push_back({relative(folder) + "/(folder)", "",
                       fault ? Message::of(fault.message()) : message("file.empty")});
    }
  }
  return files;
}

/// Maps the file if it can: a download may hold gigabytes of scans, which are never unpacked.
std::vector<ArchiveFile> readZipAt(const std::string& path) {
  std::error_code fault;
  const std::size_t size = std::filesystem::file_size(path, fault);
  const int descriptor = fault ? -1 : ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  void* start = MAP_FAILED;
  if (descriptor >= 0) {
    start = ::mmap(nullptr, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    ::close(descriptor);
  }
  if (start == MAP_FAILED) return readZip(readFile(path, kMaxArchiveBytes), path);
  const auto unmap = [size](void* mapped) { ::munmap(mapped, size); };
  const std::unique_ptr<void, decltype(unmap)> mapping(start, unmap);
  return readZip({static_cast<const char*>(start), size}, path);
}

/// The name and a slash if this is one of Moodle's folders, which says whose its files are.
std::string moodleFolderAt(const std::filesystem::path& folder) {
  std::error_code ignored;
  const std::string name = std::filesystem::canonical(folder / ".", ignored).filename().string();
  return name.find("_assignsubmission_") == std::string::npos ? "" : shownPath(name) + "/";
}

}  // namespace

std::vector<ArchiveFile> readSubmissionFiles(const std::string& path) {
  namespace fs = std::filesystem;
  std::error_code fault;
  if (fs::is_directory(path, fault)) {
    std::vector<ArchiveFile> files = readFolder(path);
    const std::string folder = moodleFolderAt(path);
    for (ArchiveFile& file : files) file.path.insert(0, folder);
    return files;
  }
  if (lowerCase(path).ends_with(".zip")) return readZipAt(path);
  // A look at the start of a pipe would take its bytes away.
  const bool isPipe = path == "-" || fs::is_other(path, fault);
  const std::string start = isPipe ? "" : openInput(path)();
  if (start.starts_with(kZipStart) && !fs::path(path).has_extension()) {
    return readZipAt(path);
  }
  ArchiveFile file{moodleFolderAt(fs::path(path).parent_path()) +
                   shownPath(fs::path(path).filename().string())};
  try {
    file.bytes = readFile(path, kMaxAnswerBytes);
  } catch (const InputError& error) {
    file.fault = error.why;
    file.unreadSize = fs::file_size(path, fault);
  }
  return {file};
}

}  // namespace paratab
