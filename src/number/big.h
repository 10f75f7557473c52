#pragma once

// The representations behind Number. Private to this folder.

#include "number/number.h"

#include <boost/multiprecision/gmp.hpp>
#include <boost/multiprecision/mpfr.hpp>

#include <variant>

namespace polyexpr::number {

using Integer = boost::multiprecision::mpz_int;
using Fraction = boost::multiprecision::mpq_rational;
using Inexact = boost::multiprecision::mpfr_float;

struct Big {
  std::variant<Integer, Fraction, Inexact> value;
};

constexpr double bitsPerDigit = 3.321928094887362;

Number normalize(Integer value);
Number normalize(Fraction value);
/// Turns inexact if the denominator is too long, and enforces the size limit.
Number settle(Fraction value, const Context& context);
Number settle(Inexact value, const Context& context);

/// The number's own storage if it has that form, else `scratch` set to its value.
const Integer& asInteger(const Number& value, Integer& scratch);
const Fraction& asFraction(const Number& value, Fraction& scratch);

// Boost keeps a default precision in global state. Ours comes from the context, so inexact operations name their
// destination and call MPFR on it.
Inexact makeInexact(const Context& context, std::size_t extraBits = 0);
Inexact asInexact(const Number& value, const Context& context, std::size_t extraBits = 0);

template <class T>
auto raw(T& value) {
  return value.backend().data();
}

inline std::size_t bitLength(mpz_srcptr value) { return mpz_sizeinbase(value, 2); }

/// Throws a limit error if a number of `bits` bits has too many digits.
void requireRoom(double bits, const Context& context);

} // namespace polyexpr::number
