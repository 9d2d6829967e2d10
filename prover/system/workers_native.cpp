#include "prover/system/workers.hpp"

#include <sched.h>

#include <algorithm>
#include <exception>
#include <future>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#include "calculus/support/deadline.hpp"

namespace paratab {

std::size_t coreCount() {
#ifdef __linux__
  if (cpu_set_t cores; ::sched_getaffinity(0, sizeof cores, &cores) == 0) {
    return static_cast<std::size_t>(CPU_COUNT(&cores));
  }
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

void runOnThreads(std::size_t count, const std::function<void()>& work) {
  std::mutex mutex;
  std::exception_ptr failure;
  const Deadline::Terms terms = Deadline::current();
  const auto guarded = [&] {
    try {
      const Deadline deadline(terms);
      work();
    } catch (...) {
      const std::lock_guard lock(mutex);
      if (!failure) failure = std::current_exception();
    }
  };
  std::vector<std::future<void>> others;
  while (others.size() + 1 < count) {
    try {
      others.push_back(std::async(std::launch::async, guarded));
    } catch (const std::system_error&) {
      break;
    }
  }
  guarded();
  for (const std::future<void>& other : others) {
    // In Python only this thread can learn of an interrupt, so it keeps asking while it waits.
    while (other.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready) {
      isCancelled();
    }
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace paratab
