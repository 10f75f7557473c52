#include "number/big.h"
#include "text/error.h"

#include <algorithm>
#include <climits>
#include <cmath>
#include <string_view>
#include <utility>

namespace polyexpr::number {
namespace {

template <class T>
Number box(T value) {
  return Number(std::make_shared<const Big>(Big{std::move(value)}));
}

/// GMP sizes a result for its operands, so `c - b` may be tiny and still hold all the memory of `c`.
void dropSpareLimbs(mpz_ptr value) {
  constexpr std::size_t tolerated = 8;
  if (const std::size_t used = mpz_size(value); std::cmp_greater(value->_mp_alloc, used + used / 4 + tolerated)) {
    mpz_t tight; // shrinking in place would leave holes in the allocator's memory
    mpz_init_set(tight, value);
    mpz_swap(tight, value);
    mpz_clear(tight);
  }
}

std::uint64_t hashOf(mpz_srcptr value) {
  const std::string_view limbs(reinterpret_cast<const char*>(mpz_limbs_read(value)),
                               mpz_size(value) * sizeof(mp_limb_t));
  return std::hash<std::string_view>{}(limbs) + (mpz_sgn(value) < 0 ? 1 : 0);
}

} // namespace

bool Number::isInteger() const { return isSmall() || storedAs<Integer>(*this) != nullptr; }

bool Number::isExact() const { return storedAs<Inexact>(*this) == nullptr; }

int Number::sign() const {
  if (isSmall()) {
    return static_cast<int>(small_ > 0) - static_cast<int>(small_ < 0);
  }
  return std::visit([](const auto& value) { return value.sign(); }, big_->value);
}

std::size_t Number::bytes() const {
  if (isSmall()) {
    return 0;
  }
  std::size_t limbs = 0;
  if (const auto* integer = storedAs<Integer>(*this)) {
    limbs = raw(*integer)->_mp_alloc;
  } else if (const auto* fraction = storedAs<Fraction>(*this)) {
    limbs = mpq_numref(raw(*fraction))->_mp_alloc + mpq_denref(raw(*fraction))->_mp_alloc;
  } else {
    limbs = std::get<Inexact>(big_->value).bits() / GMP_NUMB_BITS;
  }
  return sizeof(Big) + limbs * sizeof(mp_limb_t);
}

void requireRoom(double bits, const Context& context) {
  constexpr double mostThatGmpHolds = 8e9;
  if (bits > std::min(static_cast<double>(context.maxDigits) * bitsPerDigit + 1, mostThatGmpHolds)) {
    limitReached(Limit::NumberDigits, static_cast<double>(context.maxDigits));
  }
  if (bits / CHAR_BIT > static_cast<double>(context.maxBytes)) {
    limitReached(Limit::Memory, static_cast<double>(context.maxBytes));
  }
}

Number normalize(Integer value) {
  if (mpz_fits_slong_p(raw(value)) != 0) {
    return mpz_get_si(raw(value));
  }
  dropSpareLimbs(raw(value));
  return box(std::move(value));
}

Number normalize(Fraction value) {
  if (mpz_cmp_ui(mpq_denref(raw(value)), 1) == 0) {
    return normalize(Integer(numerator(value)));
  }
  dropSpareLimbs(mpq_numref(raw(value)));
  dropSpareLimbs(mpq_denref(raw(value)));
  return box(std::move(value));
}

Number settle(Fraction value, const Context& context) {
  const auto denominatorBits = static_cast<double>(bitLength(mpq_denref(raw(value))));
  if (denominatorBits > static_cast<double>(context.fractionDigits) * bitsPerDigit + 1) {
    const MpfrState state;
    Inexact rounded(context.precision);
    mpfr_set_q(raw(rounded), raw(value), MPFR_RNDN);
    return settle(std::move(rounded), context);
  }
  requireRoom(std::max(denominatorBits, static_cast<double>(bitLength(mpq_numref(raw(value))))), context);
  return normalize(std::move(value));
}

Number settle(Inexact value, const Context& context) {
  // Reals print without an exponent, so a tiny one has as many digits as a huge one.
  if (value.sign() != 0) {
    const bool finite = !mpfr_nan_p(raw(value)) && !mpfr_inf_p(raw(value));
    const double bits = finite ? std::abs(static_cast<double>(value.exponent())) : HUGE_VAL;
    requireRoom(bits, {.maxDigits = context.maxDigits}); // they take no memory until it is printed
  }
  return box(std::move(value));
}

const Integer& asInteger(const Number& value, Integer& scratch) {
  return value.isSmall() ? scratch = value.small() : std::get<Integer>(value.big().value);
}

const Fraction& asFraction(const Number& value, Fraction& scratch) {
  if (const auto* fraction = storedAs<Fraction>(value)) {
    return *fraction;
  }
  if (const auto* inexact = storedAs<Inexact>(value)) {
    scratch = statedDigits(*inexact);
  } else {
    Integer integer;
    mpq_set_z(raw(scratch), raw(asInteger(value, integer)));
  }
  return scratch;
}

Number stated(const Number& value) {
  const auto* inexact = storedAs<Inexact>(value);
  return inexact != nullptr ? normalize(statedDigits(*inexact)) : value;
}

std::uint64_t hash(const Number& value) {
  const Number exact = stated(value);
  if (const auto* fraction = storedAs<Fraction>(exact)) {
    return hashOf(mpq_numref(raw(*fraction))) * 31 + hashOf(mpq_denref(raw(*fraction)));
  }
  return exact.isSmall() ? static_cast<std::uint64_t>(exact.small()) : hashOf(raw(*storedAs<Integer>(exact)));
}

Integer raised(unsigned long base, std::size_t exponent) {
  afford(Effort::Product, static_cast<std::size_t>(static_cast<double>(exponent) * std::log2(base)));
  Integer result;
  mpz_ui_pow_ui(raw(result), base, exponent);
  return result;
}

double log2Of(mpz_srcptr value) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, value);
  return std::log2(std::abs(mantissa)) + static_cast<double>(exponent);
}

