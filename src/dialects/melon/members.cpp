#include "dialects/melon/semantics.h"

#include "base/text/unicode.h"
#include "runtime/eval/ancestry.h"

namespace polyexpr::dialects::melon {
namespace {

using ir::Kind;
using ir::Op;

Value plainRead(Machine& machine, Value object, Value key) {
  for (Ancestry ancestry(&object.as<Object>()); ancestry.current() != nullptr; ancestry.advance()) {
    if (const Value* found = findOwn(machine, *ancestry.current(), key).first) {
      return *found;
    }
  }
  if (const String* module = object.as<Object>().name; module != nullptr && key.is(Tag::String)) {
    catalog().find(module->text, textOf(key)); // says so if the real module has that member
  }
  return {};
}

/// No object has a hook for members before `plainWrite` has told the machine so.
std::optional<Value> tryAccessHook(Machine& machine, Op hook, Value object, Arguments arguments) {
  const bool isForMembers = hook == Op::Member || hook == Op::SetMember;
  return isForMembers && !machine.hasUnusualMembers() ? std::nullopt : machine.tryHook(hook, object, arguments);
}

Value read(Machine& machine, Op hook, Value object, Value key) {
  const std::optional<Value> result = tryAccessHook(machine, hook, object, {&key, 1});
  return result ? *result : plainRead(machine, object, key);
}

void write(Machine& machine, Op hook, Value object, Value key, Value value) {
  if (!tryAccessHook(machine, hook, object, std::array{key, value})) {
    plainWrite(machine, object, key, value);
  }
}

} // namespace

std::pair<Value*, std::uint32_t> findOwn(Machine& machine, Object& object, Value key) {
  if (!key.is(Tag::Object)) {
    return {object.members.find(key), hashOf(key)};
  }
  Machine::Pins pin(machine); // a hook may take `object` out of the chain of prototypes
  pin(Value::ofObject(Tag::Object, &object));
  const std::optional<Value> chosen = machine.tryHook(Op::Hash, key);
  if (chosen && chosen->kind() != Kind::Integer) {
    runtimeError("a hashing hook must give an integer, not {}", machine.semantics.typeName(*chosen));
  }
  const std::uint32_t hash = chosen ? ~hashOf(*chosen) : hashOf(key); // inverted, to stay clear of integer keys
  for (const std::size_t position : object.members.candidates(hash)) {
    if (object.members.at(position) == nullptr) { // an earlier hook has removed it
      continue;
    }
    const Value stored = pin(object.members.at(position)->key);
    if (const auto sign = machine.compareByHook(key, stored); sign ? *sign == 0 : same(key, stored)) {
      return {object.members.find(stored, hash), hash};
    }
  }
  return {nullptr, hash};
}

void plainWrite(Machine& machine, Value object, Value key, Value value) {
  if (key.is(Tag::Null)) {
    return;
  }
  if (key.is(Tag::Symbol) && (same(key, machine.hookKey(Op::Member)) || same(key, machine.hookKey(Op::SetMember)))) {
    machine.interceptMembers();
  }
  if (const auto [existing, hash] = findOwn(machine, object.as<Object>(), key); existing != nullptr) {
    *existing = value;
  } else {
    machine.heap.add(object.as<Object>(), key, hash, value);
  }
}

bool Melon::hookApplies(Machine& machine, Op op, Value hook, Value receiver, Arguments arguments) const {
  if (op == Op::Iterate) {
    return hook.kind() == Kind::Function;
  }
  if (native_ && op == Op::Concatenate) { // dead-concat-hook; two objects are undefined upstream
    return arguments[0].is(Tag::Object);
  }
  if (native_ && (op == Op::Index || op == Op::SetIndex) &&
      receiver.as<Object>().parent == nullptr) { // paired-index-hooks
    return machine.findHook(op == Op::Index ? Op::SetIndex : Op::Index, receiver) != nullptr;
  }
  return true;
}

Value Melon::getMember(Machine& machine, Value object, Value name) const {
  if (!object.is(Tag::Object)) {
    runtimeError("cannot read the member {} of {}", quote(textOf(name)), typeName(object));
  }
  return read(machine, Op::Member, object, name);
}

void Melon::setMember(Machine& machine, Value object, Value name, Value value) const {
  if (!object.is(Tag::Object)) {
    return Semantics::setMember(machine, object, name, value);
  }
  write(machine, Op::SetMember, object, name, value);
}

void Melon::addEntry(Machine& machine, Value map, Value key, Value value) const {
  write(machine, Op::SetMember, map, key, value);
}

Value Melon::getIndex(Machine& machine, Value container, Value key) const {
  if (container.is(Tag::Object)) {
    return read(machine, Op::Index, container, key);
  }
  if (container.is(Tag::Array) && key.kind() == Kind::Integer) {
    return elementsOf(container)[positionOf(machine, key, elementsOf(container).size())];
  }
  if (container.is(Tag::String) && key.kind() == Kind::Integer) {
    return machine.heap.string(textOf(container).substr(positionOf(machine, key, textOf(container).size()), 1));
  }
  return Semantics::getIndex(machine, container, key);
}

Value Melon::setIndex(Machine& machine, Value container, Value key, Value value, bool isUsed) const {
  if (container.is(Tag::Object) && !key.is(Tag::Unset)) {
    write(machine, Op::SetIndex, container, key, value);
  } else if (container.is(Tag::Array) && key.is(Tag::Unset)) {
    elementsOf(container).push_back(value);
  } else if (container.is(Tag::Array) && key.kind() == Kind::Integer) {
    elementsOf(container)[positionOf(machine, key, elementsOf(container).size())] = value;
  } else {
    Semantics::setIndex(machine, container, key, value, isUsed);
  }
  return value;
}

Value Melon::slice(Machine& machine, Value container, Value first, Value last) const {
  if (!container.is(Tag::Array) && !container.is(Tag::String)) {
    return Semantics::slice(machine, container, first, last);
  }
  const std::int64_t size =
      container.is(Tag::Array) ? std::ssize(elementsOf(container)) : std::ssize(textOf(container));
  const auto position = [&](Value index, std::int64_t missing) -> std::int64_t {
    if (!index.is(Tag::Unset) && index.kind() != Kind::Integer) {
      runtimeError("the ends of a slice must be integers, not {}", typeName(index));
    }
    const std::int64_t written = index.is(Tag::Unset) ? missing : index.is(Tag::Int) ? index.integer : size;
    return written < 0 ? written + size : written;
  };
  const std::int64_t from = position(first, 0);
  const std::int64_t to = position(last, -1);
  const bool valid = 0 <= from && from <= to && to < size;
  const auto start = static_cast<std::size_t>(valid ? from : 0);
  const auto count = static_cast<std::size_t>(valid ? to - from + 1 : 0);
  return container.is(Tag::Array) ? machine.heap.array(Arguments(elementsOf(container)).subspan(start, count))
                                  : machine.heap.string(textOf(container).substr(start, count));
}

} // namespace polyexpr::dialects::melon
