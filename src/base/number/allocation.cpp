#include "base/number/big.h"

#include "base/limits/host_call.h"
#include "base/os/recycler.h"

#include <cstdlib>

namespace polyexpr::number {
namespace {

void (*exhausted)() = nullptr;

/// GMP has no way back from a failed allocation: it may neither return nor throw.
void* orEnd(void* memory) {
  if (memory == nullptr) {
    callHost(exhausted);
    std::abort();
  }
  return memory;
}

constinit thread_local Recycler<sizeof(Big)> spares;

struct SparesOwner {
  SparesOwner() { spares.start(2048 * sizeof(Big)); }
  ~SparesOwner() { spares.stop(); }
};

} // namespace

// Inlined, one of these would look to GCC like a mismatch for the other.
[[gnu::noinline]] void* Big::operator new(std::size_t bytes) {
  static thread_local const SparesOwner owner;
  return spares.take(bytes);
}

[[gnu::noinline]] void Big::operator delete(void* memory) { spares.give(memory, sizeof(Big)); }

void onExhaustedMemory(void (*handler)()) {
  exhausted = handler;
  mpfr_mp_memory_cleanup();
  mp_set_memory_functions([](std::size_t bytes) { return orEnd(std::malloc(bytes)); },
                          [](void* old, std::size_t, std::size_t bytes) { return orEnd(std::realloc(old, bytes)); },
                          [](void* memory, std::size_t) { std::free(memory); });
}

} // namespace polyexpr::number
