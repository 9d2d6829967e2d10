#include "prover/system/files.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "calculus/errors.hpp"
#include "calculus/syntax/unicode.hpp"
#include "calculus/words.hpp"
#include "prover/system/interrupt.hpp"

namespace paratab {
namespace {

std::string lastError() {
  return std::generic_category().message(errno);
}

int openFile(const std::string& path, int flags) {
  constexpr mode_t kEveryoneMayWrite = 0666;
  return ::open(path.c_str(), flags | O_CLOEXEC, kEveryoneMayWrite);
}

}  // namespace

InputFile::InputFile(const std::string& path)
    : path_(path), descriptor_(path == "-" ? 0 : openFile(path, O_RDONLY)) {
  if (descriptor_ < 0) throw InputError("cannot read " + printable(path) + ": " + lastError());
}

InputFile::~InputFile() {
  if (descriptor_ > 0) ::close(descriptor_);
}

std::string InputFile::read() {
  constexpr std::size_t kPiece = 1U << 16U;
  constexpr int kMilliseconds = 100;
  // A signal wakes only one thread, so waiting for input must not last.
  for (pollfd ready{descriptor_, POLLIN, 0}; !interrupted();) {
    if (::poll(&ready, 1, kMilliseconds) <= 0) continue;
    std::string bytes(kPiece, '\0');
    const ssize_t count = ::read(descriptor_, bytes.data(), bytes.size());
    if (count < 0 && (errno == EINTR || errno == EAGAIN)) continue;
    if (count < 0) throw InputError("cannot read " + printable(path_) + ": " + lastError());
    bytes.resize(static_cast<std::size_t>(count));
    return bytes;
  }
  return {};
}

std::string readFile(const std::string& path, std::size_t mostBytes) {
  InputFile file(path);
  std::string bytes;
  for (std::string piece = file.read(); !piece.empty(); piece = file.read()) {
    bytes += piece;
    if (bytes.size() > mostBytes) {
      throw InputError(printable(path) + " passes the limit of " +
                       std::to_string(mostBytes >> 20U) + " MB");
    }
  }
  return bytes;
}

bool looksBinary(std::string_view text) {
  constexpr std::size_t kSample = 4096;
  constexpr std::size_t kOneIn = 30;
  text = text.substr(0, kSample);
  const auto controls =
      static_cast<std::size_t>(std::count_if(text.begin(), text.end(), [](char c) {
        return static_cast<unsigned char>(c) < ' ' && c != '\n' && c != '\r' && c != '\t';
      }));
  return controls > 2 && controls * kOneIn > text.size();
}

OutputFile::OutputFile(const std::string& path) : name_("standard output") {
  if (path.empty() || path == "-") return;
  name_ = printable(path);
  struct stat existing{};
  const bool exists = ::stat(path.c_str(), &existing) == 0;
  if (exists && !S_ISREG(existing.st_mode)) {
    descriptor_ = openFile(path, O_WRONLY);
    if (descriptor_ < 0) fail();
    return;
  }
  if (exists && ::access(path.c_str(), W_OK) != 0) fail();
  std::error_code ignored;
  target_ = exists ? std::filesystem::canonical(path, ignored).string() : path;
  const std::string draft = (std::filesystem::path(target_).parent_path() /
                             (".paratab-" + std::to_string(::getpid()) + "-"))
                                .string();
  descriptor_ = -1;
  for (int attempt = 0; descriptor_ < 0; ++attempt) {
    draft_ = draft + std::to_string(attempt);
    descriptor_ = openFile(draft_, O_WRONLY | O_CREAT | O_EXCL);
    if (descriptor_ < 0 && errno != EEXIST) fail();
  }
  removeOnInterrupt(draft_);
  if (exists) ::fchmod(descriptor_, existing.st_mode);
}

OutputFile::~OutputFile() {
  if (descriptor_ > 2) ::close(descriptor_);
  if (draft_.empty()) return;
  ::unlink(draft_.c_str());
  keepOnInterrupt(draft_);
}

void OutputFile::fail() const {
  if (errno == EPIPE) throw ClosedPipe();
  throw InputError("cannot write " + name_ + ": " + lastError());
}

void OutputFile::write(std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = ::write(descriptor_, text.data(), text.size());
    if (count >= 0) {
      text.remove_prefix(static_cast<std::size_t>(count));
    } else if (pollfd ready{descriptor_, POLLOUT, 0}; errno == EAGAIN) {
      ::poll(&ready, 1, -1);
    } else if (errno != EINTR) {
      fail();
    }
  }
}

void OutputFile::commit() {
  if (draft_.empty()) return;
  const int descriptor = descriptor_;
  descriptor_ = -1;
  if (::close(descriptor) != 0 || ::rename(draft_.c_str(), target_.c_str()) != 0) fail();
  keepOnInterrupt(draft_);
  draft_.clear();
}

bool OutputFile::isTerminal() const {
  return ::isatty(descriptor_) == 1;
}

void writeFile(const std::filesystem::path& path, std::string_view text) {
  OutputFile file(path.string());
  file.write(text);
  file.commit();
}

void makeFolder(const std::filesystem::path& path) {
  std::error_code fault;
  std::filesystem::create_directories(path, fault);
  if (fault) {
    throw InputError("cannot make the folder " + printable(path.string()) + ": " + fault.message());
  }
}

std::string safeFileName(std::string_view name) {
  constexpr std::size_t kLongest = 100;
  std::string safe;
  for (std::size_t position = 0; position < name.size() && safe.size() < kLongest;) {
    const char32_t c = nextCharacter(name, position);
    const bool plain = c < 0x80 ? isAlphanumeric(static_cast<char>(c))
                                : c >= 0xC0 && c != kBadByte && !isInvisible(c);
    appendCharacter(safe, plain ? c : U'_');
  }
  return safe.empty() ? "_" : safe;
}

}  // namespace paratab
