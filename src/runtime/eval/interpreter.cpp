// The inner loop. A handler takes its fast path if it can, and otherwise goes to `inFull`, where `perform` runs the
// instruction. So nothing here decides what a program means.
// A handler jumps straight to the next one, with the label addresses of GCC and Clang: a switch takes a fifth longer.

#include "runtime/eval/fast_paths/access.h"
#include "runtime/eval/fast_paths/building.h"
#include "runtime/eval/fast_paths/fused.h"
#include "runtime/eval/fast_paths/iteration.h"
#include "runtime/eval/fast_paths/operators.h"

namespace polyexpr::eval {

using namespace fast; // NOLINT(google-build-using-namespace): this file is their one user

// NOLINTBEGIN(bugprone-macro-parentheses): these are labels and statements
#define POLYEXPR_DISPATCH goto* handlers[static_cast<std::size_t>(in->code)]
#define POLYEXPR_NEXT                                                                                                  \
  ++in;                                                                                                                \
  POLYEXPR_DISPATCH

#define POLYEXPR_JUMP_IF(taken)                                                                                        \
  if (taken) {                                                                                                         \
    burnFuel();                                                                                                        \
    in = in->target();                                                                                                 \
    POLYEXPR_DISPATCH;                                                                                                 \
  }                                                                                                                    \
  POLYEXPR_NEXT

// For an instruction that stands in for a call. The jump to that call comes next.
#define POLYEXPR_STAND_IN(isDone)                                                                                      \
  if (isDone) [[likely]] {                                                                                             \
    in += standInStride;                                                                                               \
    POLYEXPR_DISPATCH;                                                                                                 \
  }                                                                                                                    \
  POLYEXPR_NEXT

#define POLYEXPR_TRY(isDone)                                                                                           \
  if (isDone) [[likely]] {                                                                                             \
    POLYEXPR_NEXT;                                                                                                     \
  }                                                                                                                    \
  goto inFull

// The two handlers of a pair, which differ in where `right` is.
#define POLYEXPR_HANDLERS(name, ...)                                                                                   \
  on##name : {                                                                                                         \
    const Value& right = registers[in->c];                                                                             \
    __VA_ARGS__;                                                                                                       \
  }                                                                                                                    \
  on##name##Constant : {                                                                                               \
    const Value& right = constants[in->c];                                                                             \
    __VA_ARGS__;                                                                                                       \
  }

#define POLYEXPR_OPERATOR(name)                                                                                        \
  POLYEXPR_HANDLERS(name, POLYEXPR_TRY(calculate<Op::name>(*this, registers[in->a], registers[in->b], right)))

#define POLYEXPR_FUSED_HANDLER(leader, follower, link)                                                                 \
  on##leader##follower##link : {                                                                                       \
    Value passed;                                                                                                      \
    if (!workOut<Opcode::leader>(*this, *in, *closure, registers, constants, passed)) [[unlikely]] {                   \
      goto on##leader;                                                                                                 \
    }                                                                                                                  \
    finish(Opcode::leader, passed);                                                                                    \
    Value result;                                                                                                      \
    if (!workOut<Opcode::follower, Link::link>(*this, *in, *closure, registers, constants, result, passed))            \
        [[unlikely]] {                                                                                                 \
      goto on##follower;                                                                                               \
    }                                                                                                                  \
    if constexpr (operandsOf(Opcode::follower).a == Operand::J) {                                                      \
      POLYEXPR_JUMP_IF(result.integer != 0);                                                                           \
    }                                                                                                                  \
    finish(Opcode::follower, result);                                                                                  \
    POLYEXPR_DISPATCH;                                                                                                 \
  }

