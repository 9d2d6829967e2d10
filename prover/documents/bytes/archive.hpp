#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "calculus/support/message.hpp"
#include "prover/documents/bytes/encoding.hpp"

namespace paratab {

struct ArchiveFile {
  std::string path;
  std::string bytes{};
  std::optional<Message> fault{};  ///< Why it could not be read; `bytes` is then empty.
  bool isProgram = false;
  /// The size of a file that is too large to read, which alone tells it from another such file.
  std::size_t unreadSize = 0;

  [[nodiscard]] std::string name() const { return path.substr(path.rfind('/') + 1); }
};

constexpr std::string_view kZipStart = "PK\x03\x04";
// These limits are far above what a class hands in, and keep a damaged or hostile zip from filling
// the memory.
constexpr std::size_t kMaxAnswerBytes = std::size_t{1} << 20U;
constexpr std::size_t kMaxArchiveBytes = std::size_t{256} << 20U;
constexpr std::size_t kMaxArchiveFiles = 20'000;

/// How an error names a zip or a folder. With an empty `source`, the reader already knows which.
Message nameOfSource(const std::string& source);
/// Throws InputError, which names `source`, past the limits for a whole zip or folder.
void requireWithinLimits(const std::string& source, std::size_t files, std::size_t bytes);
/// A path that is safe to print, with the accents joined that macOS stores apart.
std::string shownPath(std::string_view path, const char* codePage = kWindowsAnsi);
/// CRC-32, as zips use it.
std::uint64_t checksumOf(std::string_view bytes);

}  // namespace paratab
