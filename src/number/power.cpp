#include "number/big.h"
#include "text/error.h"

#include <algorithm>
#include <cmath>

namespace polyexpr::number {
namespace {

double log2Of(mpz_srcptr value) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, value);
  return std::log2(std::abs(mantissa)) + static_cast<double>(exponent);
}

bool isUnit(const Number& value) { return value.isSmall() && (value.small() == 1 || value.small() == -1); }

/// Powers of 0, 1 and -1 cost nothing, however large the whole exponent.
std::optional<Number> trivialPower(const Number& base, const Number& exponent) {
  if (exponent.sign() == 0) {
    return 1;
  }
  if (base.sign() == 0) {
    if (exponent.sign() < 0) {
      runtimeError("division by zero: zero has no negative power");
    }
    return base;
  }
  if (isUnit(base) && exponent.isInteger()) {
    return (wrap(exponent) & 1) != 0 ? base : Number(1);
  }
  return std::nullopt;
}

Number inexactPower(const Number& base, const Number& exponent, const Context& context) {
  // The exponent multiplies the base's rounding error, so the operands carry that many more bits.
  const std::size_t extraBits = 64 + std::min<std::size_t>(truncate(exponent).bytes() * 8, 1U << 16U);
  const Inexact wideBase = asInexact(base, context, extraBits);
  const Inexact wideExponent = asInexact(exponent, context, extraBits);
  Inexact result = makeInexact(context);
  mpfr_pow(raw(result), raw(wideBase), raw(wideExponent), MPFR_RNDN);
  if (mpfr_nan_p(raw(result)) != 0) {
    runtimeError("a negative number has no real power with a fractional exponent");
  }
  if (mpfr_zero_p(raw(result)) != 0) {
    requireRoom(HUGE_VAL, context); // an underflow, since the base is not zero
  }
  return settle(std::move(result), context);
}

Number wholePower(const Fraction& base, const Number& exponent, const Context& context) {
  const Fraction factor = exponent.sign() < 0 ? Fraction(1 / base) : base;
  const double count = std::abs(toDouble(exponent));
  const double denominatorBits = log2Of(mpq_denref(raw(factor)));
  if (denominatorBits > 0 && count * denominatorBits > static_cast<double>(context.fractionDigits) * bitsPerDigit + 1) {
    return inexactPower(normalize(base), exponent, context);
  }
  requireRoom(count * std::max(log2Of(mpq_numref(raw(factor))), denominatorBits), context);
  Fraction result;
  mpz_pow_ui(mpq_numref(raw(result)), mpq_numref(raw(factor)), static_cast<unsigned long>(count));
  mpz_pow_ui(mpq_denref(raw(result)), mpq_denref(raw(factor)), static_cast<unsigned long>(count));
  return settle(std::move(result), context);
}

std::optional<Number> rationalRoot(const Fraction& value, mpz_srcptr degree) {
  if (value == 1) {
    return 1;
  }
  Fraction root;
  const bool rational = mpz_fits_ulong_p(degree) != 0 &&
                        mpz_root(mpq_numref(raw(root)), mpq_numref(raw(value)), mpz_get_ui(degree)) != 0 &&
                        mpz_root(mpq_denref(raw(root)), mpq_denref(raw(value)), mpz_get_ui(degree)) != 0;
  return rational ? std::optional(normalize(std::move(root))) : std::nullopt;
}

} // namespace

Number integerPower(const Number& base, const Number& exponent, const Context& context) {
  if (auto trivial = trivialPower(base, exponent)) {
    return *trivial;
  }
  if (exponent.sign() < 0) {
    return 0;
  }
  Integer scratch;
  const Integer& integer = asInteger(base, scratch);
  requireRoom(toDouble(exponent) * log2Of(raw(integer)) + 1, context);
  Integer result;
  mpz_pow_ui(raw(result), raw(integer), static_cast<unsigned long>(exponent.small()));
  return normalize(std::move(result));
}

Number power(const Number& base, const Number& exponent, const Context& context) {
  if (auto trivial = trivialPower(base, exponent)) {
    return *trivial;
  }
  if (base.isExact() && exponent.isExact()) {
    Fraction baseScratch;
    const Fraction& fraction = asFraction(base, baseScratch);
    if (exponent.isInteger()) {
      return wholePower(fraction, exponent, context);
    }
    const auto& ratio = std::get<Fraction>(exponent.big().value);
    if (auto root = base.sign() > 0 ? rationalRoot(fraction, mpq_denref(raw(ratio))) : std::nullopt) {
      return power(*root, normalize(Integer(numerator(ratio))), context);
    }
  }
  return inexactPower(base, exponent, context);
}

} // namespace polyexpr::number
