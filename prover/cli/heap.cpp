#include "prover/cli/heap.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>
#include <memory>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace paratab {

void preferLargePages() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
  constexpr int kMegabyte = 1 << 20;
  constexpr int kRoom = 30 * kMegabyte;
  // NOLINTBEGIN(concurrency-mt-unsafe): no other thread has started.
  // A block of that size then comes from the heap, and stays there when it is freed.
  mallopt(M_MMAP_THRESHOLD, kRoom + kMegabyte);
  mallopt(M_TRIM_THRESHOLD, 2 * kRoom);
  // NOLINTEND(concurrency-mt-unsafe)
  const std::unique_ptr<void, void (*)(void*)> block(::operator new(kRoom, std::nothrow),
                                                     ::operator delete);
  if (!block) return;
  void* start = static_cast<char*>(block.get()) + kMegabyte;
  std::size_t size = kRoom - kMegabyte;
  if (std::align(static_cast<std::size_t>(::sysconf(_SC_PAGESIZE)), 1, start, size) != nullptr) {
    ::madvise(start, size, MADV_HUGEPAGE);
  }
#endif
}

}  // namespace paratab
