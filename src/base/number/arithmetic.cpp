#include "base/number/big.h"
#include "base/text/error.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace polyexpr::number {
namespace {

/// One operation in each of the representations.
struct Operation {
  void (*onIntegers)(mpz_ptr, mpz_srcptr, mpz_srcptr);
  void (*onFractions)(mpq_ptr, mpq_srcptr, mpq_srcptr);
  int (*onInexact)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t); // null if the last digit may decide all the result
  std::optional<Decimal> (*onDecimals)(Decimal, Decimal);
  std::optional<Ratio> (*onRatios)(Ratio, Ratio);
  std::optional<Effort> effort = {}; // nothing for a sum
};

Integer onIntegers(const Operation& operation, const Number& left, const Number& right) {
  Integer result;
  const IntegerView one(left);
  const IntegerView other(right);
  const std::size_t bits = bitLength(raw(one));
  const std::size_t otherBits = bitLength(raw(other));
  if (operation.effort) { // a division goes by the sizes of its quotient and its divisor
    afford(*operation.effort, operation.effort == Effort::Quotient ? bits - std::min(bits, otherBits) : bits,
           otherBits);
  }
  operation.onIntegers(raw(result), raw(one), raw(other));
  return result;
}

Fraction onFractions(const Operation& operation, const Number& left, const Number& right) {
  Fraction result;
  Fraction leftScratch;
  Fraction rightScratch;
  mpq_srcptr one = raw(asFraction(left, leftScratch));
  mpq_srcptr other = raw(asFraction(right, rightScratch));
  // Reducing the result takes the time. A divisor is turned upside down, so then its numerator takes part.
  const std::size_t top = bitLength(mpq_numref(one));
  const std::size_t otherTop = bitLength(mpq_numref(other));
  const std::size_t bottoms = bitLength(mpq_denref(one)) + bitLength(mpq_denref(other));
  const bool divides = operation.onIntegers == nullptr;
  afford(Effort::CommonDivisor, std::max(top, otherTop), bottoms + (divides ? std::min(top, otherTop) : 0));
  operation.onFractions(raw(result), one, other);
  return result;
}

/// A bound on the exponents that one sum, product or quotient of the two can meet.
mpfr_exp_t reachOf(const Number& left, const Number& right, std::size_t digits) {
  constexpr mpfr_exp_t moderate = 1 << 20;
  const auto isModerate = [](const Number& one) {
    const auto* inexact = storedAs<Inexact>(one);
    return !one.isBig() || (inexact != nullptr && (inexact->sign() == 0 || std::abs(inexact->exponent()) < moderate));
  };
  return isModerate(left) && isModerate(right) && digits < moderate ? 8 * moderate
                                                                    : std::numeric_limits<mpfr_exp_t>::max();
}

/// Nothing if so many digits cancel that the guard bits would become stated ones.
std::optional<Number> onInexact(const Operation& operation, const Number& left, const Number& right,
                                const Context& context) {
  const MpfrState state(reachOf(left, right, context.precision));
  auto made = std::make_unique<Big>(std::in_place_type<Inexact>, context.precision);
  auto& result = std::get<Inexact>(made->value);
  // MPFR is faster with a short factor or divisor, and the guard bits alone hold a small integer.
  const bool isShort = operation.effort && right.isSmall();
  Inexact scratch(isShort ? 0 : context.precision);
  const Inexact& one = asInexact(left, result);
  const Inexact& other = asInexact(right, scratch);
  const bool mayCancel = !operation.effort && one.sign() != 0;
  const mpfr_exp_t before = mayCancel ? one.exponent() : 0;
  afford(operation.effort.value_or(Effort::Product), result.bits());
  operation.onInexact(raw(result), raw(one), raw(other), MPFR_RNDN);
  constexpr auto mostLost = static_cast<mpfr_exp_t>(Inexact::guardBits / 2);
  if (mayCancel && (result.sign() == 0 || before - result.exponent() > mostLost)) {
    return std::nullopt;
  }
  if (!mpfr_regular_p(raw(result)) ||
      std::cmp_greater(std::abs(result.exponent()), std::min<std::size_t>(context.maxDigits, INT32_MAX))) {
    requireRoom(result, context); // with fewer bits than the limit has digits, it surely fits
  }
  return Number(made.release());
}

Number onExact(const Operation& operation, const Number& left, const Number& right, const Context& context) {
  if (operation.onIntegers == nullptr || !left.isInteger() || !right.isInteger()) {
    const bool areWords = !left.isBig() && !right.isBig() && context.admitsDecimals();
    if (const std::optional<Ratio> result = areWords ? operation.onRatios(left.ratio(), right.ratio()) : std::nullopt) {
      return Number(*result);
    }
    return settle(onFractions(operation, left, right), context);
  }
  Integer result = onIntegers(operation, left, right);
  requireRoom(static_cast<double>(bitLength(raw(result))), context);
  return normalize(std::move(result));
}

