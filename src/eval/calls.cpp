#include "eval/machine.h"

#include "limits/stack.h"
#include "text/unicode.h"

#include <algorithm>

namespace polyexpr::eval {
namespace {

[[noreturn]] void rejectCount(std::string_view name, int expected, int given) {
  runtimeError("{} takes {} argument{}, not {}", name.empty() ? "the function" : quote(name), expected,
               expected == 1 ? "" : "s", given);
}

} // namespace

Value* Machine::firstFreeRegister() const {
  return frames_.empty() ? reserved_
                         : std::max(reserved_, frames_.back().registers + frames_.back().closure->routine.frameSize);
}

void Machine::fitArguments(const Routine& routine, Value* arguments, std::int32_t count) {
  if (semantics.calls.exactArity) {
    const int implicit = routine.isMethod ? 1 : 0;
    rejectCount(routine.name, routine.parameters - implicit, count - implicit);
  }
  stack_.claim(arguments + routine.frameSize);
  const std::int32_t fixed = routine.parameters - (routine.isVariadic ? 1 : 0);
  std::fill(arguments + std::min(count, fixed), arguments + fixed, Value{});
  if (routine.isVariadic) {
    std::vector<Value> rest(arguments + fixed, arguments + std::max(count, fixed));
    if (rest.empty() && semantics.calls.emptyRestHoldsNull) {
      rest.emplace_back();
    }
    arguments[fixed] = heap.array(std::move(rest));
  }
}

bool Machine::beginCall(Value* slot, std::int32_t count) {
  while (slot->is(Tag::Bound)) {
    const auto& bound = slot->as<Bound>();
    stack_.claim(slot + count + 2);
    std::copy_backward(slot + 1, slot + 1 + count, slot + 2 + count);
    slot[1] = bound.receiver;
    slot[0] = bound.function;
    ++count;
  }
  if (slot->is(Tag::Closure)) {
    const auto& closure = slot->as<Closure>();
    if (!closure.routine.takesExactly(count)) {
      fitArguments(closure.routine, slot + 1, count);
    }
    pushFrame(closure, slot + 1);
    return true;
  }

  const Arguments arguments(slot + 1, static_cast<std::size_t>(count));
  Value* const reservedBefore = std::exchange(reserved_, std::max(reserved_, slot + 1 + count));
  if (slot->is(Tag::Builtin)) {
    if (const int arity = slot->builtin->arity; arity != Builtin::anyCount && arity != count) {
      runtimeError("wrong number of arguments for {}", quote(slot->builtin->name));
    }
    *slot = slot->builtin->run(*this, arguments);
  } else if (slot->is(Tag::Class)) {
    *slot = construct(*slot, arguments);
  } else if (const auto result = tryHook(ir::Op::Call, *slot, arguments)) {
    *slot = *result;
  } else {
    runtimeError("cannot call {}", semantics.typeName(*slot));
  }
  reserved_ = reservedBefore;
  return false;
}

Value Machine::construct(Value type, Arguments arguments) {
  Pins pin(*this);
  const Value instance = pin(heap.object(Tag::Object, &type.as<Object>()));
  if (!tryHook(ir::Op::Initialize, instance, arguments) && !arguments.empty()) {
    rejectCount(type.as<Object>().name->text, 0, static_cast<int>(arguments.size()));
  }
  return instance;
}

Value Machine::call(Value callee, Value receiver, Arguments arguments) {
  if (Stack::remaining() < 2 * stackReserve) {
    Value result;
    Stack().run([&] { result = call(callee, receiver, arguments); });
    return result;
  }
  // Hooks that lead from object to object push no frame, so they are counted here.
  if (++reentries_ > settings.limits.callDepth) {
    limitReached(Limit::CallDepth, static_cast<double>(settings.limits.callDepth));
  }
  if (constexpr std::size_t bytesEach = 512; reentries_ > Limits{}.callDepth) { // of the C++ stack
    heap.requireRoom(reentries_ * bytesEach);
  }
  Value* const slot = firstFreeRegister();
  if (Value* end = slot + 2 + arguments.size(); !stack_.isClaimed(end)) {
    stack_.claim(end);
  }
  Value* end = slot;
  *end++ = callee;
  if (!receiver.is(Tag::Unset)) {
    *end++ = receiver;
  }
  for (const Value& argument : arguments) {
    *end++ = argument;
  }
  const Value result = beginCall(slot, static_cast<std::int32_t>(end - slot - 1)) ? execute() : *slot;
  --reentries_;
  return result;
}

} // namespace polyexpr::eval
