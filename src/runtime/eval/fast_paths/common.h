#pragma once

// What the inner loop does for the common operands. A fast path runs none of the program's code, and fails only for
// lack of memory: it gives what the full meaning would give, or changes nothing and returns false. The tests compare
// the two.
//
// The compiler picks an operator's own opcode only where the dialect's rules are the plain ones for two integers and
// for two reals. For all other operands a fast path asks the rules. It need not ask for hooks: see HookRules.

#include "runtime/eval/machine.h"

namespace polyexpr::eval::fast {

using ir::Kind;
using ir::Op;
using types::Domain;

/// Work on more bytes than this has to be followed by a look at the limits.
constexpr std::size_t shortString = 256;

/// Lays out the code so that no jump is taken if it holds. Unlike [[likely]], that also works inside an expression.
[[gnu::always_inline]] inline bool mostly(bool condition) {
  return __builtin_expect(static_cast<long>(condition), 1) != 0;
}

/// The same, where the other case is common too. Otherwise its code would be made small, and not fast.
[[gnu::always_inline]] inline bool often(bool condition) {
  return __builtin_expect_with_probability(static_cast<long>(condition), 1, 0.6) != 0;
}

[[gnu::always_inline]] inline bool give(Value& target, const Value& source) {
  target.set(source);
  return true;
}

[[gnu::always_inline]] inline bool are(Tag tag, const Value& left, const Value& right) {
  return left.is(tag) && right.is(tag);
}

inline bool hasRule(const Machine& machine, Op op, Kind left, Kind right, Domain domain) {
  return machine.semantics.operands.find(op, left, right) == domain;
}

inline bool operandsHave(const Machine& machine, Op op, const Value& left, const Value& right, Domain domain) {
  return hasRule(machine, op, left.kind(), right.kind(), domain);
}

} // namespace polyexpr::eval::fast
