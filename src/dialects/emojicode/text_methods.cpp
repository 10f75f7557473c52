#include "dialects/emojicode/library.h"

#include "base/text/letters.h"
#include "base/text/unicode.h"
#include "runtime/library/numerals.h"
#include "runtime/library/strings.h"

#include <cmath>

namespace polyexpr::dialects::emojicode {
namespace {

using namespace eval;
using namespace library;
using ir::Kind;
using ir::Op;
using enum Intrinsic;

constexpr std::size_t nowhere = std::string_view::npos;

/// Of a 🔡, or of what a 🔠 or a 📇 holds.
std::string_view bytesOf(Value text) {
  return textOf(text.is(Tag::String) ? text : partOf(text, Part::Content, Kind::String));
}

/// The longer string comes first.
Value compareByLength(Machine& /*machine*/, Arguments arguments) {
  const std::string_view left = textOf(arguments[0]);
  const std::string_view right = textOf(arguments[1]);
  if (left.size() != right.size()) {
    return Value::ofInt(left.size() > right.size() ? -1 : 1);
  }
  const auto [one, other] = std::ranges::mismatch(left, right);
  return Value::ofInt(one == left.end() ? 0 : static_cast<unsigned char>(*one) - static_cast<unsigned char>(*other));
}

/// Nothing is found at the very end, not even an empty part.
Value findFrom(Machine& machine, Arguments arguments) {
  const std::string_view whole = bytesOf(arguments[0]);
  const std::size_t offset =
      findBytes(whole, bytesOf(arguments[1]), arguments.size() > 2 ? countOf(machine, arguments[2]) : 0);
  return offset < whole.size() ? sizeOf(machine, offset) : Value{};
}

/// What follows the first `count` graphemes.
std::string_view afterGraphemes(std::string_view text, std::size_t count, bool isAscii) {
  if (isAscii && text.substr(0, count).find('\r') == nowhere) { // which a line feed would join
    return clipped(text, count, nowhere);
  }
  for (; count > 0 && !text.empty(); --count) {
    text.remove_prefix(firstGrapheme(text).size());
  }
  return text;
}

/// A negative length reaches to the end. From a start past the end, upstream gives the whole string.
Value sliceGraphemes(Machine& machine, Arguments arguments) {
  const auto& string = arguments[0].as<String>();
  const bool isAscii = string.length() == string.text.size();
  const auto length = static_cast<std::size_t>(wholeOf(machine, arguments[2]));
  const std::string_view rest = afterGraphemes(
      string.text, static_cast<std::size_t>(std::max<std::int64_t>(wholeOf(machine, arguments[1]), 0)), isAscii);
  if (rest.empty() && length != 0 && isNative(machine)) {
    return stringOf(machine, string.text);
  }
  return stringOf(machine, rest.substr(0, rest.size() - afterGraphemes(rest, length, isAscii).size()));
}

Value graphemes(Machine& machine, Arguments arguments) {
  const Value list = machine.heap.array({});
  for (std::string_view rest = textOf(arguments[0]); !rest.empty();
       rest.remove_prefix(textOf(elementsOf(list).back()).size())) {
    appendString(machine, list, firstGrapheme(rest));
  }
  return list;
}

Value iterateGraphemes(Machine& machine, Arguments arguments) {
  return makeIterator(machine, std::array{graphemes(machine, arguments)});
}

Value trimSpaces(Machine& machine, Arguments arguments) {
  const std::string_view whole = textOf(arguments[0]);
  std::size_t first = nowhere;
  std::size_t end = 0;
  for (std::size_t start = 0, next = 0; start < whole.size(); start = next) {
    if (!isInlineSpace(nextCodePoint(whole, next))) {
      first = std::min(first, start);
      end = next;
    }
  }
  return stringOf(machine, clipped(whole, first, end - first));
}

Value readInteger(Machine& machine, Arguments arguments) {
  constexpr std::int64_t highest = 36;
  const std::int64_t base = wholeOf(machine, arguments[1]);
  if (base < 2 || base > highest) {
    runtimeError("a base must be from 2 to 36");
  }
  const std::optional<number::Number> read = wholeTextAsInteger(machine, textOf(arguments[0]), static_cast<int>(base));
  return !read ? Value{} : machine.integer(isNative(machine) ? wrap(*read) : *read);
}

/// Upstream gathers the digits in a double, and then scales that twice.
double roughDouble(std::string_view text) {
  const std::size_t mark = text.find_first_of("eE");
  double value = 0;
  for (const char digit : text.substr(0, mark)) {
    value = isDigit(digit) ? value * 10 + (digit - '0') : value;
  }
  if (mark != nowhere) {
    value *= std::pow(10, static_cast<double>(std::strtoll(std::string(text.substr(mark + 1)).c_str(), nullptr, 10)));
  }
  const std::size_t point = text.find('.');
  value /= std::pow(10, point == nowhere ? 0 : static_cast<double>(text.substr(0, mark).size() - point - 1));
  return text.starts_with('-') ? -value : value;
}

Value readReal(Machine& machine, Arguments arguments) {
  Numeral numeral(textOf(arguments[0]));
  numeral.takeSign();
  const std::optional<number::Number> read = numeral.takeReal(10, machine.settings.numbers);
  if (!read || !numeral.rest().empty()) {
    return {};
  }
  return isNative(machine) ? Value::ofFloat(roughDouble(textOf(arguments[0]))) : machine.real(*read);
}

Value toData(Machine& machine, Arguments arguments) { return instanceWith(machine, "📇", arguments[0]); }

Value joined(Machine& machine, Value holder, Value more) {
  return applyPrimitive(machine, types::Domain::String, Op::Add, partOf(holder, Part::Content, Kind::String), more);
}

Value startBuilder(Machine& machine, Arguments arguments) {
  setPart(machine, arguments[0], Part::Content,
          arguments.back().is(Tag::String) ? arguments.back() : stringOf(machine, ""));
  return arguments[0];
}

Value appendToBuilder(Machine& machine, Arguments arguments) {
  setPart(machine, arguments[0], Part::Content, joined(machine, arguments[0], arguments[1]));
  return {};
}

Value heldText(Machine& /*machine*/, Arguments arguments) { return partOf(arguments[0], Part::Content, Kind::String); }

Value heldBytes(Machine& machine, Arguments arguments) { return sizeOf(machine, bytesOf(arguments[0]).size()); }

Value sameBytes(Machine& /*machine*/, Arguments arguments) {
  return Value::ofBool(bytesOf(arguments[0]) == bytesOf(arguments[1]));
}

Value joinData(Machine& machine, Arguments arguments) {
  return instanceWith(machine, "📇", joined(machine, arguments[0], partOf(arguments[1], Part::Content, Kind::String)));
}

Value byteAt(Machine& machine, Arguments arguments) {
  const std::string_view bytes = bytesOf(arguments[0]);
  return Value::ofByte(bytes[positionOf(machine, arguments[1], bytes.size())]);
}

Value sliceData(Machine& machine, Arguments arguments) {
  const std::string_view part =
      clipped(bytesOf(arguments[0]), countOf(machine, arguments[1]), countOf(machine, arguments[2]));
  return instanceWith(machine, "📇", stringOf(machine, part));
}

} // namespace

Rows stringInitializers() {
  static constexpr auto rows = std::to_array<Row>({
      {"🆕", "(parts: 🍨🐚🔡🍆, separator: 🔡) -> 🔡", Join},
      {"🆕👂🏼", "() -> 🔡", ReadLine, Effect::Outside},
  });
  return rows;
}

// The two that print have no body: the static check makes statements of them.
Rows stringMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"😀❗", "()", {}, Effect::Outside},
      {"👄❗", "()", {}, Effect::Outside},
      {"🙌", "(other: 🔡) -> 👌", Op::Equal},
      {"↔❗", "(other: 🔡) -> 🔢", compareByLength, Effect::Pure, "compareByLength_string"},
      {"🔪❗", "(from: 🔢, length: 🔢) -> 🔡", sliceGraphemes, Effect::Pure, "slice_string"},
      {"🔍❗", "(part: 🔡) -> 🍬🔢", findFrom, Effect::Pure, "offsetOf_string"},
      {"🕵‍♀❗", "(part: 🔡, offset: 🔢) -> 🍬🔢", findFrom, Effect::Pure, "offsetFrom_string"},
      {"🎼❗", "(part: 🔡) -> 👌", StartsWith},
      {"⛳❗", "(part: 🔡) -> 👌", EndsWith},
      {"🔫❗", "(separator: 🔡) -> 🍨🐚🔡🍆", Split},
      {"🎶❗", "() -> 🍨🐚🔡🍆", graphemes, Effect::Pure, "graphemes_string"},
      {"🍡❗", "() -> 🍡🐚🔡🍆", iterateGraphemes},
      {"📐❗", "() -> 🔢", ByteCount},
      {"🔧❗", "() -> 🔡", trimSpaces},
      {"📫❗", "() -> 🔡", Upper},
      {"📪❗", "() -> 🔡", Lower},
      {"🔡❗", "() -> 🔡", Op::ToString},
      {"🔢❗", "(base: 🔢) -> 🍬🔢", readInteger, Effect::Pure, "readInteger_string"},
      {"💯❗", "() -> 🍬💯", readReal, Effect::Pure, "readReal_string"},
      {"📇❗", "() -> 📇", toData},
      {"⚗❗"},
      {"🧠❗"},
  });
  return rows;
}