// Unoptimized, the frame would have room for all fused handlers at once. With ASan they take minutes to compile.
#if defined(__OPTIMIZE__) && !defined(POLYEXPR_ADDRESS_SANITIZER)
#define POLYEXPR_FUSED_HANDLERS POLYEXPR_FUSIONS(POLYEXPR_FUSED_HANDLER)
#define POLYEXPR_FUSED_LABEL(leader, follower, link) &&on##leader##follower##link,
#else
#define POLYEXPR_FUSED_HANDLERS
#define POLYEXPR_FUSED_LABEL POLYEXPR_UNFUSED_LABEL
#endif
#define POLYEXPR_UNFUSED_LABEL(leader, follower, link) &&unfused,
#define POLYEXPR_LABEL_InLine(name, mayFastPath) &&on##name,
#define POLYEXPR_LABEL_FastPath(name, mayFastPath) mayFastPath ? &&on##name : &&inFull,
#define POLYEXPR_LABEL_InFull(name, mayFastPath) &&inFull,
#define POLYEXPR_WITH_FAST_PATHS(name, a, b, c, handling) POLYEXPR_LABEL_##handling(name, true)
#define POLYEXPR_WITHOUT_FAST_PATHS(name, a, b, c, handling) POLYEXPR_LABEL_##handling(name, false)
// NOLINTEND(bugprone-macro-parentheses)

