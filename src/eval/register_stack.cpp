#include "eval/register_stack.h"

#include "text/error.h"

#include <sys/mman.h>

#include <algorithm>
#include <new>

namespace polyexpr::eval {
namespace {

std::size_t capacityFor(std::size_t callDepth) {
  constexpr std::size_t perFrame = 256;
  constexpr std::size_t forLargeFrames = std::size_t{2} << 20U;
  constexpr std::size_t most = std::size_t{64} << 20U;
  return std::min(callDepth, most / perFrame) * perFrame + forLargeFrames;
}

Value* reserve(std::size_t capacity) {
  void* pages = mmap(nullptr, capacity * sizeof(Value), PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (pages == MAP_FAILED) { // NOLINT(performance-no-int-to-ptr): the system's own macro
    throw std::bad_alloc();
  }
  return static_cast<Value*>(pages);
}

} // namespace

RegisterStack::RegisterStack(std::size_t callDepth)
    : callDepth_(callDepth), capacity_(capacityFor(callDepth)), bottom_(reserve(capacity_)), claimed_(bottom_) {}

RegisterStack::~RegisterStack() { munmap(bottom_, capacity_ * sizeof(Value)); }

void RegisterStack::claim(Value* end) {
  if (end > bottom_ + capacity_) {
    limitReached(Limit::CallDepth, static_cast<double>(callDepth_));
  }
  claimed_ = std::max(claimed_, end);
}

void RegisterStack::markAndTrim(Marker& marker, Value* end) {
  marker.mark(Arguments(bottom_, end));
  std::fill(end, claimed_, Value{});
  claimed_ = end;
}

} // namespace polyexpr::eval
