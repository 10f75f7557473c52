#include "app/cli/interrupt.h"

namespace polyexpr::cli {
namespace {

std::atomic<int> fatal = 0;

} // namespace

Interrupts::Interrupts(std::initializer_list<int> signals) {
  struct sigaction action {};
  action.sa_handler = [](int signal) {
    fatal = signal != SIGINT ? signal : fatal.load();
    flag = true;
  };
  for (const int signal : signals) {
    struct sigaction old {};
    sigaction(signal, nullptr, &old);
    if (signal == SIGINT || old.sa_handler != SIG_IGN) {
      sigaction(signal, &action, nullptr);
      before_.emplace_back(signal, old);
    }
  }
}

Interrupts::~Interrupts() {
  for (const auto& [signal, old] : before_) {
    sigaction(signal, &old, nullptr);
  }
  if (fatal != 0) {
    std::raise(fatal);
  }
}

} // namespace polyexpr::cli
