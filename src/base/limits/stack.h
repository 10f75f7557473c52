#pragma once

// Walkers recurse on nesting, hooks re-enter the machine, and GMP takes its scratch space from the stack. Nothing can
// tell how much room the host's stack has, for it may be a coroutine's. So all work runs on stacks of our own, on the
// host's thread. Only its callbacks go back to its own stack.

#include "base/os/pages.h"
#include "base/text/span.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace polyexpr {

/// Room for the work at the bottom of a recursion, GMP's scratch space included.
constexpr std::size_t stackReserve = std::size_t{256} << 10U;

class Stack {
public:
  static constexpr std::size_t usualBytes = std::size_t{8} << 20U;

  explicit Stack(std::size_t bytes = usualBytes);

  /// What `work` throws is thrown on. One call at a time.
  template <class Work>
  void run(Work work) {
    enter(Task::of(work));
  }

  /// Runs `work` on the stack from which the outermost `run` was called.
  template <class Work>
  static void runOnHostStack(Work work) {
    leave(Task::of(work));
  }

  /// The room below the caller; 0 on a stack that is not ours.
  static std::size_t remaining() {
    return currentBottom == 0 ? 0 : reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - currentBottom;
  }

private:
  /// Refers to something to call. Unlike std::function, it never allocates.
  struct Task {
    template <class Work>
    static Task of(Work& work) {
      return {[](void* called) { (*static_cast<Work*>(called))(); }, &work};
    }
    void operator()() const { call(context); }

    void (*call)(void*) = nullptr;
    void* context = nullptr;
  };
  class Run;

  static constinit inline thread_local std::uintptr_t currentBottom = 0;

  void enter(Task work);
  static void leave(Task callback);

  std::size_t bytes_;
  Pages pages_;
};

/// Every recursive walker calls this, so that no setting of the limits can overflow the stack. It also ticks the clock.
void requireStack(Span span);

/// Runs `work` with at least so much room, besides the reserve.
template <class Work>
void withStack(std::size_t bytes, Work&& work) {
  if (const std::size_t needed = bytes + 2 * stackReserve; Stack::remaining() >= needed) {
    work();
  } else {
    Stack(needed + Stack::usualBytes).run([&] { work(); });
  }
}

/// The room for walking an input that nests `levels` deep.
constexpr std::size_t stackFor(std::size_t levels) {
  constexpr std::size_t bytesPerLevel = std::size_t{32} << 10U; // a bracket may hold a dozen levels of operators
  constexpr std::size_t most = std::size_t{1} << 30U;
  return std::min(levels, most / bytesPerLevel) * bytesPerLevel;
}

} // namespace polyexpr
