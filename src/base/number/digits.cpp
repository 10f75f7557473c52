// Numbers from and to text.

#include "base/number/big.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstring>

namespace polyexpr::number {
namespace {

std::string digitsOf(const Integer& value, int base = 10) {
  afford(Effort::Text, bitLength(raw(value)));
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
  if (mpz_divisible_p(raw(rest), raw(five)) != 0) {
    afford(Effort::Root, bitLength(raw(rest)));
  }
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
  const Integer scaled = numerator(value) * raised(10, places);
  const std::size_t divisorBits = bitLength(mpq_denref(raw(value)));
  afford(Effort::Quotient, divisorBits, std::max(bitLength(raw(scaled)), divisorBits) - divisorBits);
  divide_qr(scaled, Integer(denominator(value)), rounded, rest);
  const int half = Integer(rest * 2).compare(denominator(value));
  return half > 0 || (half == 0 && mpz_odd_p(raw(rounded))) ? Integer(rounded + 1) : rounded;
}

Fraction inLowestTerms(const Integer& top, const Integer& bottom) {
  afford(Effort::CommonDivisor, bitLength(raw(top)), bitLength(raw(bottom)));
  return {top, bottom};
}

/// The first `count` significant digits with their sign, and the power of ten that puts the point before them.
std::pair<std::string, long> digitsOf(const Inexact& value, std::size_t count, mpfr_rnd_t rounding) {
  afford(Effort::Text, value.bits());
  mpfr_exp_t exponent = 0;
  std::string text(std::max<std::size_t>(count + 2, 7), '\0');
  mpfr_get_str(text.data(), &exponent, 10, count, raw(value), rounding);
  text.resize(std::strlen(text.c_str()));
  return {std::move(text), exponent};
}

} // namespace

Fraction statedDigits(const Inexact& value) {
  const MpfrState state;
  const auto [text, exponent] = digitsOf(value, value.digits(), MPFR_RNDN);
  Integer digits;
  mpz_set_str(raw(digits), text.c_str(), 10);
  const long shift = exponent - static_cast<long>(value.digits());
  const Integer scale = raised(10, static_cast<std::size_t>(std::abs(shift)));
  return shift >= 0 ? Fraction(Integer(digits * scale)) : inLowestTerms(digits, scale);
}

Number parseInteger(std::string_view digits, int base, const Context& context) {
  std::int64_t small = 0;
  if (digits.empty() || std::from_chars(digits.begin(), digits.end(), small, base).ec == std::errc{}) {
    return small;
  }
  digits.remove_prefix(digits.find_first_not_of('0'));
  requireRoom(static_cast<double>(digits.size()) * std::log2(base), context);
  afford(Effort::Quotient, static_cast<std::size_t>(static_cast<double>(digits.size()) * std::log2(base)));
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
  if (base == 10 && mantissa.isSmall() && exponent <= 0 && exponent >= -Decimal::largestScale) {
    return Number(Decimal{mantissa.small(), static_cast<int>(-exponent)});
  }
  const Integer scale = raised(static_cast<unsigned long>(base), static_cast<std::size_t>(std::abs(exponent)));
  Integer scratch;
  return exponent >= 0 ? multiply(mantissa, normalize(scale), context)
                       : normalize(inLowestTerms(asInteger(mantissa, scratch), scale));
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
  if (value.isDecimal()) {
    return textOf(value.decimal());
  }
  Fraction scratch;
  const Fraction magnitude = abs(asFraction(value, scratch));
  if (const auto length = value.isExact() ? expansionLength(denominator(magnitude)) : std::nullopt) {
    places = *length;
  } else if (magnitude < 1 && !magnitude.is_zero()) {
    places += leadingZeros(magnitude);
  }
  requireRoom(static_cast<double>(places) * bitsPerDigit, {.maxDigits = SIZE_MAX, .maxBytes = context.maxBytes});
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

std::string roundedText(const Number& value, std::size_t places, const Context& context) {
  requireRoom(static_cast<double>(places) * bitsPerDigit, context);
  Fraction scratch;
  return withPoint(roundHalfEven(abs(asFraction(value, scratch)), places), places, false);
}

std::int64_t decimalExponent(const Number& value) {
  Fraction scratch;
  const Fraction magnitude = abs(asFraction(value, scratch));
  if (magnitude < 1) {
    return -static_cast<std::int64_t>(leadingZeros(magnitude)) - 1;
  }
  const Integer whole = numerator(magnitude) / denominator(magnitude);
  const std::size_t estimate = mpz_sizeinbase(raw(whole), 10) - 1; // right, or one too many
  return static_cast<std::int64_t>(whole < raised(10, estimate) ? estimate - 1 : estimate);
}

std::string fractionText(const Number& value) {
  Fraction scratch;
  const Fraction& fraction = asFraction(value, scratch);
  return digitsOf(numerator(fraction)) + "/" + digitsOf(denominator(fraction));
}

std::optional<std::string> leadingText(const Number& value, std::size_t length) {
  const double size = value.sign() == 0 ? 0 : log2Of(value) / bitsPerDigit;
  if (std::abs(size) < static_cast<double>(length) + 2) {
    return std::nullopt;
  }
  std::string text = "0." + std::string(length, '0');
  if (size > 0) {
    // Rounded down and up, the digits agree, unless a long run of nines or zeros follows them.
    const MpfrState state;
    const auto leading = [&](mpfr_rnd_t rounding) {
      Inexact bound(length);
      Fraction scratch;
      const auto* inexact = storedAs<Inexact>(value);
      if (inexact != nullptr && inexact->digits() <= length) {
        return digitsOf(*inexact, inexact->digits(), MPFR_RNDN).first + std::string(length, '0');
      }
      mpfr_set_q(raw(bound), raw(asFraction(value, scratch)), rounding);
      return digitsOf(bound, length, MPFR_RNDZ).first;
    };
    text = leading(MPFR_RNDZ);
    if (text != leading(MPFR_RNDA)) {
      text = integerText(quotient(truncate(value), normalize(raised(10, static_cast<std::size_t>(size) - length - 1))));
    }
  } else if (value.sign() < 0) {
    text.insert(0, "-");
  }
  return text.substr(0, length);
}

} // namespace polyexpr::number
