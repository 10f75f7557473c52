// `a[i]` on an instance calls `__index__` once, for a place object. After `locate` such a place stands where the
// container stood, with an unset key.

#include "dialects/objecttalk/classes.h"

#include "base/text/unicode.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using ir::Kind;
using ir::Op;

bool hasMembers(Value value) { return value.is(Tag::Object) || value.is(Tag::Class) || value.is(Tag::Map); }

/// The methods of the root class, which a class finds before its own members.
bool isRootHook(Op op) { return ir::equalityOps.has(op); }

const Value* addedToRoot(Machine& machine, Value name) { return machine.lookUp(machine.sharedMembers(), name); }

std::optional<Value> builtinMethod(Machine& machine, std::string_view className, std::string_view name) {
  const bool isMended = name == "__power__" && !machine.semantics.numbers.machineNumbers; // broken-power
  const library::Function* method = catalog().find(className, isMended ? "__pow__" : name);
  return method != nullptr ? std::optional(Value::ofBuiltin(*method)) : std::nullopt;
}

} // namespace

void locateElement(Machine& machine, Value container, Value& key) {
  const Semantics& semantics = machine.semantics;
  if (container.is(Tag::Array) || container.is(Tag::String)) {
    key = key.is(Tag::Int) ? key : semantics.convert(machine, key, Kind::Integer);
    positionIn(machine, container, key);
  } else if (container.is(Tag::Map)) {
    key = semantics.convert(machine, key, Kind::String); // a copy, so that no later change to a string moves an entry
  } else {
    machine.raise({.cause = Fault::Cause::NoOperator, .subject = container, .op = Op::Index},
                  semantics.indexError(container, key));
  }
}

Value readElement(Machine& machine, Value container, Value key) {
  if (!container.is(Tag::Map) || !key.is(Tag::String)) {
    locateElement(machine, container, key);
  }
  if (container.is(Tag::Array)) {
    return elementsOf(container)[static_cast<std::size_t>(key.integer)];
  }
  if (container.is(Tag::String)) {
    return machine.heap.string(container.as<String>().character(machine.heap, static_cast<std::size_t>(key.integer)));
  }
  const Value* entry = container.as<Object>().members.find(key);
  if (entry == nullptr) {
    rejectKey(key);
  }
  return *entry;
}

// Hooks and members are found in one order: a Dict's entries; the value's built-in class; what has been added to the
// root class, or else is built into it; and last a class's own members.

bool ObjectTalk::definesHook(Kind kind, Op op) const {
  switch (op) {
  case Op::Equal:
  case Op::NotEqual: return (ir::scalarKinds - Kind::Null).has(kind);
  case Op::Index: return kind == Kind::Array || kind == Kind::String || kind == Kind::Map;
  case Op::Iterate: return kind == Kind::Array || kind == Kind::String || kind == Kind::Iterator;
  case Op::Done:
  case Op::Next: return kind == Kind::Iterator;
  case Op::Call: return kind == Kind::Function || kind == Kind::Class;
  case Op::Initialize: return kind == Kind::Array || kind == Kind::Map;
  default:
    return operands.find(op, kind, kind) != types::Domain::None || operands.find(op, kind) != types::Domain::None;
  }
}

const Value* ObjectTalk::findHook(Machine& machine, Op op, Value receiver) const {
  const Value name = machine.hookKey(op);
  if (op == Op::Member) { // only an instance has it
    return nullptr;
  }
  if (const Value* entry = receiver.is(Tag::Map) ? receiver.as<Object>().members.find(name) : nullptr) {
    return entry;
  }
  if (definesHook(receiver.kind(), op)) {
    return nullptr;
  }
  const Value* added = addedToRoot(machine, name);
  return added != nullptr || isRootHook(op) || !receiver.is(Tag::Class) ? added
                                                                        : machine.lookUp(&receiver.as<Object>(), name);
}

std::optional<Value> findMember(Machine& machine, Value object, Value name) {
  const auto among = [&](bool applies) {
    const Value* member = applies ? machine.lookUp(&object.as<Object>(), name) : nullptr;
    return member != nullptr ? std::optional(*member) : std::nullopt;
  };
  std::optional<Value> found = among(object.is(Tag::Object) || object.is(Tag::Map));
  if (!found && !object.is(Tag::Object) && !object.is(Tag::Null)) {
    found = builtinMethod(machine, classNameOf(object), textOf(name));
  }
  if (const Value* added = found ? nullptr : addedToRoot(machine, name)) {
    found = *added;
  }
  found = found ? found : builtinMethod(machine, "Object", textOf(name));
  return found ? found : among(object.is(Tag::Class));
}

