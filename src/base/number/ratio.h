#pragma once

// Fractions of two machine integers, such as 1/3. They need no memory of their own.
// An operation gives its result in lowest terms, or nothing if that does not fit; GMP then does the same in general.

#include "base/number/decimal.h"

namespace polyexpr::number {

/// `top` / `bottom`, which is positive. An operand need not be in lowest terms.
struct Ratio {
  /// Of one that is stored. The evaluator keeps it in a word beside a tag.
  static constexpr std::int64_t largestBottom = (std::int64_t{1} << 55U) - 1;

  std::int64_t top = 0;
  std::int64_t bottom = 1;

  /// Cut toward zero.
  std::int64_t wholePart() const { return top / bottom; }
  std::int64_t floor() const { return wholePart() - (top % bottom < 0 ? 1 : 0); }
  std::int64_t ceiling() const { return wholePart() + (top % bottom > 0 ? 1 : 0); }
  /// Halves go away from zero.
  std::int64_t nearest() const { return wholePart() + 2 * (top % bottom) / bottom; }
};

inline Ratio ratioOf(Decimal value) { return {value.digits, value.unit()}; }

std::optional<Ratio> sumOf(Ratio left, Ratio right);
std::optional<Ratio> differenceOf(Ratio left, Ratio right);
std::optional<Ratio> productOf(Ratio left, Ratio right);
/// Nothing for a zero divisor too.
std::optional<Ratio> quotientOf(Ratio left, Ratio right);
/// Has the sign of `left`. Nothing for a zero divisor too.
std::optional<Ratio> remainderOf(Ratio left, Ratio right);

/// The sign of left minus right.
inline int compare(Ratio left, Ratio right) {
  const __int128_t one = __int128_t{left.top} * right.bottom;
  const __int128_t other = __int128_t{right.top} * left.bottom;
  return static_cast<int>(one > other) - static_cast<int>(one < other);
}

} // namespace polyexpr::number
