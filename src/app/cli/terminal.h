#pragma once

// The terminal while the prompt has it: pastes come in brackets, and a signal neither ends a read nor leaves the
// terminal in our modes.

#include <csignal>
#include <cstdint>
#include <utility>
#include <vector>

namespace polyexpr::cli {

/// There is at most one.
class Terminal {
public:
  enum class Event : std::uint8_t { Byte, Resized, Resumed, Ended }; // by Ctrl-C, or for good

  Terminal();
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;
  ~Terminal();

  /// Waits for a byte, or for one of the other events.
  Event next(char& byte) const;
  /// Forgets a resizing or resuming, for whoever is about to draw anew in any case.
  static void settle();

private:
  std::vector<std::pair<int, struct sigaction>> before_;
  sigset_t awaited_{};
};

/// Whether standard input has something to read within that time.
bool hasInput(int milliseconds);

} // namespace polyexpr::cli
