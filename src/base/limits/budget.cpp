#include "base/limits/budget.h"

#include "base/text/error.h"

#include <algorithm>

namespace polyexpr {

void Budget::start() {
  if (seconds_ > 0) {
    start_ = std::chrono::steady_clock::now();
  }
  current = this;
}

void Budget::afford(double seconds) {
  constexpr double grace = 0.5; // an estimate is rough, so work that may just fit gets its chance
  for (const Budget* budget = current; budget != nullptr; budget = budget->outer_) {
    if (budget->cancel_ != nullptr && budget->cancel_->load(std::memory_order_relaxed)) {
      fail(ErrorKind::Cancelled, {}, "the evaluation was cancelled");
    }
    if (budget->seconds_ > 0) {
      const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - budget->start_;
      if (spent.count() + std::max(seconds - grace, 0.0) > budget->seconds_) {
        limitReached(Limit::Time, budget->seconds_);
      }
    }
  }
}

} // namespace polyexpr
