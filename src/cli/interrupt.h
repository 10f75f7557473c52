#pragma once

#include <atomic>

namespace polyexpr::cli {

/// From now on Ctrl-C sets this flag, and interrupts a read, instead of ending the program.
std::atomic<bool>& catchInterrupts();

} // namespace polyexpr::cli
