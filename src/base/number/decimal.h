#pragma once

// Exact reals that fit a machine word and a scale, as amounts of money do. They need no memory of their own.
// An operation gives nothing if its result does not fit; fractions then do the same in general.

#include <array>
#include <cstdint>
#include <optional>
#include <string>

namespace polyexpr::number {

/// `digits` / 10^`scale`. The digits may end in zeros.
struct Decimal {
  static constexpr int largestScale = 18;

  std::int64_t digits = 0;
  int scale = 0;

  std::int64_t unit() const { return powerOfTen(scale); }
  bool isWhole() const { return scale == 0 || digits % unit() == 0; }
  /// Cut toward zero.
  std::int64_t wholePart() const { return scale == 0 ? digits : digits / unit(); }

  /// With the smallest scale.
  Decimal trimmed() const {
    Decimal result = *this;
    for (; result.scale > 0 && result.digits % 10 == 0; --result.scale) {
      result.digits /= 10;
    }
    return result;
  }

  static std::int64_t powerOfTen(int exponent) {
    static constexpr auto powers = [] {
      std::array<std::int64_t, largestScale + 1> table{1};
      for (std::size_t position = 1; position < table.size(); ++position) {
        table[position] = table[position - 1] * 10;
      }
      return table;
    }();
    return powers[static_cast<std::size_t>(exponent)];
  }
};

/// Gives both the larger of their scales. Returns false if the digits overflow.
inline bool align(Decimal& left, Decimal& right) {
  if (left.scale < right.scale) {
    const std::int64_t factor = Decimal::powerOfTen(right.scale - left.scale);
    left.scale = right.scale;
    return !__builtin_mul_overflow(left.digits, factor, &left.digits);
  }
  const std::int64_t factor = Decimal::powerOfTen(left.scale - right.scale);
  right.scale = left.scale;
  return !__builtin_mul_overflow(right.digits, factor, &right.digits);
}

inline std::optional<Decimal> sumOf(Decimal left, Decimal right) {
  if (!align(left, right) || __builtin_add_overflow(left.digits, right.digits, &left.digits)) {
    return std::nullopt;
  }
  return left;
}

inline std::optional<Decimal> differenceOf(Decimal left, Decimal right) {
  if (!align(left, right) || __builtin_sub_overflow(left.digits, right.digits, &left.digits)) {
    return std::nullopt;
  }
  return left;
}

inline std::optional<Decimal> productOf(Decimal left, Decimal right) {
  Decimal product{0, left.scale + right.scale};
  if (product.scale > Decimal::largestScale || __builtin_mul_overflow(left.digits, right.digits, &product.digits)) {
    return std::nullopt;
  }
  return product;
}

/// `quotientOf` for any divisor.
std::optional<Decimal> generalQuotientOf(Decimal left, Decimal right);

/// Nothing for a zero divisor too.
inline std::optional<Decimal> quotientOf(Decimal left, Decimal right) {
  // A half, a tenth and a percentage are the commonest, and are products.
  if (right.scale == 0 && (right.digits == 2 || right.digits == 10 || right.digits == 100)) {
    if (const auto product = productOf(left, {right.digits == 2 ? 5 : 1, right.digits == 100 ? 2 : 1})) {
      return product;
    }
  }
  return generalQuotientOf(left, right);
}

/// Has the sign of `left`. Nothing for a divisor that is not positive too.
inline std::optional<Decimal> remainderOf(Decimal left, Decimal right) {
  if (right.digits <= 0 || !align(left, right)) {
    return std::nullopt;
  }
  return Decimal{left.digits % right.digits, left.scale};
}

/// The sign of left minus right.
inline int compare(Decimal left, Decimal right) {
  const __int128_t one = __int128_t{left.digits} * right.unit();
  const __int128_t other = __int128_t{right.digits} * left.unit();
  return static_cast<int>(one > other) - static_cast<int>(one < other);
}

/// `top` / `bottom`, which is in lowest terms and has a positive `bottom`. The result is trimmed.
std::optional<Decimal> decimalOf(std::int64_t top, std::int64_t bottom);

/// With no zeros at the end of its decimals, and no point if it is whole.
std::string textOf(Decimal value);

} // namespace polyexpr::number
