#include "dialects/file/values/machine_numbers.h"

#include "base/text/unicode.h"

namespace polyexpr::dialects::file {
namespace {

using ir::Op;
using number::Number;

const NativeRules& nativeRules(const Machine& machine) { return TableSemantics::of(machine).rules.native; }

bool overflowIsUndefined(const Machine& machine) {
  return machine.semantics.numbers.machineNumbers && nativeRules(machine).overflow == NativeRules::Overflow::Undefined;
}

[[noreturn]] void undefined(Machine& machine, const std::string& what) {
  machine.observations.leftRange = true;
  runtimeError("undefined behaviour: {}", what);
}

Number fitted(Machine& machine, Number value, int width) {
  if (fitsWidth(value, width)) {
    return value;
  }
  if (overflowIsUndefined(machine)) {
    undefined(machine, fmt::format("{} does not fit {} bits", abbreviated(number::integerText(value)), width));
  }
  machine.observations.leftRange = true;
  return wrapped(value, width);
}

/// One that the shift can take, or that has the same effect.
Number shiftCount(Machine& machine, const Number& count, int width) {
  if (width == 0 || (count.sign() >= 0 && compare(count, width) < 0)) {
    return count;
  }
  if (overflowIsUndefined(machine)) {
    undefined(machine, fmt::format("a shift of {} bits by {}", width, abbreviated(number::integerText(count))));
  }
  machine.observations.leftRange = true;
  return nativeRules(machine).masksShifts ? modulo(count, width, machine.settings.numbers)
         : count.sign() < 0               ? count
                                          : width;
}

Number shifted(Machine& machine, Op op, const Number& value, Number count, int width) {
  const TableSemantics& semantics = TableSemantics::of(machine);
  const number::Context& context = machine.settings.numbers;
  if (count.sign() < 0 && semantics.rules.shiftsBack) {
    const bool hasArithmetic = semantics.operators.find(Op::ShiftRight, ir::Form::Binary) != nullptr;
    op = op != Op::ShiftLeft ? Op::ShiftLeft : hasArithmetic ? Op::ShiftRight : Op::LogicalShift;
    count = negate(count);
  }
  count = shiftCount(machine, count, width);
  if (op == Op::ShiftLeft && value.sign() < 0 && overflowIsUndefined(machine)) {
    undefined(machine, "a shift of a negative number to the left");
  }
  // Where integers are signed, so is the result.
  const bool bringsZeros =
      op == Op::LogicalShift && value.sign() < 0 && (count.sign() != 0 || semantics.operands.oneNumberType);
  if (bringsZeros) {
    return shiftRight(modulo(value, shiftLeft(1, semantics.rules.width, context), context), count);
  }
  return op == Op::ShiftLeft ? fitted(machine, shiftLeft(value, count, context), width) : shiftRight(value, count);
}

template <class Real>
Real flooredRemainder(Real left, Real right, bool signsZero) {
  const Real rest = std::fmod(left, right);
  return rest == 0 ? (signsZero ? std::copysign(rest, right) : rest) : (rest < 0) != (right < 0) ? rest + right : rest;
}

/// The dividend without its remainder is a multiple of the divisor, so their quotient is whole but for rounding.
template <class Real>
Real exactFloorQuotient(Real left, Real right) {
  const Real rest = std::fmod(left, right);
  const Real quotient = (left - rest) / right - (rest != 0 && (rest < 0) != (right < 0) ? 1 : 0);
  const Real below = std::floor(quotient);
  return quotient == 0 ? std::copysign(Real{0}, left / right) : below + (quotient - below > Real{0.5} ? 1 : 0);
}

template <class Real>
Real realResult(const TableSemantics& semantics, Op op, Real left, Real right) {
  const NativeRules& rules = semantics.rules.native;
  if (right == 0 && !rules.dividesByZero && (ir::fileOps | ir::OpSet{Op::Divide, Op::Remainder}).has(op)) {
    runtimeError(divisionByZeroMessage);
  }
  switch (op) {
  case Op::Add: return left + right;
  case Op::Subtract: return left - right;
  case Op::Multiply: return left * right;
  case Op::Divide: return left / right;
  case Op::Remainder: return std::fmod(left, right);
  case Op::Quotient: return std::trunc(left / right);
  case Op::FloorDivide:
    return rules.floorsExactly && right != 0 ? exactFloorQuotient(left, right) : std::floor(left / right);
  case Op::Modulo: return flooredRemainder(left, right, rules.floorsExactly);
  case Op::Power:
    if (left == 0 ||
        (rules.infinities != NativeRules::Infinities::Anywhere && std::isfinite(left) && std::isfinite(right))) {
      requirePower(semantics.numbers, left < 0 ? -1 : left > 0, right != 0, std::trunc(right) == right);
    }
    if (rules.hasLongReals && left == 10 && std::trunc(right) == right && std::isfinite(right)) {
      return static_cast<Real>(std::strtold(fmt::format("1e{:.0f}", right).c_str(), nullptr)); // powl misrounds these
    }
    return rules.unitPowerIsNan && std::abs(left) == 1 && !std::isfinite(right) ? Real{NAN} : std::pow(left, right);
  case Op::Negate: return -left;
  case Op::Absolute: return std::abs(left);
  case Op::Percent: return left / 100;
  case Op::Increment: return left + 1;
  case Op::Decrement: return left - 1;
  default: return left;
  }
}

bool compareMachineReals(Machine& machine, Op op, Value left, Value right) {
  if (isNan(left) || isNan(right)) {
    return op == Op::NotEqual;
  }
  if (nativeRules(machine).comparesExactly && isFinite(left) && isFinite(right)) {
    return eval::holds(op, compare(eval::numberOf(left), eval::numberOf(right)));
  }
  // Beside an infinity, any integer is as good as 0.
  const auto realOf = [&](Value one) {
    return one.is(eval::Tag::BigInt) && nativeRules(machine).comparesExactly ? 0 : machineReal(machine, one);
  };
  return eval::holds(op, realOf(left) < realOf(right) ? -1 : static_cast<int>(realOf(left) > realOf(right)));
}

} // namespace

Number wrapped(const Number& value, int width) {
  const int spare = 64 - width;
  return width == 0 ? value
                    : Number(static_cast<std::int64_t>(static_cast<std::uint64_t>(wrap(value)) << spare) >> spare);
}

bool fitsWidth(const Number& value, int width) { return compare(wrapped(value, width), value) == 0; }

Number onIntegers(Machine& machine, Op op, const Number& left, const Number& right, int width) {
  if ((ir::shiftOps | Op::LogicalShift).has(op)) {
    return shifted(machine, op, left, right, width);
  }
  if ((op == Op::Remainder || op == Op::Modulo) && overflowIsUndefined(machine)) {
    fitted(machine, quotient(left, right), width);
  }
  return fitted(machine, eval::exactResult(op, left, right, true, machine.settings.numbers), width);
}

Value wholeAsInteger(Machine& machine, Value whole, int width) {
  if (machine.semantics.operands.oneNumberType) {
    return whole;
  }
  const bool staysReal = width != 0 && !overflowIsUndefined(machine);
  if (!isFinite(whole) && !staysReal) {
    runtimeError("{} is no integer", machine.text(whole));
  }
  if (staysReal && !(isFinite(whole) && fitsWidth(eval::numberOf(whole), width))) {
    machine.observations.leftRange = true;
    return whole;
  }
  return machine.integer(fitted(machine, eval::numberOf(whole), width));
}

long double machineReal(Machine& machine, Value number) {
  if (number.is(eval::Tag::Float)) {
    return number.real;
  }
  const long double real =
      machine.semantics.numbers.hasLongReals ? toLongDouble(eval::numberOf(number)) : eval::doubleOf(number);
  if (std::isinf(real)) {
    runtimeError("this integer is too large for a real");
  }
  return real;
}

Value checkedReal(Machine& machine, long double result, std::initializer_list<long double> inputs, bool isOfFunction) {
  using enum NativeRules::Infinities;
  const NativeRules::Infinities allowed = nativeRules(machine).infinities;
  const auto explains = [&](long double input) {
    return std::isnan(result) ? std::isnan(input) : !std::isfinite(input);
  };
  if (!std::isfinite(result) &&
      (allowed == Nowhere || (allowed == FromOperators && isOfFunction && std::ranges::none_of(inputs, explains)))) {
    runtimeError("the result is {}", std::isnan(result) ? "not a number" : "infinite, or too large for a real");
  }
  return machine.semantics.numbers.hasLongReals ? machine.longReal(result)
                                                : Value::ofFloat(static_cast<double>(result));
}

Value onMachineReals(Machine& machine, Op op, Value left, Value right) {
  const TableSemantics& semantics = TableSemantics::of(machine);
  if (ir::comparisonOps.has(op)) {
    return Value::ofBool(compareMachineReals(machine, op, left, right));
  }
  // Integers without a bound may be too large for reals, though their quotient is not.
  if (op == Op::Divide && semantics.rules.width == 0 && left.kind() == ir::Kind::Integer &&
      right.kind() == ir::Kind::Integer) {
    const Number exact = divide(eval::numberOf(left), eval::numberOf(right), {.fractionDigits = SIZE_MAX / 8});
    const double sign = (eval::numberOf(left).sign() < 0) != (eval::numberOf(right).sign() < 0) ? -1 : 1;
    return checkedReal(machine, std::copysign(machineReal(machine, machine.real(exact)), sign), {}, true);
  }
  return computeReal(machine, left, right, op == Op::Power,
                     [&](auto x, auto y) { return realResult(semantics, op, x, y); });
}

} // namespace polyexpr::dialects::file
