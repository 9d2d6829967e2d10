// The limit on time. It belongs to the thread, so it binds whatever runs while it lives: reading,
// searching, checking and writing alike. Each loop that can take long calls `tick`.
#pragma once

#include <chrono>
#include <cstddef>
#include <functional>

#include "calculus/support/limits.hpp"

namespace paratab {

/// Says whether the user wants the work to stop. Several threads may call it, and often.
using Cancellation = std::function<bool()>;

/// While one lives, `tick` throws LimitReached on this thread once its time is up.
class Deadline {
 public:
  using Clock = std::chrono::steady_clock;

  struct Terms {
    Clock::time_point end = Clock::time_point::max();
    Clock::duration grace{};  ///< The length of an overtime.
    const Cancellation* cancelled = nullptr;
  };

  /// Ends after `seconds`, or never for 0, but no later than the deadline around it. It also ends
  /// once `cancelled` says so.
  explicit Deadline(double seconds, const Cancellation* cancelled = nullptr);
  /// Takes over the deadline of another thread.
  explicit Deadline(const Terms& terms);
  /// A little longer than the deadline around it, to check and write what has been found by then.
  static Deadline overtime();
  static Terms current();

  Deadline(const Deadline&) = delete;
  Deadline(Deadline&&) = delete;
  Deadline& operator=(const Deadline&) = delete;
  Deadline& operator=(Deadline&&) = delete;
  ~Deadline();

 private:
  Terms outer_;
};

bool isCancelled();
bool timeIsUp();
/// Throws LimitReached if time is up.
void requireTime();

/// Runs an attempt that may be given up. False if it takes more than about `steps` of the work that
/// `tick` counts, or throws LimitReached(Limit::steps) itself. That never depends on the clock.
bool withinSteps(std::size_t steps, const std::function<void()>& attempt);

// These two serve `tick`.
inline std::size_t& workSinceLastLook() {
  static constinit thread_local std::size_t work = 0;
  return work;
}
void lookAtLimits();

/// Counts work, and now and then looks at the limits. Cheap enough for inner loops.
inline void tick(std::size_t work = 1) {
  constexpr std::size_t kWorkBetweenLooks = 2048;
  workSinceLastLook() += work;
  if (workSinceLastLook() >= kWorkBetweenLooks) lookAtLimits();
}

}  // namespace paratab
