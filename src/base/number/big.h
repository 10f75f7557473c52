#pragma once

// The representations behind Number. Private to this folder.

#include "base/number/effort.h"
#include "base/number/inexact.h"
#include "base/number/wide.h"

#include <boost/multiprecision/gmp.hpp>

#include <atomic>
#include <bit>
#include <numeric>
#include <variant>

namespace polyexpr::number {

using Integer = boost::multiprecision::mpz_int;
using Fraction = boost::multiprecision::mpq_rational;

struct Big {
  template <class Form, class... Arguments>
  explicit Big(std::in_place_type_t<Form> form, Arguments&&... arguments)
      : value(form, std::forward<Arguments>(arguments)...) {}

  /// Each thread keeps some blocks at hand, since a collection frees more at once than the system's allocator does.
  static void* operator new(std::size_t bytes);
  static void operator delete(void* memory);

  std::variant<Integer, Fraction, Inexact> value;
  mutable std::atomic<std::size_t> references = 1;
};

/// As it is, with no look at its size.
template <class T>
Number box(T value) {
  return Number(new Big(std::in_place_type<T>, std::move(value)));
}

Number normalize(Integer value);
Number normalize(Fraction value);
/// Turns inexact if the denominator is too long, and enforces the size limit.
Number settle(Fraction value, const Context& context);
Number settle(Inexact value, const Context& context);
void requireRoom(const Inexact& value, const Context& context);

/// An integer as an operand for GMP. A small one takes no memory.
class IntegerView {
public:
  explicit IntegerView(const Number& value);
  IntegerView(const IntegerView&) = delete;
  IntegerView& operator=(const IntegerView&) = delete;

  friend mpz_srcptr raw(const IntegerView& view) { return view.value_; }

private:
  mp_limb_t magnitude_ = 0;
  mpz_t small_;
  mpz_srcptr value_;
};

/// The number's own storage if it has that form, else `scratch` set to its value.
const Integer& asInteger(const Number& value, Integer& scratch);
/// Of an inexact number, these are its stated digits.
const Fraction& asFraction(const Number& value, Fraction& scratch);
Fraction statedDigits(const Inexact& value);
/// With the guard bits. The caller holds an MpfrState, as for the next one.
Inexact asInexact(const Number& value, const Context& context, std::size_t extraBits = 0);
/// The number's own storage if that has the precision of `scratch`, else `scratch` set to its value.
const Inexact& asInexact(const Number& value, Inexact& scratch);

template <class T>
const T* storedAs(const Number& value) {
  return value.isBig() ? std::get_if<T>(&value.big().value) : nullptr;
}

template <class T>
auto raw(T& value) -> decltype(value.backend().data() + 0) {
  return value.backend().data();
}

/// Reduces it in machine words. `bottom` is positive.
inline void setRatio(Fraction& ratio, std::int64_t top, std::int64_t bottom) {
  const std::int64_t common = std::gcd(top % bottom, bottom);
  mpq_set_si(raw(ratio), top / common, static_cast<unsigned long>(bottom / common));
}

/// As GMP's, but faster for two long decimals. `result` is a new fraction.
void addFractions(mpq_ptr result, mpq_srcptr left, mpq_srcptr right);
void subtractFractions(mpq_ptr result, mpq_srcptr left, mpq_srcptr right);
void multiplyFractions(mpq_ptr result, mpq_srcptr left, mpq_srcptr right);

inline WideView limbsOf(mpz_srcptr value) {
  return {mpz_limbs_read(value), static_cast<std::uint32_t>(mpz_size(value)), mpz_sgn(value) < 0};
}

Integer raised(unsigned long base, std::size_t exponent);
/// The logarithm of the magnitude, to base 2. Not for zero.
double log2Of(mpz_srcptr value);
double log2Of(const Number& value);

/// As mpz_sizeinbase for base 2, but without its division.
inline std::size_t bitLength(mpz_srcptr value) {
  const auto limbs = static_cast<mp_size_t>(mpz_size(value));
  return limbs == 0
             ? 1
             : static_cast<std::size_t>(limbs * GMP_NUMB_BITS - std::countl_zero(mpz_getlimbn(value, limbs - 1)));
}

/// Throws a limit error if a number of `bits` bits has too many digits, or takes too much memory.
void requireRoom(double bits, const Context& context);

} // namespace polyexpr::number
