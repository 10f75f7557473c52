#include "dialects/file/values/rounding.h"

#include "base/number/functions.h"
#include "dialects/file/values/machine_numbers.h"

namespace polyexpr::dialects::file {
namespace {

using ir::Op;
using number::Number;

Number toWhole(const Number& value, Rounding rounding, const number::Context& context) {
  const Number half(number::Decimal{5, 1});
  switch (rounding) {
  case Rounding::Down: return floor(value);
  case Rounding::Up: return ceiling(value);
  case Rounding::Inward: return truncate(value);
  case Rounding::Outward: return value.sign() < 0 ? floor(value) : ceiling(value);
  case Rounding::HalfOutward: return round(value);
  case Rounding::HalfUp: return floor(add(value, half, context));
  default: {
    const Number raised = stated(add(value, half, context));
    return raised.isInteger() ? subtract(raised, modulo(raised, 2, context), context) : floor(raised);
  }
  }
}

/// Scales and rounds in the machine's reals, after a step of one bit against the direction of rounding. As in Gnumeric,
/// a negative number that is rounded away from zero gets no such step.
Value forgivingly(Machine& machine, Value value, const Number& scale, bool divides, Rounding rounding) {
  return computeReal(machine, value, machine.real(scale), true, [&](auto real, auto unit) {
    using Real = decltype(real);
    const Real scaled = std::abs(divides ? real / unit : real * unit);
    const Real size = scaled + Real(rounding >= Rounding::HalfOutward && scaled != std::floor(scaled) ? 0.5 : 0);
    const bool grows = rounding == Rounding::Outward || rounding == (real < 0 ? Rounding::Down : Rounding::Up);
    const Real nudged =
        size == std::floor(size) || (grows && real < 0) ? size : std::nextafter(size, grows ? Real{0} : Real{INFINITY});
    const Real whole = std::copysign(grows ? std::ceil(nudged) : std::floor(nudged), real);
    return std::isinf(size) || std::isinf(unit) ? (divides ? Real{0} : real) : divides ? whole * unit : whole / unit;
  });
}

Number placesIn(Machine& machine, Value places) {
  const TableSemantics& semantics = TableSemantics::of(machine);
  semantics.requireGiven(places);
  const Value number = semantics.numberFrom(machine, places);
  if (number.kind() == ir::Kind::Real && !semantics.operands.oneNumberType) {
    runtimeError("a number of places must be an integer");
  }
  return truncate(eval::numberOf(number));
}

} // namespace

Value rounded(Machine& machine, Arguments arguments, Rounding rounding, bool givesReal) {
  const TableSemantics& semantics = TableSemantics::of(machine);
  const bool isNative = semantics.numbers.machineNumbers;
  const int width = isNative ? semantics.rules.width : 0;
  const Value value = givesReal ? semantics.compute(machine, Op::ToReal, arguments[0]) : arguments[0];
  const bool keepsType = givesReal || arguments.size() > 1;
  const Number places = arguments.size() > 1 ? placesIn(machine, arguments[1]) : 0;
  if (!isFinite(value)) {
    return keepsType ? value : wholeAsInteger(machine, value, width);
  }
  number::Context context = machine.settings.numbers;
  context.fractionDigits = isNative ? SIZE_MAX / 8 : context.fractionDigits; // a machine's real has no inexact value
  const bool divides = places.sign() < 0;
  const Number scale = integerPower(10, divides ? negate(places) : places, context);
  const Number exact = eval::numberOf(value);
  const bool forgives = isNative && semantics.rules.native.forgivesRounding && value.kind() == ir::Kind::Real &&
                        rounding != Rounding::HalfEven && rounding != Rounding::HalfUp;
  if (forgives) {
    const Value real = forgivingly(machine, value, scale, divides, rounding);
    return keepsType ? real : wholeAsInteger(machine, real, width);
  }
  const Number whole =
      toWhole(divides ? divide(exact, scale, context) : multiply(exact, scale, context), rounding, context);
  const Number result = divides ? multiply(whole, scale, context) : divide(whole, scale, context);
  if (value.kind() == ir::Kind::Integer && !givesReal && !semantics.operands.oneNumberType) {
    return machine.integer(onIntegers(machine, Op::Plus, result, 0, width));
  }
  if (!isNative) {
    return keepsType ? machine.real(result) : machine.integer(result);
  }
  const Value real = computeReal(machine, machine.real(result), value, true,
                                 [](auto size, auto sign) { return std::copysign(size, sign); });
  return keepsType ? real : wholeAsInteger(machine, real, width);
}

} // namespace polyexpr::dialects::file