double log2Of(const Number& value) {
  if (const auto* fraction = storedAs<Fraction>(value)) {
    return log2Of(mpq_numref(raw(*fraction))) - log2Of(mpq_denref(raw(*fraction)));
  }
  if (const auto* inexact = storedAs<Inexact>(value)) {
    const MpfrState state;
    long exponent = 0;
    const double mantissa = mpfr_get_d_2exp(&exponent, raw(*inexact), MPFR_RNDN);
    return std::log2(std::abs(mantissa)) + static_cast<double>(exponent);
  }
  return value.isSmall() ? std::log2(std::abs(static_cast<double>(value.small())))
                         : log2Of(raw(*storedAs<Integer>(value)));
}

Inexact asInexact(const Number& value, const Context& context, std::size_t extraBits) {
  Inexact result(context.precision, extraBits);
  if (const auto* inexact = storedAs<Inexact>(value)) {
    mpfr_set(raw(result), raw(*inexact), MPFR_RNDN);
  } else {
    Fraction scratch;
    mpfr_set_q(raw(result), raw(asFraction(value, scratch)), MPFR_RNDN);
  }
  return result;
}

double toDouble(const Number& value) {
  if (value.isSmall()) {
    return static_cast<double>(value.small());
  }
  using Double = std::numeric_limits<double>;
  constexpr double farOutOfRange = 2 * Double::max_exponent;
  if (const double size = value.sign() == 0 ? 0 : log2Of(value); std::abs(size) > farOutOfRange) {
    return std::copysign(size > 0 ? HUGE_VAL : 0.0, value.sign());
  }
  Fraction scratch;
  const Fraction& fraction = asFraction(value, scratch);
  // A subnormal double has fewer bits. Rounding to 53 first, and to those afterwards, would round twice.
  const MpfrState state;
  mpfr_set_emin(Double::min_exponent - Double::digits + 1);
  MPFR_DECL_INIT(rounded, Double::digits);
  mpfr_subnormalize(rounded, mpfr_set_q(rounded, raw(fraction), MPFR_RNDN), MPFR_RNDN);
  return mpfr_get_d(rounded, MPFR_RNDN);
}

Number fromDouble(double value) { return normalize(Fraction(value)); }

} // namespace polyexpr::number
