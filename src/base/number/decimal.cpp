#include "base/number/decimal.h"

#include <algorithm>
#include <bit>

namespace polyexpr::number {
namespace {

/// A positive number as 2^twos * 5^fives * rest. The expansion of its reciprocal ends if `rest` is 1.
struct Factors {
  explicit Factors(std::int64_t value)
      : twos(std::countr_zero(static_cast<std::uint64_t>(value))), rest(value >> twos) {
    for (; rest % 5 == 0; rest /= 5) {
      ++fives;
    }
  }

  int twos;
  int fives = 0;
  std::int64_t rest;
};

/// `top` / (2^twos * 5^fives).
std::optional<Decimal> overTwosAndFives(std::int64_t top, const Factors& bottom) {
  const int scale = std::max(bottom.twos, bottom.fives);
  if (scale > Decimal::largestScale) {
    return std::nullopt;
  }
  const int fivesLacking = scale - bottom.fives;
  const std::int64_t complement = Decimal::powerOfTen(fivesLacking) >> fivesLacking << (scale - bottom.twos);
  return productOf(Decimal{top, 0}, {complement, scale});
}

} // namespace

std::optional<Decimal> decimalOf(std::int64_t top, std::int64_t bottom) {
  const Factors factors(bottom);
  return factors.rest == 1 ? overTwosAndFives(top, factors) : std::nullopt;
}

std::string textOf(Decimal value) {
  value = value.trimmed();
  std::array<char, 24> text{};
  char* const end = text.data() + text.size();
  char* start = end;
  std::uint64_t rest = value.digits < 0 ? 0 - static_cast<std::uint64_t>(value.digits) : value.digits;
  for (int written = 0; rest != 0 || written <= value.scale; rest /= 10) {
    *--start = static_cast<char>('0' + rest % 10);
    if (++written == value.scale) {
      *--start = '.';
    }
  }
  if (value.digits < 0) {
    *--start = '-';
  }
  return {start, end};
}

std::optional<Decimal> generalQuotientOf(Decimal left, Decimal right) {
  if (right.digits < 0 && (__builtin_sub_overflow(0, left.digits, &left.digits) ||
                           __builtin_sub_overflow(0, right.digits, &right.digits))) {
    return std::nullopt;
  }
  if (right.digits == 0) {
    return std::nullopt;
  }
  const Factors divisor(right.digits);
  if (divisor.rest != 1 && left.digits % divisor.rest != 0) {
    return std::nullopt;
  }
  std::optional<Decimal> result =
      overTwosAndFives(divisor.rest == 1 ? left.digits : left.digits / divisor.rest, divisor);
  if (!result) {
    return std::nullopt;
  }
  const int scale = result->scale + left.scale - right.scale;
  result = productOf(Decimal{result->digits, std::max(scale, 0)}, {Decimal::powerOfTen(std::max(-scale, 0)), 0});
  return result ? std::optional(result->trimmed()) : std::nullopt;
}

} // namespace polyexpr::number
