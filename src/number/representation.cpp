#include "number/big.h"
#include "text/error.h"

#include <algorithm>
#include <cmath>

namespace polyexpr::number {
namespace {

template <class T>
Number box(T value) {
  return Number(std::make_shared<const Big>(Big{std::move(value)}));
}

template <class T>
const T* storedAs(const Number& value) {
  return value.isSmall() ? nullptr : std::get_if<T>(&value.big().value);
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
    limbs = mpz_size(raw(*integer));
  } else if (const auto* fraction = storedAs<Fraction>(*this)) {
    limbs = mpz_size(mpq_numref(raw(*fraction))) + mpz_size(mpq_denref(raw(*fraction)));
  } else {
    limbs = static_cast<std::size_t>(mpfr_get_prec(raw(std::get<Inexact>(big_->value)))) / GMP_NUMB_BITS;
  }
  return sizeof(Big) + limbs * sizeof(mp_limb_t);
}

void requireRoom(double bits, const Context& context) {
  constexpr double mostThatGmpHolds = 8e9;
  if (bits > std::min(static_cast<double>(context.maxDigits) * bitsPerDigit + 1, mostThatGmpHolds)) {
    limitReached(Limit::NumberDigits, static_cast<double>(context.maxDigits));
  }
}

Number normalize(Integer value) {
  return mpz_fits_slong_p(raw(value)) != 0 ? Number(mpz_get_si(raw(value))) : box(std::move(value));
}

Number normalize(Fraction value) {
  return mpz_cmp_ui(mpq_denref(raw(value)), 1) == 0 ? normalize(Integer(numerator(value))) : box(std::move(value));
}

Number settle(Fraction value, const Context& context) {
  const auto denominatorBits = static_cast<double>(bitLength(mpq_denref(raw(value))));
  if (denominatorBits > static_cast<double>(context.fractionDigits) * bitsPerDigit + 1) {
    Inexact rounded = makeInexact(context);
    mpfr_set_q(raw(rounded), raw(value), MPFR_RNDN);
    return settle(std::move(rounded), context);
  }
  requireRoom(std::max(denominatorBits, static_cast<double>(bitLength(mpq_numref(raw(value))))), context);
  return normalize(std::move(value));
}

Number settle(Inexact value, const Context& context) {
  // Reals print without an exponent, so a tiny one has as many digits as a huge one.
  if (mpfr_zero_p(raw(value)) == 0) {
    const bool finite = mpfr_number_p(raw(value)) != 0;
    requireRoom(finite ? std::abs(static_cast<double>(mpfr_get_exp(raw(value)))) : HUGE_VAL, context);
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
    mpfr_get_q(raw(scratch), raw(*inexact));
  } else {
    Integer integer;
    mpq_set_z(raw(scratch), raw(asInteger(value, integer)));
  }
  return scratch;
}

Inexact makeInexact(const Context& context, std::size_t extraBits) {
  constexpr std::size_t guardBits = 16; // keep rounding errors out of the last stated digit
  const auto bits = static_cast<std::size_t>(static_cast<double>(context.precision) * bitsPerDigit);
  Inexact value;
  mpfr_set_prec(raw(value), static_cast<mpfr_prec_t>(bits + guardBits + extraBits));
  return value;
}

Inexact asInexact(const Number& value, const Context& context, std::size_t extraBits) {
  Inexact result = makeInexact(context, extraBits);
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
  Inexact rounded;
  mpfr_set_prec(raw(rounded), std::numeric_limits<double>::digits);
  Fraction scratch;
  mpfr_set_q(raw(rounded), raw(asFraction(value, scratch)), MPFR_RNDN);
  return mpfr_get_d(raw(rounded), MPFR_RNDN);
}

Number fromDouble(double value) { return normalize(Fraction(value)); }

} // namespace polyexpr::number
