// Numbers from and to text.

#include "number/big.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstring>

namespace polyexpr::number {
namespace {

Integer raised(unsigned long base, std::size_t exponent) {
  Integer result;
  mpz_ui_pow_ui(raw(result), base, exponent);
  return result;
}

std::string digitsOf(const Integer& value, int base = 10) {
  std::string text(mpz_sizeinbase(raw(value), base) + 2, '\0');
  mpz_get_str(text.data(), base, raw(value));
  text.resize(std::strlen(text.c_str()));
  return text;
}

/// `scaled` / 10^`places`, written out.
std::string withPoint(const Integer& scaled, std::size_t places, bool negative) {
  std::string text = digitsOf(scaled);
  if (places > 0) {
    text.insert(0, places + 1 - std::min(places + 1, text.size()), '0');
    text.insert(text.size() - places, ".");
  }
  return negative ? "-" + text : text;
}

/// The number of decimals, if the expansion ends.
std::optional<std::size_t> expansionLength(const Integer& denominator) {
  const std::size_t twos = mpz_scan1(raw(denominator), 0);
  Integer rest = denominator >> twos;
  const Integer five = 5;
  const std::size_t fives = mpz_remove(raw(rest), raw(rest), raw(five));
  return rest == 1 ? std::optional(std::max(twos, fives)) : std::nullopt;
}

/// The zeros straight after the point of a value between 0 and 1.
std::size_t leadingZeros(const Fraction& value) {
  const Integer inverse = (denominator(value) - 1) / numerator(value);
  const std::size_t estimate = mpz_sizeinbase(raw(inverse), 10) - 1; // right, or one too many
  return estimate > 0 && inverse < raised(10, estimate) ? estimate - 1 : estimate;
}

Integer roundHalfEven(const Fraction& value, std::size_t places) {
  Integer rounded;
  Integer rest;
  divide_qr(Integer(numerator(value) * raised(10, places)), Integer(denominator(value)), rounded, rest);
  const int half = Integer(rest * 2).compare(denominator(value));
  return half > 0 || (half == 0 && mpz_odd_p(raw(rounded))) ? Integer(rounded + 1) : rounded;
}

/// The first `precision` significant digits. The binary digits beyond them are noise.
Fraction statedDigits(const Inexact& value, std::size_t precision) {
  mpfr_exp_t exponent = 0;
  std::string text(std::max<std::size_t>(precision + 2, 7), '\0');
  mpfr_get_str(text.data(), &exponent, 10, precision, raw(value), MPFR_RNDN);
  Integer digits;
  mpz_set_str(raw(digits), text.c_str(), 10);
  const long shift = exponent - static_cast<long>(precision);
  const Integer scale = raised(10, static_cast<std::size_t>(std::abs(shift)));
  return shift >= 0 ? Fraction(Integer(digits * scale)) : Fraction(digits, scale);
}

} // namespace

Number parseInteger(std::string_view digits, int base, const Context& context) {
  std::int64_t small = 0;
  if (digits.empty() || std::from_chars(digits.begin(), digits.end(), small, base).ec == std::errc{}) {
    return small;
  }
  digits.remove_prefix(digits.find_first_not_of('0'));
  requireRoom(static_cast<double>(digits.size()) * std::log2(base), context);
  Integer value;
  mpz_set_str(raw(value), std::string(digits).c_str(), base); // Boost's constructor would read a leading 0 as octal
  return normalize(std::move(value));
}

Number parseReal(std::string_view text, int base, const Context& context) {
  double exponent = 0;
  if (const std::size_t mark = text.find_first_of("eE"); base == 10 && mark != std::string_view::npos) {
    const std::string_view written = text.substr(mark + 1);
    const bool hasSign = written.starts_with('-') || written.starts_with('+');
    exponent =
        toDouble(parseInteger(written.substr(hasSign ? 1 : 0), 10, context)) * (written.starts_with('-') ? -1 : 1);
    text = text.substr(0, mark);
  }
  std::string digits(text);
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<double>(digits.size() - point);
  }
  const Number mantissa = parseInteger(digits, base, context);
  if (mantissa.sign() == 0) {
    return 0;
  }
  requireRoom(std::abs(exponent) * std::log2(base), context);
  const Integer scale = raised(static_cast<unsigned long>(base), static_cast<std::size_t>(std::abs(exponent)));
  Integer scratch;
  return exponent >= 0 ? multiply(mantissa, normalize(scale), context)
                       : normalize(Fraction(asInteger(mantissa, scratch), scale));
}

std::string integerText(const Number& value, int base) {
  if (value.isSmall() && base == 10) {
    return std::to_string(value.small());
  }
  Integer scratch;
  return digitsOf(asInteger(value, scratch), base);
}

std::string decimalText(const Number& value, std::size_t places, const Context& context) {
  if (value.isInteger()) {
    return integerText(value);
  }
  const auto* inexact = std::get_if<Inexact>(&value.big().value);
  const Fraction magnitude =
      abs(inexact != nullptr ? statedDigits(*inexact, context.precision) : std::get<Fraction>(value.big().value));
  if (const auto length = inexact != nullptr ? std::nullopt : expansionLength(denominator(magnitude))) {
    places = *length;
  } else if (magnitude < 1 && !magnitude.is_zero()) {
    places += leadingZeros(magnitude);
  }
  const Integer scaled = roundHalfEven(magnitude, places);
  std::string text = withPoint(scaled, places, value.sign() < 0 && scaled != 0);
  if (places > 0) {
    text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.')) {
      text.pop_back();
    }
  }
  return text;
}

std::string truncatedText(const Number& value, std::size_t places, const Context& context) {
  requireRoom(static_cast<double>(places) * bitsPerDigit, context);
  Fraction scratch;
  const Fraction magnitude = abs(asFraction(value, scratch));
  const Integer scaled = numerator(magnitude) * raised(10, places) / denominator(magnitude);
  return withPoint(scaled, places, value.sign() < 0 && (places > 0 || scaled != 0));
}

std::string fractionText(const Number& value) {
  Fraction scratch;
  const Fraction& fraction = asFraction(value, scratch);
  return digitsOf(numerator(fraction)) + "/" + digitsOf(denominator(fraction));
}

} // namespace polyexpr::number
