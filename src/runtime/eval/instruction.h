#pragma once

// The one list of instructions. The opcodes, the inner loop's tables and the encoding of operands all come from it.

#include "runtime/eval/value.h"
#include "syntax/ir/op.h"

#include <array>

namespace polyexpr::eval {

// X(name, a, b, c, handling). An operand is one of:
//   R  a register    K  a constant    S  a member's cache    J  the target of a jump    N  a number
// The handling says where the instruction is run:
//   InLine    only in the inner loop
//   FastPath  there for the common operands, and otherwise by Machine::perform, which has the full meaning
//   InFull    only by Machine::perform
// clang-format off
#define POLYEXPR_INSTRUCTIONS(X)                                                                                       \
  X(Move,            R, R, N, InLine)   /* a = b */                                                                    \
  X(Constant,        R, K, N, InLine)   /* a = b */                                                                    \
  X(GetGlobal,       R, K, N, FastPath) /* a = the cell b */                                                           \
  X(SetGlobal,       R, K, N, FastPath) /* the cell b = a; with `flag` it must have been set before */                 \
  X(GetCell,         R, R, N, InLine)   /* a = the cell b */                                                           \
  X(SetCell,         R, R, N, InLine)   /* the cell b = a */                                                           \
  X(GetCapture,      R, N, N, InLine)   /* a = capture b */                                                            \
  X(SetCapture,      R, N, N, InLine)   /* capture b = a */                                                            \
                                                                                                                       \
  POLYEXPR_BINARY_INSTRUCTIONS(X)                                                                                      \
  /* a = op b. All mean the same as Unary, and differ in their fast paths */                                            \
  X(Negate,          R, R, N, FastPath)                                                                                \
  X(Not,             R, R, N, FastPath)                                                                                \
  X(Step,            R, R, N, FastPath) /* by c, which is 1 or -1 */                                                   \
  X(Size,            R, R, N, FastPath)                                                                                \
  X(Unary,           R, R, N, FastPath)                                                                                \
  X(Own,             R, R, R, InFull)   /* a = b op c, or op b, as the dialect computes it; `flag`: it is narrow */    \
                                                                                                                       \
  X(Jump,            J, N, N, InLine)                                                                                  \
  X(JumpIf,          J, R, N, FastPath) /* if the truth of b is `flag`; b is the last operand of `op`, if any */       \
  X(ShortCircuit,    J, R, N, FastPath) /* if b settles `op`, as the truth `flag` does; b becomes the result */        \
  X(JumpIfPresent,   J, R, N, InLine)   /* unless b is null */                                                         \
  POLYEXPR_PAIR(X, CompareJump, J, FastPath) /* if the truth of b op c is `flag`; `detail` has those orders */         \
  /* An iteration has three registers: see fast path::advance */                                                        \
  X(Iterate,         R, N, N, FastPath) /* a = an iteration over a */                                                  \
  X(Advance,         J, R, R, FastPath) /* if the iteration b has another value, which goes to c */                    \
                                                                                                                       \
  X(Call,            R, N, N, InLine)   /* a = a(the b registers after it) */                                          \
  X(CallMethod,      R, N, N, InLine)   /* the same after GetMethod: an unset first argument is left out */            \
  X(Return,          R, N, N, InLine)   /* a */                                                                        \
  X(ReturnIfRaised,  R, N, N, InLine)   /* a, if it is a raised error */                                               \
  X(Throw,           R, N, N, InFull)   /* the text of a, as a runtime error */                                        \
                                                                                                                       \
  X(GetMember,       R, R, S, FastPath) /* a = b.c */                                                                  \
  X(GetMethod,       R, R, S, FastPath) /* the same, unbound; after a goes its receiver, which `flag` makes b */       \
  X(SetMember,       R, R, S, FastPath) /* b.c = a */                                                                  \
  X(GetInherited,    R, R, K, InFull)   /* a = the member c of the parent of the class b */                            \
  X(Bind,            R, R, N, InFull)   /* a = the function a with the receiver b */                                   \
  POLYEXPR_PAIR(X, GetIndex,    R, FastPath) /* a = b[c] */                                                            \
  X(SetIndex,        R, R, R, FastPath) /* b[c] = a; `flag`: a becomes the result; an `op`: b[c] is located first */   \
  X(LocateIndex,     R, R, R, FastPath) /* a and the next = the place b[c], which the dialect may check or replace */  \
  X(LocateMember,    R, N, N, FastPath) /* lets the dialect check a, before a member's new value is worked out */      \
  X(Slice,           R, N, N, InFull)   /* a = a[the next register : the one after] */                                 \
                                                                                                                       \
  /* Each stands in for the call of a library function. If it can do the same, it skips the jump to that call */       \
  X(TryElement,      R, R, R, FastPath) /* a = b[c] */                                                                 \
  X(TryStore,        R, R, R, FastPath) /* b[c] = a, unless b is shared */                                             \
  X(TryAppend,       R, R, N, FastPath) /* appends a to b, likewise */                                                 \
  X(TryCount,        R, R, N, FastPath) /* a = the length of b; with `flag`, as a double */                            \
  X(TryUnshared,     R, R, N, FastPath) /* a = b, unless that is shared */                                             \
  X(TryCounting,     R, N, N, FastPath) /* a = an iteration over the range that a, or `op`, makes of b values */       \
                                                                                                                       \
  X(NewCell,         R, N, N, FastPath) /* a = a cell that holds a with `flag`, else null */                           \
  X(NewClosure,      R, N, K, FastPath) /* a = routine b; with `flag` it is made only once, and kept in the cell c */  \
  X(NewString,       R, K, N, FastPath) /* a = a copy of b */                                                          \
  X(NewSymbol,       R, K, N, InFull)   /* a = a symbol labelled b */                                                  \
  X(NewArray,        R, N, N, FastPath) /* a = [], with room for b elements */                                         \
  X(NewMap,          R, N, N, FastPath) /* a = {}, with room for b entries */                                          \
  X(NewClass,        R, K, K, InFull)   /* a = a class named b, kept in the cell c; with `flag`, a is its parent */    \
  X(AddElement,      R, R, N, FastPath) /* appends b to a */                                                           \
  X(AddEntry,        R, R, R, FastPath) /* adds the key b with the value c to a */                                     \
  POLYEXPR_PAIR(X, AppendText,  R, FastPath) /* appends the text of c to the new string b; `flag`: to be printed */    \
  X(CheckReceiver,   R, N, N, FastPath) /* a must be an object */                                                      \
  X(Print,           R, N, N, InFull)   /* a; with `flag`, a newline too */                                            \
  X(Show,            R, N, N, InFull)   /* prints a on a line; with `flag`, not if it is null */ \
  X(Trace,           R, N, N, InFull)   /* reports that the expression at this instruction's span gave a */

// a = b op c. All mean the same as Binary, and differ in their fast paths.
#define POLYEXPR_BINARY_INSTRUCTIONS(X)                                                                                \
  POLYEXPR_PAIR(X, Add,         R, FastPath)                                                                           \
  POLYEXPR_PAIR(X, Subtract,    R, FastPath)                                                                           \
  POLYEXPR_PAIR(X, Multiply,    R, FastPath)                                                                           \
  POLYEXPR_PAIR(X, Divide,      R, FastPath) /* `flag`: two integers give their quotient */                            \
  POLYEXPR_PAIR(X, Remainder,   R, FastPath)                                                                           \
  POLYEXPR_PAIR(X, ShiftLeft,   R, FastPath)                                                                           \
  POLYEXPR_PAIR(X, ShiftRight,  R, FastPath)                                                                           \
  POLYEXPR_PAIR(X, BitAnd,      R, FastPath)                                                                           \
  POLYEXPR_PAIR(X, BitXor,      R, FastPath)                                                                           \
  POLYEXPR_PAIR(X, BitOr,       R, FastPath)                                                                           \
  POLYEXPR_PAIR(X, Compare,     R, FastPath) /* `detail` has the orders for which it holds */                          \
  POLYEXPR_PAIR(X, Logic,       R, FastPath)                                                                           \
  POLYEXPR_PAIR(X, Coalesce,    R, FastPath)                                                                           \
  POLYEXPR_PAIR(X, Concatenate, R, FastPath)                                                                           \
  POLYEXPR_PAIR(X, Binary,      R, FastPath)

// An instruction whose c is a register, and straight after it the same with a constant.
#define POLYEXPR_PAIR(X, name, a, handling) X(name, a, R, R, handling) X(name##Constant, a, R, K, handling)
// clang-format on

/// The plain ones. See fusion.h for the others.
enum class Opcode : std::uint16_t {
#define POLYEXPR_ENUMERATOR(name, a, b, c, handling) name,
  POLYEXPR_INSTRUCTIONS(POLYEXPR_ENUMERATOR)
#undef POLYEXPR_ENUMERATOR
};

/// The second of a pair.
constexpr Opcode withConstant(Opcode code) { return static_cast<Opcode>(static_cast<int>(code) + 1); }

constexpr bool isOfPair(Opcode code, Opcode first) { return code == first || code == withConstant(first); }

enum class Operand : std::uint8_t { R, K, S, J, N };

struct Operands {
  Operand a, b, c;
};

#define POLYEXPR_OPERANDS(name, a, b, c, handling) Operands{Operand::a, Operand::b, Operand::c},
inline constexpr auto allOperands = std::to_array<Operands>({POLYEXPR_INSTRUCTIONS(POLYEXPR_OPERANDS)});
#undef POLYEXPR_OPERANDS

constexpr std::size_t opcodeCount = allOperands.size();
constexpr Operands operandsOf(Opcode code) { return allOperands[static_cast<std::size_t>(code)]; }

struct Instruction {
  Opcode code;
  ir::Op op : 7 = ir::Op::None;
  bool flag : 1 = false;
  std::uint8_t detail = 0;
  std::int32_t a = 0, b = 0, c = 0; // see `encoded`

