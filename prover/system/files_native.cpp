#include "prover/system/files.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <optional>
#include <system_error>

#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/system/interrupt.hpp"

#ifdef __linux__
#include <sys/auxv.h>
#endif

namespace paratab {
namespace {

namespace fs = std::filesystem;

std::string lastError() {
  return std::generic_category().message(errno);
}

int openFile(const std::string& path, int flags) {
  constexpr mode_t kEveryoneMayWrite = 0666;
  return ::open(path.c_str(), flags | O_CLOEXEC, kEveryoneMayWrite);
}

/// Whether the path is one such as /dev/fd/3, which stands for something that is open already.
bool isAmongDescriptors(const fs::path& path) {
  const fs::path folder = path.parent_path();
  return folder == "/dev/fd" ||
         (folder.string().starts_with("/proc/") && folder.filename() == "fd");
}

/// The path without links, whether or not it leads to a file. Nothing, with `errno` set, if a
/// folder is missing or the links go round.
std::optional<fs::path> followLinks(fs::path path) {
  constexpr int kMostLinks = 40;
  for (int links = 0; links <= kMostLinks; ++links) {
    std::error_code fault;
    const fs::path folder = fs::canonical(path.has_parent_path() ? path.parent_path() : ".", fault);
    if (fault) {
      errno = fault.value();
      return std::nullopt;
    }
    path = folder / path.filename();
    if (isAmongDescriptors(path)) return path;
    const fs::path next = fs::read_symlink(path, fault);
    if (fault) return path;
    path = folder / next;
  }
  errno = ELOOP;
  return std::nullopt;
}

/// The descriptor through which this process has the target open. Replacing such a file would lose
/// what the shell meant to keep, as with `>> log`.
std::optional<int> streamAt(const fs::path& target, const struct stat* existing) {
  const std::string name = target.filename().string();
  std::error_code ignored;
  if (int descriptor = 0;
      isNumber(name) && fs::equivalent(target.parent_path(), "/dev/fd", ignored) &&
      std::from_chars(name.data(), name.data() + name.size(), descriptor).ec == std::errc()) {
    return descriptor;
  }
  for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO}) {
    if (struct stat open{}; existing != nullptr && S_ISREG(existing->st_mode) &&
                            ::fstat(descriptor, &open) == 0 && open.st_dev == existing->st_dev &&
                            open.st_ino == existing->st_ino) {
      return descriptor;
    }
  }
  return std::nullopt;
}

[[noreturn]] void failToRead(const std::string& path) {
  throw InputError(message("run.cannot-read", printable(path), lastError()));
}

std::string readPiece(int descriptor, const std::string& path) {
  constexpr std::size_t kPiece = 1U << 16U;
  constexpr int kMilliseconds = 100;
  // A signal wakes only one thread, so waiting for input must not last.
  for (pollfd ready{descriptor, POLLIN, 0}; !isCancelled();) {
    if (::poll(&ready, 1, kMilliseconds) <= 0) continue;
    std::string bytes(kPiece, '\0');
    const ssize_t count = ::read(descriptor, bytes.data(), bytes.size());
    if (count < 0 && (errno == EINTR || errno == EAGAIN)) continue;
    if (count < 0) failToRead(path);
    bytes.resize(static_cast<std::size_t>(count));
    return bytes;
  }
  throw LimitReached(Limit::time);
}

}  // namespace

void reserveStandardStreams() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    // Opened the wrong way round, it still fails as a closed one does.
    if (::fcntl(descriptor, F_GETFD) < 0) {
      openFile("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    }
  }
}

std::function<std::string()> openInput(const std::string& path) {
  const int descriptor = path == "-" ? STDIN_FILENO : openFile(path, O_RDONLY);
  if (descriptor < 0) failToRead(path);
  const std::shared_ptr<void> closer(nullptr, [descriptor](void*) {
    if (descriptor != STDIN_FILENO) ::close(descriptor);
  });
  return [descriptor, path, closer] { return readPiece(descriptor, path); };
}

std::optional<std::string> ownStaticProgram() {
#ifdef __linux__
  // This is the address of the dynamic loader, which a static program does not have.
  if (::getauxval(AT_BASE) == 0) return readFile("/proc/self/exe", SIZE_MAX);
#endif
  return std::nullopt;
}

bool isReadable(const std::string& path) {
  std::error_code ignored;
  const fs::file_status status = fs::status(path, ignored);
  return fs::exists(status) && !fs::is_directory(status);
}

bool areOneFile(const std::string& first, const std::string& second) {
  std::error_code ignored;
  return fs::is_regular_file(first, ignored) && fs::equivalent(first, second, ignored);
}

bool isFileIn(const std::string& folder, const std::string& path) {
  std::error_code ignored;
  if (!fs::is_directory(folder, ignored) || !fs::is_regular_file(path, ignored)) return false;
  const fs::path way = fs::relative(path, folder, ignored);
  return !way.empty() && *way.begin() != "..";
}

OutputFile::OutputFile(const std::string& path, std::set<fs::path>& taken)
    : name_(message("run.standard-output")) {
  if (path.empty() || path == "-") return;
  name_ = Message::of(printable(path));
  const std::optional<fs::path> target = followLinks(path);
  if (!target) fail();
  struct stat existing{};
  const bool exists = ::stat(target->c_str(), &existing) == 0;
  if (const std::optional<int> stream = streamAt(*target, exists ? &existing : nullptr)) {
    descriptor_ = ::fcntl(*stream, F_DUPFD_CLOEXEC, 0);
    if (descriptor_ < 0) fail();
    return;
  }
  if (isAmongDescriptors(*target) || (exists && !S_ISREG(existing.st_mode))) {
    descriptor_ = openFile(path, O_WRONLY | O_APPEND);
    if (descriptor_ < 0) fail();
    return;
  }
  if (exists && ::access(path.c_str(), W_OK) != 0) fail();
  if (!taken.insert(*target).second) throw InputError(message("run.two-outputs", name_));
  target_ = target->string();
  const std::string draft =
      (target->parent_path() / (".paratab-" + std::to_string(::getpid()) + "-")).string();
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
  if (errno == EPIPE && catchesInterrupts()) throw ClosedPipe();
  throw InputError(message("run.cannot-write", name_, lastError()));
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

bool isStream(const fs::path& path) {
  if (path.empty() || path == "-") return true;
  const std::optional<fs::path> target = followLinks(path);
  struct stat existing{};
  return target && ::stat(target->c_str(), &existing) == 0 &&
         (!S_ISREG(existing.st_mode) || isAmongDescriptors(*target) ||
          streamAt(*target, &existing));
}

void Outputs::write(const std::filesystem::path& path, std::string_view text) {
  // Two options may ask for the same text in the same place.
  if (std::error_code ignored; taken_.contains(followLinks(path).value_or("")) &&
                               fs::file_size(path, ignored) == text.size() &&
                               readFile(path, text.size()) == text) {
    return;
  }
  OutputFile file(path.string(), taken_);
  file.write(text);
  file.commit();
}

void makeFolder(const std::filesystem::path& path) {
  std::error_code fault;
  std::filesystem::create_directories(path, fault);
  if (fault) {
    throw InputError(message("run.cannot-make", printable(path.string()), fault.message()));
  }
}

}  // namespace paratab
