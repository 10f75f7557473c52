#include "dialects/objecttalk/library.h"

#include "base/text/letters.h"
#include "base/text/unicode.h"
#include "runtime/library/strings.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using namespace library;
using ir::Op;
using enum Intrinsic;

constexpr char32_t replacement = 0xFFFD;

/// Upstream takes a negative count for a very large one.
std::size_t unsignedOf(Machine& machine, Value count) { return static_cast<std::size_t>(wholeOf(machine, count)); }

/// As many of `count` characters from `start` as there are.
Value characters(Machine& machine, const String& string, std::size_t start, std::size_t count) {
  const auto offsetOf = [&](std::size_t position) {
    return position < string.length()
               ? static_cast<std::size_t>(string.character(machine.heap, position).data() - string.text.data())
               : string.text.size();
  };
  start = std::min(start, string.length());
  const std::size_t first = offsetOf(start);
  return stringOf(machine, string.text.substr(first, offsetOf(start + std::min(count, string.length())) - first));
}

Value length(Machine& machine, Arguments arguments) { return sizeOf(machine, arguments[0].as<String>().length()); }

Value leftPart(Machine& machine, Arguments arguments) {
  return characters(machine, arguments[0].as<String>(), 0, unsignedOf(machine, arguments[1]));
}

Value rightPart(Machine& machine, Arguments arguments) {
  const auto& string = arguments[0].as<String>();
  const std::size_t count = std::min(unsignedOf(machine, arguments[1]), string.length());
  return characters(machine, string, string.length() - count, count);
}

Value middlePart(Machine& machine, Arguments arguments) {
  return characters(machine, arguments[0].as<String>(), unsignedOf(machine, arguments[1]),
                    unsignedOf(machine, arguments[2]));
}

/// The difference of the first letters that differ; or else -1, 0 or 1 by length.
Value compareIgnoringCase(Machine& /*machine*/, Arguments arguments) {
  const std::string_view left = textOf(arguments[0]);
  const std::string_view right = textOf(arguments[1]);
  std::size_t inLeft = 0;
  std::size_t inRight = 0;
  while (inLeft < left.size() && inRight < right.size()) {
    const std::int64_t letter = lowerCase(nextCodePoint(left, inLeft));
    if (const std::int64_t difference = letter - lowerCase(nextCodePoint(right, inRight)); difference != 0) {
      return Value::ofInt(difference);
    }
  }
  return Value::ofInt(inLeft < left.size() ? 1 : inRight < right.size() ? -1 : 0);
}

Value compressSpace(Machine& machine, Arguments arguments) {
  std::string compressed;
  for (const char byte : textOf(trim(machine, arguments))) {
    if (asciiSpace.find(byte) == std::string_view::npos) {
      compressed += byte;
    } else if (!compressed.ends_with(' ')) {
      compressed += ' ';
    }
  }
  return machine.heap.string(compressed);
}

Value toCodePoint(Machine& /*machine*/, Arguments arguments) {
  const std::string_view whole = textOf(arguments[0]);
  const char32_t codePoint = whole.empty() ? replacement : firstCodePoint(whole);
  if (codePoint == invalidCodePoint) {
    raiseAs("Invalid codepoint in UTF-8 string", "this string does not start with a character");
  }
  return Value::ofInt(codePoint);
}

Value fromCodePoint(Machine& machine, Arguments arguments) {
  constexpr std::size_t last = 0x10FFFF;
  const std::size_t codePoint = unsignedOf(machine, arguments[1]);
  std::string character;
  appendCodePoint(character, codePoint <= last ? static_cast<char32_t>(codePoint) : replacement);
  return machine.heap.string(character);
}

Value quotedText(Machine& machine, Arguments arguments) {
  return machine.heap.string(machine.semantics.quoted(textOf(arguments[0])));
}

} // namespace

Rows stringMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"boolean", "() -> bool", Op::ToBool},
      {"integer", "() -> integer", Op::ToInteger},
      {"real", "() -> real", Op::ToReal},
      {"string", "() -> string", {Op::ToString, Text}},
      {"json", "() -> string", quotedText, Effect::Pure, "json_string"},
      {"__eq__", "(other: string) -> bool", Op::Equal},
      {"__ne__", "(other: string) -> bool", Op::NotEqual},
      {"__gt__", "(other: string) -> bool", Op::Greater},
      {"__lt__", "(other: string) -> bool", Op::Less},
      {"__ge__", "(other: string) -> bool", Op::GreaterEqual},
      {"__le__", "(other: string) -> bool", Op::LessEqual},
      {"casecmp", "(other: string) -> integer", compareIgnoringCase},
      {"__index__", "(index: integer) -> object", makeReference},
      {"__iter__", "() -> iterator", makeIterator, Effect::Pure, "iterator_array"},
      {"__add__", "(other: string) -> string", Op::Add},
      {"len", "() -> integer", length, Effect::Pure, "len_string"},
      {"left", "(count: integer) -> string", leftPart, Effect::Pure, "left_string"},
      {"right", "(count: integer) -> string", rightPart, Effect::Pure, "right_string"},
      {"mid", "(start: integer, count: integer) -> string", middlePart, Effect::Pure, "mid_string"},
      {"find", "(part: string) -> integer", Find},
      {"startsWith", "(part: string) -> bool", StartsWith},
      {"contains", "(part: string) -> bool", Op::In},
      {"__contains__", "(part: string) -> bool", Op::In},
      {"trim", "() -> string", Trim},
      {"ltrim", "() -> string", TrimStart},
      {"rtrim", "() -> string", TrimEnd},
      {"compress", "() -> string", compressSpace, Effect::Pure, "compress_string"},
      {"lower", "() -> string", Lower},
      {"upper", "() -> string", Upper},
      {"toCodePoint", "() -> integer", toCodePoint, Effect::Pure, "toCodePoint_string"},
      {"fromCodePoint", "(code: integer) -> string", fromCodePoint},
      {"split", "(separator: string) -> array", Split},
      {"format", "(...values) -> string", formatValues, Effect::Pure, "format_string"},
  });
  return rows;
}

} // namespace polyexpr::dialects::objecttalk
