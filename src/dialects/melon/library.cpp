#include "dialects/melon/functions.h"
#include "dialects/melon/melon.h"

#include "base/text/unicode.h"

#include <cmath>

namespace polyexpr::dialects::melon {
namespace {

using namespace library;
using eval::elementsOf;
using ir::Kind;
using enum Intrinsic;

Value isNotANumber(Machine& /*machine*/, Arguments arguments) {
  return Value::ofBool(arguments[0].is(Tag::Float) && std::isnan(arguments[0].real));
}

Value isInfinity(Machine& /*machine*/, Arguments arguments) {
  return Value::ofBool(arguments[0].is(Tag::Float) && std::isinf(arguments[0].real));
}

Value elementOrNull(Machine& machine, Arguments arguments) {
  const auto position = static_cast<std::size_t>(wholeOf(machine, arguments[1]));
  return position < elementsOf(arguments[0]).size() ? elementsOf(arguments[0])[position] : Value{};
}

Value resizeToNulls(Machine& machine, Arguments arguments) {
  fill(machine, std::array{arguments[0], arguments[1], Value{}});
  return Value::ofBool(true);
}

Value deleteInclusive(Machine& machine, Arguments arguments) {
  eval::Elements& elements = elementsOf(arguments[0]);
  const std::int64_t first = wholeOf(machine, arguments[1]);
  const std::int64_t last = arguments[2].kind() == Kind::Integer ? wholeOf(machine, arguments[2]) : first;
  const bool isInside = 0 <= first && first <= last && last < std::ssize(elements);
  if (isInside) {
    elements.erase(elements.begin() + first, elements.begin() + last + 1);
  }
  return Value::ofBool(isInside);
}

Value callWithArray(Machine& machine, Arguments arguments) {
  return machine.call(arguments[0], std::vector(elementsOf(arguments[1]).begin(), elementsOf(arguments[1]).end()));
}

Value functionName(Machine& machine, Arguments arguments) {
  const std::string_view name =
      arguments[0].is(Tag::Builtin) ? arguments[0].builtin->name : arguments[0].as<eval::Closure>().routine.name;
  return stringOf(machine, name.empty() ? "@anonymous@" : name);
}

Value parameterCount(Machine& /*machine*/, Arguments arguments) {
  const Value function = arguments[0];
  return Value::ofInt(function.is(Tag::Builtin)
                          ? std::ssize(function.builtin->parameters) + (function.builtin->isVariadic ? 1 : 0)
                          : function.as<eval::Closure>().routine.parameters);
}

template <Kind Wanted>
Value isOfKind(Machine& /*machine*/, Arguments arguments) {
  return Value::ofBool(arguments[0].kind() == Wanted);
}

/// Only the module `compiler` makes one.
Value isProgram(Machine& /*machine*/, Arguments /*arguments*/) { return Value::ofBool(false); }

Value typeOf(Machine& machine, Arguments arguments) {
  switch (arguments[0].kind()) {
  case Kind::Real: return stringOf(machine, "number");
  case Kind::Function: return stringOf(machine, "closure");
  case Kind::Iterator: return stringOf(machine, "nativeit");
  case Kind::Range: return stringOf(machine, machine.text(arguments[0]).starts_with("[Small") ? "smallrange" : "range");
  default: return stringOf(machine, ir::kindName(arguments[0].kind()));
  }
}

Value stopWithError(Machine& /*machine*/, Arguments arguments) {
  constexpr std::size_t longest = 1000;
  runtimeError("{}", abbreviated(eval::textOf(arguments[0]), longest));
}

template <Stream Which>
Value stream(Machine& machine, Arguments /*arguments*/) {
  return makeStream(machine, Which);
}

// Melon::global makes each module from the rows that it owns.
constexpr auto modules = std::to_array<Row>({
    {"array", "object"},
    {"debug", "object"},
    {"function", "object"},
    {"integer", "object"},
    {"io", "object"},
    {"json", "object"},
    {"math", "object"},
    {"number", "object"},
    {"object", "object"},
    {"string", "object"},
    {"types", "object"},
    {"cli"},
    {"compiler"},
    {"fs"},
    {"gc"},
    {"import"},
    {"path"},
    {"random"},
    {"system"},
});

constexpr auto arrayModule = std::to_array<Row>({
    {"lookup", "(array: array, index: integer) -> any", elementOrNull, Effect::Pure, "lookup_array"},
    {"resize", "(array: array, size: integer) -> bool", resizeToNulls, Effect::Changes, "resize_array"},
    {"delete", "(array: array, first: integer, last: any) -> bool", deleteInclusive, Effect::Changes, "delete_array"},
});

constexpr auto debugModule = std::to_array<Row>({
    {"error", "(message: string)", stopWithError, Effect::Outside, "stop_debug"},
    {"dump"},
    {"getCallstack"},
    {"printCallstack"},
    {"printStack"},
});

constexpr auto functionModule = std::to_array<Row>({
    {"call", "(function: function, arguments: array) -> any", callWithArray, Effect::Calls},
    {"getName", "(function: function) -> string", functionName},
    {"getArgsCount", "(function: function) -> integer", parameterCount},
    {"getFile"},
});

constexpr auto integerModule = std::to_array<Row>({
    {"fromString", "(text: string) -> integer?", integerFromString, Effect::Pure, "integerFromString_integer"},
});

constexpr auto ioModule = std::to_array<Row>({
    {"print", "(...values)", printValues, Effect::Outside},
    {"stdin", "object", stream<Stream::Input>},
    {"stdout", "object", stream<Stream::Output>},
    {"stderr", "object", stream<Stream::Errors>},
    {"read", "(stream: object, count: integer) -> string?", readStream, Effect::Outside},
    {"write", "(stream: object, text: string) -> bool", writeStream, Effect::Outside},
    {"flush", "(stream: object) -> bool", flushStream, Effect::Outside},
    {"isEOF", "(stream: object) -> bool", hasStreamEnded, Effect::Outside},
    {"open"},
    {"close"},
    {"seek"},
    {"tell"},
    {"size"},
});

constexpr auto jsonModule = std::to_array<Row>({
    {"parse", "(text: string) -> any", parseJson},
    {"stringify", "(value: any, pretty: bool?) -> string?", stringifyJson},
    {"parseFile"},
});

template <Intrinsic Which>
Value failingUpstream(Machine& machine, Arguments arguments) {
  if (isNative(machine)) {
    runtimeError("upstream passes this function only its first argument, so it always fails");
  }
  return implementationOf(Which)(machine, arguments);
}

constexpr auto mathModule = std::to_array<Row>({
    {"pi", "real", Pi},
    {"abs", "(x: number) -> real", Magnitude},
    {"sqrt", "(x: number) -> real", SquareRoot},
    {"exp", "(x: number) -> real", Exponential},
    {"log", "(x: number) -> real", Logarithm},
    {"sin", "(x: number) -> real", Sine},
    {"cos", "(x: number) -> real", Cosine},
    {"tan", "(x: number) -> real", Tangent},
    {"asin", "(x: number) -> real", ArcSine},
    {"acos", "(x: number) -> real", ArcCosine},
    {"atan", "(x: number) -> real", ArcTangent},
    {"atan2", "(y: number, x: number) -> real", {Angle, failingUpstream<Angle>}},
    {"pow", "(base: number, exponent: number) -> real", {Power, failingUpstream<Power>}},
    {"round", "(x: number) -> integer", RoundToInteger},
    {"floor", "(x: number) -> integer", FloorToInteger},
    {"ceil", "(x: number) -> integer", CeilingToInteger},
    {"isNaN", "(x: number) -> bool", isNotANumber, Effect::Pure, "isSpecial_math"},
    {"isInfinity", "(x: number) -> bool", isInfinity, Effect::Pure, "isSpecial_math"},
});

constexpr auto numberModule = std::to_array<Row>({
    {"fromString", "(text: string) -> real?", numberFromString, Effect::Pure, "numberFromString_number"},
    {"fromNumber", "(x: number) -> real", AsReal},
});

constexpr auto objectModule = std::to_array<Row>({
    {"symbols", "object", hookSymbolsByName},
    {"hasKey", "(object: object, key: any) -> bool", hasOwnKey, Effect::Calls, "hasKey_object"},
    {"removeKey", "(object: object, key: any) -> bool", removeOwnKey, Effect::ChangesAndCalls, "removeKey_object"},
    {"clone", "(object: object, deep: bool?) -> object", cloneObject, Effect::Pure, "clone_object"},
    {"merge", "(target: object, source: object, deep: bool?) -> bool", mergeObjects, Effect::ChangesAndCalls,
     "merge_object"},
});

constexpr auto stringModule = std::to_array<Row>({
    {"toString", "(value: any) -> string", {ir::Op::ToString, Text}},
    {"charCodeAt", "(text: string, index: integer) -> integer?", charCodeAt, Effect::Pure, "charCodeAt_string"},
    {"fromCharCodes", "(codes: integer|array) -> string", fromCharCodes},
    {"find", "(text: string, part: string, start: integer?) -> integer?", findOrNull, Effect::Pure,
     "findOrNull_string"},
    {"replace", "(text: string, old: string, new: string, start: integer?, end: integer?) -> string", replaceWithin,
     Effect::Pure, "replace_string"},
    {"split", "(text: string, separator: string) -> array", splitWithoutEmpty, Effect::Pure,
     "splitWithoutEmpty_string"},
    {"toLower", "(text: string) -> string", toLower, Effect::Pure, "toLower_string"},
    {"toUpper", "(text: string) -> string", toUpper, Effect::Pure, "toUpper_string"},
    {"toCapitalized", "(text: string) -> string", toCapitalized, Effect::Pure, "capitalized_string"},
    {"trim", "(text: string) -> string", Trim},
    {"format", "(pattern: string, ...values) -> string?", formatValues, Effect::Pure, "format_string"},
});

constexpr auto typesModule = std::to_array<Row>({
    {"of", "(value: any) -> string", typeOf, Effect::Pure, "typeOf_types"},
    {"isNull", "(value: any) -> bool", isOfKind<Kind::Null>, Effect::Pure, "isNull_types"},
    {"isBool", "(value: any) -> bool", isOfKind<Kind::Bool>, Effect::Pure, "isBool_types"},
    {"isInteger", "(value: any) -> bool", isOfKind<Kind::Integer>, Effect::Pure, "isInteger_types"},
    {"isNumber", "(value: any) -> bool", isOfKind<Kind::Real>, Effect::Pure, "isNumber_types"},
    {"isString", "(value: any) -> bool", isOfKind<Kind::String>, Effect::Pure, "isString_types"},
    {"isArray", "(value: any) -> bool", isOfKind<Kind::Array>, Effect::Pure, "isArray_types"},
    {"isObject", "(value: any) -> bool", isOfKind<Kind::Object>, Effect::Pure, "isObject_types"},
    {"isClosure", "(value: any) -> bool", isOfKind<Kind::Function>, Effect::Pure, "isClosure_types"},
    {"isProgram", "(value: any) -> bool", isProgram, Effect::Pure, "isProgram_types"},
});

} // namespace

const Catalog& catalog() {
  static const auto& rows = lasting<Catalog>(std::initializer_list<Group>{
      {"", modules},
      {"array", arrayModule},
      {"debug", debugModule},
      {"function", functionModule},
      {"integer", integerModule},
      {"io", ioModule},
      {"json", jsonModule},
      {"math", mathModule},
      {"number", numberModule},
      {"object", objectModule},
      {"string", stringModule},
      {"types", typesModule},
  });
  return rows;
}

} // namespace polyexpr::dialects::melon
