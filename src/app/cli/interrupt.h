#pragma once

#include <atomic>
#include <csignal>
#include <initializer_list>
#include <utility>
#include <vector>

namespace polyexpr::cli {

/// While one lives, these signals set a flag, and interrupt a read, instead of ending the program. Any but Ctrl-C
/// stays ignored if it was, as under `nohup`, and otherwise ends the program after all when this is destroyed.
class Interrupts {
public:
  Interrupts(std::initializer_list<int> signals);
  Interrupts(const Interrupts&) = delete;
  Interrupts& operator=(const Interrupts&) = delete;
  ~Interrupts();

  static inline std::atomic<bool> flag = false;

private:
  std::vector<std::pair<int, struct sigaction>> before_;
};

} // namespace polyexpr::cli
