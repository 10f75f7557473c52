#pragma once

#include "runtime/eval/instruction.h"
#include "runtime/eval/objects.h"

namespace polyexpr::eval {

struct Frame {
  const Closure* closure;
  Value* registers;
  const Instruction* next; // valid unless this is the frame that the inner loop is running
};

/// The calls in progress, oldest first. One comparison in `push` checks both the capacity and the limit.
class Frames {
public:
  /// The top level does not count as a call.
  explicit Frames(std::size_t mostCalls) : mostCalls_(mostCalls) {}
  Frames(const Frames&) = delete;
  Frames& operator=(const Frames&) = delete;

  /// Throws the call depth's error if there is no room.
  void push(const Closure& closure, Value* registers) {
    if (end_ == roomEnd_) [[unlikely]] {
      grow();
    }
    end_->closure = &closure;
    end_->registers = registers;
    end_->next = closure.code;
    ++end_;
  }
  void pop() { --end_; }
  void keepFirst(std::size_t count) { end_ = room_.data() + count; }

  bool empty() const { return end_ == room_.data(); }
  std::size_t size() const { return static_cast<std::size_t>(end_ - room_.data()); }
  /// Without the division that `size` takes.
  bool areFewerThan(std::size_t count) const { return end_ < room_.data() + count; }
  const Frame* begin() const { return room_.data(); }
  const Frame* end() const { return end_; }
  Frame& back() const { return end_[-1]; }
  Frame& operator[](std::size_t depth) { return room_[depth]; }
  const Frame& operator[](std::size_t depth) const { return room_[depth]; }

private:
  void grow();

  std::size_t mostCalls_;
  std::vector<Frame> room_;
  Frame* end_ = nullptr;
  Frame* roomEnd_ = nullptr;
};

} // namespace polyexpr::eval
