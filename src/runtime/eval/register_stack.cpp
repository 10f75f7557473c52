#include "runtime/eval/register_stack.h"

#include "base/text/error.h"
#include "runtime/eval/chunk.h"

#include <algorithm>
#include <bit>

namespace polyexpr::eval {

void RegisterStack::provideFor(const Chunk& chunk) {
  for (const Routine& function : std::span(chunk.routines).subspan(1)) {
    largestFrame_ = std::max(largestFrame_, static_cast<std::size_t>(function.frameSize));
  }
  // A hook that passes a call on takes the room of its arguments again, and a few registers more.
  constexpr std::size_t spare = 64;
  constexpr std::size_t most = std::size_t{1} << 30U;
  const std::size_t forCalls = std::min(limits_.callDepth, most) * (2 * largestFrame_ + spare);
  const std::size_t forTopLevel = 2 * static_cast<std::size_t>(chunk.routines.front().frameSize) + spare;
  const std::size_t wanted =
      std::min({forCalls, limits_.memoryBytes / sizeof(Value), most}) + std::bit_ceil(forTopLevel);
  if (wanted <= capacity_) {
    return;
  }
  pages_ = Pages(wanted * sizeof(Value));
  capacity_ = wanted;
  claimed_ = bottom_ = reinterpret_cast<Value*>(pages_.data());
}

void RegisterStack::claim(Value* end) {
  if (end > bottom_ + capacity_) {
    limitReached(Limit::Memory, static_cast<double>(limits_.memoryBytes));
  }
  claimed_ = std::max(claimed_, end);
}

void RegisterStack::markAndTrim(Marker& marker, Value* end) {
  marker.mark(Arguments(bottom_, end));
  std::fill(end, claimed_, Value{});
  claimed_ = end;
}

} // namespace polyexpr::eval
