#include "dialects/objecttalk/library.h"

#include "runtime/library/format.h"

#include <cmath>

namespace polyexpr::dialects::objecttalk {
namespace {

using namespace library;
using ir::Op;
using enum Intrinsic;

Value integerPower(Machine& machine, Arguments arguments) {
  return applyPrimitive(machine, types::Domain::Integer, Op::Power, arguments[0], arguments[1]);
}

Value truncateToInteger(Machine& machine, Arguments arguments) {
  return hasMinus(arguments[0]) ? ceilingToInteger(machine, arguments) : floorToInteger(machine, arguments);
}

Value onReals(Machine& machine, Op op, Value left, Value right) {
  return applyPrimitive(machine, types::Domain::Real, op, left, right);
}

Value fraction(Machine& machine, Arguments arguments) {
  return onReals(machine, Op::Remainder, arguments[0], Value::ofInt(1));
}

Value interpolate(Machine& machine, Arguments arguments) {
  if (isNative(machine)) {
    return Value::ofFloat(std::lerp(arguments[1].real, arguments[2].real, arguments[0].real));
  }
  const Value span = onReals(machine, Op::Subtract, arguments[2], arguments[1]);
  return onReals(machine, Op::Add, arguments[1], onReals(machine, Op::Multiply, arguments[0], span));
}

constexpr Value halfTurn = Value::ofInt(180);

Value radians(Machine& machine, Arguments arguments) {
  return sign(machine, arguments).integer == 0
             ? arguments[0]
             : onReals(machine, Op::Divide, onReals(machine, Op::Multiply, arguments[0], pi(machine, {})), halfTurn);
}

Value degrees(Machine& machine, Arguments arguments) {
  return sign(machine, arguments).integer == 0
             ? arguments[0]
             : onReals(machine, Op::Multiply, onReals(machine, Op::Divide, arguments[0], pi(machine, {})), halfTurn);
}

Value checkedRoot(Machine& machine, Arguments arguments) {
  if (sign(machine, arguments).integer < 0) {
    raiseAs("Sqrt requires number >= zero", "a negative number has no square root");
  }
  return squareRoot(machine, arguments);
}

template <Intrinsic Which>
Value checkedLogarithm(Machine& machine, Arguments arguments) {
  if (onReals(machine, Op::LessEqual, arguments[0], Value::ofInt(0)).integer != 0) {
    raiseAs(Which == Logarithm ? "Log requires number > zero" : "Log10 requires number > zero",
            "only a positive number has a logarithm");
  }
  return implementationOf(Which)(machine, arguments);
}

Value toFixed(Machine& machine, Arguments arguments) {
  constexpr std::size_t usualPlaces = 6;
  const std::int64_t places = wholeOf(machine, arguments[1]);
  return machine.heap.string(
      (hasMinus(arguments[0]) ? "-" : "") +
      fixedText(machine, arguments[0], places < 0 ? usualPlaces : static_cast<std::size_t>(places)));
}

} // namespace

Rows booleanMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"boolean", "() -> bool", Op::ToBool},
      {"integer", "() -> integer", Op::ToInteger},
      {"real", "() -> real", Op::ToReal},
      {"string", "() -> string", {Op::ToString, Text}},
      {"__eq__", "(other: bool) -> bool", Op::Equal},
      {"__ne__", "(other: bool) -> bool", Op::NotEqual},
      {"__and__", "(other: bool) -> bool", Op::And},
      {"__or__", "(other: bool) -> bool", Op::Or},
      {"__not__", "() -> bool", Op::Not},
      {"__band__", "(other: bool) -> bool", Op::BitAnd},
      {"__bor__", "(other: bool) -> bool", Op::BitOr},
      {"__bxor__", "(other: bool) -> bool", Op::BitXor},
      {"__bnot__", "() -> bool", Op::BitNot},
  });
  return rows;
}

