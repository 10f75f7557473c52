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

Value rounded(Machine& machine, Value argument, Number (*exact)(const Number&), double (*native)(double)) {
  return isNative(machine) ? Value::ofFloat(native(doubleOf(argument))) : machine.real(exact(numberOf(argument)));
}

Value wholeToInteger(Machine& machine, Value whole) {
  if (whole.is(Tag::Float)) { // out of range, as x86-64 converts
    return Value::ofInt(std::abs(whole.real) < 0x1p63 ? static_cast<std::int64_t>(whole.real) : INT64_MIN);
  }
  return machine.integer(numberOf(whole));
}

bool isLess(Value left, Value right) {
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

Value roundDown(Machine& machine, Arguments arguments) {
  return rounded(machine, arguments[0], number::floor, ::floor);
}

Value roundUp(Machine& machine, Arguments arguments) { return rounded(machine, arguments[0], number::ceiling, ::ceil); }

Value roundNearest(Machine& machine, Arguments arguments) {
  return rounded(machine, arguments[0], number::round, ::round);
}

Value floorToInteger(Machine& machine, Arguments arguments) {
  return wholeToInteger(machine, roundDown(machine, arguments));
}

Value ceilingToInteger(Machine& machine, Arguments arguments) {
  return wholeToInteger(machine, roundUp(machine, arguments));
}

Value roundToInteger(Machine& machine, Arguments arguments) {
  return wholeToInteger(machine, roundNearest(machine, arguments));
}

Value sign(Machine& /*machine*/, Arguments arguments) {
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
