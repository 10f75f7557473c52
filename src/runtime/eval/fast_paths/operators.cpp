#include "runtime/eval/fast_paths/operators.h"

namespace polyexpr::eval::fast {
namespace {

using number::Decimal;

bool isDecimalOrInt(const Value& value) { return value.isDecimal() || value.is(Tag::Int); }

Decimal decimalOf(const Value& value) { return value.is(Tag::Int) ? Decimal{value.integer, 0} : value.decimal(); }

/// Nothing unless the value is a real whose whole part plainly fits a word.
std::optional<std::int64_t> wholePartOf(const Value& real) {
  if (real.is(Tag::Float) && std::abs(real.real) < 0x1p63) {
    return static_cast<std::int64_t>(real.real);
  }
  return real.isDecimal() ? std::optional(real.decimal().wholePart()) : std::nullopt;
}

template <Op Operation>
std::optional<Decimal> onDecimals(Decimal left, Decimal right) {
  switch (Operation) {
  case Op::Add: return sumOf(left, right);
  case Op::Subtract: return differenceOf(left, right);
  case Op::Multiply: return productOf(left, right);
  case Op::Divide: return quotientOf(left, right);
  default: return remainderOf(left, right);
  }
}

unsigned orderOfReals(const Machine& machine, const Value& left, const Value& right) {
  const NumberRules& rules = machine.semantics.numbers;
  if (left.is(Tag::Float) && right.is(Tag::Int)) {
    return orderOfDoubles(left.real, rules.toDouble(right.integer));
  }
  if (left.is(Tag::Int) && right.is(Tag::Float)) {
    return orderOfDoubles(rules.toDouble(left.integer), right.real);
  }
  return isDecimalOrInt(left) && isDecimalOrInt(right) ? orderOf(compare(decimalOf(left), decimalOf(right))) : 0;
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

template <Op Operation>
bool otherArithmetic(Machine& machine, Value& target, const Value& left, const Value& right) {
  const Domain domain = machine.semantics.operands.find(Operation, left.kind(), right.kind());
  if (domain == Domain::Real && isDecimalOrInt(left) && isDecimalOrInt(right) && machine.computesDecimals()) {
    const std::optional<Decimal> result = onDecimals<Operation>(decimalOf(left), decimalOf(right));
    return result && give(target, machine.semantics.exactReal(*result));
  }
  if (domain == Domain::Integer && left.is(Tag::Int)) {
    const std::optional<std::int64_t> whole = wholePartOf(right);
    return whole && onIntegers<Operation>(machine, target, left.integer, *whole);
  }
  return false;
}

template bool otherArithmetic<Op::Add>(Machine&, Value&, const Value&, const Value&);
template bool otherArithmetic<Op::Subtract>(Machine&, Value&, const Value&, const Value&);
template bool otherArithmetic<Op::Multiply>(Machine&, Value&, const Value&, const Value&);
template bool otherArithmetic<Op::Divide>(Machine&, Value&, const Value&, const Value&);
template bool otherArithmetic<Op::Remainder>(Machine&, Value&, const Value&, const Value&);

bool otherBinary(Machine& machine, Op op, Value& target, const Value& left, const Value& right) {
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
    return isDecimalOrInt(operand) && domain == types::domainOf(operand.kind()) &&
           (operand.integer < 0 ? negate(target, operand) : give(target, operand));
  case Op::Unwrap:
    return domain != Domain::None && !operand.is(Tag::Null) && !operand.is(Tag::Real) && give(target, operand);
  case Op::ToReal:
    return operand.is(Tag::Int) &&
           give(target, semantics.numbers.machineNumbers ? Value::ofFloat(semantics.numbers.toDouble(operand.integer))
                                                         : semantics.exactReal({operand.integer, 0}));
  case Op::ToInteger: {
    const std::optional<std::int64_t> whole = wholePartOf(operand);
    return whole && give(target, Value::ofInt(*whole));
  }
  default: return false;
  }
}

unsigned otherOrder(Machine& machine, Op op, const Value& left, const Value& right) {
  const bool testsEquality = ir::equalityOps.has(op);
  switch (machine.semantics.operands.find(op, left.kind(), right.kind())) {
  case Domain::Real: return orderOfReals(machine, left, right);
  case Domain::Integer: {
    const std::optional<std::int64_t> whole = left.is(Tag::Int) ? wholePartOf(right) : std::nullopt;
    return whole ? orderOf(compare(Decimal{left.integer, 0}, Decimal{*whole, 0})) : 0;
  }
  case Domain::Bool:
    return are(Tag::Bool, left, right) && testsEquality ? orderOf(static_cast<int>(left.integer != right.integer)) : 0;
  case Domain::String:
    if (!are(Tag::String, left, right) || textOf(left).size() > shortString ||
        machine.semantics.operands.collation != types::Collation::Bytes) {
      return 0;
    }
    return orderOf(testsEquality ? static_cast<int>(textOf(left) != textOf(right))
                                 : textOf(left).compare(textOf(right)));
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