Rows integerMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"boolean", "() -> bool", Op::ToBool},
      {"integer", "() -> integer", Op::ToInteger},
      {"real", "() -> real", Op::ToReal},
      {"string", "() -> string", {Op::ToString, Text}},
      {"__eq__", "(other: integer) -> bool", Op::Equal},
      {"__ne__", "(other: integer) -> bool", Op::NotEqual},
      {"__gt__", "(other: integer) -> bool", Op::Greater},
      {"__lt__", "(other: integer) -> bool", Op::Less},
      {"__ge__", "(other: integer) -> bool", Op::GreaterEqual},
      {"__le__", "(other: integer) -> bool", Op::LessEqual},
      {"__add__", "(other: integer) -> integer", Op::Add},
      {"__sub__", "(other: integer) -> integer", Op::Subtract},
      {"__mul__", "(other: integer) -> integer", Op::Multiply},
      {"__div__", "(other: integer) -> integer", Op::Divide},
      {"__mod__", "(other: integer) -> integer", Op::Remainder},
      {"__pow__", "(other: integer) -> integer", integerPower, Effect::Pure, "power_integer"},
      {"__inc__", "() -> integer", Op::Increment},
      {"__dec__", "() -> integer", Op::Decrement},
      {"__lshift__", "(other: integer) -> integer", Op::ShiftLeft},
      {"__rshift__", "(other: integer) -> integer", Op::ShiftRight},
      {"__band__", "(other: integer) -> integer", Op::BitAnd},
      {"__bor__", "(other: integer) -> integer", Op::BitOr},
      {"__bxor__", "(other: integer) -> integer", Op::BitXor},
      {"__bnot__", "() -> integer", Op::BitNot},
      {"__neg__", "() -> integer", Op::Negate},
      {"__plus__", "() -> integer", Op::Plus},
      {"abs", "() -> integer", Op::Absolute},
      {"sign", "() -> integer", Sign},
      {"min", "(other: integer) -> integer", Minimum},
      {"max", "(other: integer) -> integer", Maximum},
      {"clamp", "(least: integer, most: integer) -> integer", Clamp},
      {"random"},
  });
  return rows;
}

Rows realMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"boolean", "() -> bool", Op::ToBool},
      {"integer", "() -> integer", Op::ToInteger},
      {"real", "() -> real", Op::ToReal},
      {"string", "() -> string", {Op::ToString, Text}},
      {"__eq__", "(other: real) -> bool", Op::Equal},
      {"__ne__", "(other: real) -> bool", Op::NotEqual},
      {"__gt__", "(other: real) -> bool", Op::Greater},
      {"__lt__", "(other: real) -> bool", Op::Less},
      {"__ge__", "(other: real) -> bool", Op::GreaterEqual},
      {"__le__", "(other: real) -> bool", Op::LessEqual},
      {"__add__", "(other: real) -> real", Op::Add},
      {"__sub__", "(other: real) -> real", Op::Subtract},
      {"__mul__", "(other: real) -> real", Op::Multiply},
      {"__div__", "(other: real) -> real", Op::Divide},
      {"__mod__", "(other: real) -> real", Op::Remainder},
      {"__pow__", "(other: real) -> real", Power},
      {"__neg__", "() -> real", Op::Negate},
      {"__plus__", "() -> real", Op::Plus},
      {"abs", "() -> real", Op::Absolute},
      {"sign", "() -> integer", Sign},
      {"round", "() -> integer", RoundToInteger},
      {"ceil", "() -> integer", CeilingToInteger},
      {"floor", "() -> integer", FloorToInteger},
      {"trunc", "() -> integer", truncateToInteger, Effect::Pure, "trunc_real"},
      {"fraction", "() -> real", fraction, Effect::Pure, "fraction_real"},
      {"min", "(other: real) -> real", Minimum},
      {"max", "(other: real) -> real", Maximum},
      {"clamp", "(least: real, most: real) -> real", Clamp},
      {"lerp", "(from: real, to: real) -> real", interpolate, Effect::Pure, "lerp_real"},
      {"sin", "() -> real", Sine},
      {"cos", "() -> real", Cosine},
      {"tan", "() -> real", Tangent},
      {"asin", "() -> real", ArcSine},
      {"acos", "() -> real", ArcCosine},
      {"atan", "() -> real", ArcTangent},
      {"atan2", "(x: real) -> real", Angle},
      {"radians", "() -> real", radians, Effect::Pure, "radians_real"},
      {"degrees", "() -> real", degrees, Effect::Pure, "degrees_real"},
      {"sqrt", "() -> real", checkedRoot, Effect::Pure, "sqrt_real"},
      {"pow", "(other: real) -> real", Power},
      {"log", "() -> real", checkedLogarithm<Logarithm>, Effect::Pure, "log_real"},
      {"exp", "() -> real", Exponential},
      {"log10", "() -> real", checkedLogarithm<Logarithm10>, Effect::Pure, "log10_real"},
      {"random"},
      {"toFixed", "(places: integer) -> string", toFixed, Effect::Pure, "toFixed_real"},
  });
  return rows;
}

} // namespace polyexpr::dialects::objecttalk
