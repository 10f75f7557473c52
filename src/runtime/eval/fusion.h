#pragma once

// Fused instructions. Going on to the next instruction costs more than most instructions do, and so does handing it a
// value through a register. So where a *leader* stands before a *follower*, it gets an opcode whose handler runs both.
// The follower stays in its place: a jump may land on it, and the handler falls back on either one's own.

#include "runtime/eval/instruction.h"

#include <span>

namespace polyexpr::eval {

// clang-format off
#define POLYEXPR_LEADERS(X, ...)                                                                                       \
  X(Move, __VA_ARGS__) X(Constant, __VA_ARGS__) X(GetGlobal, __VA_ARGS__) X(GetCapture, __VA_ARGS__)                   \
  X(Add, __VA_ARGS__) X(AddConstant, __VA_ARGS__) X(Subtract, __VA_ARGS__) X(SubtractConstant, __VA_ARGS__)            \
  X(Multiply, __VA_ARGS__) X(MultiplyConstant, __VA_ARGS__) X(RemainderConstant, __VA_ARGS__) X(Step, __VA_ARGS__)     \
  X(GetIndex, __VA_ARGS__) X(TryElement, __VA_ARGS__) X(GetMember, __VA_ARGS__)

// Each with the operand that has to be the leader's result, or with Any.
#define POLYEXPR_FOLLOWERS(X, ...)                                                                                     \
  X(Add, B, __VA_ARGS__) X(Add, C, __VA_ARGS__) X(AddConstant, B, __VA_ARGS__)                                         \
  X(Subtract, B, __VA_ARGS__) X(Subtract, C, __VA_ARGS__) X(SubtractConstant, B, __VA_ARGS__)                          \
  X(Multiply, B, __VA_ARGS__) X(Multiply, C, __VA_ARGS__) X(MultiplyConstant, B, __VA_ARGS__)                          \
  X(RemainderConstant, B, __VA_ARGS__) X(GetMember, B, __VA_ARGS__)                                                    \
  X(GetIndex, B, __VA_ARGS__) X(GetIndex, C, __VA_ARGS__) X(TryElement, B, __VA_ARGS__) X(TryElement, C, __VA_ARGS__)  \
  X(CompareJump, B, __VA_ARGS__) X(CompareJump, C, __VA_ARGS__) X(CompareJumpConstant, B, __VA_ARGS__)                 \
  X(SetMember, Any, __VA_ARGS__) X(SetIndex, Any, __VA_ARGS__) X(Advance, Any, __VA_ARGS__) X(Call, Any, __VA_ARGS__)  \
  X(CallMethod, Any, __VA_ARGS__) X(Return, Any, __VA_ARGS__)

// X(leader, follower, operand): each of those with each of these, and a few more.
#define POLYEXPR_FUSIONS(X)                                                                                            \
  POLYEXPR_FOLLOWERS(POLYEXPR_AFTER_EACH_LEADER, X)                                                                    \
  X(ShiftLeftConstant, BitAndConstant, B) X(ShiftRightConstant, BitAndConstant, B) X(Add, BitAndConstant, B)           \
  X(ShiftLeftConstant, BitXor, C) X(ShiftRightConstant, BitXor, C) X(BitAndConstant, BitXor, C)                        \
  X(BitAndConstant, CompareJumpConstant, B) X(Add, DivideConstant, B) X(Move, Move, Any)                               \
  X(GetGlobal, GetMethod, Any) X(GetMember, GetMethod, Any) X(Constant, TryAppend, Any) X(Constant, TryStore, Any)     \
  X(Compare, ShortCircuit, B) X(CompareConstant, ShortCircuit, B) X(Logic, ShortCircuit, B) X(Logic, JumpIf, B)
#define POLYEXPR_AFTER_EACH_LEADER(follower, operand, X) POLYEXPR_LEADERS(X, follower, operand)
// clang-format on

enum class Link : std::uint8_t { B, C, Any };

struct Fusion {
  Opcode leader, follower;
  Link link;
};

/// Their opcodes come after the plain ones, in this order.
#define POLYEXPR_FUSION(leader, follower, link) Fusion{Opcode::leader, Opcode::follower, Link::link},
inline constexpr auto fusions = std::to_array<Fusion>({POLYEXPR_FUSIONS(POLYEXPR_FUSION)});
#undef POLYEXPR_FUSION

/// What the instruction is by itself.
inline Opcode plainOf(Opcode code) {
  const auto number = static_cast<std::size_t>(code);
  return number < opcodeCount ? code : fusions[number - opcodeCount].leader;
}

/// The last step in making code, since all others know only plain opcodes.
void fuse(std::span<Instruction> code);

} // namespace polyexpr::eval
