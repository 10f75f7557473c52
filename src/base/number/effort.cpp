#include "base/number/effort.h"

#include "base/limits/budget.h"

#include <algorithm>
#include <cmath>

namespace polyexpr::number {

void estimate(Effort effort, double bits, double otherBits) {
  constexpr double secondsPerStep = 2.5e-10; // of GMP's n log n product, on the machine of docs/performance.md
  const double shorter = std::max(std::min(bits, otherBits), 2.0);
  const double longer = std::max(bits, otherBits);
  // The longer operand is first worked down to the other's size, piece by piece.
  const int products = static_cast<int>(effort);
  const double steps = shorter * products + (longer - shorter) * std::min(products, static_cast<int>(Effort::Quotient));
  Budget::afford(steps * std::log2(shorter) * secondsPerStep);
}

} // namespace polyexpr::number
