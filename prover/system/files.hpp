#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace paratab {

/// Keeps a file that is opened later from taking the place of a standard stream that is closed.
void reserveStandardStreams();

/// A file, or standard input for `-`, read in pieces. Faults are thrown as InputError.
class InputFile {
 public:
  explicit InputFile(const std::string& path);
  InputFile(const InputFile&) = delete;
  InputFile(InputFile&&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  InputFile& operator=(InputFile&&) = delete;
  ~InputFile();

  /// The bytes that are ready; none at the end of the file, or after an interrupt.
  std::string read();

 private:
  std::string path_;
  int descriptor_;
};

/// A whole file. Throws InputError if it is longer than `mostBytes`.
std::string readFile(const std::string& path, std::size_t mostBytes);

/// Standard output, or a file that is written whole or not at all: until `commit`, an earlier file
/// of that name stays as it was. A device, a pipe or an open stream is written in place, and
/// a link is followed. No file takes two outputs of one run. Faults are thrown as InputError.
class OutputFile {
 public:
  /// An empty path, or `-`, is standard output.
  explicit OutputFile(const std::string& path);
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

  std::string name_;
  std::string target_;
  std::string draft_;  ///< Empty if the target is written directly, as a device or a pipe must be.
  int descriptor_ = 1;
};

/// Whether output to this path is written in place, as it is to `-`, a device or an open stream.
bool isStream(const std::filesystem::path& path);
void writeFile(const std::filesystem::path& path, std::string_view text);
void makeFolder(const std::filesystem::path& path);

/// Thrown when the reader of standard output has gone, which is no error.
struct ClosedPipe : std::exception {};

}  // namespace paratab
