#pragma once

// The operators of the IR. They name meanings: every dialect's spelling of a power lowers to Op::Power.

#include "syntax/ir/enum_set.h"

#include <cstdint>
#include <string_view>

namespace polyexpr::ir {

// X(enumerator, name in `explain --format ir` and in messages)
#define POLYEXPR_OPERATORS(X)                                                                                          \
  X(None, "none")                                                                                                      \
  /* binary */                                                                                                         \
  X(Add, "add")                                                                                                        \
  X(Subtract, "subtract")                                                                                              \
  X(Multiply, "multiply")                                                                                              \
  X(Divide, "divide")                                                                                                  \
  X(Remainder, "remainder")                                                                                            \
  X(Power, "power")                                                                                                    \
  X(ShiftLeft, "shift-left")                                                                                           \
  X(ShiftRight, "shift-right")                                                                                         \
  X(BitAnd, "bit-and")                                                                                                 \
  X(BitXor, "bit-xor")                                                                                                 \
  X(BitOr, "bit-or")                                                                                                   \
  X(Less, "less")                                                                                                      \
  X(LessEqual, "less-equal")                                                                                           \
  X(Greater, "greater")                                                                                                \
  X(GreaterEqual, "greater-equal")                                                                                     \
  X(Equal, "equal")                                                                                                    \
  X(NotEqual, "not-equal")                                                                                             \
  X(Identical, "identical")                                                                                            \
  X(And, "and")                                                                                                        \
  X(Or, "or")                                                                                                          \
  X(Coalesce, "coalesce")                                                                                              \
  X(Concatenate, "concatenate")                                                                                        \
  X(In, "in")                                                                                                          \
  X(NotIn, "not-in")                                                                                                   \
  X(SetPrototype, "set-prototype")                                                                                     \
  X(Quotient, "quotient") /* cut toward zero, also of reals */                                                         \
  X(FloorDivide, "floor-divide")                                                                                       \
  X(Modulo, "modulo") /* has the divisor's sign */                                                                     \
  X(LogicalShift, "logical-shift")                                                                                     \
  X(NotIdentical, "not-identical")                                                                                     \
  /* unary */                                                                                                          \
  X(Negate, "negate")                                                                                                  \
  X(Plus, "plus")                                                                                                      \
  X(Not, "not")                                                                                                        \
  X(BitNot, "bit-not")                                                                                                 \
  X(Increment, "increment")                                                                                            \
  X(Decrement, "decrement")                                                                                            \
  X(Size, "size")                                                                                                      \
  X(Prototype, "prototype")                                                                                            \
  X(Iterate, "iterate")                                                                                                \
  X(Next, "next")                                                                                                      \
  X(Unwrap, "unwrap")                                                                                                  \
  X(Reraise, "reraise")                                                                                                \
  X(Absolute, "absolute")                                                                                              \
  X(Percent, "percent")                                                                                                \
  X(ToBool, "to-bool")                                                                                                 \
  X(ToInteger, "to-integer")                                                                                           \
  X(ToReal, "to-real")                                                                                                 \
  X(ToByte, "to-byte")                                                                                                 \
  X(ToString, "to-string")                                                                                             \
  /* with a node kind of their own */                                                                                  \
  X(Call, "call")                                                                                                      \
  X(Index, "index")                                                                                                    \
  X(Member, "member")                                                                                                  \
  X(Conditional, "conditional")                                                                                        \
  X(Assign, "assign")                                                                                                  \
  X(Cast, "cast")                                                                                                      \
  X(TypeOf, "type-of")                                                                                                 \
  /* never written, but served by a hook */                                                                            \
  X(SetIndex, "set-index")                                                                                             \
  X(SetMember, "set-member")                                                                                           \
  X(Compare, "compare")                                                                                                \
  X(Hash, "hash")                                                                                                      \
  X(Done, "done")                                                                                                      \
  X(Dereference, "dereference")                                                                                        \
  X(Initialize, "initialize")

enum class Op : std::uint8_t {
#define POLYEXPR_ENUMERATOR(enumerator, name) enumerator,
  POLYEXPR_OPERATORS(POLYEXPR_ENUMERATOR)
#undef POLYEXPR_ENUMERATOR
};

constexpr std::size_t opCount = static_cast<std::size_t>(Op::Initialize) + 1;

static_assert(opCount <= EnumSet<Op>::capacity);

std::string_view opName(Op op);

using OpSet = EnumSet<Op>;

constexpr OpSet arithmeticOps{Op::Add, Op::Subtract, Op::Multiply, Op::Divide, Op::Remainder};
constexpr OpSet shiftOps{Op::ShiftLeft, Op::ShiftRight};
constexpr OpSet bitOps{Op::BitAnd, Op::BitXor, Op::BitOr};
constexpr OpSet orderingOps{Op::Less, Op::LessEqual, Op::Greater, Op::GreaterEqual};
constexpr OpSet equalityOps{Op::Equal, Op::NotEqual};
constexpr OpSet comparisonOps = orderingOps | equalityOps;
constexpr OpSet logicalOps{Op::And, Op::Or};
constexpr OpSet stepOps{Op::Increment, Op::Decrement};
constexpr OpSet calculatingOps = arithmeticOps | shiftOps | bitOps | Op::Power;
constexpr OpSet conversionOps{Op::ToBool, Op::ToInteger, Op::ToReal, Op::ToByte, Op::ToString};
constexpr OpSet signOps{Op::Negate, Op::Plus};

// Only a dialect file has these.
constexpr OpSet flooringOps{Op::FloorDivide, Op::Modulo};
constexpr OpSet identityOps{Op::Identical, Op::NotIdentical};
constexpr OpSet fileOps = flooringOps | OpSet{Op::Quotient, Op::LogicalShift};

constexpr OpSet binaryOps = calculatingOps | fileOps | comparisonOps | identityOps | logicalOps |
                            OpSet{Op::Coalesce, Op::Concatenate, Op::In, Op::NotIn, Op::SetPrototype};
constexpr OpSet unaryOps =
    signOps | stepOps | conversionOps | OpSet{Op::Not,  Op::BitNot, Op::Size,    Op::Prototype, Op::Iterate,
                                              Op::Next, Op::Unwrap, Op::Reraise, Op::Absolute,  Op::Percent};

} // namespace polyexpr::ir
