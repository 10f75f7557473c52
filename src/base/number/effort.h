#pragma once

// GMP and MPFR cannot be interrupted. So the time of an operation is estimated, and one that would end well past the
// time limit is refused before it starts.

#include <cstddef>

namespace polyexpr::number {

/// The time of an operation, in products of two numbers of its size.
enum class Effort : int { Product = 1, Quotient = 4, Text = 10, Root = 12, CommonDivisor = 40, RealPower = 500 };

void estimate(Effort effort, double bits, double otherBits);

/// The arguments are the sizes of two operands, in either order.
inline void afford(Effort effort, std::size_t bits, std::size_t otherBits) {
  if (constexpr std::size_t negligible = 4096; bits + otherBits > negligible) {
    estimate(effort, static_cast<double>(bits), static_cast<double>(otherBits));
  }
}

inline void afford(Effort effort, std::size_t bits) { afford(effort, bits, bits); }

} // namespace polyexpr::number
