#pragma once

#include "base/limits/budget.h"
#include "base/limits/stack.h"

namespace polyexpr {

/// Runs a callback of the host's as if none of our work were in progress: on the host's stack, which a runtime such as
/// Node's or Java's checks, and outside our time limit, since it may use the library for other work.
template <class Callback>
void callHost(Callback callback) {
  const Budget::Suspension suspension;
  Stack::runOnHostStack(callback);
}

} // namespace polyexpr
