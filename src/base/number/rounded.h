#pragma once

// Inexact reals at about the usual precision, in four limbs. Each operation rounds its exact result to the nearest, so
// it gives the very bits that MPFR gives, without MPFR's state and memory. It returns false where the general path has
// more to do: for a zero divisor, a size near the limit, or digits that cancel.

#include "base/number/number.h"

#include <array>

namespace polyexpr::number {

/// 0.`limbs` * 2^`exponent`, with its sign.
struct Rounded {
  std::array<std::uint64_t, 4> limbs; // the lowest first; the highest bit is set, except in zero
  std::int32_t exponent;
  bool isNegative;
  std::uint8_t digits; // that are stated

  bool isZero() const { return limbs[3] == 0; }
  int sign() const { return isZero() ? 0 : isNegative ? -1 : 1; }
  Rounded negated() const { return {limbs, exponent, !isNegative, digits}; }
};

/// The operations, under one Context.
class Rounding {
public:
  /// Nothing unless its precision takes four limbs.
  static std::optional<Rounding> of(const Context& context);

  /// Returns false unless the number is inexact, at this precision.
  bool find(const Number& value, Rounded& result) const;
  Rounded fromInteger(std::int64_t value) const;
  /// The nearest. It is valid until the next call.
  const Rounded& fromRatio(Ratio value);

  bool add(const Rounded& left, const Rounded& right, Rounded& result) const {
    return sum(left, right, right.isNegative, result);
  }
  bool subtract(const Rounded& left, const Rounded& right, Rounded& result) const {
    return sum(left, right, !right.isNegative, result);
  }
  bool multiply(const Rounded& left, const Rounded& right, Rounded& result) const;
  bool divide(const Rounded& left, const Rounded& right, Rounded& result) const;
  bool squareRoot(const Rounded& value, Rounded& result) const;

private:
  struct Unrounded;
  struct Known {
    Ratio exact{0, 0};
    Rounded rounded;
  };

  bool sum(const Rounded& left, const Rounded& right, bool isRightNegative, Rounded& result) const;
  bool round(Unrounded value, bool isNegative, Rounded& result) const;

  std::uint8_t digits_ = 0;
  unsigned spareBits_ = 0; // of the lowest limb, which are 0
  std::int32_t largestExponent_ = 0;
  std::array<Known, 32> known_; // the constants of a loop would take a division at each turn
};

/// The sign of left minus right, if their leading bits show it.
std::optional<int> plainOrder(const Rounded& left, const Rounded& right);
/// A decimal that has the same whole numbers and halves on either side, if the leading bits show which those are.
std::optional<Decimal> standIn(const Rounded& value);
Number numberOf(const Rounded& value);

} // namespace polyexpr::number