Number apply(const Operation& operation, const Number& left, const Number& right, const Context& context) {
  if (left.isDecimal() && right.isDecimal() && context.admitsDecimals()) {
    if (const std::optional<Decimal> result = operation.onDecimals(left.decimal(), right.decimal())) {
      return Number(*result);
    }
  }
  if (storedAs<Inexact>(left) == nullptr && storedAs<Inexact>(right) == nullptr) {
    return onExact(operation, left, right, context);
  }
  if (auto result = operation.onInexact != nullptr ? onInexact(operation, left, right, context) : std::nullopt) {
    return std::move(*result);
  }
  const MpfrState state;
  return settle(asInexact(normalize(onFractions(operation, left, right)), context), context);
}

void fractionRemainder(mpq_ptr result, mpq_srcptr left, mpq_srcptr right) {
  Integer scaledRight;
  mpz_mul(raw(scaledRight), mpq_numref(right), mpq_denref(left));
  mpz_mul(mpq_numref(result), mpq_numref(left), mpq_denref(right));
  mpz_tdiv_r(mpq_numref(result), mpq_numref(result), raw(scaledRight));
  mpz_mul(mpq_denref(result), mpq_denref(left), mpq_denref(right));
  mpq_canonicalize(result);
}

void requireDivisor(const Number& divisor) {
  if (divisor.sign() == 0) {
    runtimeError(divisionByZeroMessage);
  }
}

void requireShiftCount(const Number& count) {
  if (count.sign() < 0) {
    runtimeError("cannot shift by a negative count");
  }
}

double integerBits(const Number& value) { return static_cast<double>(bitLength(raw(IntegerView(value)))); }

/// The sign of left minus right, if they differ by more than rounding to the stated digits could change. Most do.
std::optional<int> plainOrder(const Number& left, const Number& right) {
  const auto digitsOf = [](const Number& one) { return one.isExact() ? SIZE_MAX : storedAs<Inexact>(one)->digits(); };
  Inexact gap(std::min(digitsOf(left), digitsOf(right)));
  const MpfrState state(reachOf(left, right, gap.digits()));
  Inexact scratch(gap.digits());
  const Inexact& one = asInexact(left, gap);
  const Inexact& other = asInexact(right, scratch);
  constexpr std::size_t margin = 8; // bits; the two roundings together come to less than 2^4 units of the last one
  const mpfr_exp_t doubtful = std::max(one.exponent(), other.exponent()) -
                              static_cast<mpfr_exp_t>(gap.bits() - Inexact::guardBits) + mpfr_exp_t{margin};
  mpfr_sub(raw(gap), raw(one), raw(other), MPFR_RNDN);
  return gap.sign() != 0 && gap.exponent() > doubtful ? std::optional(gap.sign()) : std::nullopt;
}

bool bothSmall(const Number& left, const Number& right) { return left.isSmall() && right.isSmall(); }

} // namespace

Number add(const Number& left, const Number& right, const Context& context) {
  std::int64_t sum = 0;
  if (bothSmall(left, right) && !__builtin_add_overflow(left.small(), right.small(), &sum)) {
    return sum;
  }
  return apply({mpz_add, addFractions, mpfr_add, sumOf, sumOf}, left, right, context);
}

Number subtract(const Number& left, const Number& right, const Context& context) {
  std::int64_t difference = 0;
  if (bothSmall(left, right) && !__builtin_sub_overflow(left.small(), right.small(), &difference)) {
    return difference;
  }
  return apply({mpz_sub, subtractFractions, mpfr_sub, differenceOf, differenceOf}, left, right, context);
}

Number multiply(const Number& left, const Number& right, const Context& context) {
  std::int64_t product = 0;
  if (bothSmall(left, right) && !__builtin_mul_overflow(left.small(), right.small(), &product)) {
    return product;
  }
  if (!left.isSmall() && !right.isSmall() && left.isInteger() && right.isInteger()) {
    requireRoom(integerBits(left) + integerBits(right) - 1, context);
  }
  return apply({mpz_mul, multiplyFractions, mpfr_mul, productOf, productOf, Effort::Product}, left, right, context);
}

Number divide(const Number& left, const Number& right, const Context& context) {
  requireDivisor(right);
  if (bothSmall(left, right) && right.small() != -1 && left.small() % right.small() == 0) {
    return left.small() / right.small();
  }
  return apply({nullptr, mpq_div, mpfr_div, quotientOf, quotientOf, Effort::Quotient}, left, right, context);
}

