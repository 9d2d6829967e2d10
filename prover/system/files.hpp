#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "calculus/support/message.hpp"

namespace paratab {

#ifdef __EMSCRIPTEN__
constexpr bool kHasFiles = false;
#else
constexpr bool kHasFiles = true;
#endif

/// Keeps a file that is opened later from taking the place of a standard stream that is closed.
void reserveStandardStreams();

/// Opens a file, or standard input for `-`. The function gives the bytes that are ready, and none
/// at the end. It throws InputError on a fault, and LimitReached once the work is cancelled.
std::function<std::string()> openInput(const std::string& path);

/// All that such a function gives. Throws InputError if that is more than `mostBytes`.
std::string readAll(const std::function<std::string()>& input, const std::string& path,
                    std::size_t mostBytes);
inline std::string readFile(const std::string& path, std::size_t mostBytes) {
  return readAll(openInput(path), path, mostBytes);
}

/// Whether something other than a folder has this path.
bool isReadable(const std::string& path);
/// Whether the paths lead to one regular file.
bool areOneFile(const std::string& first, const std::string& second);
/// Whether there is a regular file at `path`, at any depth in the folder.
bool isFileIn(const std::string& folder, const std::string& path);

/// The bytes of the running program, if it is a static one for Linux.
std::optional<std::string> ownStaticProgram();

/// Standard output, or a file that is written whole or not at all: until `commit`, an earlier file
/// of that name stays as it was. A device, a pipe or an open stream is written in place, and
/// a link is followed. Faults are thrown as InputError.
class OutputFile {
 public:
  /// An empty path, or `-`, is standard output. The file must not be among those `taken`.
  OutputFile(const std::string& path, std::set<std::filesystem::path>& taken);
  OutputFile(const OutputFile&) = delete;
  OutputFile(OutputFile&&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  OutputFile& operator=(OutputFile&&) = delete;
  ~OutputFile();

  void write(std::string_view text);
  void commit();
  [[nodiscard]] bool isTerminal() const;

 private:
  [[noreturn]] void fail() const;

  Message name_;
  std::string target_;
  std::string draft_;  ///< Empty if the target is written directly, as a device or a pipe must be.
  int descriptor_ = 1;
};

/// The files that one run writes. None of them takes two different outputs.
class Outputs {
 public:
  std::unique_ptr<OutputFile> open(const std::string& path) {
    return std::make_unique<OutputFile>(path, taken_);
  }
  void write(const std::filesystem::path& path, std::string_view text);

 private:
  std::set<std::filesystem::path> taken_;
};

/// Whether output to this path is written in place, as it is to `-`, a device or an open stream.
bool isStream(const std::filesystem::path& path);
void makeFolder(const std::filesystem::path& path);

/// Thrown when the reader of standard output has gone, which is no error. It is thrown only
/// after `catchInterrupts`, and passes every handler of faults.
struct ClosedPipe {};

}  // namespace paratab
