#include "dialects/emojicode/library.h"

#include <cfloat>
#include <cmath>

namespace polyexpr::dialects::emojicode {
namespace {

using namespace eval;
using namespace library;
using ir::Op;
using enum Intrinsic;

/// The language has 35 digits, for its alphabet lacks the w. Above that base, upstream takes each digit modulo 35.
Value inBase(Machine& machine, Arguments arguments) {
  constexpr std::string_view alphabet = "0123456789abcdefghijklmnopqrstuvxyz";
  constexpr std::string_view usual = "0123456789abcdefghijklmnopqrstuvwxyz";
  const std::int64_t base = arguments[1].is(Tag::Int) ? arguments[1].integer : 0;
  const bool wrapsDigits = machine.semantics.numbers.machineNumbers && arguments[0].is(Tag::Int);
  if (base < 2 || (base > std::ssize(usual) && !wrapsDigits)) {
    runtimeError("a base must be from 2 to 36");
  }
  std::string text;
  if (wrapsDigits) {
    const std::int64_t value = arguments[0].integer;
    for (std::int64_t rest = value; rest != 0 || text.empty(); rest /= base) {
      text.insert(0, 1, alphabet[static_cast<std::size_t>(std::abs(rest % base)) % alphabet.size()]);
    }
    return machine.heap.string(value < 0 ? "-" + text : text);
  }
  text = number::integerText(number::truncate(numberOf(arguments[0])), static_cast<int>(base));
  for (char& digit : text) {
    digit = digit >= 'w' && base <= std::ssize(alphabet) ? alphabet[usual.find(digit)] : digit;
  }
  return machine.heap.string(text);
}

Value withDecimals(Machine& machine, Arguments arguments) {
  const number::Number asked = numberOf(arguments[1]);
  const std::int64_t decimals = asked.sign() < 0 ? 0 : asked.isSmall() ? asked.small() : INT64_MAX;
  const auto fitsAWord = [&](double value) { // else upstream's digits are undefined
    return !std::isfinite(value) || std::abs(std::pow(10, decimals) * (value - std::trunc(value))) < 0x1p63;
  };
  return machine.heap.string(arguments[0].is(Tag::Float) && decimals <= DBL_MAX_10_EXP && fitsAWord(arguments[0].real)
                                 ? cutOff(arguments[0].real, static_cast<int>(decimals))
                                 : number::truncatedText(numberOf(arguments[0]), static_cast<std::size_t>(decimals),
                                                         machine.settings.numbers));
}

Value arcTangentOrTangent(Machine& machine, Arguments arguments) {
  return isNative(machine) ? tangent(machine, arguments) : arcTangent(machine, arguments);
}

} // namespace

std::string cutOff(double value, int decimals) {
  if (!std::isfinite(value)) {
    runtimeError("upstream prints garbage for an infinite or undefined 💯");
  }
  double whole = 0;
  const double fraction = std::modf(value, &whole);
  const std::string sign = value < 0 && (decimals > 0 || whole != 0) ? "-" : "";
  const auto digits = static_cast<std::int64_t>(std::abs(std::pow(10, decimals) * fraction));
  return fmt::format("{}{:.0f}", sign, std::abs(whole)) +
         (decimals > 0 ? fmt::format(".{:0{}}", digits, decimals) : "");
}

Rows boolMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"🙌", "(other: 👌) -> 👌", Op::Equal},
  });
  return rows;
}

Rows integerMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"🙌", "(other: 🔢) -> 👌", Op::Equal},
      {"🏧❗", "() -> 🔢", Op::Absolute},
      {"💯❗", "() -> 💯", Op::ToReal},
      {"💧❗", "() -> 💧", Op::ToByte},
      {"🔡❗", "() -> 🔡", Op::ToString},
      {"🔡❗", "(base: 🔢) -> 🔡", inBase, Effect::Pure, "inBase_integer"},
  });
  return rows;
}

Rows byteMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"🙌", "(other: 💧) -> 👌", Op::Equal},
      {"🔢❗", "() -> 🔢", Op::ToInteger},
      {"🔡❗", "() -> 🔡", Op::ToString},
  });
  return rows;
}

Rows realMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"🙌", "(other: 💯) -> 👌", Op::Equal},
      {"🔢❗", "() -> 🔢", Op::ToInteger},
      {"🔡❗", "() -> 🔡", Op::ToString},
      {"🔡❗", "(decimals: 🔢) -> 🔡", withDecimals, Effect::Pure, "withDecimals_real"},
      {"🏂❗", "(exponent: 💯) -> 💯", Power},
      {"🏧❗", "() -> 💯", Op::Absolute},
      {"⛷❗", "() -> 💯", SquareRoot},
      {"📓❗", "() -> 💯", Sine},
      {"📕❗", "() -> 💯", Cosine},
      {"📐❗", "() -> 💯", Tangent},
      {"📔❗", "() -> 💯", ArcSine},
      {"📙❗", "() -> 💯", ArcCosine},
      {"📒❗", "() -> 💯", arcTangentOrTangent, Effect::Pure, "arcTangent_real"},
      {"🚴❗", "() -> 💯", Ceiling},
      {"🚵❗", "() -> 💯", Floor},
      {"🏇❗", "() -> 💯", Round},
      {"🏄❗", "() -> 💯", Logarithm},
      {"🚣❗", "() -> 💯", Logarithm2},
      {"🥏❗", "() -> 💯", Logarithm10},
  });
  return rows;
}

Rows realTypeMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"🥧❗", "() -> 💯", Pi},
      {"🛎❗", "() -> 💯", Euler},
  });
  return rows;
}

} // namespace polyexpr::dialects::emojicode