Number remainder(const Number& left, const Number& right, const Context& context) {
  requireDivisor(right);
  if (bothSmall(left, right)) {
    return right.small() == -1 ? 0 : left.small() % right.small();
  }
  return apply({mpz_tdiv_r, fractionRemainder, nullptr, remainderOf, remainderOf, Effort::Quotient}, left, right,
               context);
}

Number quotient(const Number& left, const Number& right) {
  requireDivisor(right);
  if (bothSmall(left, right) && right.small() != -1) {
    return left.small() / right.small();
  }
  return normalize(onIntegers({.onIntegers = mpz_tdiv_q, .effort = Effort::Quotient}, left, right));
}

Number negate(const Number& value) {
  if (value.isDecimal() && value.decimal().digits != std::numeric_limits<std::int64_t>::min()) {
    return Number(Decimal{-value.decimal().digits, value.decimal().scale});
  }
  if (value.isRatio() && value.ratio().top != std::numeric_limits<std::int64_t>::min()) {
    return Number(Ratio{-value.ratio().top, value.ratio().bottom});
  }
  if (Integer scratch; value.isInteger()) {
    return normalize(Integer(-asInteger(value, scratch)));
  }
  if (Fraction scratch; value.isExact()) {
    return normalize(Fraction(-asFraction(value, scratch)));
  }
  const MpfrState state;
  const auto& inexact = std::get<Inexact>(value.big().value);
  Inexact negated(inexact.digits());
  mpfr_neg(raw(negated), raw(inexact), MPFR_RNDN);
  return box(std::move(negated));
}

Number truncate(const Number& value) {
  if (value.isInteger()) {
    return value;
  }
  if (!value.isBig()) {
    return value.ratio().wholePart();
  }
  Fraction scratch;
  const Fraction& fraction = asFraction(value, scratch);
  return normalize(Integer(numerator(fraction) / denominator(fraction)));
}

int compare(const Number& left, const Number& right) {
  if (!left.isBig() && !right.isBig()) {
    return compare(left.ratio(), right.ratio());
  }
  if (left.isInteger() && right.isInteger()) {
    return mpz_cmp(raw(IntegerView(left)), raw(IntegerView(right)));
  }
  if (left.sign() != right.sign() || left.sign() == 0) {
    return left.sign() - right.sign();
  }
  if (const auto order = left.isExact() && right.isExact() ? std::nullopt : plainOrder(left, right)) {
    return *order;
  }
  Fraction leftScratch;
  Fraction rightScratch;
  return asFraction(left, leftScratch).compare(asFraction(right, rightScratch));
}

Number shiftLeft(const Number& value, const Number& count, const Context& context) {
  requireShiftCount(count);
  if (value.sign() == 0) {
    return 0;
  }
  std::int64_t product = 0;
  if (bothSmall(value, count) && count.small() < 63 &&
      !__builtin_mul_overflow(value.small(), std::int64_t{1} << count.small(), &product)) {
    return product;
  }
  requireRoom(integerBits(value) + toDouble(count), context);
  Integer scratch;
  return normalize(Integer(asInteger(value, scratch) << static_cast<std::uint64_t>(count.small())));
}

Number shiftRight(const Number& value, const Number& count) {
  requireShiftCount(count);
  if (!count.isSmall()) {
    return value.sign() < 0 ? -1 : 0;
  }
  if (value.isSmall()) {
    return value.small() >> std::min<std::int64_t>(count.small(), 63);
  }
  Integer result;
  mpz_fdiv_q_2exp(raw(result), raw(std::get<Integer>(value.big().value)), static_cast<mp_bitcnt_t>(count.small()));
  return normalize(std::move(result));
}

Number bitAnd(const Number& left, const Number& right) {
  return bothSmall(left, right) ? Number(left.small() & right.small()) : normalize(onIntegers({mpz_and}, left, right));
}

Number bitOr(const Number& left, const Number& right) {
  return bothSmall(left, right) ? Number(left.small() | right.small()) : normalize(onIntegers({mpz_ior}, left, right));
}

Number bitXor(const Number& left, const Number& right) {
  return bothSmall(left, right) ? Number(left.small() ^ right.small()) : normalize(onIntegers({mpz_xor}, left, right));
}

std::int64_t wrap(const Number& value) {
  if (value.isSmall()) {
    return value.small();
  }
  const auto& integer = std::get<Integer>(value.big().value);
  const std::uint64_t magnitude = mpz_get_ui(raw(integer));
  return static_cast<std::int64_t>(integer.sign() < 0 ? 0 - magnitude : magnitude);
}

} // namespace polyexpr::number