Value ObjectTalk::requireHook(Machine& machine, Op op, Value receiver, Arguments arguments) const {
  const std::optional<Value> result = machine.tryHook(op, receiver, arguments);
  if (!result) {
    rejectMember(machine, receiver, textOf(machine.hookKey(op)));
  }
  return *result;
}

Value ObjectTalk::getInherited(Machine& machine, Object& type, Value name) const {
  const Value* own = machine.lookUp(type.parent, name);
  const std::optional<Value> member = own != nullptr ? *own : builtinMethod(machine, "Object", textOf(name));
  if (!member) {
    raiseAs(fmt::format("Unknown member [{}] in superclass of [Class]", textOf(name)),
            fmt::format("the parent of {} has no member {}", type.name->text, quote(textOf(name))));
  }
  return *member;
}

Value ObjectTalk::getMember(Machine& machine, Value object, Value name) const {
  if (const std::optional<Value> member = findMember(machine, object, name)) {
    return members.binds(*member, false) ? machine.heap.bind(*member, object) : *member;
  }
  if (const Value copy = machine.heap.string(textOf(name)); !native_) { // dead-member-hook
    if (const auto result = machine.tryHook(Op::Member, object, {&copy, 1})) {
      return *result;
    }
  }
  rejectMember(machine, object, textOf(name));
}

void ObjectTalk::setMember(Machine& machine, Value object, Value name, Value value) const {
  if (!hasMembers(object)) {
    unsupported(ErrorKind::Runtime, {}, "a field on a built-in " + typeName(object));
  }
  if (object.object->builtIn) {
    unsupported(ErrorKind::Runtime, {}, "changing a built-in class");
  }
  if (object.is(Tag::Class) && object.as<Object>().parent == nullptr) {
    machine.shareMembersOf(object.as<Object>());
  }
  machine.heap.put(object.as<Object>(), name, value);
}

void ObjectTalk::locate(Machine& machine, Op /*op*/, Value& container, Value& key) const {
  if (container.is(Tag::Object) || (!container.is(Tag::Array) && machine.findHook(Op::Index, container) != nullptr)) {
    container = requireHook(machine, Op::Index, container, {&key, 1});
    key = Value::unset();
  } else {
    locateElement(machine, container, key);
  }
}

Value ObjectTalk::getIndex(Machine& machine, Value container, Value key) const {
  if (!key.is(Tag::Unset) && !container.is(Tag::Array) && !container.is(Tag::String)) {
    locate(machine, Op::Index, container, key);
  }
  if (key.is(Tag::Unset)) { // index-needs-place
    const bool isTheValue = !native_ && machine.findHook(Op::Dereference, container) == nullptr;
    return isTheValue ? container : requireHook(machine, Op::Dereference, container);
  }
  return readElement(machine, container, key);
}

Value ObjectTalk::setIndex(Machine& machine, Value container, Value key, Value value, bool isUsed) const {
  if (key.is(Tag::Unset)) {
    return requireHook(machine, Op::Assign, container, {&value, 1});
  }
  if (container.is(Tag::Map)) {
    machine.heap.put(container.as<Object>(), key, value);
    return value;
  }
  locateElement(machine, container, key); // again, since the right side may have shortened a string
  const auto position = static_cast<std::size_t>(key.integer);
  if (container.is(Tag::Array)) {
    return elementsOf(container)[position] = value;
  }
  auto& string = container.as<String>();
  string.replaceCharacter(machine.heap, position, firstCharacter(machine.text(value)));
  return isUsed ? machine.heap.string(string.text) : value;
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
  if (sequence.is(Tag::Object) || (!sequence.is(Tag::Range) && machine.findHook(Op::Iterate, sequence) != nullptr)) {
    return requireHook(machine, Op::Iterate, sequence);
  }
  if (!ir::KindSet{Kind::Array, Kind::String, Kind::Range}.has(sequence.kind())) {
    machine.raise({.cause = Fault::Cause::NoOperator, .subject = sequence, .op = Op::Iterate},
                  "cannot loop over " + typeName(sequence));
  }
  const Value iterator = Semantics::iterate(machine, sequence);
  iterator.as<Iterator>().record = sequence; // tells its class also after it has ended
  return iterator;
}

std::optional<Value> ObjectTalk::advance(Machine& machine, Value iteration) const {
  if (machine.truthy(requireHook(machine, Op::Done, iteration))) {
    return std::nullopt;
  }
  return requireHook(machine, Op::Next, iteration);
}

} // namespace polyexpr::dialects::objecttalk
