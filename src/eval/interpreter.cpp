// The inner loop. Each handler does what is common and cannot fail; on anything else it goes to `inFull`, where
// `perform` runs the instruction. So nothing here decides what a program means.
// A handler jumps straight to the next one, with the label addresses of GCC and Clang: a switch takes a fifth longer.

#include "eval/machine.h"

#include <cmath>

namespace polyexpr::eval {
namespace {

using ir::Op;

/// Field by field: one wide load straight after the two narrow stores that made a value would stall.
[[gnu::always_inline]] inline void copy(Value& target, const Value& source) {
  target.tag = source.tag;
  target.integer = source.integer;
}

template <Op Operation>
[[gnu::always_inline]] inline bool onIntegers(std::int64_t left, std::int64_t right, std::int64_t& result) {
  if constexpr (Operation == Op::Add) {
    return !__builtin_add_overflow(left, right, &result);
  } else if constexpr (Operation == Op::Subtract) {
    return !__builtin_sub_overflow(left, right, &result);
  } else if constexpr (Operation == Op::Multiply) {
    return !__builtin_mul_overflow(left, right, &result);
  } else {
    if (right <= 0) {
      return false;
    }
    if ((static_cast<std::uint64_t>(left | right) >> 32U) == 0) { // a narrow division is faster on many processors
      const auto dividend = static_cast<std::uint32_t>(left);
      const auto divisor = static_cast<std::uint32_t>(right);
      result = Operation == Op::Divide ? dividend / divisor : dividend % divisor;
    } else {
      result = Operation == Op::Divide ? left / right : left % right;
    }
    return true;
  }
}

template <Op Operation>
[[gnu::always_inline]] inline bool arithmetic(Value& target, const Value& left, const Value& right,
                                              bool integersToo = true) {
  if (left.is(Tag::Int) && right.is(Tag::Int)) {
    std::int64_t result = 0;
    if (!integersToo || !onIntegers<Operation>(left.integer, right.integer, result)) [[unlikely]] {
      return false;
    }
    target.tag = Tag::Int;
    target.integer = result;
    return true;
  }
  constexpr double safeDivisor = 1e-9; // above every dialect's smallest
  if (Operation == Op::Remainder || !left.is(Tag::Float) || !right.is(Tag::Float) ||
      (Operation == Op::Divide && std::abs(right.real) < safeDivisor)) {
    return false;
  }
  target.real = Operation == Op::Add        ? left.real + right.real
                : Operation == Op::Subtract ? left.real - right.real
                : Operation == Op::Multiply ? left.real * right.real
                                            : left.real / right.real;
  target.tag = Tag::Float;
  return true;
}

template <class T>
[[gnu::always_inline]] inline unsigned orderOf(T left, T right) {
  return left < right ? orderLess : left > right ? orderGreater : left == right ? orderEqual : 0;
}

/// 0 unless both are machine numbers of one type, and ordered.
[[gnu::always_inline]] inline unsigned orderOf(const Value& left, const Value& right) {
  if (left.is(Tag::Int) && right.is(Tag::Int)) [[likely]] {
    return orderOf(left.integer, right.integer);
  }
  return left.is(Tag::Float) && right.is(Tag::Float) ? orderOf(left.real, right.real) : 0;
}

/// An object's own member, by a name whose hash has been computed.
[[gnu::always_inline]] inline Value* ownMember(const Value& object, const Value& name) {
  return object.is(Tag::Object) ? object.as<Object>().members.find(name, name.as<String>().hash) : nullptr;
}

} // namespace

Value Machine::interpret(std::size_t depthAtEntry) {
  const Closure* closure = nullptr;
  Value* registers = nullptr;
  const Value* constants = nullptr;
  const Instruction* next = nullptr;

  const auto resume = [&] {
    const Frame& frame = frames_.back();
    closure = frame.closure;
    registers = frame.registers;
    constants = closure->unit.constants.data();
    next = frame.next;
  };
  const auto burnFuel = [&] {
    if (--fuel_ < 0) [[unlikely]] {
      frames_.back().next = next;
      safepoint();
    }
  };
  const auto jumpIf = [&](bool taken, const Instruction& jump) {
    if (taken) {
      burnFuel();
      next += jump.a;
    }
  };

  // In the order of Opcode.
  // clang-format off
  static const std::array handlers{
      &&onMove, &&onConstant, &&onGetGlobal, &&onSetGlobal, &&onGetCell, &&onSetCell, &&onGetCapture,
      &&onSetCapture, &&onAdd, &&onAddConstant, &&onSubtract, &&onSubtractConstant, &&onMultiply,
      &&onMultiplyConstant, &&onDivide, &&onDivideConstant, &&onRemainder, &&onRemainderConstant, &&inFull,
      &&inFull, &&inFull, &&onJump, &&onJumpIf, &&onCompareJump, &&onCompareJumpConstant, &&onShortCircuit,
      &&inFull, &&onCall, &&onReturn, &&onReturnIfRaised, &&inFull, &&onGetMember, &&onSetMember, &&inFull,
      &&inFull, &&inFull, &&inFull, &&inFull, &&inFull, &&inFull, &&inFull, &&inFull, &&inFull, &&inFull, &&inFull,
      &&inFull, &&inFull, &&inFull, &&inFull, &&inFull, &&onCheckReceiver, &&inFull, &&inFull
  };
  // clang-format on
  static_assert(handlers.size() == static_cast<std::size_t>(Opcode::Trace) + 1);
  const Instruction* in = nullptr;
// NOLINTNEXTLINE(bugprone-macro-parentheses): it is a statement
#define POLYEXPR_NEXT goto* handlers[static_cast<std::size_t>((in = next++)->code)]

  resume();
  POLYEXPR_NEXT;

onMove:
  copy(registers[in->a], registers[in->b]);
  POLYEXPR_NEXT;
onConstant:
  copy(registers[in->a], constants[in->b]);
  POLYEXPR_NEXT;
onGetCell:
  copy(registers[in->a], registers[in->b].as<Cell>().value);
  POLYEXPR_NEXT;
onSetCell:
  copy(registers[in->b].as<Cell>().value, registers[in->a]);
  POLYEXPR_NEXT;
onGetCapture:
  copy(registers[in->a], closure->captures.data()[in->b].as<Cell>().value);
  POLYEXPR_NEXT;
onSetCapture:
  copy(closure->captures.data()[in->b].as<Cell>().value, registers[in->a]);
  POLYEXPR_NEXT;
onGetGlobal:
  if (const Value& value = constants[in->b].as<Cell>().value; !value.is(Tag::Unset)) {
    copy(registers[in->a], value);
    POLYEXPR_NEXT;
  }
  goto inFull;
onSetGlobal:
  if (Value& value = constants[in->b].as<Cell>().value; !in->flag || !value.is(Tag::Unset)) {
    copy(value, registers[in->a]);
    POLYEXPR_NEXT;
  }
  goto inFull;

#define POLYEXPR_ARITHMETIC(name, integersToo)                                                                         \
  on##name : if (arithmetic<Op::name>(registers[in->a], registers[in->b], registers[in->c], integersToo)) {            \
    POLYEXPR_NEXT;                                                                                                     \
  }                                                                                                                    \
  goto inFull;                                                                                                         \
  on##name##Constant : if (arithmetic<Op::name>(registers[in->a], registers[in->b], constants[in->c], integersToo)) {  \
    POLYEXPR_NEXT;                                                                                                     \
  }                                                                                                                    \
  goto inFull;
  POLYEXPR_ARITHMETIC(Add, true)
  POLYEXPR_ARITHMETIC(Subtract, true)
  POLYEXPR_ARITHMETIC(Multiply, true)
  POLYEXPR_ARITHMETIC(Divide, in->flag)
  POLYEXPR_ARITHMETIC(Remainder, true)
