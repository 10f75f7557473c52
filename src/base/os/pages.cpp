#include "base/os/pages.h"

#include <sys/mman.h>

#include <new>

namespace polyexpr {

void preferHugePages(void* start, std::size_t bytes) {
  if (std::align(hugePageBytes, hugePageBytes, start, bytes) != nullptr) {
    madvise(start, bytes - bytes % hugePageBytes, MADV_HUGEPAGE);
  }
}

Pages::Pages(std::size_t bytes, int flags) {
  void* start =
      mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | flags, -1, 0);
  if (start == MAP_FAILED) { // NOLINT(performance-no-int-to-ptr): the system's own macro
    throw std::bad_alloc();
  }
  mapping_ = {static_cast<char*>(start), Unmap{bytes}};
}

Pages Pages::forStack(std::size_t bytes) {
  constexpr std::size_t guardBytes = std::size_t{64} << 10U; // a multiple of every page size
  Pages pages(guardBytes + bytes, MAP_STACK);
  mprotect(pages.data(), guardBytes, PROT_NONE);
  pages.guardBytes_ = guardBytes;
  return pages;
}

void Pages::Unmap::operator()(char* start) const { munmap(start, bytes); }

} // namespace polyexpr
