#pragma once

// Numbers read from a program's strings.

#include "runtime/library/arguments.h"

namespace polyexpr::library {

constexpr std::string_view decimalDigits = "0123456789";

/// Takes pieces off the front of a text.
class Numeral {
public:
  explicit Numeral(std::string_view text) : rest_(text) {}

  std::string_view take(std::string_view characters, std::size_t most = std::string_view::npos);
  /// Takes a "+" or a "-", if there is one.
  void takeSign() { negative_ = take("+-", 1) == "-"; }
  /// Takes the digits of a base up to 36, in either case.
  std::string_view takeDigits(int base);
  /// Takes digits with a point anywhere among them, and an exponent if that has digits. Nothing without a digit.
  std::optional<number::Number> takeReal(int base, const number::Context& context);

  number::Number withSign(const number::Number& value) const { return negative_ ? negate(value) : value; }
  bool isNegative() const { return negative_; }
  std::string_view rest() const { return rest_; }

private:
  std::string_view rest_;
  bool negative_ = false;
};

/// The whole text as a sign and digits, or nothing.
std::optional<number::Number> wholeTextAsInteger(Machine& machine, std::string_view text, int base);

/// The integer at the start of the text, in the base that its prefix gives, as C reads it; 0 if there is none.
number::Number leadingInteger(Machine& machine, std::string_view text);

/// The real at the start of the text, as C reads it. Nothing if there is none, or natively if no double holds it.
std::optional<Value> leadingReal(Machine& machine, std::string_view text);

} // namespace polyexpr::library
