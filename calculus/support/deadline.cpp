#include "calculus/support/deadline.hpp"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <utility>

namespace paratab {
namespace {

using Clock = Deadline::Clock;

Deadline::Terms& termsOfThisThread() {
  static constinit thread_local Deadline::Terms terms;
  return terms;
}

/// Outside `withinSteps` there are more than can ever be taken.
std::uint64_t& stepsLeft() {
  static constinit thread_local std::uint64_t steps = UINT64_MAX;
  return steps;
}

Clock::duration lasting(double seconds) {
  return std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(seconds));
}

Deadline::Terms tightened(Deadline::Terms terms, double seconds, const Cancellation* cancelled) {
  // Checking and writing take a small share of a search's time, but even a short one needs some.
  constexpr double kLeastGrace = 0.25;
  constexpr double kShareOfGrace = 0.05;
  // The clock cannot count much further.
  constexpr double kLongest = 1e9;
  if (cancelled != nullptr) terms.cancelled = cancelled;
  if (!(seconds > 0 && seconds <= kLongest)) return terms;
  if (const Clock::time_point end = Clock::now() + lasting(seconds); end < terms.end) {
    terms.end = end;
    terms.grace = lasting(kLeastGrace + (kShareOfGrace * seconds));
  }
  return terms;
}

}  // namespace

Deadline::Deadline(double seconds, const Cancellation* cancelled)
    : Deadline(tightened(current(), seconds, cancelled)) {}

Deadline::Deadline(const Terms& terms) : outer_(std::exchange(termsOfThisThread(), terms)) {}

Deadline::~Deadline() {
  termsOfThisThread() = outer_;
}

Deadline Deadline::overtime() {
  Terms terms = current();
  if (terms.end != Clock::time_point::max()) {
    terms.end = std::max(terms.end, Clock::now()) + terms.grace;
  }
  return Deadline(terms);
}

Deadline::Terms Deadline::current() {
  return termsOfThisThread();
}

bool isCancelled() {
  const Cancellation* cancelled = termsOfThisThread().cancelled;
  return cancelled != nullptr && (*cancelled)();
}

bool timeIsUp() {
  const Clock::time_point end = termsOfThisThread().end;
  return isCancelled() || (end != Clock::time_point::max() && Clock::now() > end);
}

void requireTime() {
  if (timeIsUp()) throw LimitReached(Limit::time);
}

void lookAtLimits() {
  const std::size_t work = std::exchange(workSinceLastLook(), 0);
  requireTime();
  if (work >= stepsLeft()) throw LimitReached(Limit::steps);
  stepsLeft() -= work;
}

bool withinSteps(std::size_t steps, const std::function<void()>& attempt) {
  // The count starts afresh, so that what ran before on this thread has no say in the outcome.
  lookAtLimits();
  const std::uint64_t outer = std::exchange(stepsLeft(), steps);
  const auto restore = [&](std::uint64_t* left) { *left = outer - std::min(outer, steps - *left); };
  const std::unique_ptr<std::uint64_t, decltype(restore)> restorer(&stepsLeft(), restore);
  try {
    attempt();
    return true;
  } catch (const LimitReached& reached) {
    if (reached.limit != Limit::steps) throw;
    return false;
  }
}

}  // namespace paratab
