// An operator is the left operand's hook if it has one, and otherwise what the dialect's rules say.

#include "runtime/eval/machine.h"

#include "base/text/unicode.h"
#include "runtime/eval/ancestry.h"
#include "runtime/eval/primitives.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace polyexpr::eval {

using ir::Kind;
using ir::Op;
using types::Domain;

namespace {

void audit(Machine& machine, Op op, Value left, Value right) {
  if (machine.settings.auditsUpstream && machine.semantics.isUndefinedUpstream(op, left, right)) {
    machine.observations.undefinedUpstream = true;
  }
}

/// `read` is what the dialect has made of the text. That may be 0, only its start, or its digits taken for octal.
bool spells(std::string_view text, Value read) {
  const std::string_view word = trimmed(text, " +");
  double nearest = 0;
  const auto [end, error] = std::from_chars(word.begin(), word.end(), nearest);
  return error == std::errc() && end == word.end() && std::isfinite(nearest) &&
         doubleOf(read) == (read.kind() == Kind::Integer ? std::trunc(nearest) : nearest);
}

} // namespace

Value* Machine::lookUp(Object* object, Value key) const {
  const std::uint32_t hash = hashOf(key);
  for (Ancestry ancestry(object); ancestry.current() != nullptr; ancestry.advance()) {
    if (Value* member = ancestry.current()->members.find(key, hash)) {
      return member;
    }
  }
  return nullptr;
}

Value Machine::makeHookKey(Op op) {
  return hookKeys_[static_cast<std::size_t>(op)] =
             hookedOps_.has(op) ? semantics.hookKey(*this, *std::ranges::find(semantics.hooks.hooks, op, &Hook::op))
                                : Value::unset();
}

const Value* Machine::findHook(Op op, Value receiver) {
  if (!hookedOps_.has(op) || !hookedKinds_.has(receiver.kind())) {
    return nullptr;
  }
  return receiver.is(Tag::Object) ? lookUp(&receiver.as<Object>(), hookKey(op))
                                  : semantics.findHook(*this, op, receiver);
}

bool Machine::mayHaveOwnHook(Op op, Value receiver) {
  if (!receiver.is(Tag::Object) && (!receiver.is(Tag::Map) || sharedMembers_ != nullptr)) {
    return true;
  }
  constexpr int farthest = 16; // prototypes may form a cycle
  const Value key = hookKey(op);
  const std::uint32_t hash = hashOf(key);
  Object* object = &receiver.as<Object>();
  for (int steps = 0; object != nullptr && steps < farthest && object->members.find(key, hash) == nullptr; ++steps) {
    object = object->parent;
  }
  return object != nullptr;
}

std::optional<Value> Machine::tryHook(Op op, Value receiver, Arguments arguments) {
  const Value* hook = findHook(op, receiver);
  if (hook == nullptr || !semantics.hookApplies(*this, op, *hook, receiver, arguments)) {
    return std::nullopt;
  }
  const HookRules& rules = semantics.hooks;
  if (hook->kind() != Kind::Function) {
    if (rules.otherValuesGiveNull) {
      return Value{};
    }
    runtimeError("the hook {} must be a function, not {}", quote(std::ranges::find(rules.hooks, op, &Hook::op)->name),
                 semantics.typeName(*hook));
  }
  const bool getsReceiver = !rules.onlyMethodsGetReceiver || rules.alwaysGetReceiver.has(op) ||
                            (hook->is(Tag::Closure) && hook->as<Closure>().routine.isMethod);
  if (hook->is(Tag::Bound) && rules.failIfBound.has(op)) {
    runtimeError("a bound method as the hook {} overwrites upstream's stack; use a plain function",
                 quote(std::ranges::find(rules.hooks, op, &Hook::op)->name));
  }
  const Value result = call(*hook, getsReceiver ? receiver : Value::unset(), arguments);
  if (result.isFalse() && rules.falseFallsBack && !rules.falseIsAResult.has(op)) {
    return std::nullopt;
  }
  return result;
}

std::optional<int> Machine::compareByHook(Value left, Value right) {
  const std::optional<Value> difference = tryHook(Op::Compare, left, {&right, 1});
  if (!difference) {
    return std::nullopt;
  }
  if (difference->kind() != Kind::Integer) {
    runtimeError("a comparison hook must give an integer, not {}", semantics.typeName(*difference));
  }
  return semantics.orderFromHook(numberOf(*difference));
}

Value Machine::unary(Op op, Value operand) {
  if (const auto result = tryHook(op, operand)) {
    return *result;
  }
  notice(operand);
  if (const auto kind = types::resultOf(op, Domain::None); kind && op != Op::Size) { // a conversion
    return operand.kind() == *kind ? operand : semantics.convert(*this, operand, *kind);
  }
  const Domain domain = semantics.operands.find(op, operand.kind());
  audit(*this, op, operand, {});
  if (domain == Domain::None) {
    raise({.cause = Fault::Cause::NoOperator, .subject = operand, .op = op},
          operandError(ErrorKind::Runtime, semantics.operators.spelling(op), {semantics.marked(operand)}));
  }
  return applyPrimitive(*this, domain, op, domain == Domain::Bool ? Value::ofBool(truthy(operand)) : operand, {});
}

