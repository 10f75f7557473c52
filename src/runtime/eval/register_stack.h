#pragma once

#include "base/os/pages.h"
#include "polyexpr/limits.h"
#include "runtime/eval/objects.h"

namespace polyexpr::eval {

/// The registers of all frames. It never moves during a run, so pointers into it survive calls: the address space is
/// reserved at once, and pages cost nothing until they are touched.
class RegisterStack {
public:
  explicit RegisterStack(const Limits& limits) : limits_(limits) {}

  /// Between runs: makes room for as many of the chunk's frames as the limits allow.
  void provideFor(const Chunk& chunk);

  Value* bottom() const { return bottom_; }

  /// Whether the registers below `end` may be used without calling `claim`.
  bool isClaimed(const Value* end) const { return end <= claimed_; }
  /// Throws the memory limit's error if there is no room.
  void claim(Value* end);

  /// Marks the registers below `end` and clears the rest. A new frame starts with whatever its registers held, so
  /// they must never hold an object that has been freed.
  void markAndTrim(Marker& marker, Value* end);

private:
  Limits limits_;
  std::size_t largestFrame_ = 0;
  std::size_t capacity_ = 0;
  Pages pages_;
  Value* bottom_ = nullptr;
  Value* claimed_ = nullptr;
};

} // namespace polyexpr::eval
