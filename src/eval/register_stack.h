#pragma once

#include "eval/objects.h"

namespace polyexpr::eval {

/// The registers of all frames. It never moves, so pointers into it survive calls: the address space is reserved
/// at once, and pages cost nothing until they are touched.
class RegisterStack {
public:
  explicit RegisterStack(std::size_t callDepth);
  RegisterStack(const RegisterStack&) = delete;
  RegisterStack& operator=(const RegisterStack&) = delete;
  ~RegisterStack();

  Value* bottom() const { return bottom_; }

  /// Whether the registers below `end` may be used without calling `claim`.
  bool isClaimed(const Value* end) const { return end <= claimed_; }
  /// Throws the call depth limit's error if there is no room.
  void claim(Value* end);

  /// Marks the registers below `end` and clears the rest. A new frame starts with whatever its registers held, so
  /// they must never hold an object that has been freed.
  void markAndTrim(Marker& marker, Value* end);

private:
  std::size_t callDepth_;
  std::size_t capacity_;
  Value* bottom_;
  Value* claimed_;
};

} // namespace polyexpr::eval