Value Machine::binary(Op op, Value left, Value right) {
  // Long fractions have no fast path, so they come here at every step, and need none of the rest.
  const auto isExactOrInexact = [](Value one) { return one.is(Tag::Real) || one.is(Tag::Int) || one.isWordReal(); };
  if (computesDecimals_ && isExactOrInexact(left) && isExactOrInexact(right) && !settings.auditsUpstream &&
      semantics.operands.find(op, left.kind(), right.kind()) == Domain::Real) {
    notice(left);
    notice(right);
    return onExactNumbers(*this, op, left, right, false);
  }
  if (op == Op::NotIn) {
    Pins pin(*this);
    return unary(Op::Not, pin(binary(Op::In, left, right)));
  }
  const auto [receiver, argument] = op == Op::In ? std::pair(right, left) : std::pair(left, right);
  if (hookedKinds_.has(receiver.kind())) {
    Pins pin(*this); // a hook may run, and the operand may be in no register
    pin(right);
    audit(*this, op, left, right);
    if (const auto result = tryHook(op, receiver, {&argument, 1})) {
      return *result;
    }
    if (const auto sign =
            ir::comparisonOps.has(op) && hookedOps_.has(Op::Compare) ? compareByHook(left, right) : std::nullopt) {
      return Value::ofBool(holds(op, *sign));
    }
  }
  return builtinOperation(op, left, right);
}

Value Machine::builtinOperation(Op op, Value left, Value right) {
  audit(*this, op, left, right);
  const Domain domain = semantics.operands.find(op, left.kind(), right.kind());
  if (domain == Domain::None) {
    rejectOperands(op, left, right);
  }
  notice(left);
  notice(right);
  // An exact integer already is the real of the same value.
  const auto fits = [&](Value value) {
    return domain == Domain::Any || domain == Domain::Own || domain == Domain::Text ||
           types::domainOf(value.kind()) == domain ||
           (domain == Domain::Real && value.kind() == Kind::Integer && !semantics.numbers.machineNumbers);
  };
  if (fits(left) && fits(right)) {
    return applyPrimitive(*this, domain, op, left, right);
  }
  Pins pin(*this);
  const Value first = pin(fits(left) ? left : semantics.convert(*this, left, *types::kindOf(domain)));
  const Value second = fits(right) ? right : semantics.convert(*this, right, *types::kindOf(domain));
  if (settings.requiresNumerals && right.is(Tag::String) && ir::numberKinds.has(second.kind()) &&
      !spells(textOf(right), second)) {
    if (ir::equalityOps.has(op)) {
      return Value::ofBool(op == Op::NotEqual);
    }
    runtimeError("the string {} is no number that {} would read rightly", quote(textOf(right)),
                 quote(semantics.operators.spelling(op)));
  }
  return applyPrimitive(*this, domain, op, first, second);
}

void Machine::rejectOperands(Op op, Value left, Value right) const {
  raise({Fault::Cause::NoOperator, op == Op::In ? right : left, op == Op::In ? left : right, op},
        operandError(ErrorKind::Runtime, semantics.operators.spelling(op),
                     {semantics.marked(left), semantics.marked(right)}));
}

bool Machine::truthy(Value value) const {
  if (value.is(Tag::Bool)) {
    return value.integer != 0;
  }
  switch (semantics.operands.truthiness) {
  case types::Truthiness::NullIsFalse: return !value.is(Tag::Null);
  case types::Truthiness::ByConversion:
  case types::Truthiness::NonZero:
    if (ir::numberKinds.has(value.kind())) {
      return value.is(Tag::Float) ? value.real != 0 && !(semantics.numbers.nanIsFalse && std::isnan(value.real))
                                  : numberOf(value).sign() != 0;
    }
    if (value.is(Tag::String) && !semantics.operands.textHasTruth) {
      unsupported(ErrorKind::Runtime, {}, "a string as a condition");
    }
    if (semantics.operands.truthiness == types::Truthiness::NonZero) {
      return value.is(Tag::String) ? !textOf(value).empty() : !value.is(Tag::Null);
    }
    return value.is(Tag::String) && textOf(value) == semantics.printing.yes;
  default:
    runtimeError("a condition must be {}, not {}", semantics.typeName(Value::ofBool(true)), semantics.typeName(value));
  }
}

bool Machine::shortCircuits(Op op, Value& left) {
  if (semantics.operands.truthiness == types::Truthiness::BoolOnly && !left.is(Tag::Bool)) {
    Error error = operandError(ErrorKind::Runtime, semantics.operators.spelling(op), {semantics.marked(left)});
    error.message += ": both operands must be " + semantics.typeName(Value::ofBool(true));
    throw std::move(error);
  }
  const bool truth = truthy(left);
  if (truth == (op == Op::And) || (op == Op::And && semantics.hooks.andHookOverridesTruth && left.is(Tag::Object) &&
                                   findHook(op, left) != nullptr)) {
    return false;
  }
  if (semantics.operands.logicGivesBool) {
    left = Value::ofBool(truth);
  }
  return true;
}

} // namespace polyexpr::eval
