#include "base/number/functions.h"

#include "base/number/big.h"
#include "base/text/error.h"

#include <array>
#include <cmath>
#include <numbers>

namespace polyexpr::number {
namespace {

using Divide = void (*)(mpz_ptr, mpz_srcptr, mpz_srcptr);

Number wholePart(const Fraction& value, Divide divide) {
  const std::size_t bits = bitLength(mpq_numref(raw(value)));
  afford(Effort::Quotient, bits, std::min(bits, bitLength(mpq_denref(raw(value)))));
  Integer whole;
  divide(raw(whole), mpq_numref(raw(value)), mpq_denref(raw(value)));
  return normalize(std::move(whole));
}

struct Description {
  int (*compute)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
  int rationalAt; // the one rational argument with a rational result
  int rationalResult;
  bool isPeriodic = false;
};

// In the order of Elementary.
constexpr std::array<Description, 8> descriptions{{{mpfr_exp, 0, 1},
                                                   {mpfr_log, 1, 0},
                                                   {mpfr_sin, 0, 0, true},
                                                   {mpfr_cos, 0, 1, true},
                                                   {mpfr_tan, 0, 0, true},
                                                   {mpfr_asin, 0, 0},
                                                   {mpfr_acos, 1, 0},
                                                   {mpfr_atan, 0, 0}}};

/// The digits of a long fraction can bring it very near a zero of the function, so all of them take part.
Inexact widened(const Number& argument, const Context& context) {
  if (!argument.isExact()) {
    return asInexact(argument, context);
  }
  Fraction scratch;
  mpq_srcptr exact = raw(asFraction(argument, scratch));
  return asInexact(argument, context, bitLength(mpq_numref(exact)) + 2 * bitLength(mpq_denref(exact)));
}

Inexact compute(const Description& function, const Number& argument, const Context& context) {
  const Inexact wide = widened(argument, context);
  Inexact result(context.precision);
  const mpfr_exp_t turnsBits = function.isPeriodic && wide.sign() != 0 ? std::max<mpfr_exp_t>(wide.exponent(), 0) : 0;
  afford(Effort::RealPower, result.bits() + static_cast<std::size_t>(turnsBits));
  function.compute(raw(result), raw(wide), MPFR_RNDN);
  return result;
}

/// Where a function magnifies the error in an inexact argument's guard bits, only the stated digits count. But if the
/// guard bits lead straight to a zero, as those of pi do for the sine, the result is that zero.
Inexact computeFromInexact(const Description& function, const Number& argument, const Context& context) {
  constexpr auto mostLost = static_cast<mpfr_exp_t>(Inexact::guardBits / 2);
  Inexact guarded = compute(function, argument, context);
  const bool isTame = mpfr_regular_p(raw(guarded)) && std::abs(guarded.exponent()) < mostLost / 2 &&
                      log2Of(argument) < static_cast<double>(mostLost) / 2;
  if (isTame || mpfr_zero_p(raw(guarded))) {
    return guarded;
  }
  Inexact plain = compute(function, stated(argument), context);
  if (!mpfr_regular_p(raw(guarded)) || plain.sign() == 0) {
    return plain;
  }
  if (guarded.exponent() < plain.exponent() - mostLost) {
    mpfr_set_zero(raw(guarded), 1);
    return guarded;
  }
  Inexact gap(context.precision);
  mpfr_sub(raw(gap), raw(guarded), raw(plain), MPFR_RNDN);
  const auto trustedBits = static_cast<mpfr_exp_t>(gap.bits() - Inexact::guardBits) - mostLost;
  return gap.sign() == 0 || gap.exponent() < plain.exponent() - trustedBits ? std::move(guarded) : std::move(plain);
}

void requireDomain(Elementary function, const Number& argument, const Context& context) {
  if (function == Elementary::Logarithm && argument.sign() <= 0) {
    runtimeError("only a positive number has a logarithm");
  }
  if ((function == Elementary::ArcSine || function == Elementary::ArcCosine) &&
      (compare(argument, 1) > 0 || compare(argument, -1) < 0)) {
    runtimeError("only a number from -1 to 1 is a sine or a cosine");
  }
  if (function == Elementary::Exponential) {
    requireRoom(std::abs(toDouble(argument)) * std::numbers::log2e, {.maxDigits = context.maxDigits});
  }
}

/// For integers above 1. If both are powers of one number, Euclid's algorithm on the exponents finds their ratio.
std::optional<Fraction> ratioOfExponents(Integer value, const Integer& base) {
  if (value < base) {
    const std::optional<Fraction> inverse = ratioOfExponents(base, value);
    return inverse ? std::optional(Fraction(1 / *inverse)) : std::nullopt;
  }
  afford(Effort::Root, bitLength(raw(value)));
  const Fraction whole = mpz_remove(raw(value), raw(value), raw(base));
  if (whole == 0 || value > base) {
    return std::nullopt;
  }
  const std::optional<Fraction> rest = value == 1 ? Fraction(0) : ratioOfExponents(std::move(value), base);
  return rest ? std::optional(Fraction(whole + *rest)) : std::nullopt;
}

/// Neither number is 1.
std::optional<Number> rationalLogarithm(const Number& value, const Number& base, const Context& context) {
  const auto largerPart = [](const Number& number) {
    Fraction scratch;
    const Fraction& fraction = asFraction(number, scratch);
    return std::max(Integer(numerator(fraction)), Integer(denominator(fraction)));
  };
  const std::optional<Fraction> ratio = ratioOfExponents(largerPart(value), largerPart(base));
  if (!ratio) {
    return std::nullopt;
  }
  const Number exponent = normalize(compare(value, 1) == compare(base, 1) ? *ratio : Fraction(-*ratio));
  Context unrounded = context;
  unrounded.fractionDigits = context.maxDigits;
  const Number check = power(base, exponent, unrounded);
  return check.isExact() && compare(check, value) == 0 ? std::optional(exponent) : std::nullopt;
}

} // namespace

Number modulo(const Number& left, const Number& right, const Context& context) {
  const Number rest = remainder(left, right, context);
  return rest.sign() * right.sign() < 0 ? add(rest, right, context) : rest;
}

Number floor(const Number& value) {
  if (!value.isBig()) {
    return value.ratio().floor();
  }
  Fraction scratch;
  return value.isInteger() ? value : wholePart(asFraction(value, scratch), mpz_fdiv_q);
}

Number ceiling(const Number& value) {
  if (!value.isBig()) {
    return value.ratio().ceiling();
  }
  Fraction scratch;
  return value.isInteger() ? value : wholePart(asFraction(value, scratch), mpz_cdiv_q);
}

Number round(const Number& value) {
  if (!value.isBig()) {
    return value.ratio().nearest();
  }
  Fraction scratch;
  return value.isInteger() ? value : wholePart(asFraction(value, scratch) + Fraction(value.sign(), 2), mpz_tdiv_q);
}

Number evaluate(Elementary function, const Number& argument, const Context& context) {
  requireDomain(function, argument, context);
  const Description& description = descriptions.at(static_cast<std::size_t>(function));
  if (argument.isSmall() && argument.small() == description.rationalAt) {
    return description.rationalResult;
  }
  const MpfrState state;
  const bool isAtEdge = function == Elementary::ArcSine || function == Elementary::ArcCosine;
  if (argument.isExact() || argument.sign() == 0 || (isAtEdge && stated(argument).isInteger())) {
    return settle(compute(description, stated(argument), context), context);
  }
  Inexact result = computeFromInexact(description, argument, context);
  if (function == Elementary::Tangent && result.sign() != 0 && result.exponent() > 3 &&
      evaluate(Elementary::Cosine, argument, context).sign() == 0) {
    runtimeError("an angle whose cosine is 0 has no tangent");
  }
  return settle(std::move(result), context);
}

Number squareRoot(const Number& value, const Context& context) {
  if (value.sign() < 0) {
    runtimeError("a negative number has no square root");
  }
  if (value.isExact()) {
    Fraction root;
    mpq_srcptr square = raw(asFraction(value, root));
    afford(Effort::Quotient, bitLength(mpq_numref(square)) + bitLength(mpq_denref(square)));
    if (mpz_perfect_square_p(mpq_numref(square)) != 0 && mpz_perfect_square_p(mpq_denref(square)) != 0) {
      mpz_sqrt(mpq_numref(raw(root)), mpq_numref(square));
      mpz_sqrt(mpq_denref(raw(root)), mpq_denref(square));
      return normalize(std::move(root));
    }
  }
  const MpfrState state;
  Inexact root = asInexact(value, context);
  afford(Effort::Root, root.bits());
  mpfr_sqrt(raw(root), raw(root), MPFR_RNDN);
  return settle(std::move(root), context);
}

Number logarithm(const Number& value, const Number& base, const Context& context) {
  if (base.sign() <= 0 || compare(base, 1) == 0) {
    runtimeError("the base of a logarithm must be positive, and not 1");
  }
  requireDomain(Elementary::Logarithm, value, context);
  if (value.isExact() && compare(value, 1) == 0) {
    return 0;
  }
  if (auto exact = value.isExact() && base.isExact() ? rationalLogarithm(value, base, context) : std::nullopt) {
    return *exact;
  }
  return divide(evaluate(Elementary::Logarithm, value, context), evaluate(Elementary::Logarithm, base, context),
                context);
}

Number angle(const Number& y, const Number& x, const Context& context) {
  if (y.sign() == 0) {
    return x.sign() >= 0 ? y : pi(context);
  }
  const MpfrState state;
  Inexact result = asInexact(y, context);
  afford(Effort::RealPower, result.bits());
  mpfr_atan2(raw(result), raw(result), raw(asInexact(x, context)), MPFR_RNDN);
  return settle(std::move(result), context);
}

Number pi(const Context& context) {
  const MpfrState state;
  Inexact result(context.precision);
  afford(Effort::RealPower, result.bits());
  mpfr_const_pi(raw(result), MPFR_RNDN);
  return settle(std::move(result), context);
}

} // namespace polyexpr::number
