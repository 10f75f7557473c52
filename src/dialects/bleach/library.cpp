#include "dialects/bleach/bleach.h"

#include "base/number/functions.h"
#include "base/text/unicode.h"
#include "runtime/library/numerals.h"
#include "runtime/library/streams.h"
#include "runtime/library/strings.h"

#include <cmath>

namespace polyexpr::dialects::bleach {
namespace {

using namespace library;
using eval::textOf;
using enum Intrinsic;

Value print(Machine& machine, Arguments arguments) {
  printLine(machine, arguments, "", " ");
  return {};
}

Value ceilWithoutMinusZero(Machine& machine, Arguments arguments) {
  const Value whole = roundUp(machine, arguments);
  return whole.is(Tag::Float) && whole.real == 0 ? Value::ofFloat(0) : whole;
}

Value checkedRoot(Machine& machine, Arguments arguments) {
  if (sign(machine, arguments).integer < 0) {
    runtimeError("a negative number has no square root");
  }
  return squareRoot(machine, arguments);
}

Value logarithmToBase(Machine& machine, Arguments arguments) {
  if (!isNative(machine)) {
    return machine.real(
        logarithm(eval::numberOf(arguments[1]), eval::numberOf(arguments[0]), machine.settings.numbers));
  }
  constexpr double negligible = 1e-9;
  const double base = eval::doubleOf(arguments[0]);
  const double value = eval::doubleOf(arguments[1]);
  if (std::signbit(base) || std::signbit(value) || std::abs(std::log10(base)) <= negligible) {
    runtimeError("a logarithm needs a base other than 1, and no negative number");
  }
  return Value::ofFloat(std::log10(value) / std::log10(base));
}

[[noreturn]] void rejectText(Value text, std::string_view wanted) {
  runtimeError("{} is not {}", quote(textOf(text)), wanted);
}

Value signedByte(Machine& machine, Arguments arguments) {
  if (textOf(arguments[0]).size() != 1) {
    rejectText(arguments[0], "one byte long");
  }
  return machine.whole(static_cast<std::int8_t>(textOf(arguments[0]).front()));
}

Value readNum(Machine& machine, Arguments arguments) {
  const std::optional<Value> read = leadingReal(machine, textOf(arguments[0]));
  if (!read) {
    rejectText(arguments[0], "a num");
  }
  return *read;
}

Value readBool(Machine& /*machine*/, Arguments arguments) {
  if (textOf(arguments[0]) != "true" && textOf(arguments[0]) != "false") {
    rejectText(arguments[0], "'true' or 'false'");
  }
  return Value::ofBool(textOf(arguments[0]) == "true");
}

Value readNil(Machine& /*machine*/, Arguments arguments) {
  if (textOf(arguments[0]) != "nil") {
    rejectText(arguments[0], "'nil'");
  }
  return {};
}

Value inclusiveSubstring(Machine& machine, Arguments arguments) {
  const std::string_view whole = textOf(arguments[0]);
  const std::size_t first = positionOf(machine, arguments[1], whole.size());
  const std::size_t last = countOf(machine, arguments[2]);
  if (last < first) {
    runtimeError("'substr' cannot end at {}, before its start at {}", last, first);
  }
  return stringOf(machine, clipped(whole, first, last - first + 1));
}

Value fillValueFirst(Machine& machine, Arguments arguments) {
  return fill(machine, std::array{arguments[0], arguments[2], arguments[1]});
}

constexpr auto globals = std::to_array<Row>({
    {"std::io::print", "(...values)", print, Effect::Outside},
    {"std::io::readLine", "() -> string", ReadLine, Effect::Outside},
    {"std::math::abs", "(x: number) -> number", Magnitude, Effect::Pure, "abs_global"},
    {"std::math::ceil", "(x: number) -> number", ceilWithoutMinusZero, Effect::Pure, "ceil_global"},
    {"std::math::floor", "(x: number) -> number", Floor, Effect::Pure, "floor_global"},
    {"std::math::sqrt", "(x: number) -> number", checkedRoot, Effect::Pure, "sqrt_global"},
    {"std::math::log", "(base: number, x: number) -> number", logarithmToBase, Effect::Pure, "log_global"},
    {"std::math::pow", "(base: number, exponent: number) -> number", Power},
    {"std::utils::ord", "(letter: string) -> number", signedByte, Effect::Pure, "ord_global"},
    {"std::utils::strToNum", "(text: string) -> number", readNum, Effect::Pure, "strToNum_global"},
    {"std::utils::strToBool", "(text: string) -> bool", readBool, Effect::Pure, "strToBool_global"},
    {"std::utils::strToNil", "(text: string) -> null", readNil, Effect::Pure, "strToNil_global"},
    {"std::chrono::clock"},
    {"std::random::random"},
    {"std::io::fileRead"},
    {"std::io::fileWrite"},
});

constexpr auto strMethods = std::to_array<Row>({
    {"length", "() -> number", {ir::Op::Size, ByteCount}},
    {"empty", "() -> bool", IsEmpty},
    {"find", "(part: string) -> number", Find},
    {"split", "(separator: string) -> array", Split},
    {"substr", "(first: number, last: number) -> string", inclusiveSubstring, Effect::Pure, "substr_str"},
});

constexpr auto listMethods = std::to_array<Row>({
    {"size", "() -> number", Count},
    {"empty", "() -> bool", IsEmpty},
    {"getAt", "(index: number) -> any", ElementAt, Effect::Pure, "getAt_list"},
    {"setAt", "(index: number, value: any)", SetElement, Effect::Changes, "setAt_list"},
    {"append", "(value: any)", Append, Effect::Changes},
    {"pop", "() -> any", Pop, Effect::Changes},
    {"fill", "(value: any, size: number)", fillValueFirst, Effect::Changes, "fill_list"},
    {"clear", "()", Clear, Effect::Changes},
});

} // namespace

const Catalog& catalog() {
  static const auto& rows = lasting<Catalog>(std::initializer_list<Group>{
      {"", globals},
      {"str", strMethods, ir::Kind::String},
      {"list", listMethods, ir::Kind::Array},
  });
  return rows;
}

} // namespace polyexpr::dialects::bleach
