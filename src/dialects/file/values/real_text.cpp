#include "dialects/file/values/real_text.h"

#include <charconv>
#include <cmath>

namespace polyexpr::dialects::file {
namespace {

/// `digits` have no zero at their end, and the first of them is worth that power of ten.
std::string laidOut(std::string digits, int exponent, const RealStyle& style, bool needsPoint) {
  if (exponent >= style.large || exponent <= style.small) {
    return fmt::format("{}e{}{:0{}}", digits.size() > 1 ? digits.insert(1, ".") : digits, exponent < 0 ? '-' : '+',
                       std::abs(exponent), style.exponentDigits);
  }
  if (exponent < 0) {
    return "0." + std::string(static_cast<std::size_t>(-exponent) - 1, '0') + digits;
  }
  const std::size_t whole = static_cast<std::size_t>(exponent) + 1;
  return digits.size() > whole ? digits.insert(whole, ".")
                               : digits.append(whole - digits.size(), '0') + (needsPoint ? ".0" : "");
}

template <class Real>
std::string textOfReal(Real value, const RealStyle& style, bool needsPoint) {
  if (std::isnan(value)) {
    return std::signbit(value) ? style.negativeNan : style.nan;
  }
  const std::string sign = std::signbit(value) && (value != 0 || style.signsZero) ? "-" : "";
  if (std::isinf(value)) {
    return sign + style.infinity;
  }
  std::array<char, 64> buffer{};
  constexpr auto format = std::chars_format::scientific;
  char* const end =
      (style.digits == 0 ? std::to_chars(buffer.begin(), buffer.end(), std::abs(value), format)
                         : std::to_chars(buffer.begin(), buffer.end(), std::abs(value), format, style.digits - 1))
          .ptr;
  const std::string text(buffer.data(), end);
  std::string digits = text.substr(0, text.find('e'));
  std::erase(digits, '.');
  digits.erase(std::max<std::size_t>(digits.find_last_not_of('0') + 1, 1));
  return sign + laidOut(std::move(digits), std::stoi(text.substr(text.find('e') + 1)), style, needsPoint);
}

} // namespace

std::string realText(double value, const RealStyle& style, bool needsPoint) {
  return textOfReal(value, style, needsPoint);
}
std::string realText(long double value, RealStyle style, bool needsPoint) {
  if (style.digits == 0 && std::trunc(value) == value && std::abs(value) < std::pow(10.0L, style.large)) {
    style.digits = std::min(style.large, 40); // Gnumeric writes all the digits of a whole number
  }
  return textOfReal(value, style, needsPoint);
}

} // namespace polyexpr::dialects::file
