#pragma once

// The halves of a fused instruction. Each has only the commonest case of its fast path, which calls nothing, so that
// the value between the two stays in the processor.

#include "runtime/eval/fast_paths/access.h"
#include "runtime/eval/fast_paths/operators.h"
#include "runtime/eval/fusion.h"

namespace polyexpr::eval::fast {

/// The operator that has this pair of opcodes to itself, if any.
constexpr Op operatorOf(Opcode code) {
  constexpr auto operators = std::to_array<std::pair<Opcode, Op>>({{Opcode::Add, Op::Add},
                                                                   {Opcode::Subtract, Op::Subtract},
                                                                   {Opcode::Multiply, Op::Multiply},
                                                                   {Opcode::Divide, Op::Divide},
                                                                   {Opcode::Remainder, Op::Remainder},
                                                                   {Opcode::ShiftLeft, Op::ShiftLeft},
                                                                   {Opcode::ShiftRight, Op::ShiftRight},
                                                                   {Opcode::BitAnd, Op::BitAnd},
                                                                   {Opcode::BitXor, Op::BitXor}});
  for (const auto& [first, op] : operators) {
    if (isOfPair(code, first)) {
      return op;
    }
  }
  return Op::None;
}

/// For an operand that names no value, it is one that nothing reads.
template <Operand Which>
[[gnu::always_inline]] inline const Value& operandAt(std::int32_t offset, Slots registers, Slots constants) {
  return Which == Operand::K ? constants[offset] : registers[Which == Operand::R ? offset : 0];
}

/// Works out what the instruction would put in `a`, or for a jump whether it is taken. `passed` is the leader's result.
template <Opcode Code, Link Passed = Link::Any>
[[gnu::always_inline]] inline bool workOut(const Machine& machine, const Instruction& in, const Closure& closure,
                                           Slots registers, Slots constants, Value& result, const Value& passed = {}) {
  using enum Opcode;
  constexpr Operands kinds = operandsOf(Code);
  constexpr Op op = operatorOf(Code);
  const Value& b = Passed == Link::B ? passed : operandAt<kinds.b>(in.b, registers, constants);
  const Value& c = Passed == Link::C ? passed : operandAt<kinds.c>(in.c, registers, constants);

  if constexpr (op != Op::None) {
    return onMachineNumbers<op>(machine, result, b, c, op != Op::Divide || in.flag);
  } else if constexpr (Code == Move || Code == Constant) {
    return give(result, b);
  } else if constexpr (Code == GetGlobal) {
    return give(result, b.as<Cell>().value) && !result.is(Tag::Unset);
  } else if constexpr (Code == GetCapture) {
    return give(result, closure.captures[in.b]->value);
  } else if constexpr (Code == Step) {
    return b.is(Tag::Int) && onIntegers<Op::Add>(machine, result, b.integer, in.c);
  } else if constexpr (Code == GetIndex || Code == TryElement) {
    const Value* found = element(b, c);
    return found != nullptr && give(result, *found);
  } else if constexpr (Code == GetMember) {
    return giveField(machine, result, b, closure.cacheAt(in.c));
  } else if constexpr (isOfPair(Code, Compare) || isOfPair(Code, CompareJump)) {
    bool holds = false;
    return compareMachineNumbers(in, b, c, holds) && give(result, Value::ofBool(holds));
  } else if constexpr (Code == Logic) {
    return are(Tag::Bool, b, c) && give(result, c);
  } else if constexpr (Code == JumpIf || Code == ShortCircuit) {
    return b.is(Tag::Bool) && give(result, Value::ofBool((b.integer != 0) == in.flag));
  } else {
    return false; // its own handler follows, with no dispatch
  }
}

} // namespace polyexpr::eval::fast
