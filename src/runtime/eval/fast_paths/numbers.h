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

/// If the function is the library's floor, `target` becomes its result for `top` / `bottom`.
[[gnu::always_inline]] inline bool floorOf(const Machine& machine, const Builtin& function, Value& target,
                                           std::int64_t top, std::int64_t bottom) {
  const FastPath path = function.fastPath;
  if ((path != FastPath::Floor && path != FastPath::FloorToInteger) || !machine.computesDecimals() || bottom <= 0) {
    return false;
  }
  const std::int64_t whole = bottom == 2 ? top >> 1 : number::Ratio{top, bottom}.floor();
  return give(target, path == FastPath::Floor ? machine.semantics.exactReal({whole, 0}) : Value::ofInt(whole));
}

/// The floor of a quotient of whole reals is how some dialects divide integers. If the instructions after the division
/// pass its result to that function and nothing else, this does it all. Returns how many it has run, or 0.
[[gnu::always_inline]] inline int floorOfQuotient(const Machine& machine, const Instruction* in, const Closure& closure,
                                                  Slots registers, const Value& right) {
  const Value& left = registers[in->b];
  const auto isWhole = [](const Value& one) { return one.is(Tag::Int) || one.is(Tag::Decimal); };
  if (!isWhole(left) || !isWhole(right) || !operandsHave(machine, Op::Divide, left, right, Domain::Real)) {
    return 0;
  }
  if (const Instruction& call = in[1]; call.code == Opcode::Call && call.b == 1 && call.a + valueBytes == in->a) {
    Value& callee = registers[call.a];
    return callee.is(Tag::Builtin) && floorOf(machine, *callee.builtin, callee, left.integer, right.integer) ? 2 : 0;
  }
  const Instruction& lookup = in[1];
  const bool isTemporary = in->a > lookup.a;
  if (lookup.code != Opcode::GetMethod || lookup.b != in->a || !isTemporary || in[2].code != Opcode::CallMethod ||
      in[2].b != 1) {
    return 0;
  }
  const MemberCache& cache = closure.cacheAt(lookup.c);
  return cache.receivers.has(Kind::Real) && !machine.hasUnusualMembers() && !machine.semantics.operands.oneNumberType &&
                 floorOf(machine, *cache.method, registers[lookup.a], left.integer, right.integer)
             ? 3
             : 0;
}

bool otherNegation(Machine& machine, Value& target, const Value& operand);

/// These give 0 where there is no fast path.
unsigned orderOfIntegers(Machine& machine, const Value& left, const Value& right);
unsigned orderOfReals(Machine& machine, const Value& left, const Value& right);

/// Nothing unless the value is a real whose whole part plainly fits a word.
std::optional<std::int64_t> wholePartOf(Machine& machine, const Value& real);

} // namespace polyexpr::eval::fast
