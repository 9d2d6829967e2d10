#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <string>
#include <string_view>

namespace paratab {

constexpr std::size_t kMaxProblemBytes = std::size_t{64} << 20U;
constexpr std::size_t kMaxBrackets = 2000;
constexpr int kMaxExponent = 2000;
constexpr std::size_t kMaxFormulas = 20'000'000;
constexpr std::size_t kDefaultMaxLines = 100'000;
constexpr std::size_t kDefaultMaxRows = 100'000;
constexpr double kDefaultTimeout = 60;

// These throw InputError past a limit on input.
void requireProblemSize(std::size_t bytes);
void requireNesting(std::size_t brackets, std::size_t offset);
void requireExponent(int exponent);

enum class Limit : std::uint8_t { none, lines, rows, time };
std::string_view nameOf(Limit limit);
/// Such as `the limit on time was reached`.
std::string describe(Limit limit);

/// Unwinds a search that has run out of room or time.
struct LimitReached : std::exception {
  explicit LimitReached(Limit which) : limit(which) {}
  [[nodiscard]] const char* what() const noexcept override { return "a limit was reached"; }
  Limit limit;
};

/// The time allowed for one problem, which another thread or a signal may cut short.
class Deadline {
 public:
  /// Zero seconds means no limit.
  explicit Deadline(double seconds = 0, const std::atomic<bool>* cancelled = nullptr)
      : seconds_(seconds), cancelled_(cancelled) {}

  [[nodiscard]] bool passed() const {
    if (cancelled_ != nullptr && cancelled_->load(std::memory_order_relaxed)) return true;
    return seconds_ > 0 && std::chrono::duration<double>(Clock::now() - start_).count() > seconds_;
  }

  /// Counts work, and throws LimitReached once time is up. Cheap enough for inner loops.
  void tick(std::size_t work = 1) {
    constexpr std::size_t kWorkBetweenLooks = 2048;
    work_ += work;
    if (work_ < kWorkBetweenLooks) return;
    work_ = 0;
    if (passed()) throw LimitReached(Limit::time);
  }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
  double seconds_;
  const std::atomic<bool>* cancelled_;
  std::size_t work_ = 0;
};

}  // namespace paratab
