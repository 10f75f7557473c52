#pragma once

// Numbers other than two machine integers or two doubles: decimals, small fractions, wide integers and inexact reals.

#include "runtime/eval/fast_paths/common.h"

namespace polyexpr::eval::fast {

/// Also for two machine integers whose result is none, for an integer with a real that is cut to one, and for bools.
template <Op Operation>
bool onOthers(Machine& machine, Value& target, const Value& left, const Value& right);

/// The same for two decimals, whose rule need not be looked up.
template <Op Operation>
bool onDecimals(Machine& machine, Value& target, const Value& left, const Value& right);

/// If `callee` is the library's floor, it becomes its result for `top` / `bottom`. Where a dialect has no division of
/// integers, that is how a program writes one.
[[gnu::always_inline]] inline bool floorOf(const Machine& machine, Value& callee, std::int64_t top,
                                           std::int64_t bottom) {
  const FastPath path = callee.is(Tag::Builtin) ? callee.builtin->fastPath : FastPath::None;
  if ((path != FastPath::Floor && path != FastPath::FloorToInteger) || !machine.computesDecimals() || bottom <= 0) {
    return false;
  }
  const std::int64_t whole = bottom == 2 ? top >> 1 : number::Ratio{top, bottom}.floor();
  return give(callee, path == FastPath::Floor ? machine.semantics.exactReal({whole, 0}) : Value::ofInt(whole));
}

/// The same for a division whose result is the one argument of the call that comes next.
[[gnu::always_inline]] inline bool floorOfQuotient(const Machine& machine, const Instruction* division, Slots registers,
                                                   const Value& right) {
  const Instruction& next = division[1];
  const Value& left = registers[division->b];
  const auto isWhole = [](const Value& one) { return one.is(Tag::Int) || one.is(Tag::Decimal); };
  return next.code == Opcode::Call && next.b == 1 && next.a + valueBytes == division->a && isWhole(left) &&
         isWhole(right) && operandsHave(machine, Op::Divide, left, right, Domain::Real) &&
         floorOf(machine, registers[next.a], left.integer, right.integer);
}

bool otherNegation(Machine& machine, Value& target, const Value& operand);

/// These give 0 where there is no fast path.
unsigned orderOfIntegers(Machine& machine, const Value& left, const Value& right);
unsigned orderOfReals(Machine& machine, const Value& left, const Value& right);

/// Nothing unless the value is a real whose whole part plainly fits a word.
std::optional<std::int64_t> wholePartOf(Machine& machine, const Value& real);

} // namespace polyexpr::eval::fast
