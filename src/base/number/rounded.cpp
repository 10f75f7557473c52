#include "base/number/rounded.h"

#include "base/number/big.h"

#include <algorithm>

namespace polyexpr::number {

constexpr std::size_t mostBits = 256;

/// A magnitude with one more limb than a result has. Its lowest bit is set if any was lost below that.
struct Rounding::Unrounded {
  [[gnu::always_inline]] void shiftLeft(unsigned count) { // by less than a limb
#pragma GCC unroll 4
    for (std::size_t position = 4; position > 0; --position) {
      limbs[position] = limbs[position] << count | limbs[position - 1] >> 1U >> (63 - count);
    }
    limbs[0] <<= count;
    exponent -= static_cast<std::int32_t>(count);
  }

  [[gnu::always_inline]] void shiftRight(unsigned count) {
    exponent += static_cast<std::int32_t>(count);
    for (count = std::min(count, 5U * 64); count >= 64; count -= 64) {
      limbs = {limbs[1] | (limbs[0] != 0 ? 1 : 0), limbs[2], limbs[3], limbs[4], 0};
    }
    const bool losesBits = limbs[0] << 1U << (63 - count) != 0;
#pragma GCC unroll 4
    for (std::size_t position = 0; position < 4; ++position) {
      limbs[position] = limbs[position] >> count | limbs[position + 1] << 1U << (63 - count);
    }
    limbs[4] >>= count;
    limbs[0] |= losesBits ? 1 : 0;
  }

  /// Adds the other, or subtracts it as its complement. Returns the carry, which for that means no borrow.
  [[gnu::always_inline]] bool add(const Unrounded& other, bool subtracts) {
    const mp_limb_t complement = subtracts ? ~mp_limb_t{0} : 0;
    __uint128_t sum = subtracts ? 1 : 0;
#pragma GCC unroll 5
    for (std::size_t position = 0; position < 5; ++position, sum >>= 64U) {
      sum += __uint128_t{limbs[position]} + (other.limbs[position] ^ complement);
      limbs[position] = static_cast<mp_limb_t>(sum);
    }
    return sum != 0;
  }

  /// Takes in a bit from above the highest.
  [[gnu::always_inline]] void carry() {
    shiftRight(1);
    limbs[4] |= mp_limb_t{1} << 63U;
  }

  static Unrounded of(const Rounded& value) {
    return {{0, value.limbs[0], value.limbs[1], value.limbs[2], value.limbs[3]}, value.exponent};
  }