Rows builderMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"🆕", "() -> 🔠", startBuilder, Effect::Changes, "builder_builder"},
      {"🆕", "(capacity: 🔢) -> 🔠", startBuilder, Effect::Changes, "builder_builder2"},
      {"🆕🔡", "(text: 🔡) -> 🔠", startBuilder, Effect::Changes, "builder_builder3"},
      {"🐻❗", "(text: 🔡)", appendToBuilder, Effect::Changes, "appendText_builder"},
      {"📐❗", "() -> 🔢", heldBytes, Effect::Pure, "builtBytes_builder"},
      {"🔡❗", "() -> 🔡", heldText, Effect::Pure, "builtText_builder"},
      {"🐺❗"},
      {"🐻🔸💧❗"},
      {"🐻🔸🔣❗"},
      {"🧠❗"},
  });
  return rows;
}

Rows dataMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"🙌", "(other: 📇) -> 👌", sameBytes},
      {"➕", "(other: 📇) -> 📇", joinData},
      {"📏❓", "() -> 🔢", heldBytes},
      {"🐽❗", "(index: 🔢) -> 💧", byteAt},
      {"🔡❗", "() -> 🍬🔡", heldText},
      {"🔪❗", "(from: 🔢, length: 🔢) -> 📇", sliceData},
      {"🔍❗", "(part: 📇, offset: 🔢) -> 🍬🔢", findFrom},
      {"🍡❗", "() -> 🌳🐚💧🍆", makeIterator},
      {"🆕"},
      {"🧠❗"},
  });
  return rows;
}

} // namespace polyexpr::dialects::emojicode
