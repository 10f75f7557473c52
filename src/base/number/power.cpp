#include "base/number/big.h"
#include "base/text/error.h"

#include <algorithm>
#include <cmath>

namespace polyexpr::number {
namespace {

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

/// The exponent is exact, so whether it is whole, and whether odd, is known before anything is rounded.
Number inexactPower(const Number& base, const Number& exponent, const Context& context) {
  if (base.sign() < 0 && !exponent.isInteger()) {
    runtimeError("a negative number has no real power, unless the exponent is whole or has an odd denominator");
  }
  // The exponent multiplies the base's rounding error, so the operands carry that many more bits.
  const auto exponentBits = static_cast<std::size_t>(std::max(log2Of(exponent), 0.0));
  const MpfrState state;
  Inexact wideBase = asInexact(exponentBits > Inexact::guardBits / 2 ? stated(base) : base, context, exponentBits + 64);
  const Inexact wideExponent = asInexact(exponent, context, exponentBits + 64);
  const bool isSquaring = exponent.isInteger() && exponentBits < 16;
  afford(isSquaring ? Effort::Root : Effort::RealPower, wideBase.bits());
  mpfr_abs(raw(wideBase), raw(wideBase), MPFR_RNDN);
  Inexact result(context.precision);
  mpfr_pow(raw(result), raw(wideBase), raw(wideExponent), MPFR_RNDN);
  if (result.sign() == 0) {
    requireRoom(HUGE_VAL, context); // an underflow, since the base is not zero
  }
  if (base.sign() < 0 && (wrap(exponent) & 1) != 0) {
    mpfr_neg(raw(result), raw(result), MPFR_RNDN);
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
  const double bits = count * std::max(log2Of(mpq_numref(raw(factor))), denominatorBits);
  requireRoom(bits, context);
  afford(Effort::Product, static_cast<std::size_t>(bits));
  Fraction result;
  mpz_pow_ui(mpq_numref(raw(result)), mpq_numref(raw(factor)), static_cast<unsigned long>(count));
  mpz_pow_ui(mpq_denref(raw(result)), mpq_denref(raw(factor)), static_cast<unsigned long>(count));
  return settle(std::move(result), context);
}

std::optional<Number> rationalRoot(const Fraction& value, mpz_srcptr degree) {
  if (value == 1) {
    return 1;
  }
  afford(Effort::Quotient, bitLength(mpq_numref(raw(value))) + bitLength(mpq_denref(raw(value))));
  Fraction root;
  const bool rational = mpz_fits_ulong_p(degree) != 0 &&
                        mpz_root(mpq_numref(raw(root)), mpq_numref(raw(value)), mpz_get_ui(degree)) != 0 &&
                        mpz_root(mpq_denref(raw(root)), mpq_denref(raw(value)), mpz_get_ui(degree)) != 0;
  return rational ? std::optional(normalize(std::move(root))) : std::nullopt;
}

/// For an exact exponent that is not whole. Nothing unless the root is rational, or an odd one of a negative number.
std::optional<Number> powerOfRoot(const Number& base, const Number& exponent, const Context& context) {
  Fraction exponentScratch;
  const Fraction& ratio = asFraction(exponent, exponentScratch);
  if (base.sign() < 0 && mpz_odd_p(mpq_denref(raw(ratio))) != 0) {
    Number magnitude = power(negate(base), exponent, context);
    return mpz_odd_p(mpq_numref(raw(ratio))) != 0 ? negate(magnitude) : std::move(magnitude);
  }
  if (base.sign() < 0 || !base.isExact()) {
    return std::nullopt;
  }
  Fraction baseScratch;
  const std::optional<Number> root = rationalRoot(asFraction(base, baseScratch), mpq_denref(raw(ratio)));
  return root ? std::optional(power(*root, normalize(Integer(numerator(ratio))), context)) : std::nullopt;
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
  const double bits = toDouble(exponent) * log2Of(raw(integer)) + 1;
  requireRoom(bits, context);
  afford(Effort::Product, static_cast<std::size_t>(bits));
  Integer result;
  mpz_pow_ui(raw(result), raw(integer), static_cast<unsigned long>(exponent.small()));
  return normalize(std::move(result));
}

Number power(const Number& base, const Number& exponent, const Context& context) {
  if (auto trivial = trivialPower(base, exponent)) {
    return *trivial;
  }
  if (base.isExact() && exponent.isExact() && exponent.isInteger()) {
    Fraction scratch;
    return wholePower(asFraction(base, scratch), exponent, context);
  }
  if (exponent.isExact() && !exponent.isInteger()) {
    if (std::optional<Number> result = powerOfRoot(base, exponent, context)) {
      return std::move(*result);
    }
  }
  return inexactPower(base, stated(exponent), context);
}

} // namespace polyexpr::number
