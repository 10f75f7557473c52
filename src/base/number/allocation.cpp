#include "base/number/big.h"

#include <cstdlib>

namespace polyexpr::number {
namespace {

void (*exhausted)() = nullptr;

/// GMP has no way back from a failed allocation: it may neither return nor throw.
void* orEnd(void* memory) {
  if (memory == nullptr) {
    exhausted();
    std::abort();
  }
  return memory;
}

struct Block {
  Block* next;
};

/// It has no destructor, so that a host's globals can still free numbers after their thread's storage has gone.
struct Spares {
  Block* first = nullptr;
  std::size_t room = 0; // none until the thread has made a number, and none once it has ended
};

constinit thread_local Spares spares;

struct SparesOwner {
  SparesOwner() { spares.room = 2048; }
  ~SparesOwner() {
    while (spares.first != nullptr) {
      ::operator delete(std::exchange(spares.first, spares.first->next));
    }
    spares.room = 0;
  }
};

} // namespace

void* Big::operator new(std::size_t bytes) {
  if (spares.first == nullptr) {
    static thread_local const SparesOwner owner;
    return ::operator new(bytes);
  }
  ++spares.room;
  return std::exchange(spares.first, spares.first->next);
}

void Big::operator delete(void* memory) {
  if (spares.room == 0) {
    return ::operator delete(memory);
  }
  --spares.room;
  spares.first = new (memory) Block{spares.first};
}

void onExhaustedMemory(void (*handler)()) {
  exhausted = handler;
  mpfr_mp_memory_cleanup();
  mp_set_memory_functions([](std::size_t bytes) { return orEnd(std::malloc(bytes)); },
                          [](void* old, std::size_t, std::size_t bytes) { return orEnd(std::realloc(old, bytes)); },
                          [](void* memory, std::size_t) { std::free(memory); });
}

} // namespace polyexpr::number
