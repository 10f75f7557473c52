#include "runtime/eval/frames.h"

#include "base/text/error.h"

namespace polyexpr::eval {

void Frames::grow() {
  constexpr std::size_t firstRoom = 16;
  const std::size_t count = size();
  if (count > mostCalls_) {
    limitReached(Limit::CallDepth, static_cast<double>(mostCalls_));
  }
  room_.resize(std::min(std::max(2 * count, firstRoom), mostCalls_) + 1);
  end_ = room_.data() + count;
  roomEnd_ = room_.data() + room_.size();
}

} // namespace polyexpr::eval