  std::array<mp_limb_t, 5> limbs;
  std::int32_t exponent;
};

std::optional<Rounding> Rounding::of(const Context& context) {
  constexpr std::size_t fewestSpare = 2; // a quotient or a root has only the four limbs to round from
  const std::size_t bits = Inexact::bitsFor(context.precision);
  if (bits <= mostBits - 64 || bits > mostBits - fewestSpare) {
    return std::nullopt;
  }
  std::optional<Rounding> rounding(std::in_place);
  rounding->digits_ = static_cast<std::uint8_t>(context.precision);
  rounding->spareBits_ = static_cast<unsigned>(mostBits - bits);
  rounding->largestExponent_ = static_cast<std::int32_t>(std::min<std::size_t>(context.maxDigits, INT32_MAX / 4));
  return rounding;
}

[[gnu::always_inline]] inline bool Rounding::round(Unrounded value, bool isNegative, Rounded& result) const {
  value.shiftLeft(static_cast<unsigned>(std::countl_zero(value.limbs[4])));
  const mp_limb_t unit = mp_limb_t{1} << spareBits_;
  const mp_limb_t rest = value.limbs[1] & (unit - 1);
  // Exactly half a unit goes to the even neighbour.
  const bool breaksTie = (value.limbs[0] | (value.limbs[1] & unit)) != 0;
  mp_limb_t carry = rest + (breaksTie ? 1 : 0) > unit / 2 ? unit : 0;
  value.limbs[1] -= rest;
#pragma GCC unroll 4
  for (std::size_t position = 0; position < 4; ++position) {
    carry = __builtin_add_overflow(value.limbs[position + 1], carry, &result.limbs[position]) ? 1 : 0;
  }
  result.limbs[3] |= carry << 63U;
  result.exponent = value.exponent + static_cast<std::int32_t>(carry);
  result.isNegative = isNegative;
  result.digits = digits_;
  return std::abs(result.exponent) <= largestExponent_;
}

bool Rounding::find(const Number& value, Rounded& result) const {
  const auto* inexact = storedAs<Inexact>(value);
  if (inexact == nullptr || inexact->digits() != digits_ || inexact->bits() + spareBits_ != mostBits ||
      (inexact->sign() != 0 && std::abs(inexact->exponent()) > largestExponent_)) {
    return false;
  }
  result = fromInteger(0);
  if (inexact->sign() != 0) {
    std::copy_n(static_cast<const mp_limb_t*>(mpfr_custom_get_significand(raw(*inexact))), 4, result.limbs.data());
    result.exponent = static_cast<std::int32_t>(inexact->exponent());
    result.isNegative = inexact->sign() < 0;
  }
  return true;
}

Rounded Rounding::fromInteger(std::int64_t value) const {
  const mp_limb_t magnitude = value < 0 ? 0 - static_cast<mp_limb_t>(value) : static_cast<mp_limb_t>(value);
  const int zeros = std::countl_zero(magnitude | 1U);
  return {{0, 0, 0, magnitude << zeros}, 64 - zeros, value < 0, digits_};
}

const Rounded& Rounding::fromRatio(Ratio value) {
  constexpr std::uint64_t scrambler = 0x9E3779B97F4A7C15U;
  const std::uint64_t key = static_cast<std::uint64_t>(value.top) * 31 + static_cast<std::uint64_t>(value.bottom);
  Known& known = known_[(key * scrambler >> 32U) % known_.size()];
  if (known.exact.top != value.top || known.exact.bottom != value.bottom) {
    known.exact = value;
    divide(fromInteger(value.top), fromInteger(value.bottom), known.rounded); // no limit binds an operand
  }
  return known.rounded;
}

bool Rounding::sum(const Rounded& left, const Rounded& right, bool isRightNegative, Rounded& result) const {
  if (left.isZero() || right.isZero()) {
    result = left.isZero() ? right : left;
    result.isNegative = left.isZero() ? isRightNegative : left.isNegative;
    return std::abs(result.exponent) <= largestExponent_;
  }
  const bool isLeftLarger =
      left.exponent != right.exponent ? left.exponent > right.exponent : left.limbs[3] > right.limbs[3];
  Unrounded total = Unrounded::of(isLeftLarger ? left : right);
  Unrounded other = Unrounded::of(isLeftLarger ? right : left);
  other.shiftRight(static_cast<unsigned>(total.exponent - other.exponent));
  const bool subtracts = left.isNegative != isRightNegative;
  const bool carries = total.add(other, subtracts);
  if (constexpr unsigned mostLost = Inexact::guardBits / 2;
      subtracts && (!carries || total.limbs[4] >> (64 - mostLost) == 0)) {
    return false;
  }
  if (carries && !subtracts) {
    total.carry();
  }
  return round(total, isLeftLarger ? left.isNegative : isRightNegative, result);
}

bool Rounding::multiply(const Rounded& left, const Rounded& right, Rounded& result) const {
  if (left.isZero() || right.isZero()) {
    result = fromInteger(0);
    return true;
  }
  std::array<mp_limb_t, 8> all;
  mpn_mul_n(all.data(), left.limbs.data(), right.limbs.data(), 4);
  const mp_limb_t lost = (all[0] | all[1] | all[2]) != 0 ? 1 : 0;
  return round({{all[3] | lost, all[4], all[5], all[6], all[7]}, left.exponent + right.exponent},
               left.isNegative != right.isNegative, result);
}

bool Rounding::divide(const Rounded& left, const Rounded& right, Rounded& result) const {
  if (left.isZero() || right.isZero()) {
    result = fromInteger(0);
    return !right.isZero();
  }
  const auto zeros = std::ranges::find_if(right.limbs, std::identity()) - right.limbs.begin(); // an integer has three
  const std::array<mp_limb_t, 8> dividend{0, 0, 0, 0, left.limbs[0], left.limbs[1], left.limbs[2], left.limbs[3]};
  std::array<mp_limb_t, 5> whole;
  std::array<mp_limb_t, 4> rest{};
  mpn_tdiv_qr(whole.data(), rest.data(), 0, dividend.data() + zeros, 8 - zeros, right.limbs.data() + zeros, 4 - zeros);
  const mp_limb_t lost = (rest[0] | rest[1] | rest[2] | rest[3]) != 0 ? 1 : 0;
  Unrounded quotient{{lost, whole[0], whole[1], whole[2], whole[3]}, left.exponent - right.exponent};
  if (whole[4] != 0) {
    quotient.carry();
  }
  return round(quotient, left.isNegative != right.isNegative, result);
}

bool Rounding::squareRoot(const Rounded& value, Rounded& result) const {
  if (value.isZero() || value.isNegative) {
    return false;
  }
  Unrounded even = Unrounded::of(value);
  even.shiftRight(static_cast<unsigned>(value.exponent) % 2);
  const std::array<mp_limb_t, 8> square{
      0, 0, 0, even.limbs[0], even.limbs[1], even.limbs[2], even.limbs[3], even.limbs[4]};
  Unrounded root{{}, even.exponent / 2};
  root.limbs[0] = mpn_sqrtrem(&root.limbs[1], nullptr, square.data(), 8) != 0 ? 1 : 0;
  return round(root, false, result);
}

std::optional<int> plainOrder(const Rounded& left, const Rounded& right) {
  const int sign = left.sign();
  if (sign == 0 || sign != right.sign()) {
    return sign - right.sign();
  }
  const std::int32_t exponent = std::max(left.exponent, right.exponent);
  const auto leading = [&](const Rounded& one) {
    return static_cast<std::int64_t>(one.limbs[3] >> std::min(exponent - one.exponent + 1, 63));
  };
  const std::int64_t gap = leading(left) - leading(right);
  return std::abs(gap) > 1 ? std::optional(gap > 0 ? sign : -sign) : std::nullopt;
}

std::optional<Decimal> standIn(const Rounded& value) {
  constexpr std::int32_t mostWholeBits = 54;
  if (value.isZero()) {
    return Decimal{};
  }
  if (value.exponent > mostWholeBits) {
    return std::nullopt;
  }
  std::int64_t halves = 0;
  if (value.exponent >= -1) {
    const auto both = (__uint128_t{value.limbs[3]} << 64U | value.limbs[2]) >> (63 - value.exponent);
    if (const auto beyond = static_cast<std::uint64_t>(both); beyond == 0 || beyond == UINT64_MAX) {
      return std::nullopt;
    }
    halves = static_cast<std::int64_t>(both >> 64U);
  }
  return Decimal{(halves * 50 + 25) * (value.isNegative ? -1 : 1), 2};
}

Number numberOf(const Rounded& value) {
  auto made = std::make_unique<Big>(std::in_place_type<Inexact>, value.digits);
  auto& inexact = std::get<Inexact>(made->value);
  auto* limbs = static_cast<mp_limb_t*>(mpfr_custom_get_significand(raw(inexact)));
  std::ranges::copy(value.limbs, limbs);
  const int kind = value.isZero() ? MPFR_ZERO_KIND : value.isNegative ? -MPFR_REGULAR_KIND : MPFR_REGULAR_KIND;
  mpfr_custom_init_set(raw(inexact), kind, value.exponent, static_cast<mpfr_prec_t>(inexact.bits()), limbs);
  return Number(made.release());
}

} // namespace polyexpr::number
