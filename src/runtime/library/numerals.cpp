#include "runtime/library/numerals.h"

#include "runtime/library/strings.h"

#include <cerrno>
#include <clocale>
#include <cstdlib>

namespace polyexpr::library {
namespace {

using number::Number;

std::optional<Value> leadingDouble(const std::string& text) {
  static const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr); // the host's may have a decimal comma
  char* end = nullptr;
  errno = 0;
  const double read = strtod_l(text.c_str(), &end, plain);
  return errno == ERANGE || end == text.c_str() ? std::nullopt : std::optional(Value::ofFloat(read));
}

bool startsHexadecimal(std::string_view text) {
  return (text.starts_with("0x") || text.starts_with("0X")) && !Numeral(text.substr(2, 1)).takeDigits(16).empty();
}

} // namespace

std::string_view Numeral::take(std::string_view characters, std::size_t most) {
  const std::string_view taken = rest_.substr(0, rest_.substr(0, most).find_first_not_of(characters)).substr(0, most);
  rest_.remove_prefix(taken.size());
  return taken;
}

std::string_view Numeral::takeDigits(int base) {
  constexpr std::string_view all = "0123456789aAbBcCdDeEfFgGhHiIjJkKlLmMnNoOpPqQrRsStTuUvVwWxXyYzZ";
  return take(all.substr(0, static_cast<std::size_t>(base <= 10 ? base : 2 * base - 10)));
}

std::optional<Number> Numeral::takeReal(int base, const number::Context& context) {
  const std::string_view start = rest_;
  std::size_t digits = takeDigits(base).size();
  digits += take(".", 1).empty() ? 0 : takeDigits(base).size();
  if (Numeral exponent(rest_); base == 10 && !exponent.take("eE", 1).empty()) {
    exponent.takeSign();
    rest_ = exponent.takeDigits(10).empty() ? rest_ : exponent.rest_;
  }
  if (digits == 0) {
    return std::nullopt;
  }
  return withSign(number::parseReal(start.substr(0, start.size() - rest_.size()), base, context));
}

std::optional<Number> wholeTextAsInteger(Machine& machine, std::string_view text, int base) {
  Numeral numeral(text);
  numeral.takeSign();
  const std::string_view digits = numeral.takeDigits(base);
  if (digits.empty() || !numeral.rest().empty()) {
    return std::nullopt;
  }
  return numeral.withSign(number::parseInteger(digits, base, machine.settings.numbers));
}

Number leadingInteger(Machine& machine, std::string_view text) {
  Numeral numeral(text);
  numeral.take(asciiSpace);
  numeral.takeSign();
  const int base = startsHexadecimal(numeral.rest()) ? 16 : numeral.rest().starts_with('0') ? 8 : 10;
  numeral.take("0xX", base == 16 ? 2 : 0);
  return numeral.withSign(number::parseInteger(numeral.takeDigits(base), base, machine.settings.numbers));
}

std::optional<Value> leadingReal(Machine& machine, std::string_view text) {
  if (isNative(machine)) {
    return leadingDouble(std::string(text));
  }
  Numeral numeral(text);
  numeral.take(asciiSpace);
  numeral.takeSign();
  const int base = startsHexadecimal(numeral.rest()) ? 16 : 10;
  numeral.take("0xX", base == 16 ? 2 : 0);
  const std::optional<Number> read = numeral.takeReal(base, machine.settings.numbers);
  return read ? std::optional(machine.real(*read)) : std::nullopt;
}

} // namespace polyexpr::library
