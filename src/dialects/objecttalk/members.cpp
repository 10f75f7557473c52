// `a[i]` on an instance calls `__index__` once, for a place object. After `locate` such a place stands where the
// container stood, with an unset key.

#include "dialects/objecttalk/semantics.h"

#include "text/unicode.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using ir::Kind;
using ir::Op;

bool hasMembers(Value value) { return value.is(Tag::Object) || value.is(Tag::Class) || value.is(Tag::Map); }

bool takesReceiver(Value member) {
  return member.is(Tag::Builtin) || (member.is(Tag::Closure) && !member.as<Closure>().routine.copiesVariables);
}

/// The bytes of the character at a position.
std::pair<std::size_t, std::size_t> characterAt(const std::string& text, std::int64_t position) {
  std::size_t start = 0;
  std::size_t end = 0;
  for (; position >= 0; --position) {
    start = end;
    nextCodePoint(text, end);
  }
  return {start, end - start};
}

} // namespace

Value ObjectTalk::requireHook(Machine& machine, Op op, Value receiver, Arguments arguments) const {
  const std::optional<Value> result = machine.tryHook(op, receiver, arguments);
  if (!result) {
    runtimeError("{} has no member {}", typeName(receiver), quote(textOf(machine.hookKey(op))));
  }
  return *result;
}

Value ObjectTalk::getMember(Machine& machine, Value object, Value name) const {
  if (const Value* member = hasMembers(object) ? machine.lookUp(&object.as<Object>(), name) : nullptr) {
    return !object.is(Tag::Class) && takesReceiver(*member) ? machine.heap.bind(*member, object) : *member;
  }
  if (const auto method = builtinMethod(machine, object.kind(), textOf(name))) {
    return object.is(Tag::Class) ? *method : machine.heap.bind(*method, object);
  }
  if (const Value copy = machine.heap.string(textOf(name)); !native_) { // dead-member-hook
    if (const auto result = machine.tryHook(Op::Member, object, {&copy, 1})) {
      return *result;
    }
  }
  runtimeError("{} has no member {}", typeName(object), quote(textOf(name)));
}

void ObjectTalk::setMember(Machine& machine, Value object, Value name, Value value) const {
  if (!hasMembers(object)) {
    unsupported(ErrorKind::Runtime, {}, "a field on a built-in " + typeName(object));
  }
  machine.heap.put(object.as<Object>(), name, value);
}

void ObjectTalk::locate(Machine& machine, Op /*op*/, Value& container, Value& key) const {
  if (container.is(Tag::Array) || container.is(Tag::String)) {
    key = key.is(Tag::Int) ? key : convert(machine, key, Kind::Integer);
    positionOf(machine, key,
               container.is(Tag::Array) ? elementsOf(container).size() : countCodePoints(textOf(container)));
  } else if (container.is(Tag::Map)) {
    key = convert(machine, key, Kind::String); // always a copy, so that no later change to a string moves an entry
  } else if (container.is(Tag::Object)) {
    container = requireHook(machine, Op::Index, container, {&key, 1});
    key = Value::unset();
  } else {
    Semantics::getIndex(machine, container, key);
  }
}

Value ObjectTalk::getIndex(Machine& machine, Value container, Value key) const {
  if (!key.is(Tag::Unset)) {
    locate(machine, Op::Index, container, key);
  }
  if (key.is(Tag::Unset)) { // index-needs-place
    const bool isTheValue = !native_ && machine.findHook(Op::Dereference, container) == nullptr;
    return isTheValue ? container : requireHook(machine, Op::Dereference, container);
  }
  if (container.is(Tag::Array)) {
    return elementsOf(container)[static_cast<std::size_t>(key.integer)];
  }
  if (container.is(Tag::String)) {
    const auto [start, size] = characterAt(textOf(container), key.integer);
    return machine.heap.string(textOf(container).substr(start, size));
  }
  const Value* entry = container.as<Object>().members.find(key);
  if (entry == nullptr) {
    runtimeError("the Dict has no key {}", quote(textOf(key)));
  }
  return *entry;
}

Value ObjectTalk::setIndex(Machine& machine, Value container, Value key, Value value) const {
  if (key.is(Tag::Unset)) {
    return requireHook(machine, Op::Assign, container, {&value, 1});
  }
  if (container.is(Tag::Map)) {
    machine.heap.put(container.as<Object>(), key, value);
    return value;
  }
  locate(machine, Op::Index, container, key); // again, since the right side may have shortened a string
  if (container.is(Tag::Array)) {
    return elementsOf(container)[static_cast<std::size_t>(key.integer)] = value;
  }
  const std::string replacement = machine.text(value);
  const auto [start, size] = characterAt(textOf(container), key.integer);
  auto& string = container.as<String>();
  string.text.replace(start, size, replacement.substr(0, characterAt(replacement, 0).second));
  string.hash = 0;
  return machine.heap.string(string.text);
}

void ObjectTalk::addEntry(Machine& machine, Value map, Value key, Value value) const {
  if (map.as<Object>().members.find(key) == nullptr) { // the first of two equal keys wins
    machine.heap.put(map.as<Object>(), key, value);
  }
}

Value ObjectTalk::iterate(Machine& machine, Value sequence) const {
  if (sequence.is(Tag::Iterator)) {
    return sequence;
  }
  return sequence.is(Tag::Object) ? requireHook(machine, Op::Iterate, sequence) : Semantics::iterate(machine, sequence);
}

std::optional<Value> ObjectTalk::advance(Machine& machine, Value iteration) const {
  if (machine.truthy(requireHook(machine, Op::Done, iteration))) {
    return std::nullopt;
  }
  return requireHook(machine, Op::Next, iteration);
}

} // namespace polyexpr::dialects::objecttalk
