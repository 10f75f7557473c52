#pragma once

// The operators on operands that already have the kind of their domain. No dialect has its own copy of these.

#include "runtime/eval/machine.h"

namespace polyexpr::eval {

/// `numberOf` for a double, or a value on the heap.
number::Number otherNumberOf(Value value);

/// Of an integer, real or byte. A double that is not finite is a runtime error.
inline number::Number numberOf(Value value) {
  if (value.is(Tag::Float) || value.onHeap()) {
    return otherNumberOf(value);
  }
  return value.isDecimal() ? number::Number(value.decimal())
         : value.isRatio() ? number::Number(value.ratio())
                           : value.integer;
}

inline double doubleOf(Value value) { return value.is(Tag::Float) ? value.real : number::toDouble(numberOf(value)); }

/// Integers and reals differ only in how they divide and raise to a power. `right` is 0 for a unary operator.
number::Number exactResult(ir::Op op, const number::Number& left, const number::Number& right, bool integers,
                           const number::Context& context);
/// Throws if the dialect has no such power of reals.
void requirePower(const NumberRules& rules, int baseSign, int exponentSign, bool isWholeExponent);

/// The primitives of Domain::Integer if they are `integers`, or else of Domain::Real, without machine numbers.
Value onExactNumbers(Machine& machine, ir::Op op, Value left, Value right, bool integers);

/// `right` is null for a unary operator.
Value applyPrimitive(Machine& machine, types::Domain domain, ir::Op op, Value left, Value right);

/// `index` as a position in a sequence of `size`; anything else is a runtime error.
std::size_t positionOf(Machine& machine, Value index, std::size_t size);

/// The next value of a built-in iterator.
std::optional<Value> advanceIterator(Machine& machine, Iterator& iterator);

} // namespace polyexpr::eval
