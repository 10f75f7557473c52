#pragma once

#include "base/limits/budget.h"
#include "base/limits/stack.h"

namespace polyexpr {

/// Lives while a callback of the host's runs. That may change stacks, or use the library for other work, so the thread
/// must look as if none of ours were in progress.
class HostCall {
public:
  HostCall() : budget_(std::exchange(Budget::current, nullptr)), bottom_(std::exchange(Stack::currentBottom, 0)) {}
  HostCall(const HostCall&) = delete;
  HostCall& operator=(const HostCall&) = delete;
  ~HostCall() {
    Budget::current = budget_;
    Stack::currentBottom = bottom_;
  }

private:
  Budget* budget_;
  std::uintptr_t bottom_;
};

} // namespace polyexpr
