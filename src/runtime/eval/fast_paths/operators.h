#pragma once

#include "runtime/eval/fast_paths/numbers.h"
#include "runtime/eval/fast_paths/strings.h"

#include <cmath>

namespace polyexpr::eval::fast {

// Numbers.

template <Op Operation>
[[gnu::always_inline]] inline std::int64_t divided(std::int64_t left, std::int64_t right) {
  if (mostly((static_cast<std::uint64_t>(left | right) >> 32U) ==
             0)) { // a narrow division is faster on many processors
    const auto dividend = static_cast<std::uint32_t>(left);
    const auto divisor = static_cast<std::uint32_t>(right);
    return Operation == Op::Divide ? dividend / divisor : dividend % divisor;
  }
  return Operation == Op::Divide ? left / right : left % right;
}

template <Op Operation>
[[gnu::always_inline]] inline bool onIntegers(const Machine& machine, Value& target, std::int64_t left,
                                              std::int64_t right) {
  std::int64_t result = 0;
  bool overflows = false;
  if constexpr (Operation == Op::Add) {
    overflows = __builtin_add_overflow(left, right, &result);
  } else if constexpr (Operation == Op::Subtract) {
    overflows = __builtin_sub_overflow(left, right, &result);
  } else if constexpr (Operation == Op::Multiply) {
    overflows = __builtin_mul_overflow(left, right, &result);
  } else if constexpr (ir::bitOps.has(Operation)) {
    result = Operation == Op::BitAnd ? left & right : Operation == Op::BitOr ? left | right : left ^ right;
  } else if constexpr (ir::shiftOps.has(Operation)) {
    if (static_cast<std::uint64_t>(right) >= 64) [[unlikely]] {
      return false;
    }
    result = Operation == Op::ShiftLeft ? left << right : left >> right;
    overflows = Operation == Op::ShiftLeft && result >> right != left;
    if (Operation == Op::ShiftRight && left < 0 && machine.semantics.numbers.machineNumbers) [[unlikely]] {
      return false; // the dialect says what comes in
    }
  } else {
    if (right == 0 || right == -1) [[unlikely]] {
      return false;
    }
    result = divided<Operation>(left, right);
  }
  return (mostly(!overflows) || machine.semantics.numbers.machineNumbers) && give(target, Value::ofInt(result));
}

bool doubleRemainder(Value& target, double left, double right);

template <Op Operation>
[[gnu::always_inline]] inline bool onDoubles(const Machine& machine, Value& target, double left, double right) {
  if constexpr (Operation == Op::Remainder) {
    return std::abs(right) >= machine.semantics.numbers.smallestModulus && doubleRemainder(target, left, right);
  }
  if (Operation == Op::Divide && std::abs(right) < machine.semantics.numbers.smallestDivisor) [[unlikely]] {
    return false;
  }
  target.real = Operation == Op::Add        ? left + right
                : Operation == Op::Subtract ? left - right
                : Operation == Op::Multiply ? left * right
                                            : left / right;
  target.tag = Tag::Float;
  return true;
}

/// For two machine integers, or two doubles. `integersToo`: two integers give an integer.
template <Op Operation>
[[gnu::always_inline]] inline bool onMachineNumbers(const Machine& machine, Value& target, const Value& left,
                                                    const Value& right, bool integersToo) {
  if (often(left.is(Tag::Int))) {
    return mostly(right.is(Tag::Int)) && mostly(integersToo) &&
           onIntegers<Operation>(machine, target, left.integer, right.integer);
  }
  if constexpr (ir::arithmeticOps.has(Operation)) {
    return mostly(left.is(Tag::Float)) && mostly(right.is(Tag::Float)) &&
           onDoubles<Operation>(machine, target, left.real, right.real);
  }
  return false;
}

/// For all that `onMachineNumbers` leaves.
template <Op Operation>
[[gnu::always_inline]] inline bool onTheRest(Machine& machine, Value& target, const Value& left, const Value& right) {
  if constexpr (ir::arithmeticOps.has(Operation)) {
    if (left.isDecimal() && right.isDecimal()) {
      return onDecimals<Operation>(machine, target, left, right);
    }
    const NumberRules& rules = machine.semantics.numbers;
    if (left.is(Tag::Float) && right.is(Tag::Int) &&
        hasRule(machine, Operation, Kind::Real, Kind::Integer, Domain::Real)) {
      return onDoubles<Operation>(machine, target, left.real, rules.toDouble(right.integer));
    }
    if (right.is(Tag::Float) && left.is(Tag::Int) &&
        hasRule(machine, Operation, Kind::Integer, Kind::Real, Domain::Real)) {
      return onDoubles<Operation>(machine, target, rules.toDouble(left.integer), right.real);
    }
  }
  if (Operation == Op::Add && (left.is(Tag::String) || right.is(Tag::String))) {
    return join(machine, Operation, target, left, right);
  }
  return onOthers<Operation>(machine, target, left, right);
}

template <Op Operation>
[[gnu::always_inline]] inline bool calculate(Machine& machine, Value& target, const Value& left, const Value& right) {
  return often(onMachineNumbers<Operation>(machine, target, left, right, true)) ||
         onTheRest<Operation>(machine, target, left, right);
}

/// A power, a test of identity or of a key, and the setting of a prototype.
bool otherBinary(Machine& machine, Op op, Value& target, const Value& left, const Value& right);
/// Conversions between numbers, and what else is too rare for an opcode of its own.
bool otherUnary(Machine& machine, Op op, Value& target, const Value& operand);

/// The same, with the conversions between an integer and a whole exact real in line.
[[gnu::always_inline]] inline bool unary(Machine& machine, Op op, Value& target, const Value& operand) {
  if (op == Op::ToReal && operand.is(Tag::Int) && !machine.semantics.numbers.machineNumbers) {
    return give(target, machine.semantics.exactReal({operand.integer, 0}));
  }
  if (op == Op::ToInteger && operand.is(Tag::Decimal)) {
    return give(target, Value::ofInt(operand.integer));
  }
  return otherUnary(machine, op, target, operand);
}

/// `slot[0]` is a library function, and one argument follows it. For a floor, or an operator on a number.
[[gnu::always_inline]] inline bool applyBuiltin(Machine& machine, Value* slot) {
  const Builtin& function = *slot->builtin;
  const Value& argument = slot[1];
  if (function.parameters.size() != 1 || !(function.parameters[0] & ir::numberKinds).has(argument.kind())) {
    return false;
  }
  if (function.run == nullptr) {
    return unary(machine, function.op, slot[0], argument);
  }
  return (argument.is(Tag::Int) || argument.isDecimal()) &&
         floorOf(machine, function, slot[0], argument.integer, argument.is(Tag::Int) ? 1 : argument.decimal().unit());
}

[[gnu::always_inline]] inline bool negate(Machine& machine, Value& target, const Value& operand) {
  if (operand.is(Tag::Float)) {
    return give(target, Value::ofFloat(-operand.real));
  }
  return operand.is(Tag::Int) && operand.integer != INT64_MIN ? give(target, Value::ofInt(-operand.integer))
                                                              : otherNegation(machine, target, operand);
}

// Comparisons and truth.

/// 0 beside a NaN.
[[gnu::always_inline]] inline unsigned orderOfDoubles(double left, double right) {
  return left < right ? orderLess : left > right ? orderGreater : left == right ? orderEqual : 0;
}

/// 0 where there is no fast path. Values that are only unequal count as greater.
unsigned otherOrder(Machine& machine, Op op, const Value& left, const Value& right);

/// For two machine integers, or two doubles. `holds`: their order is one of those in the instruction's `detail`.
[[gnu::always_inline]] inline bool compareMachineNumbers(const Instruction& comparison, const Value& left,
                                                         const Value& right, bool& holds) {
  if (often(left.is(Tag::Int)) && mostly(right.is(Tag::Int))) {
    holds = isAmong(comparison.detail, left.integer, right.integer);
    return true;
  }
  if (mostly(left.is(Tag::Float)) && mostly(right.is(Tag::Float)) && mostly(!std::isunordered(left.real, right.real))) {
    holds = isAmong(comparison.detail, left.real, right.real);
    return true;
  }
  return false;
}

/// Of a value that is no bool, as a condition or as an operand of `op`. Nothing where there is no fast path.
inline std::optional<bool> otherTruth(const Machine& machine, Op op, const Value& value) {
  const types::Truthiness rule = machine.semantics.operands.truthiness;
  if (rule == types::Truthiness::NullIsFalse && op == Op::None) {
    return !value.is(Tag::Null);
  }
  if ((rule == types::Truthiness::ByConversion || rule == types::Truthiness::NonZero) && op == Op::None &&
      value.is(Tag::Int)) {
    return value.integer != 0;
  }
  return std::nullopt;
}

[[gnu::always_inline]] inline bool size(const Machine& machine, Value& target, const Value& operand) {
  if (operand.is(Tag::Array)) {
    return give(target, Value::ofInt(std::ssize(elementsOf(operand))));
  }
  return operand.is(Tag::String) && hasRule(machine, Op::Size, Kind::String, Kind::Null, Domain::String) &&
         give(target, Value::ofInt(std::ssize(textOf(operand))));
}

} // namespace polyexpr::eval::fast