Value Machine::interpret(std::size_t depthAtEntry) {
  static void* const withFastPaths[] = {POLYEXPR_INSTRUCTIONS(POLYEXPR_WITH_FAST_PATHS)
                                            POLYEXPR_FUSIONS(POLYEXPR_FUSED_LABEL)};
  static void* const withoutFastPaths[] = {POLYEXPR_INSTRUCTIONS(POLYEXPR_WITHOUT_FAST_PATHS)
                                               POLYEXPR_FUSIONS(POLYEXPR_UNFUSED_LABEL)};
  const bool takesFastPaths = settings.takesFastPaths && !settings.auditsUpstream;
  void* const* const handlers = takesFastPaths ? withFastPaths : withoutFastPaths;

  const Closure* closure = nullptr;
  Slots registers;
  Slots constants;
  const Instruction* in = nullptr;
  std::int32_t argumentCount = 0;

  // If one of these were not inlined, the variables above would have to live in memory.
  const auto run = [&](const Closure* function, Value* first, const Instruction* next) __attribute__((always_inline)) {
    closure = function;
    registers = Slots(first);
    constants = Slots(function->constants);
    in = next;
  };
  const auto resume = [&]() __attribute__((always_inline)) {
    run(frames_.back().closure, frames_.back().registers, frames_.back().next);
  };
  [[maybe_unused]] const auto finish = [&](Opcode code, const Value& result) __attribute__((always_inline)) {
    give(registers[in->a], result);
    in += strideOf(code);
  };
  const auto notices = [&](const Value& value) __attribute__((always_inline)) {
    notice(value);
    return true;
  };
  const auto burnFuel = [&]() __attribute__((always_inline)) {
    if (--fuel_ < 0) [[unlikely]] {
      frames_.back().next = in + 1;
      safepoint();
    }
  };

  resume();
  POLYEXPR_DISPATCH;

  // Variables.

onMove:
  give(registers[in->a], registers[in->b]);
  POLYEXPR_NEXT;
onConstant:
  give(registers[in->a], constants[in->b]);
  POLYEXPR_NEXT;
onGetCell:
  give(registers[in->a], registers[in->b].as<Cell>().value);
  POLYEXPR_NEXT;
onSetCell:
  give(registers[in->b].as<Cell>().value, registers[in->a]);
  POLYEXPR_NEXT;
onGetCapture:
  give(registers[in->a], closure->captures[in->b]->value);
  POLYEXPR_NEXT;
onSetCapture:
  give(closure->captures[in->b]->value, registers[in->a]);
  POLYEXPR_NEXT;
onGetGlobal : {
  const Value& value = constants[in->b].as<Cell>().value;
  POLYEXPR_TRY(mostly(!value.is(Tag::Unset)) && give(registers[in->a], value));
}
onSetGlobal : {
  Value& value = constants[in->b].as<Cell>().value;
  POLYEXPR_TRY(!value.is(Tag::Unset) && give(value, registers[in->a]));
}

  // Operators.

  // clang-format off
  POLYEXPR_OPERATOR(Add)
  POLYEXPR_OPERATOR(Subtract)
  POLYEXPR_OPERATOR(Multiply)
  POLYEXPR_OPERATOR(Remainder)
  POLYEXPR_OPERATOR(ShiftLeft)
  POLYEXPR_OPERATOR(ShiftRight)
  POLYEXPR_OPERATOR(BitAnd)
  POLYEXPR_OPERATOR(BitXor)
  POLYEXPR_OPERATOR(BitOr)
  POLYEXPR_HANDLERS(Divide,
    if (onMachineNumbers<Op::Divide>(*this, registers[in->a], registers[in->b], right, in->flag)) [[likely]] {
      POLYEXPR_NEXT;
    }
    if (const int count = floorOfQuotient(*this, in, *closure, registers, right); count > 0) {
      in += count;
      POLYEXPR_DISPATCH;
    }
    POLYEXPR_TRY(onTheRest<Op::Divide>(*this, registers[in->a], registers[in->b], right)))
  POLYEXPR_HANDLERS(Compare,
    if (bool holds = false; compareMachineNumbers(*in, registers[in->b], right, holds)) [[likely]] {
      POLYEXPR_TRY(give(registers[in->a], Value::ofBool(holds)));
    }
    const unsigned found = otherOrder(*this, in->op, registers[in->b], right);
    POLYEXPR_TRY(found != 0 && give(registers[in->a], Value::ofBool((found & in->detail) != 0))))
  POLYEXPR_HANDLERS(Logic, // a left side that does not settle it leaves it to the right one
    POLYEXPR_TRY(are(Tag::Bool, registers[in->b], right) && give(registers[in->a], right)))
  POLYEXPR_HANDLERS(Coalesce,
    const Value& left = registers[in->b];
    notice(left);
    notice(right);
    POLYEXPR_TRY(give(registers[in->a], left.is(Tag::Null) ? right : left)))
  POLYEXPR_HANDLERS(Concatenate,
    POLYEXPR_TRY(join(*this, Op::Concatenate, registers[in->a], registers[in->b], right)))
  POLYEXPR_HANDLERS(Binary,
    POLYEXPR_TRY(otherBinary(*this, in->op, registers[in->a], registers[in->b], right)))
  // clang-format on
onNegate:
  POLYEXPR_TRY(negate(*this, registers[in->a], registers[in->b]));
onNot:
  POLYEXPR_TRY(registers[in->b].is(Tag::Bool) && give(registers[in->a], Value::ofBool(registers[in->b].integer == 0)));
onStep:
  POLYEXPR_TRY(registers[in->b].is(Tag::Int) &&
               onIntegers<Op::Add>(*this, registers[in->a], registers[in->b].integer, in->c));
onSize:
  POLYEXPR_TRY(size(*this, registers[in->a], registers[in->b]));
onUnary:
  POLYEXPR_TRY(fast::unary(*this, in->op, registers[in->a], registers[in->b]));

  // Jumps.

onJump:
  POLYEXPR_JUMP_IF(true);
onJumpIf:
  if (const Value& condition = registers[in->b]; condition.is(Tag::Bool)) [[likely]] {
    POLYEXPR_JUMP_IF((condition.integer != 0) == in->flag);
  } else if (const std::optional<bool> truth = otherTruth(*this, in->op, condition)) {
    POLYEXPR_JUMP_IF(*truth == in->flag);
  }
  goto inFull;
onJumpIfPresent:
  POLYEXPR_JUMP_IF(!registers[in->b].is(Tag::Null));
onShortCircuit:
  if (const Value& left = registers[in->b]; left.is(Tag::Bool)) [[likely]] {
    POLYEXPR_JUMP_IF((left.integer != 0) == in->flag);
  }
  goto inFull;
  // clang-format off
  POLYEXPR_HANDLERS(CompareJump,
    if (bool holds = false; compareMachineNumbers(*in, registers[in->b], right, holds)) [[likely]] {
      POLYEXPR_JUMP_IF(holds);
    }
    if (const unsigned found = otherOrder(*this, in->op, registers[in->b], right); found != 0) {
      POLYEXPR_JUMP_IF((found & in->detail) != 0);
    }
    goto inFull)
  // clang-format on
onIterate:
  POLYEXPR_TRY(iterate(&registers[in->a]));
onAdvance:
  if (const Turn turn = advance(&registers[in->b], registers[in->c]); turn != Turn::Unknown) [[likely]] {
    POLYEXPR_JUMP_IF(turn == Turn::Next);
  }
  goto inFull;

  // Members and elements.

onGetMember:
  POLYEXPR_TRY(mostly(giveField(*this, registers[in->a], registers[in->b], closure->cacheAt(in->c))) ||
               otherMember(*this, registers[in->a], registers[in->b], closure->cacheAt(in->c)));
onGetMethod:
  POLYEXPR_TRY(method(*this, &registers[in->a], registers[in->b], closure->cacheAt(in->c), in->flag));
onSetMember : {
  Value* own = field(*this, registers[in->b], closure->cacheAt(in->c));
  POLYEXPR_TRY(mostly(own != nullptr)
                   ? give(*own, registers[in->a])
                   : otherSetMember(*this, registers[in->b], closure->cacheAt(in->c), registers[in->a]));
}
onLocateMember:
onCheckReceiver:
  POLYEXPR_TRY(registers[in->a].is(Tag::Object));
  // clang-format off
  POLYEXPR_HANDLERS(GetIndex,
    const Value* found = element(registers[in->b], right);
    POLYEXPR_TRY(mostly(found != nullptr) ? give(registers[in->a], *found)
                                  : otherIndex(*this, registers[in->a], registers[in->b], right)))
  // clang-format on
onSetIndex : {
  Value* found = element(registers[in->b], registers[in->c]);
  POLYEXPR_TRY(mostly(found != nullptr) ? give(*found, registers[in->a])
                                        : setEntry(*this, registers[in->b], registers[in->c], registers[in->a]));
}
onLocateIndex:
  POLYEXPR_TRY(element(registers[in->b], registers[in->c]) != nullptr
                   ? give(registers[in->a + valueBytes], registers[in->c]) && give(registers[in->a], registers[in->b])
                   : locateEntry(*this, &registers[in->a], registers[in->b], registers[in->c]));

  // Making values.

onNewCell:
  POLYEXPR_TRY(newCell(*this, registers[in->a], in->flag ? registers[in->a] : Value{}));
onNewClosure:
  frames_.back().next = in + 1; // copying a variable may reach a limit
  POLYEXPR_TRY(!in->flag && !heap.wantsCollection() &&
               give(registers[in->a], makeClosure(closure->unit.chunk->routines[static_cast<std::size_t>(in->b)],
                                                  registers.first(), *closure)));
onNewArray:
  POLYEXPR_TRY(newArray(*this, registers[in->a], in->b));
onNewMap:
  POLYEXPR_TRY(newMap(*this, registers[in->a], in->b));
onAddElement:
  POLYEXPR_TRY(append(*this, registers[in->a], registers[in->b]));
onAddEntry:
  POLYEXPR_TRY(addEntry(*this, registers[in->a], registers[in->b], registers[in->c]));
onNewString:
  POLYEXPR_TRY(copyString(*this, registers[in->a], constants[in->b]));
  // clang-format off
  POLYEXPR_HANDLERS(AppendText,
    POLYEXPR_TRY((right.is(Tag::String) || !settings.printAs) && appendText(registers[in->b], right)))
  // clang-format on

  // Library functions.

onTryCounting:
  POLYEXPR_STAND_IN(startCounting(&registers[in->a], in->op, in->b));
onTryElement : {
  const Value* found = listElement(registers[in->b], registers[in->c]);
  POLYEXPR_STAND_IN(found != nullptr && give(registers[in->a], *found));
}
onTryStore : {
  Value* found = listElement(registers[in->b], registers[in->c]);
  POLYEXPR_STAND_IN(found != nullptr && mostly(!registers[in->b].object->shared) && notices(registers[in->a]) &&
                    give(*found, registers[in->a]));
}
onTryAppend : {
  const Value& list = registers[in->b];
  POLYEXPR_STAND_IN(mostly(list.is(Tag::Array)) && mostly(!list.object->shared) &&
                    append(*this, list, registers[in->a]) && notices(registers[in->a]));
}
onTryCount : {
  const Value& list = registers[in->b];
  const std::int64_t count = mostly(list.is(Tag::Array)) ? std::ssize(elementsOf(list)) : -1;
  POLYEXPR_STAND_IN(count >= 0 && give(registers[in->a],
                                       in->flag ? Value::ofFloat(static_cast<double>(count)) : Value::ofInt(count)));
}
onTryUnshared : {
  const Value& value = registers[in->b];
  notice(value);
  POLYEXPR_STAND_IN(mostly(value.onHeap()) && mostly(!value.object->shared) && give(registers[in->a], value));
}

  // Calls.

onCallMethod:
  argumentCount = in->b;
  if (Value* arguments = &registers[in->a] + 1; arguments->is(Tag::Unset)) [[unlikely]] {
    std::copy_n(arguments + 1, --argumentCount, arguments);
  }
  goto call;
onCall:
  argumentCount = in->b;
call:
  burnFuel();
  frames_.back().next = in + 1;
  if (Value* callee = &registers[in->a];
      mostly(callee->is(Tag::Closure)) && mostly(callee->as<Closure>().arity == argumentCount)) {
    const auto& function = callee->as<Closure>();
    if (function.getterCache != nullptr && takesFastPaths &&
        giveField(*this, *callee, callee[1], *function.getterCache)) {
      POLYEXPR_NEXT;
    }
    pushFrame(function, callee + 1);
    run(&function, callee + 1, function.code);
  } else if (callee->is(Tag::Builtin) && argumentCount == 1 && takesFastPaths && applyBuiltin(*this, callee)) {
    ++in;
  } else if (callee->is(Tag::Builtin) && callBuiltinAsIs(callee, argumentCount)) {
    checkpoint();
    ++in;
  } else if (const Closure* initializer =
                 callee->is(Tag::Class) && takesFastPaths && stack_.isClaimed(callee + argumentCount + 3)
                     ? startInstance(*this, callee, argumentCount)
                     : nullptr) {
    pushFrame(*initializer, callee + 2);
    run(initializer, callee + 2, initializer->code);
  } else {
    if (!beginCall(callee, argumentCount)) {
      checkpoint();
    }
    resume();
  }
  POLYEXPR_DISPATCH;
onReturnIfRaised:
  if (!registers[in->a].is(Tag::Raised)) {
    POLYEXPR_NEXT;
  }
onReturn:
  frames_.pop();
  if (frames_.areFewerThan(depthAtEntry)) [[unlikely]] {
    Value result;
    give(result, registers[in->a]);
    return result;
  }
  give(registers[-valueBytes], registers[in->a]);
  resume();
  POLYEXPR_DISPATCH;

  // Fused instructions.

  POLYEXPR_FUSED_HANDLERS
unfused:
  goto* handlers[static_cast<std::size_t>(plainOf(in->code))];

inFull : {
  frames_.back().next = in + 1;
  const bool jumps = perform(*in, registers, *closure);
  checkpoint();
  if (jumps) {
    burnFuel();
    in = in->target();
    POLYEXPR_DISPATCH;
  }
}
  POLYEXPR_NEXT;
}

} // namespace polyexpr::eval
