#include "runtime/eval/primitives.h"

#include "base/number/functions.h"
#include "base/text/collation.h"
#include "base/text/unicode.h"
#include "runtime/eval/chunk.h"

#include <cmath>
#include <cstring>

namespace polyexpr::eval {
namespace {

using ir::Op;
using number::Number;

/// The value's own number if it is boxed, which saves counting a reference. Otherwise `scratch`, set to it.
const Number& borrowed(Value value, Number& scratch) {
  const bool isBoxed = (value.is(Tag::Real) || value.is(Tag::BigInt)) && !value.object->isCompact;
  return isBoxed ? value.as<BoxedNumber>().value : scratch = numberOf(value);
}

/// The result on 64-bit hardware, where that is defined and differs from the exact one.
std::optional<std::int64_t> wrappedResult(Op op, std::int64_t signedLeft, std::int64_t signedRight,
                                          const Semantics& semantics) {
  const auto left = static_cast<std::uint64_t>(signedLeft);
  const auto right = static_cast<std::uint64_t>(signedRight);
  switch (op) {
  case Op::Add: return left + right;
  case Op::Subtract: return left - right;
  case Op::Multiply: return left * right;
  case Op::Negate: return 0 - left;
  case Op::Absolute: return signedLeft < 0 ? 0 - left : left;
  case Op::Increment: return left + 1;
  case Op::Decrement: return left - 1;
  case Op::ShiftLeft:
  case Op::ShiftRight: return semantics.shiftWord(op, signedLeft, signedRight);
  case Op::Power: {
    if (!semantics.numbers.powerUsesDoubles) {
      return std::nullopt;
    }
    const double result = std::pow(static_cast<double>(signedLeft), static_cast<double>(signedRight));
    return std::abs(result) < 0x1p63 ? static_cast<std::int64_t>(result) : INT64_MIN; // as x86-64 converts
  }
  default: return std::nullopt;
  }
}

Value onIntegers(Machine& machine, Op op, Value left, Value right) {
  if (machine.semantics.numbers.machineNumbers && left.is(Tag::Int) && !right.is(Tag::BigInt)) {
    if (const auto wrapped = wrappedResult(op, left.integer, right.integer, machine.semantics)) {
      return Value::ofInt(*wrapped);
    }
  }
  return onExactNumbers(machine, op, left, right, true);
}

Value onBytes(Machine& machine, Op op, Value left, Value right) {
  if (ir::comparisonOps.has(op)) {
    return Value::ofBool(holds(op, static_cast<int>(left.integer - right.integer)));
  }
  const std::int64_t operand = op == Op::ShiftRight ? left.integer & 0xFF : left.integer; // zeros come in at bit 7
  return Value::ofByte(wrap(exactResult(op, operand, right.integer, true, machine.settings.numbers)));
}

Value onDoubles(Op op, double left, double right, const Semantics& semantics) {
  const NumberRules& rules = semantics.numbers;
  if ((op == Op::Divide && std::abs(right) < rules.smallestDivisor) ||
      (op == Op::Remainder && std::abs(right) < rules.smallestModulus)) {
    runtimeError(divisionByZeroMessage);
  }
  switch (op) {
  case Op::Add: return Value::ofFloat(left + right);
  case Op::Subtract: return Value::ofFloat(left - right);
  case Op::Multiply: return Value::ofFloat(left * right);
  case Op::Divide: return Value::ofFloat(left / right);
  case Op::Remainder: return Value::ofFloat(std::fmod(left, right));
  case Op::Power: return Value::ofFloat(std::pow(left, right));
  case Op::Negate: return Value::ofFloat(-left);
  case Op::Plus: return Value::ofFloat(left);
  case Op::Absolute: return Value::ofFloat(std::abs(left));
  default:
    return Value::ofBool(std::isunordered(left, right) ? semantics.compareUnordered(op)
                                                       : holds(op, left < right ? -1 : static_cast<int>(left > right)));
  }
}

Value onReals(Machine& machine, Op op, Value left, Value right) {
  if (machine.semantics.numbers.machineNumbers) {
    return onDoubles(op, doubleOf(left), doubleOf(right), machine.semantics);
  }
  return onExactNumbers(machine, op, left, right, false);
}

bool onBools(Op op, bool left, bool right) {
  switch (op) {
  case Op::And:
  case Op::BitAnd: return left && right;
  case Op::Or:
  case Op::BitOr: return left || right;
  case Op::Not:
  case Op::BitNot: return !left;
  case Op::Equal: return left == right;
  default: return left != right;
  }
}

bool holdsForTexts(Op op, std::string_view left, std::string_view right, types::Collation collation) {
  if (collation == types::Collation::Utf16) {
    return holds(op, compareAsUtf16(left, right));
  }
  const std::optional<int> order = compareCaseless(left, right);
  if (!order && !ir::equalityOps.has(op)) {
    unsupported(ErrorKind::Runtime, {}, "an order of strings that depends on the locale");
  }
  return holds(op, order.value_or(1));
}

Value onStrings(Machine& machine, Op op, Value left, Value right) {
  const std::string_view text = textOf(left);
  if (const types::Collation collation = machine.semantics.operands.collation;
      collation != types::Collation::Bytes && ir::comparisonOps.has(op)) {
    return Value::ofBool(holdsForTexts(op, text, textOf(right), collation));
  }
  switch (op) {
  case Op::Size: return Value::ofInt(std::ssize(text));
  case Op::In: // unlike `find`, memmem is linear on text that repeats itself
    return Value::ofBool(text.empty() ||
                         memmem(textOf(right).data(), textOf(right).size(), text.data(), text.size()) != nullptr);
  case Op::Add:
  case Op::Concatenate: {
    const Value joined = machine.heap.string({});
    joined.as<String>().join(machine.heap, left.as<String>(), right.as<String>());
    return joined;
  }
  case Op::Equal:
  case Op::NotEqual: return Value::ofBool((text == textOf(right)) == (op == Op::Equal));
  default: return Value::ofBool(holds(op, text.compare(textOf(right))));
  }
}

Value onAnything(Op op, Value left, Value right) {
  switch (op) {
  case Op::Coalesce: return left.is(Tag::Null) ? right : left;
  case Op::Identical: return Value::ofBool(left.tag == right.tag && left.integer == right.integer);
  default: return Value::ofBool(same(left, right) == (op == Op::Equal));
  }
}

std::optional<Value> elementAt(Machine& machine, Value sequence, std::size_t& position) {
  switch (sequence.tag) {
  case Tag::Array:
    return position < elementsOf(sequence).size() ? std::optional(elementsOf(sequence)[position++]) : std::nullopt;
  case Tag::String: {
    if (position >= textOf(sequence).size()) {
      return std::nullopt;
    }
    const std::string_view rest = textOf(sequence).substr(position);
    const std::string_view element = machine.semantics.iteratesBytes ? rest.substr(0, 1) : firstCharacter(rest);
    position += element.size();
    return machine.heap.string(element);
  }
  case Tag::Range: {
    const auto& range = sequence.as<Range>();
    const number::Context& context = machine.settings.numbers;
    Number value = add(range.first, multiply(range.step, static_cast<std::int64_t>(position++), context), context);
    const int side = compare(value, range.end);
    const bool inside = range.step.sign() > 0 ? side < 0 : range.step.sign() < 0 && side > 0;
    return inside ? std::optional(machine.integer(std::move(value))) : std::nullopt;
  }
  case Tag::Object:
    while (const Table::Entry* entry = sequence.as<Object>().members.next(position)) {
      if (!entry->key.is(Tag::Symbol)) {
        return entry->key;
      }
    }
    return std::nullopt;
  default: return std::nullopt;
  }
}

} // namespace

Number otherNumberOf(Value value) {
  if (value.is(Tag::Float)) {
    if (!std::isfinite(value.real)) {
      runtimeError("an infinite or undefined real has no exact value");
    }
    return number::fromDouble(value.real);
  }
  if (value.is(Tag::BigInt) || value.is(Tag::Real)) {
    return isWide(value)      ? numberOf(value.as<WideInteger>().view())
           : isRounded(value) ? numberOf(value.as<RoundedReal>().value)
                              : value.as<BoxedNumber>().value;
  }
  return 0;
}

Number exactResult(Op op, const Number& left, const Number& right, bool integers, const number::Context& context) {
  switch (op) {
  case Op::Add: return add(left, right, context);
  case Op::Subtract: return subtract(left, right, context);
  case Op::Multiply: return multiply(left, right, context);
  case Op::Divide: return integers ? quotient(left, right) : divide(left, right, context);
  case Op::Remainder: return remainder(left, right, context);
  case Op::Quotient: return integers ? quotient(left, right) : truncate(divide(left, right, context));
  case Op::FloorDivide:
    return integers ? quotient(subtract(left, modulo(left, right, context), context), right)
                    : floor(divide(left, right, context));
  case Op::Modulo: return modulo(left, right, context);
  case Op::Power: return integers ? integerPower(left, right, context) : power(left, right, context);
  case Op::ShiftLeft: return shiftLeft(left, right, context);
  case Op::ShiftRight: return shiftRight(left, right);
  case Op::BitAnd: return bitAnd(left, right);
  case Op::BitXor: return bitXor(left, right);
  case Op::BitOr: return bitOr(left, right);
  case Op::Negate: return negate(left);
  case Op::BitNot: return subtract(-1, left, context);
  case Op::Increment: return add(left, 1, context);
  case Op::Decrement: return subtract(left, 1, context);
  case Op::Absolute: return left.sign() < 0 ? negate(left) : left;
  case Op::Percent: return divide(left, 100, context);
  default: return left;
  }
}

void requirePower(const NumberRules& rules, int baseSign, int exponentSign, bool isWholeExponent) {
  if (rules.zeroPowerFails && baseSign == 0 && exponentSign == 0) {
    runtimeError("0 to the power of 0 has no value");
  }
  if (baseSign < 0 && !isWholeExponent && rules.negativeBase == NegativeBase::Complex) {
    unsupported(ErrorKind::Runtime, {}, "a complex number");
  }
  if (baseSign < 0 && !isWholeExponent && rules.negativeBase == NegativeBase::Error) {
    runtimeError("a negative number has a power only if the exponent is whole");
  }
}

Value onExactNumbers(Machine& machine, Op op, Value left, Value right, bool integers) {
  Number leftScratch;
  Number rightScratch;
  const Number& one = borrowed(left, leftScratch);
  const Number& other = borrowed(right, rightScratch);
  if (ir::comparisonOps.has(op)) {
    return Value::ofBool(holds(op, compare(one, other)));
  }
  if (op == Op::Power && one.sign() <= 0) {
    requirePower(machine.semantics.numbers, one.sign(), other.sign(), stated(other).isInteger());
  }
  Number result = exactResult(op, one, other, integers, machine.settings.numbers);
  return integers ? machine.integer(std::move(result)) : machine.real(std::move(result));
}

Value applyPrimitive(Machine& machine, types::Domain domain, Op op, Value left, Value right) {
  switch (domain) {
  case types::Domain::Bool: return Value::ofBool(onBools(op, left.integer != 0, right.integer != 0));
  case types::Domain::Integer: return onIntegers(machine, op, left, right);
  case types::Domain::Real: return onReals(machine, op, left, right);
  case types::Domain::Byte: return onBytes(machine, op, left, right);
  case types::Domain::String: return onStrings(machine, op, left, right);
  case types::Domain::Any: return onAnything(op, left, right);
  default: return machine.semantics.apply(machine, op, left, right);
  }
}

std::size_t positionOf(Machine& machine, Value index, std::size_t size) {
  if (!ir::numberKinds.has(index.kind())) {
    runtimeError("an index must be a whole number, not {}", machine.semantics.typeName(index));
  }
  const Number position = index.is(Tag::Int) ? index.integer : stated(numberOf(index));
  if (!position.isSmall() || position.small() < 0 || static_cast<std::size_t>(position.small()) >= size) {
    runtimeError("the index {} is not in the range of a sequence of length {}", machine.inspect(index, 40), size);
  }
  return static_cast<std::size_t>(position.small());
}

std::optional<Value> advanceIterator(Machine& machine, Iterator& iterator) {
  const std::optional<Value> element = elementAt(machine, iterator.sequence, iterator.position);
  if (!element) {
    iterator.sequence = {};
  }
  return element;
}

} // namespace polyexpr::eval
