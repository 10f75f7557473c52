#pragma once

// What the inner loop does for the common operands. A shortcut runs none of the program's code and raises no error:
// it gives what the full meaning would give, or changes nothing and returns false. The tests compare the two.
//
// The compiler picks an operator's own opcode only where the dialect's rules are the plain ones for two integers and
// for two reals. For all other operands a shortcut asks the rules. It need not ask for hooks: see HookRules.

#include "eval/machine.h"

#include <cmath>

namespace polyexpr::eval::shortcut {

using ir::Kind;
using ir::Op;
using types::Domain;

/// Field by field: one wide load straight after the two narrow stores that made a value would stall.
[[gnu::always_inline]] inline bool give(Value& target, const Value& source) {
  target.tag = source.tag;
  target.integer = source.integer;
  return true;
}

[[gnu::always_inline]] inline bool are(Tag tag, const Value& left, const Value& right) {
  return left.is(tag) && right.is(tag);
}

inline bool hasRule(const Machine& machine, Op op, Kind left, Kind right, Domain domain) {
  return machine.semantics.operands.find(op, left, right) == domain;
}

// Numbers.

template <Op Operation>
[[gnu::always_inline]] inline std::int64_t divided(std::int64_t left, std::int64_t right) {
  if ((static_cast<std::uint64_t>(left | right) >> 32U) == 0) { // a narrow division is faster on many processors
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
    if (const NumberRules& rules = machine.semantics.numbers;
        Operation == Op::ShiftRight && left < 0 && rules.machineNumbers && rules.shiftsInZeros) [[unlikely]] {
      result = static_cast<std::int64_t>(static_cast<std::uint64_t>(left) >> right);
    }
  } else {
    if (right == 0 || right == -1) [[unlikely]] {
      return false;
    }
    result = divided<Operation>(left, right);
  }
  if (overflows && !machine.semantics.numbers.machineNumbers) [[unlikely]] {
    return false;
  }
  return give(target, Value::ofInt(result));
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

/// Of two short strings, or of one and an integer, where `op` joins them.
bool join(Machine& machine, Op op, Value& target, const Value& left, const Value& right);

/// For decimals, and for an integer with a real that is cut to one.
template <Op Operation>
bool otherArithmetic(Machine& machine, Value& target, const Value& left, const Value& right);

/// `integersToo`: two integers give an integer.
template <Op Operation>
[[gnu::always_inline]] inline bool arithmetic(Machine& machine, Value& target, const Value& left, const Value& right,
                                              bool integersToo = true) {
  const NumberRules& rules = machine.semantics.numbers;
  if (left.is(Tag::Int)) [[likely]] {
    if (right.is(Tag::Int) && integersToo) [[likely]] {
      return onIntegers<Operation>(machine, target, left.integer, right.integer);
    }
    if (right.is(Tag::Float) && hasRule(machine, Operation, Kind::Integer, Kind::Real, Domain::Real)) {
      return onDoubles<Operation>(machine, target, rules.toDouble(left.integer), right.real);
    }
  } else if (left.is(Tag::Float)) [[likely]] {
    if (right.is(Tag::Float)) [[likely]] {
      return onDoubles<Operation>(machine, target, left.real, right.real);
    }
    if (right.is(Tag::Int) && hasRule(machine, Operation, Kind::Real, Kind::Integer, Domain::Real)) {
      return onDoubles<Operation>(machine, target, left.real, rules.toDouble(right.integer));
    }
  }
  if (Operation == Op::Add && (left.is(Tag::String) || right.is(Tag::String))) {
    return join(machine, Operation, target, left, right);
  }
  return otherArithmetic<Operation>(machine, target, left, right);
}

template <Op Operation>
[[gnu::always_inline]] inline bool bitwise(Machine& machine, Value& target, const Value& left, const Value& right) {
  if (are(Tag::Int, left, right)) [[likely]] {
    return onIntegers<Operation>(machine, target, left.integer, right.integer);
  }
  return ir::bitOps.has(Operation) && are(Tag::Bool, left, right) &&
         hasRule(machine, Operation, Kind::Bool, Kind::Bool, Domain::Bool) &&
         onIntegers<Operation>(machine, target, left.integer, right.integer) && (target.tag = Tag::Bool, true);
}

/// A power, and a test of identity.
bool otherBinary(Machine& machine, Op op, Value& target, const Value& left, const Value& right);
/// Conversions between numbers, and what else is too rare for an opcode of its own.
bool otherUnary(Machine& machine, Op op, Value& target, const Value& operand);

[[gnu::always_inline]] inline bool negate(Value& target, const Value& operand) {
  if (operand.is(Tag::Float)) {
    return give(target, Value::ofFloat(-operand.real));
  }
  return (operand.is(Tag::Int) || operand.isDecimal()) && operand.integer != INT64_MIN &&
         give(target, {operand.tag, {-operand.integer}});
}

// Comparisons and truth.

/// 0 where there is no shortcut. Values that are only unequal count as greater.
unsigned otherOrder(Machine& machine, Op op, const Value& left, const Value& right);

[[gnu::always_inline]] inline unsigned order(Machine& machine, const Instruction& comparison, const Value& left,
                                             const Value& right) {
  if (are(Tag::Int, left, right)) [[likely]] {
    const unsigned found = 1U << (static_cast<unsigned>(left.integer >= right.integer) +
                                  static_cast<unsigned>(left.integer > right.integer));
    if (found == 0) {
      __builtin_unreachable(); // spares the caller its test
    }
    return found;
  }
  if (are(Tag::Float, left, right)) {
    return left.real < right.real    ? orderLess
           : left.real > right.real  ? orderGreater
           : left.real == right.real ? orderEqual
                                     : 0;
  }
  return otherOrder(machine, comparison.op, left, right);
}

/// Of a value that is no bool, as a condition or as an operand of `op`. Nothing where there is no shortcut.
inline std::optional<bool> otherTruth(const Machine& machine, Op op, const Value& value) {
  const types::Truthiness rule = machine.semantics.operands.truthiness;
  if (rule == types::Truthiness::NullIsFalse && op == Op::None) {
    return !value.is(Tag::Null);
  }
  if (rule == types::Truthiness::ByConversion && op == Op::None && value.is(Tag::Int)) {
    return value.integer != 0;
  }
  return std::nullopt;
}

// Strings, arrays and objects.

bool copyString(Machine& machine, Value& target, const Value& string);
bool character(Machine& machine, Value& target, const Value& string, const Value& index);
bool appendText(const Value& whole, const Value& piece);
/// Null unless the container is what a `{ }` literal makes, has that key itself, and has no hook for an index.
Value* entry(Machine& machine, const Value& container, const Value& key);

[[gnu::always_inline]] inline bool size(const Machine& machine, Value& target, const Value& operand) {
  if (operand.is(Tag::Array)) {
    return give(target, Value::ofInt(std::ssize(elementsOf(operand))));
  }
  return operand.is(Tag::String) && hasRule(machine, Op::Size, Kind::String, Kind::Null, Domain::String) &&
         give(target, Value::ofInt(std::ssize(textOf(operand))));
}

/// Null unless the container is an array that has an element there.
[[gnu::always_inline]] inline Value* element(const Value& container, const Value& index) {
  if (!container.is(Tag::Array) || !index.is(Tag::Int)) [[unlikely]] {
    return nullptr;
  }
  std::vector<Value>& elements = elementsOf(container);
  const auto position = static_cast<std::size_t>(index.integer);
  if (position >= elements.size()) [[unlikely]] {
    return nullptr;
  }
  return &elements[position];
}

[[gnu::always_inline]] inline Value* elementOrEntry(Machine& machine, const Value& container, const Value& key) {
  Value* found = element(container, key);
  return found != nullptr ? found : entry(machine, container, key);
}

/// An element for a library function, whose index may be a whole double.
[[gnu::always_inline]] inline Value* listElement(const Value& list, const Value& index) {
  if (index.is(Tag::Float) && std::abs(index.real) < 0x1p53) {
    const auto whole = static_cast<std::int64_t>(index.real);
    return static_cast<double>(whole) == index.real ? element(list, Value::ofInt(whole)) : nullptr;
  }
  return element(list, index);
}

enum class Turn : std::uint8_t { Next, End, Unknown };

/// Over an array, or a range of machine integers.
bool iterate(Value* iteration);
/// `slots` are a function, or nothing for the operator `op`, and then its `count` arguments.
bool startCounting(Value* slots, Op op, std::int32_t count);
/// Of an iterator that the program may hold.
Turn advanceShared(Iterator& iterator, Value& target);

/// The three registers of an iteration hold one of:
///   the next integer, the one after the last, and the step
///   an array and a position
///   an iterator, or whatever else the dialect has made of the sequence, and null
[[gnu::always_inline]] inline Turn advance(Value* iteration, Value& target) {
  if (!iteration[1].is(Tag::Int)) {
    return iteration[0].is(Tag::Iterator) ? advanceShared(iteration[0].as<Iterator>(), target) : Turn::Unknown;
  }
  if (iteration[0].is(Tag::Int)) [[likely]] {
    const std::int64_t next = iteration[0].integer;
    if (next == iteration[1].integer) [[unlikely]] {
      return Turn::End;
    }
    __builtin_add_overflow(next, iteration[2].integer, &iteration[0].integer); // past the last, it may wrap
    give(target, Value::ofInt(next));
    return Turn::Next;
  }
  const std::vector<Value>& elements = elementsOf(iteration[0]);
  const auto position = static_cast<std::size_t>(iteration[1].integer++);
  return position < elements.size() && give(target, elements[position]) ? Turn::Next : Turn::End;
}

struct Member {
  Value* value = nullptr; // null where there is no shortcut
  bool isInherited = false;
};

/// Each step checks the site's guess against the table itself, so no change to an object makes a site stale.
[[gnu::always_inline]] inline Member member(const Machine& machine, const Value& holder, Site& site) {
  if (holder.tag != machine.plainHolder() && (machine.hasUnusualMembers() || !site.holders.has(holder.kind())))
      [[unlikely]] {
    return {};
  }
  Object* object = &holder.as<Object>();
  if (Value* own = object->members.find(site.name, site.hash, site.position)) [[likely]] {
    return {own, false};
  }
  constexpr int farthest = 16; // prototypes may form a cycle
  for (int steps = 0; steps < farthest && object->parent != nullptr; ++steps) {
    object = object->parent;
    if (Value* inherited = object->members.find(site.name, site.hash, site.position)) {
      return {inherited, true};
    }
  }
  return {};
}

/// Puts the function in `slots[0]`, and its receiver or an unset value in `slots[1]`.
[[gnu::always_inline]] inline bool method(const Machine& machine, Value* slots, const Value& holder, Site& site,
                                          bool alwaysPassesHolder) {
  if (const auto [found, isInherited] = member(machine, holder, site); found != nullptr) [[likely]] {
    const bool binds = machine.semantics.members.binds(*found, isInherited);
    if (binds && alwaysPassesHolder) [[unlikely]] {
      return false;
    }
    give(slots[1], binds || alwaysPassesHolder ? holder : Value::unset());
    return give(slots[0], *found);
  }
  return holder.tag == site.receiver && !machine.hasUnusualMembers() && give(slots[1], holder) &&
         give(slots[0], Value::ofBuiltin(*site.method));
}

} // namespace polyexpr::eval::shortcut
