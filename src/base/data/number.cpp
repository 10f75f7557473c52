#include "base/data/number_access.h"

#include "base/limits/stack.h"
#include "base/text/error.h"
#include "base/text/unicode.h"

#include <charconv>
#include <cmath>

namespace polyexpr {
namespace {

/// GMP takes its scratch space from the stack, and the host's may be small.
template <class Work>
auto onOurStack(Work work) {
  decltype(work()) result{};
  withStack(0, [&] { result = work(); });
  return result;
}

bool areDigits(std::string_view text) { return !text.empty() && std::ranges::all_of(text, isDigit); }

/// A fast path for digits with at most a point.
std::optional<number::Decimal> shortDecimal(std::string_view text) {
  if (text.size() > number::Decimal::largestScale) {
    return std::nullopt;
  }
  std::int64_t digits = 0;
  std::size_t point = text.size();
  for (std::size_t position = 0; position < text.size(); ++position) {
    if (isDigit(text[position])) {
      digits = digits * 10 + (text[position] - '0');
    } else if (text[position] == '.' && point == text.size() && text.size() > 1) {
      point = position;
    } else {
      return std::nullopt;
    }
  }
  return number::Decimal{digits, point < text.size() ? static_cast<int>(text.size() - point) - 1 : 0};
}

bool isDecimalNumeral(std::string_view text) {
  const std::size_t mark = text.find_first_of("eE");
  std::string digits(text.substr(0, mark));
  digits.erase(std::min(digits.find('.'), digits.size()), 1);
  return areDigits(digits) && (mark == std::string_view::npos || areDigits(withoutSign(text.substr(mark + 1))));
}

std::optional<Number> parseInFull(std::string_view magnitude, bool isNegative) {
  if (magnitude.empty() || (!isDigit(magnitude.front()) && magnitude.front() != '.')) {
    return std::nullopt;
  }
  const std::size_t slash = magnitude.find('/');
  const std::string_view top = magnitude.substr(0, slash);
  const std::string_view bottom = slash != std::string_view::npos ? magnitude.substr(slash + 1) : "1";
  if (slash != std::string_view::npos ? !areDigits(top) || !areDigits(bottom) : !isDecimalNumeral(top)) {
    return std::nullopt;
  }
  return onOurStack([&]() -> std::optional<Number> {
    const number::Context context{.fractionDigits = number::Context{}.maxDigits};
    try {
      const number::Number size =
          divide(number::parseReal(top, 10, context), number::parseInteger(bottom, 10, context), context);
      return NumberAccess::outside(isNegative ? negate(size) : size);
    } catch (const Error&) { // a zero denominator, or too many digits
      return std::nullopt;
    }
  });
}

} // namespace

std::optional<Number> Number::parse(std::string_view text) {
  const std::string_view magnitude = withoutSign(text);
  const bool isNegative = text.starts_with('-');
  if (const std::optional<number::Decimal> size = shortDecimal(magnitude); size && !magnitude.empty()) {
    return NumberAccess::outside(number::Decimal{isNegative ? -size->digits : size->digits, size->scale});
  }
  return parseInFull(magnitude, isNegative);
}

std::optional<Number> Number::fraction(std::int64_t numerator, std::int64_t denominator) {
  if (denominator == 1) {
    return NumberAccess::outside(number::Decimal{numerator, 0});
  }
  return onOurStack([&] {
    return denominator != 0 ? std::optional(NumberAccess::outside(number::divide(numerator, denominator, {})))
                            : std::nullopt;
  });
}

std::optional<Number> Number::shortest(double value) {
  std::array<char, 32> text{};
  return parse(
      {text.data(), std::to_chars(text.data(), text.data() + text.size(), value,
                                  std::abs(value) < 1e15 ? std::chars_format::general : std::chars_format::scientific)
                        .ptr});
}

bool Number::isExact() const { return !wide_ || wide_->isExact(); }

bool Number::isWhole() const {
  return wide_ ? onOurStack([&] { return stated(*wide_).isInteger(); }) : number::Decimal{digits_, scale_}.isWhole();
}

std::optional<std::int64_t> Number::toInteger() const {
  const number::Number value = wide_ ? onOurStack([&] { return stated(*wide_); }) : NumberAccess::inside(*this);
  return value.isSmall() ? std::optional(value.small()) : std::nullopt;
}

double Number::toDouble() const {
  return onOurStack([&] { return number::toDouble(NumberAccess::inside(*this)); });
}

std::string Number::text(std::size_t digits) const {
  return wide_ ? onOurStack([&] { return decimalText(*wide_, std::min(digits, number::Context{}.maxDigits), {}); })
               : textOf(number::Decimal{digits_, scale_});
}

std::string Number::fractionText() const {
  return onOurStack([&] { return number::fractionText(stated(NumberAccess::inside(*this))); });
}

std::strong_ordering Number::operator<=>(const Number& other) const {
  const auto sign = [&] { return compare(NumberAccess::inside(*this), NumberAccess::inside(other)); };
  return (wide_ || other.wide_ ? onOurStack(sign) : sign()) <=> 0;
}

} // namespace polyexpr
