#pragma once

// Walkers recurse on nesting, and hooks re-enter the machine. Both are bounded by limits that the user may raise,
// and the calling thread's stack may be small, so they ask for their room first.

#include "text/span.h"

#include <algorithm>
#include <cstddef>
#include <functional>

namespace polyexpr {

/// Room for the work at the bottom of a recursion, GMP's scratch space included.
constexpr std::size_t stackReserve = std::size_t{256} << 10U;

std::size_t remainingStack();

/// Every recursive walker calls this, so that no setting of the limits can overflow the stack.
void requireStack(Span span);

/// Runs `work` on a fresh stack of `bytes` and waits for it. What it throws is thrown on.
void runOnNewStack(std::size_t bytes, const std::function<void()>& work);

/// Runs `work` with enough stack to walk an input that nests `levels` deep.
template <class Work>
void withStackFor(std::size_t levels, Work&& work) {
  constexpr std::size_t bytesPerLevel = std::size_t{32} << 10U; // a bracket may hold a dozen levels of operators
  constexpr std::size_t most = std::size_t{1} << 30U;
  const std::size_t needed = std::min(levels, most / bytesPerLevel) * bytesPerLevel + 2 * stackReserve;
  if (remainingStack() >= needed) {
    work();
  } else {
    runOnNewStack(needed + stackReserve, work);
  }
}

} // namespace polyexpr
