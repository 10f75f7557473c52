#include "base/number/big.h"
#include "base/text/error.h"

#include <algorithm>
#include <climits>
#include <cmath>
#include <string_view>
#include <utility>

namespace polyexpr::number {
namespace {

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

void roundInto(Inexact& result, const Number& value) {
  if (const auto* inexact = storedAs<Inexact>(value)) {
    mpfr_set(raw(result), raw(*inexact), MPFR_RNDN);
  } else if (const auto* fraction = storedAs<Fraction>(value)) {
    mpfr_set_q(raw(result), raw(*fraction), MPFR_RNDN);
  } else if (const auto* integer = storedAs<Integer>(value)) {
    mpfr_set_z(raw(result), raw(*integer), MPFR_RNDN);
  } else {
    mpfr_set_si(raw(result), value.ratio().top, MPFR_RNDN); // the guard bits alone hold these
    if (!value.isSmall()) {
      mpfr_div_ui(raw(result), raw(result), static_cast<unsigned long>(value.ratio().bottom), MPFR_RNDN);
    }
  }
}

} // namespace

void Number::retain() const { word_.big->references.fetch_add(1, std::memory_order_relaxed); }

void Number::release() {
  // The only owner, which is the usual one, has nobody to race with.
  std::atomic<std::size_t>& references = word_.big->references;
  if (references.load(std::memory_order_acquire) == 1 || references.fetch_sub(1, std::memory_order_acq_rel) == 1) {
    delete word_.big;
  }
}

bool Number::isInteger() const { return isSmall() || storedAs<Integer>(*this) != nullptr; }

bool Number::isExact() const { return storedAs<Inexact>(*this) == nullptr; }

int Number::sign() const {
  if (!isBig()) {
    return static_cast<int>(word_.digits > 0) - static_cast<int>(word_.digits < 0);
  }
  return std::visit([](const auto& value) { return value.sign(); }, big().value);
}

std::size_t Number::bytes() const {
  if (!isBig()) {
    return 0;
  }
  std::size_t limbs = 0;
  if (const auto* integer = storedAs<Integer>(*this)) {
    limbs = raw(*integer)->_mp_alloc;
  } else if (const auto* fraction = storedAs<Fraction>(*this)) {
    limbs = mpq_numref(raw(*fraction))->_mp_alloc + mpq_denref(raw(*fraction))->_mp_alloc;
  } else {
    limbs = std::get<Inexact>(big().value).bits() / GMP_NUMB_BITS;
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
  if (mpz_fits_slong_p(mpq_numref(raw(value))) != 0 && mpz_fits_slong_p(mpq_denref(raw(value))) != 0) {
    const Ratio ratio{mpz_get_si(mpq_numref(raw(value))), mpz_get_si(mpq_denref(raw(value)))};
    if (ratio.bottom <= Ratio::largestBottom) {
      return Number(ratio);
    }
    if (const auto decimal = decimalOf(ratio.top, ratio.bottom)) {
      return Number(*decimal);
    }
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

void requireRoom(const Inexact& value, const Context& context) {
  // Reals print without an exponent, so a tiny one has as many digits as a huge one.
  if (value.sign() != 0) {
    const bool finite = !mpfr_nan_p(raw(value)) && !mpfr_inf_p(raw(value));
    const double bits = finite ? std::abs(static_cast<double>(value.exponent())) : HUGE_VAL;
    requireRoom(bits, {.maxDigits = context.maxDigits}); // they take no memory until it is printed
  }
}

Number settle(Inexact value, const Context& context) {
  requireRoom(value, context);
  return box(std::move(value));
}

IntegerView::IntegerView(const Number& value) {
  if (value.isSmall()) {
    const auto bits = static_cast<mp_limb_t>(value.small());
    magnitude_ = value.small() < 0 ? 0 - bits : bits;
    value_ = mpz_roinit_n(small_, &magnitude_, value.sign());
  } else {
    value_ = raw(std::get<Integer>(value.big().value));
  }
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
  } else if (value.isInteger()) {
    mpq_set_z(raw(scratch), raw(IntegerView(value)));
  } else {
    setRatio(scratch, value.ratio().top, value.ratio().bottom);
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
    return hash(limbsOf(mpq_numref(raw(*fraction)))) * 31 + hash(limbsOf(mpq_denref(raw(*fraction))));
  }
  if (!exact.isBig()) {
    return static_cast<std::uint64_t>(exact.ratio().top) * 1'000'003 + static_cast<std::uint64_t>(exact.ratio().bottom);
  }
  return hash(limbsOf(raw(*storedAs<Integer>(exact))));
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
  if (!value.isBig()) {
    return std::log2(std::abs(static_cast<double>(value.ratio().top) / static_cast<double>(value.ratio().bottom)));
  }
  return log2Of(raw(*storedAs<Integer>(value)));
}

Inexact asInexact(const Number& value, const Context& context, std::size_t extraBits) {
  Inexact result(context.precision, extraBits);
  roundInto(result, value);
  return result;
}

const Inexact& asInexact(const Number& value, Inexact& scratch) {
  if (const auto* inexact = storedAs<Inexact>(value); inexact != nullptr && inexact->bits() == scratch.bits()) {
    return *inexact;
  }
  roundInto(scratch, value);
  return scratch;
}

namespace {

template <class Real>
Real nearestReal(const Number& value, Real (*get)(mpfr_srcptr, mpfr_rnd_t)) {
  using Limits = std::numeric_limits<Real>;
  constexpr double farOutOfRange = 2 * Limits::max_exponent;
  if (const double size = value.sign() == 0 ? 0 : log2Of(value); std::abs(size) > farOutOfRange) {
    return std::copysign(size > 0 ? HUGE_VAL : 0.0, value.sign());
  }
  Fraction scratch;
  const Fraction& fraction = asFraction(value, scratch);
  // A subnormal number has fewer bits. Rounding to the usual ones first, and to those afterwards, would round twice.
  const MpfrState state;
  mpfr_set_emin(Limits::min_exponent - Limits::digits + 1);
  MPFR_DECL_INIT(rounded, Limits::digits);
  mpfr_subnormalize(rounded, mpfr_set_q(rounded, raw(fraction), MPFR_RNDN), MPFR_RNDN);
  return get(rounded, MPFR_RNDN);
}

} // namespace

double toDouble(const Number& value) {
  if (value.isSmall()) {
    return static_cast<double>(value.small());
  }
  if (constexpr std::int64_t exactDoubles = std::int64_t{1} << 53U;
      !value.isBig() && value.ratio().top > -exactDoubles && value.ratio().top < exactDoubles &&
      (value.isDecimal() || value.ratio().bottom < exactDoubles)) {
    return static_cast<double>(value.ratio().top) / static_cast<double>(value.ratio().bottom); // rounds once
  }
  return nearestReal(value, mpfr_get_d);
}

Number fromDouble(double value) { return normalize(Fraction(value)); }

bool isDouble(const Number& value) {
  const double nearest = toDouble(value);
  return std::isfinite(nearest) && compare(fromDouble(nearest), value) == 0;
}

long double toLongDouble(const Number& value) { return nearestReal(value, mpfr_get_ld); }

Number fromLongDouble(long double value) {
  const MpfrState state;
  MPFR_DECL_INIT(bits, std::numeric_limits<long double>::digits);
  mpfr_set_ld(bits, value, MPFR_RNDN);
  Fraction exact;
  mpfr_get_q(raw(exact), bits);
  return normalize(std::move(exact));
}

} // namespace polyexpr::number
