#pragma once

// Arbitrary-precision numbers, with Boost and GMP kept out of sight.
//
// A Number is a mathematical value; whether a language calls it an integer or a real is the evaluator's business.
// It always has its smallest form: a machine word, else a Decimal, else a Ratio, else a big integer or fraction. It is
// inexact only after an irrational power or a denominator past `Context::fractionDigits`, and so is whatever is
// computed from it. An inexact number is computed with guard bits, but its value is its stated digits: they are what is
// printed, compared, hashed and converted. Numbers are immutable, so threads may share them.

#include "base/number/ratio.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace polyexpr::number {

struct Context {
  std::size_t maxDigits = 10'000'000;
  std::size_t fractionDigits = 1000; // a result with a longer denominator turns inexact
  std::size_t precision = 50;        // significant digits of an inexact real
  std::size_t maxBytes = SIZE_MAX;   // the memory limit

  /// Whether every Decimal and Ratio is within these limits, and so may be a result without a look at them.
  bool admitsDecimals() const { return fractionDigits > Decimal::largestScale && maxDigits > Decimal::largestScale; }
};

struct Big;

class Number {
public:
  Number(std::int64_t value = 0) : word_{value} {} // NOLINT(google-explicit-constructor): every word is a Number
  explicit Number(Decimal value) {
    value = value.trimmed();
    word_.digits = value.digits;
    form_ = value.scale;
  }
  /// It is in lowest terms, and its bottom is not too large to store.
  explicit Number(Ratio value) : word_{value.top}, form_(-value.bottom) {
    if (const std::optional<Decimal> decimal = decimalOf(value.top, value.bottom)) {
      word_.digits = decimal->digits;
      form_ = decimal->scale;
    }
  }
  /// Takes over one count of references.
  explicit Number(const Big* big) : word_{.big = big}, form_(bigForm) {}

  Number(const Number& other) : word_(other.word_), form_(other.form_) {
    if (isBig()) {
      retain();
    }
  }
  Number(Number&& other) noexcept : word_(other.word_), form_(std::exchange(other.form_, 0)) {}
  Number& operator=(Number other) noexcept {
    std::swap(word_, other.word_);
    std::swap(form_, other.form_);
    return *this;
  }
  ~Number() {
    if (isBig()) {
      release();
    }
  }

  /// An integer that fits a word.
  bool isSmall() const { return form_ == 0; }
  std::int64_t small() const { return word_.digits; }
  /// A small integer is a decimal too.
  bool isDecimal() const { return form_ >= 0; }
  Decimal decimal() const { return {word_.digits, static_cast<int>(form_)}; }
  bool isRatio() const { return form_ < bigForm; }
  /// Also of a decimal.
  Ratio ratio() const { return isDecimal() ? ratioOf(decimal()) : Ratio{word_.digits, -form_}; }
  bool isBig() const { return form_ == bigForm; }
  const Big& big() const { return *word_.big; }

  bool isInteger() const;
  bool isExact() const;
  int sign() const;
  std::size_t bytes() const;

private:
  static constexpr std::int64_t bigForm = -1;

  void retain() const;
  void release();

  union Word {
    std::int64_t digits;
    const Big* big;
  } word_{};
  std::int64_t form_ = 0; // a decimal's scale, `bigForm`, or a ratio's bottom negated
};

// Arithmetic throws a runtime error where the result is undefined, and a limit error before computing one that
// would be too large or take too long.
Number add(const Number& left, const Number& right, const Context& context);
Number subtract(const Number& left, const Number& right, const Context& context);
Number multiply(const Number& left, const Number& right, const Context& context);
Number divide(const Number& left, const Number& right, const Context& context);
/// Has the sign of `left`.
Number remainder(const Number& left, const Number& right, const Context& context);
/// Has the sign of `right`.
Number modulo(const Number& left, const Number& right, const Context& context);
/// Exact for a whole exponent or a rational root.
Number power(const Number& base, const Number& exponent, const Context& context);
Number negate(const Number& value);
Number truncate(const Number& value);
/// The exact number that the stated digits spell.
Number stated(const Number& value);
int compare(const Number& left, const Number& right);
/// Equal for numbers that compare equal.
std::uint64_t hash(const Number& value);

// For integers only. Quotients and negative powers are cut toward zero; bits are two's complement without a width.
Number quotient(const Number& left, const Number& right);
Number integerPower(const Number& base, const Number& exponent, const Context& context);
Number shiftLeft(const Number& value, const Number& count, const Context& context);
Number shiftRight(const Number& value, const Number& count);
Number bitAnd(const Number& left, const Number& right);
Number bitOr(const Number& left, const Number& right);
Number bitXor(const Number& left, const Number& right);
/// The low 64 bits.
std::int64_t wrap(const Number& value);

/// The nearest double.
double toDouble(const Number& value);
/// `value` must be finite.
Number fromDouble(double value);
/// Whether a double holds it exactly.
bool isDouble(const Number& value);
/// As `toDouble` and `fromDouble`.
long double toLongDouble(const Number& value);
Number fromLongDouble(long double value);

/// `digits` has no sign or prefix.
Number parseInteger(std::string_view digits, int base, const Context& context);
/// Digits with an optional point, and in base 10 an optional exponent. No sign. Always exact.
Number parseReal(std::string_view text, int base, const Context& context);

std::string integerText(const Number& value, int base = 10);
/// The whole expansion if it ends; otherwise rounded half-even to `places`, not counting zeros straight after "0.".
/// No exponent, no trailing zeros, and no point on a whole number.
std::string decimalText(const Number& value, std::size_t places, const Context& context);
/// Exactly `places` decimals, cut off.
std::string truncatedText(const Number& value, std::size_t places, const Context& context);
/// Exactly `places` decimals of the magnitude, rounded half-even.
std::string roundedText(const Number& value, std::size_t places, const Context& context);
/// The power of ten of the first digit. Not for zero.
std::int64_t decimalExponent(const Number& value);
/// "numerator/denominator" of an exact number.
std::string fractionText(const Number& value);
/// The first `length` characters of a number so large or small that they hold no other digits than its leading ones
/// or zeros, without the cost of the rest. Nothing for any other number.
std::optional<std::string> leadingText(const Number& value, std::size_t length);

/// What GMP and MPFR call, for the whole process, in place of aborting when the system has no memory for them.
void onExhaustedMemory(void (*handler)());

} // namespace polyexpr::number