  /// Of a jump.
  const Instruction* target() const {
    return reinterpret_cast<const Instruction*>(reinterpret_cast<const char*>(this) + a);
  }
  void aim(const Instruction* target) {
    a = static_cast<std::int32_t>(target - this) * std::int32_t{sizeof(Instruction)};
  }
};

/// How far on the next instruction is after a fast path. It is a constant, so that nothing has to wait for its load.
constexpr int standInStride = 2;
constexpr int strideOf(Opcode code) {
  return code >= Opcode::TryElement && code <= Opcode::TryCounting ? standInStride : 1;
}

/// A register or a constant is named by its offset in bytes, as a jump's target is. That saves the inner loop a shift.
constexpr std::int32_t valueBytes = sizeof(Value);
constexpr std::int32_t mostValues = INT32_MAX / valueBytes;

constexpr std::int32_t encoded(Operand kind, std::int32_t number) {
  return kind == Operand::R || kind == Operand::K ? number * valueBytes : number;
}

/// A frame's registers or a unit's constants, as instructions name them.
class Slots {
public:
  explicit Slots(Value* first = nullptr) : first_(first) {}

  Value& operator[](std::int32_t offset) const {
    return *reinterpret_cast<Value*>(reinterpret_cast<char*>(first_) + offset);
  }
  Value* first() const { return first_; }

private:
  Value* first_;
};

/// One bit for each way in which two values can compare.
enum Order : std::uint8_t { orderLess = 1, orderEqual = 2, orderGreater = 4 };

/// The orders for which a comparison holds.
constexpr std::uint8_t ordersOf(ir::Op op) {
  switch (op) {
  case ir::Op::Less: return orderLess;
  case ir::Op::LessEqual: return orderLess | orderEqual;
  case ir::Op::Greater: return orderGreater;
  case ir::Op::GreaterEqual: return orderGreater | orderEqual;
  case ir::Op::NotEqual: return orderLess | orderGreater;
  default: return orderEqual;
  }
}

/// Given a number whose sign is that of left minus right.
constexpr Order orderOf(int sign) { return sign < 0 ? orderLess : sign == 0 ? orderEqual : orderGreater; }

/// Whether the order of two numbers, neither of which is a NaN, is one of those.
template <class Number>
[[gnu::always_inline]] inline bool isAmong(unsigned orders, Number left, Number right) {
  return (orders >> (static_cast<unsigned>(left >= right) + static_cast<unsigned>(left > right)) & 1U) != 0;
}

constexpr bool holds(ir::Op op, int sign) { return (ordersOf(op) & orderOf(sign)) != 0; }

} // namespace polyexpr::eval
