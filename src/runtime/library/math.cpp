#include "base/number/functions.h"
#include "runtime/library/arguments.h"

#include <cmath>
#include <numbers>

namespace polyexpr::library {
namespace {

using eval::doubleOf;
using eval::numberOf;
using number::Elementary;
using number::Number;

Value elementary(Machine& machine, Value argument, Elementary function, double (*native)(double)) {
  return isNative(machine) ? Value::ofFloat(native(doubleOf(argument)))
                           : machine.real(evaluate(function, numberOf(argument), machine.settings.numbers));
}

Value logarithmTo(Machine& machine, Value argument, int base, double (*native)(double)) {
  return isNative(machine) ? Value::ofFloat(native(doubleOf(argument)))
                           : machine.real(logarithm(numberOf(argument), base, machine.settings.numbers));
}

struct Direction {
  Number (*exact)(const Number&);
  double (*native)(double);
};
constexpr Direction down{number::floor, ::floor};
constexpr Direction up{number::ceiling, ::ceil};
constexpr Direction nearest{number::round, ::round};

/// Working out the stated digits of an inexact real takes long, and mostly changes nothing.
Number wholeNear(const Machine& machine, Value argument, const Direction& direction) {
  const bool isQuick = isRounded(argument) && machine.settings.takesFastPaths;
  const std::optional<number::Decimal> near = isQuick ? standIn(argument.as<eval::RoundedReal>().value) : std::nullopt;
  return direction.exact(near ? Number(*near) : numberOf(argument));
}

Value roundToReal(Machine& machine, Value argument, const Direction& direction) {
  return isNative(machine) ? Value::ofFloat(direction.native(doubleOf(argument)))
                           : machine.real(wholeNear(machine, argument, direction));
}

Value roundToWhole(Machine& machine, Value argument, const Direction& direction) {
  if (!isNative(machine)) {
    return machine.integer(wholeNear(machine, argument, direction));
  }
  const double whole = direction.native(doubleOf(argument));
  return Value::ofInt(std::abs(whole) < 0x1p63 ? static_cast<std::int64_t>(whole) : INT64_MIN); // as x86-64 converts
}

bool isLess(Value left, Value right) {
  if (left.is(Tag::Int) && right.is(Tag::Int)) {
    return left.integer < right.integer;
  }
  return left.is(Tag::Float) || right.is(Tag::Float) ? doubleOf(left) < doubleOf(right)
                                                     : compare(numberOf(left), numberOf(right)) < 0;
}

} // namespace

Value pi(Machine& machine, Arguments /*arguments*/) {
  return isNative(machine) ? Value::ofFloat(std::numbers::pi) : machine.real(number::pi(machine.settings.numbers));
}

Value euler(Machine& machine, Arguments /*arguments*/) { return exponential(machine, std::array{Value::ofInt(1)}); }

Value asReal(Machine& machine, Arguments arguments) {
  return arguments[0].is(Tag::Float) ? arguments[0] : machine.real(numberOf(arguments[0]));
}

Value magnitude(Machine& machine, Arguments arguments) {
  return applyPrimitive(machine, types::Domain::Real, ir::Op::Absolute, arguments[0], {});
}

Value squareRoot(Machine& machine, Arguments arguments) {
  const auto compute = [&](number::Rounded& result) {
    return machine.rounding()->squareRoot(arguments[0].as<eval::RoundedReal>().value, result);
  };
  if (Value root; isRounded(arguments[0]) && machine.settings.takesFastPaths && machine.makeRounded(root, compute)) {
    return root;
  }
  return isNative(machine) ? Value::ofFloat(std::sqrt(doubleOf(arguments[0])))
                           : machine.real(number::squareRoot(numberOf(arguments[0]), machine.settings.numbers));
}

Value realPower(Machine& machine, Arguments arguments) {
  return applyPrimitive(machine, types::Domain::Real, ir::Op::Power, arguments[0], arguments[1]);
}

Value exponential(Machine& machine, Arguments arguments) {
  return elementary(machine, arguments[0], Elementary::Exponential, ::exp);
}

Value naturalLogarithm(Machine& machine, Arguments arguments) {
  return elementary(machine, arguments[0], Elementary::Logarithm, ::log);
}

Value binaryLogarithm(Machine& machine, Arguments arguments) { return logarithmTo(machine, arguments[0], 2, ::log2); }

Value decimalLogarithm(Machine& machine, Arguments arguments) {
  return logarithmTo(machine, arguments[0], 10, ::log10);
}

Value sine(Machine& machine, Arguments arguments) { return elementary(machine, arguments[0], Elementary::Sine, ::sin); }

Value cosine(Machine& machine, Arguments arguments) {
  return elementary(machine, arguments[0], Elementary::Cosine, ::cos);
}

Value tangent(Machine& machine, Arguments arguments) {
  return elementary(machine, arguments[0], Elementary::Tangent, ::tan);
}

Value arcSine(Machine& machine, Arguments arguments) {
  return elementary(machine, arguments[0], Elementary::ArcSine, ::asin);
}

Value arcCosine(Machine& machine, Arguments arguments) {
  return elementary(machine, arguments[0], Elementary::ArcCosine, ::acos);
}

Value arcTangent(Machine& machine, Arguments arguments) {
  return elementary(machine, arguments[0], Elementary::ArcTangent, ::atan);
}

Value angle(Machine& machine, Arguments arguments) {
  return isNative(machine)
             ? Value::ofFloat(std::atan2(doubleOf(arguments[0]), doubleOf(arguments[1])))
             : machine.real(number::angle(numberOf(arguments[0]), numberOf(arguments[1]), machine.settings.numbers));
}

Value roundDown(Machine& machine, Arguments arguments) { return roundToReal(machine, arguments[0], down); }

Value roundUp(Machine& machine, Arguments arguments) { return roundToReal(machine, arguments[0], up); }

Value roundNearest(Machine& machine, Arguments arguments) { return roundToReal(machine, arguments[0], nearest); }

Value floorToInteger(Machine& machine, Arguments arguments) { return roundToWhole(machine, arguments[0], down); }

Value ceilingToInteger(Machine& machine, Arguments arguments) { return roundToWhole(machine, arguments[0], up); }

Value roundToInteger(Machine& machine, Arguments arguments) { return roundToWhole(machine, arguments[0], nearest); }

Value sign(Machine& /*machine*/, Arguments arguments) {
  if (isRounded(arguments[0])) {
    return Value::ofInt(arguments[0].as<eval::RoundedReal>().value.sign());
  }
  constexpr Value zero = Value::ofInt(0);
  return Value::ofInt(isLess(arguments[0], zero) ? -1 : isLess(zero, arguments[0]) ? 1 : 0);
}

Value minimum(Machine& /*machine*/, Arguments arguments) {
  return arguments[isLess(arguments[1], arguments[0]) ? 1 : 0];
}

Value maximum(Machine& /*machine*/, Arguments arguments) {
  return arguments[isLess(arguments[0], arguments[1]) ? 1 : 0];
}

Value clamp(Machine& machine, Arguments arguments) {
  return minimum(machine, std::array{maximum(machine, arguments), arguments[2]});
}

} // namespace polyexpr::library
