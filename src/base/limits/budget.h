#pragma once

// The time limit and the cancel flag. Every stage has to look at them, down to one multiplication, so they belong to
// the thread that does the work and are not handed from call to call.

#include <atomic>
#include <chrono>
#include <utility>

namespace polyexpr {

/// While one lives, the work on its thread is bound by it, and by those around it.
class Budget {
public:
  /// 0 seconds are no limit, and `cancel` may be null.
  Budget(double seconds, const std::atomic<bool>* cancel) : outer_(current), seconds_(seconds), cancel_(cancel) {
    if (seconds > 0 || cancel != nullptr) {
      start();
    }
  }
  Budget(const Budget&) = delete;
  Budget& operator=(const Budget&) = delete;
  ~Budget() { current = outer_; }

  /// Throws if the work has been cancelled or is out of time.
  static void check() {
    if (current != nullptr) {
      afford(0);
    }
  }

  /// The same for a step too small to be worth a look at the clock. Every loop over an input calls it.
  static void tick() {
    if (current != nullptr && ++current->ticks_ % ticksPerCheck == 0) {
      afford(0);
    }
  }

  /// Throws the time limit's error now, if work that cannot be stopped would end well past it.
  static void afford(double seconds);

  /// While one lives, no budget from before it binds the thread.
  class Suspension {
  public:
    Suspension() : suspended_(std::exchange(current, nullptr)) {}
    Suspension(const Suspension&) = delete;
    Suspension& operator=(const Suspension&) = delete;
    ~Suspension() { current = suspended_; }

  private:
    Budget* suspended_;
  };

private:
  static constexpr unsigned ticksPerCheck = 256;
  static constinit inline thread_local Budget* current = nullptr;

  void start();

  Budget* outer_;
  double seconds_;
  const std::atomic<bool>* cancel_;
  std::chrono::steady_clock::time_point start_;
  unsigned ticks_ = 0;
};

} // namespace polyexpr
