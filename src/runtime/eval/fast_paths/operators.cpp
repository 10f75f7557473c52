#include "runtime/eval/fast_paths/operators.h"

#include "runtime/eval/fast_paths/access.h"

namespace polyexpr::eval::fast {
namespace {

/// Most texts that a program compares have one letter, or differ in their first.
unsigned orderOfTexts(std::string_view left, std::string_view right) {
  if (!left.empty() && !right.empty() && (left[0] != right[0] || left.size() + right.size() == 2)) {
    return orderOf(static_cast<unsigned char>(left[0]) - static_cast<unsigned char>(right[0]));
  }
  return orderOf(left.compare(right));
}

} // namespace

bool doubleRemainder(Value& target, double left, double right) {
  if (std::abs(left) < 0x1p63 && right >= 1 && right < 0x1p63) { // fmod takes a step for each bit of the quotient
    const auto dividend = static_cast<std::int64_t>(left);
    const auto divisor = static_cast<std::int64_t>(right);
    if (static_cast<double>(dividend) == left && static_cast<double>(divisor) == right) {
      const auto rest = static_cast<double>(divided<Op::Remainder>(dividend, divisor));
      return give(target, Value::ofFloat(std::copysign(rest, left)));
    }
  }
  return give(target, Value::ofFloat(std::fmod(left, right)));
}

bool otherBinary(Machine& machine, Op op, Value& target, const Value& left, const Value& right) {
  if (op == Op::In) {
    return hasEntry(machine, target, left, right);
  }
  if (op == Op::SetPrototype && are(Tag::Object, left, right) && !machine.mayHaveHook(op, left)) {
    left.as<Object>().parent = &right.as<Object>();
    return give(target, left);
  }
  if (op == Op::Identical) {
    return are(Tag::Object, left, right) && operandsHave(machine, op, left, right, Domain::Any) &&
           !machine.mayHaveHook(op, left) && give(target, Value::ofBool(left.object == right.object));
  }
  if (op == Op::Power && are(Tag::Float, left, right) && operandsHave(machine, op, left, right, Domain::Real)) {
    return give(target, Value::ofFloat(std::pow(left.real, right.real)));
  }
  if (op != Op::Power || !are(Tag::Int, left, right) || !operandsHave(machine, op, left, right, Domain::Integer) ||
      !machine.settings.numbers.admitsDecimals() || static_cast<std::uint64_t>(right.integer) >= 64) {
    return false;
  }
  std::int64_t power = 1;
  for (std::int64_t factors = 0; factors < right.integer; ++factors) {
    if (__builtin_mul_overflow(power, left.integer, &power)) {
      return false;
    }
  }
  constexpr std::int64_t exactDoubles = std::int64_t{1} << 53U; // an upstream may work it out in doubles
  const bool isSure = !machine.semantics.numbers.machineNumbers || (power > -exactDoubles && power < exactDoubles);
  return isSure && give(target, Value::ofInt(power));
}

bool otherUnary(Machine& machine, Op op, Value& target, const Value& operand) {
  const Semantics& semantics = machine.semantics;
  const Domain domain = semantics.operands.find(op, operand.kind());
  switch (op) {
  case Op::BitNot:
    return operand.is(Tag::Int) && domain == Domain::Integer && give(target, Value::ofInt(~operand.integer));
  case Op::Absolute:
    if (operand.is(Tag::Float) && domain == Domain::Real) {
      return give(target, Value::ofFloat(std::abs(operand.real)));
    }
    if (isRounded(operand) && domain == Domain::Real) {
      machine.notice(operand);
      return operand.as<RoundedReal>().value.isNegative ? negate(machine, target, operand) : give(target, operand);
    }
    return (operand.is(Tag::Int) || operand.isWordReal()) && domain == types::domainOf(operand.kind()) &&
           (operand.integer < 0 ? negate(machine, target, operand) : give(target, operand));
  case Op::Unwrap:
    return domain != Domain::None && !operand.is(Tag::Null) && !operand.is(Tag::Real) && give(target, operand);
  case Op::ToReal:
    return operand.is(Tag::Int) &&
           give(target, semantics.numbers.machineNumbers ? Value::ofFloat(semantics.numbers.toDouble(operand.integer))
                                                         : semantics.exactReal({operand.integer, 0}));
  case Op::ToInteger: {
    const std::optional<std::int64_t> whole = wholePartOf(machine, operand);
    return whole && give(target, Value::ofInt(*whole));
  }
  default: return false;
  }
}

unsigned otherOrder(Machine& machine, Op op, const Value& left, const Value& right) {
  const bool testsEquality = ir::equalityOps.has(op);
  switch (machine.semantics.operands.find(op, left.kind(), right.kind())) {
  case Domain::Real: return orderOfReals(machine, left, right);
  case Domain::Integer: return orderOfIntegers(machine, left, right);
  case Domain::Bool:
    return are(Tag::Bool, left, right) && testsEquality ? orderOf(static_cast<int>(left.integer != right.integer)) : 0;
  case Domain::String:
    if (!are(Tag::String, left, right) || textOf(left).size() > shortString ||
        machine.semantics.operands.collation != types::Collation::Bytes) {
      return 0;
    }
    return orderOfTexts(textOf(left), textOf(right));
  case Domain::Own: // the test for the end of a linked list, where the dialect has a say in that
    if (!testsEquality || !left.is(Tag::Object) || !right.is(Tag::Null) || machine.mayHaveHook(op, left)) {
      return 0;
    }
    return machine.semantics.apply(machine, Op::Equal, left, right).integer != 0 ? orderEqual : orderGreater;
  case Domain::Any: { // a null on one side, or two objects
    const bool isByIdentity = left.is(Tag::Null) || right.is(Tag::Null) || are(Tag::Object, left, right);
    if (!testsEquality || !isByIdentity || left.is(Tag::Real) || right.is(Tag::Real) || machine.mayHaveHook(op, left) ||
        machine.mayHaveHook(Op::Compare, left)) {
      return 0;
    }
    return left.tag == right.tag && (left.is(Tag::Null) || left.object == right.object) ? orderEqual : orderGreater;
  }
  default: return 0;
  }
}

} // namespace polyexpr::eval::fast
