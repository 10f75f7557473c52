#include "runtime/library/format.h"

#include "runtime/library/numerals.h"

#include <charconv>
#include <cmath>

namespace polyexpr::library {
namespace {

using number::Number;

std::int64_t takeAmount(Numeral& pattern, const std::function<std::int64_t()>& starred) {
  constexpr std::size_t mostDigits = 18; // longer ones are beyond every limit as well
  if (!pattern.take("*", 1).empty()) {
    return starred();
  }
  pattern.take("0");
  const std::string_view digits = pattern.takeDigits(10).substr(0, mostDigits);
  std::int64_t amount = 0;
  std::from_chars(digits.begin(), digits.end(), amount);
  return amount;
}

std::optional<std::string> specialText(Value real) {
  if (!real.is(Tag::Float) || std::isfinite(real.real)) {
    return std::nullopt;
  }
  return std::isnan(real.real) ? "nan" : "inf";
}

/// The digits with their point, and the power of ten.
std::pair<std::string, std::int64_t> normalized(Machine& machine, const Number& value, std::size_t places) {
  number::Context context = machine.settings.numbers;
  context.fractionDigits = context.maxDigits; // scaling must not round
  const auto digitsAt = [&](std::int64_t exponent) {
    return roundedText(multiply(stated(value), power(10, -exponent, context), context), places, context);
  };
  std::int64_t exponent = value.sign() == 0 ? 0 : decimalExponent(value);
  std::string digits = digitsAt(exponent);
  if (digits.starts_with("10")) { // rounding has carried
    digits = digitsAt(++exponent);
  }
  return {std::move(digits), exponent};
}

} // namespace

Directive takeDirective(std::string_view& pattern, const std::function<std::int64_t()>& starred) {
  Numeral rest(pattern);
  const std::string_view flags = rest.take("-0+ #");
  const auto has = [&](char flag) { return flags.find(flag) != std::string_view::npos; };
  const std::int64_t width = takeAmount(rest, starred);
  Directive directive{
      has('-') || width < 0, has('0'), has('+'), has(' '), has('#'), static_cast<std::size_t>(std::abs(width))};
  directive.spaceIsLast = directive.space && flags[flags.find_last_of("+ ")] == ' ';
  if (!rest.take(".", 1).empty()) {
    directive.precision = takeAmount(rest, starred);
  }
  rest.take("hlLjzt");
  pattern = rest.rest();
  if (!pattern.empty()) {
    directive.conversion = pattern.front();
    pattern.remove_prefix(1);
  }
  return directive;
}

std::vector<Directive> directivesOf(std::string_view pattern) {
  std::vector<Directive> directives;
  for (std::size_t mark = pattern.find('%'); mark != std::string_view::npos; mark = pattern.find('%')) {
    pattern.remove_prefix(mark + 1);
    std::size_t stars = 0;
    directives.push_back(takeDirective(pattern, [&] { return static_cast<std::int64_t>(++stars); }));
    directives.back().stars = stars;
  }
  return directives;
}

std::string padded(Machine& machine, std::string text, std::size_t width, char filler, bool atEnd) {
  machine.heap.requireRoom(width);
  text.insert(atEnd ? text.size() : 0, width - std::min(width, text.size()), filler);
  return text;
}

std::string unsignedText(Value integer, int base) {
  if (!integer.is(Tag::Int)) {
    return integerText(eval::numberOf(integer), base);
  }
  std::array<char, 64> digits{};
  return {digits.data(),
          std::to_chars(digits.begin(), digits.end(), static_cast<std::uint64_t>(integer.integer), base).ptr};
}

std::string fixedText(Machine& machine, Value real, std::size_t places) {
  const std::optional<std::string> special = specialText(real);
  machine.notice(real);
  return special ? *special : roundedText(eval::numberOf(real), places, machine.settings.numbers);
}

std::string scientificText(Machine& machine, Value real, std::size_t places) {
  if (const std::optional<std::string> special = specialText(real)) {
    return *special;
  }
  machine.notice(real);
  const auto [digits, exponent] = normalized(machine, eval::numberOf(real), places);
  return fmt::format("{}e{:+03}", digits, exponent);
}

bool hasMinus(Value number) {
  return number.is(Tag::Float) ? std::signbit(number.real) : eval::numberOf(number).sign() < 0;
}

} // namespace polyexpr::library
