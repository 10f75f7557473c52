#include "runtime/eval/machine.h"

#include "base/limits/stack.h"
#include "base/text/unicode.h"

#include <algorithm>

namespace polyexpr::eval {

void Machine::rejectCount(std::string_view name, int implicit, int expected, int given) const {
  raise({.cause = Fault::Cause::ArgumentCount, .expected = expected, .given = given},
        fmt::format("{} takes {}, not {}", name.empty() ? "the function" : quote(name),
                    counted(expected - implicit, "argument"), given - implicit));
}

Value* Machine::firstFreeRegister() const {
  return frames_.empty() ? reserved_
                         : std::max(reserved_, frames_.back().registers + frames_.back().closure->frameSize);
}

void Machine::fitArguments(const Routine& routine, Value* arguments, std::int32_t count) {
  if (semantics.calls.exactArity) {
    rejectCount(routine.name, routine.isMethod ? 1 : 0, routine.parameters, count);
  }
  stack_.claim(arguments + routine.frameSize);
  const std::int32_t fixed = routine.parameters - (routine.isVariadic ? 1 : 0);
  std::fill(arguments + std::min(count, fixed), arguments + fixed, Value{});
  if (routine.isVariadic) {
    arguments[fixed] =
        count > fixed ? heap.array({arguments + fixed, arguments + count}) : heap.array(semantics.emptyRest());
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
    if (closure.arity != count) {
      fitArguments(closure.routine, slot + 1, count);
    }
    pushFrame(closure, slot + 1);
    return true;
  }

  const Arguments arguments(slot + 1, static_cast<std::size_t>(count));
  Value* const reservedBefore = std::exchange(reserved_, std::max(reserved_, slot + 1 + count));
  if (slot->is(Tag::Builtin)) {
    *slot = callBuiltin(*slot->builtin, slot + 1, count);
  } else if (slot->is(Tag::Class)) {
    *slot = construct(*slot, arguments);
  } else if (const auto result = tryHook(ir::Op::Call, *slot, arguments)) {
    *slot = *result;
  } else {
    raise({.cause = Fault::Cause::NoOperator, .subject = *slot, .op = ir::Op::Call},
          "cannot call " + semantics.typeName(*slot));
  }
  reserved_ = reservedBefore;
  return false;
}

Value Machine::callBuiltin(const Builtin& function, Value* arguments, std::int32_t count) {
  const auto fixed = static_cast<std::int32_t>(function.parameters.size());
  if (count < fixed || (count > fixed && !function.isVariadic)) {
    if (semantics.calls.exactArity) {
      rejectCount(function.name, function.hasReceiver && count > 0 ? 1 : 0, fixed, count);
    }
    stack_.claim(arguments + fixed);
    std::fill(arguments + std::min(count, fixed), arguments + fixed, Value{});
    reserved_ = std::max(reserved_, arguments + fixed);
    count = fixed;
  }
  for (std::size_t position = 0; position < function.parameters.size(); ++position) {
    notice(arguments[position]);
    if (!function.parameters[position].has(arguments[position].kind())) {
      arguments[position] = fitArgument(function, position, arguments[position]);
    }
  }
  observations.hadEffect = observations.hadEffect || !function.isPure;
  if (function.run != nullptr) {
    return function.run(*this, {arguments, static_cast<std::size_t>(count)});
  }
  if (function.runHost) {
    return function.runHost({arguments, static_cast<std::size_t>(count)});
  }
  return count == 1                  ? unary(function.op, arguments[0])
         : function.op == ir::Op::In ? builtinOperation(function.op, arguments[1], arguments[0])
                                     : builtinOperation(function.op, arguments[0], arguments[1]);
}

Value Machine::fitArgument(const Builtin& function, std::size_t position, Value argument) {
  const ir::KindSet wanted = function.parameters[position];
  const std::size_t ordinal = function.hasReceiver ? position : position + 1;
  if (semantics.calls.convertsArguments && ordinal > 0 && ir::scalarKinds.has(wanted.first())) {
    return semantics.convert(*this, argument, wanted.first());
  }
  if (const std::optional<Value> number =
          wanted == ir::numberKinds ? semantics.asNumber(*this, argument) : std::nullopt) {
    return *number;
  }
  std::string kinds;
  for (const ir::Kind kind : wanted) {
    kinds.append(kinds.empty() ? "" : " or ").append(ir::kindName(kind));
  }
  raise({.cause = Fault::Cause::ArgumentKind, .subject = argument, .wanted = wanted},
        fmt::format("{} of {} must be {}, not {}", ordinal == 0 ? "the receiver" : fmt::format("argument {}", ordinal),
                    quote(function.name), wanted == ir::numberKinds ? "a number" : "of type " + kinds,
                    semantics.typeName(argument)));
}

Value Machine::construct(Value type, Arguments arguments) {
  Pins pin(*this);
  const Value instance = pin(type.object->builtIn ? semantics.allocate(*this, type.as<Object>())
                                                  : heap.object(Tag::Object, &type.as<Object>()));
  const bool isInitialized = type.object->builtIn ? semantics.initialize(*this, instance, arguments)
                                                  : tryHook(ir::Op::Initialize, instance, arguments).has_value();
  if (const auto count = static_cast<int>(arguments.size()); !isInitialized && count > 0) {
    raise({.cause = Fault::Cause::NoInitializer, .subject = type, .given = count},
          fmt::format("{} takes 0 arguments, not {}", quote(type.as<Object>().name->text), count));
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
  end++->set(callee);
  if (!receiver.is(Tag::Unset)) {
    end++->set(receiver);
  }
  for (const Value& argument : arguments) {
    end++->set(argument);
  }
  if (--fuel_ < 0) { // a library function may call back again and again, with no jump between
    Value* const reservedBefore = std::exchange(reserved_, end);
    safepoint();
    reserved_ = reservedBefore;
  }
  const auto count = static_cast<std::int32_t>(end - slot - 1);
  const bool fits = callee.is(Tag::Closure) && callee.as<Closure>().arity == count;
  if (fits) {
    pushFrame(callee.as<Closure>(), slot + 1);
  }
  const Value result = fits || beginCall(slot, count) ? execute() : *slot;
  --reentries_;
  return result;
}

} // namespace polyexpr::eval
