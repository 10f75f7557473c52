#include "cli/interrupt.h"

#include <csignal>

namespace polyexpr::cli {

std::atomic<bool>& catchInterrupts() {
  static std::atomic<bool> interrupted = false;
  struct sigaction action {};
  action.sa_handler = [](int) { interrupted = true; };
  sigaction(SIGINT, &action, nullptr);
  return interrupted;
}

} // namespace polyexpr::cli