#undef POLYEXPR_ARITHMETIC

onJump:
  jumpIf(true, *in);
  POLYEXPR_NEXT;
onJumpIf:
onShortCircuit:
  if (const Value& truth = registers[in->b]; truth.is(Tag::Bool)) {
    jumpIf((truth.integer != 0) == in->flag, *in);
    POLYEXPR_NEXT;
  }
  goto inFull;
onCompareJump:
  if (const unsigned order = orderOf(registers[in->b], registers[in->c]); order != 0) {
    jumpIf((order & in->orders) != 0, *in);
    POLYEXPR_NEXT;
  }
  goto inFull;
onCompareJumpConstant:
  if (const unsigned order = orderOf(registers[in->b], constants[in->c]); order != 0) {
    jumpIf((order & in->orders) != 0, *in);
    POLYEXPR_NEXT;
  }
  goto inFull;

onGetMember:
  if (const Value* member = ownMember(registers[in->b], constants[in->c]);
      member != nullptr && !membersIntercepted_ && member->kind() != ir::Kind::Function) {
    copy(registers[in->a], *member);
    POLYEXPR_NEXT;
  }
  goto inFull;
onSetMember:
  if (Value* member = ownMember(registers[in->b], constants[in->c]); member != nullptr && !membersIntercepted_) {
    copy(*member, registers[in->a]);
    POLYEXPR_NEXT;
  }
  goto inFull;
onCheckReceiver:
  if (registers[0].is(Tag::Object)) {
    POLYEXPR_NEXT;
  }
  goto inFull;

onCall:
  burnFuel();
  frames_.back().next = next;
  if (Value* callee = registers + in->a; callee->is(Tag::Closure) && callee->as<Closure>().routine.takesExactly(in->b))
      [[likely]] {
    pushFrame(callee->as<Closure>(), callee + 1);
  } else if (!beginCall(callee, in->b)) {
    safepoint();
  }
  resume();
  POLYEXPR_NEXT;
onReturnIfRaised:
  if (!registers[in->a].is(Tag::Raised)) {
    POLYEXPR_NEXT;
  }
onReturn:
  frames_.pop_back();
  if (frames_.size() < depthAtEntry) {
    Value result;
    copy(result, registers[in->a]);
    return result;
  }
  copy(registers[-1], registers[in->a]);
  resume();
  POLYEXPR_NEXT;

inFull : {
  frames_.back().next = next;
  const bool jumps = perform(*in, registers, *closure);
  safepoint(); // one instruction may have allocated much, or taken long
  next += jumps ? in->a : 0;
}
  POLYEXPR_NEXT;
#undef POLYEXPR_NEXT
}

} // namespace polyexpr::eval
