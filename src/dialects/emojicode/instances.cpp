// What the static check calls on in the trees that it makes, and the instances of the built-in classes.

#include "dialects/emojicode/library.h"

#include "base/text/unicode.h"
#include "dialects/emojicode/builtin_types.h"
#include "dialects/emojicode/words.h"

namespace polyexpr::dialects::emojicode {
namespace {

using namespace eval;
using namespace library;

/// The static check guarantees each kind, unless a prompt has since declared a variable again with another type.
[[noreturn]] void rejectStaleType() {
  runtimeError("a variable no longer has the type that this code was checked with");
}

/// Takes its name, its parent or null, and for a value type the names of its fields that may be value types.
Value makeClass(Machine& machine, Arguments arguments) {
  const Value type =
      machine.heap.object(Tag::Class, arguments[1].is(Tag::Class) ? &arguments[1].as<Object>() : nullptr);
  type.as<Object>().name = &arguments[0].as<String>();
  if (arguments.size() > 2) {
    markValueType(machine, type.as<Object>(), arguments[2]);
  }
  return type;
}

Value allocate(Machine& machine, Arguments arguments) {
  if (!arguments[0].is(Tag::Class)) {
    rejectStaleType();
  }
  return machine.heap.object(Tag::Object, &arguments[0].as<Object>());
}

Value makeEnumerator(Machine& machine, Arguments arguments) {
  const Value value = allocate(machine, arguments);
  value.as<Object>().name = &arguments[1].as<String>();
  return value;
}

/// The second argument is a class, or the name of a built-in type.
Value cast(Machine& machine, Arguments arguments) {
  if (arguments[1].is(Tag::String)) {
    return machine.semantics.typeName(arguments[0]) == textOf(arguments[1]) ? arguments[0] : Value{};
  }
  const Object* type = arguments[0].is(Tag::Object) ? arguments[0].as<Object>().parent : nullptr;
  while (type != nullptr && type != arguments[1].object) {
    type = type->parent;
  }
  return type != nullptr ? arguments[0] : Value{};
}

Value castToProtocol(Machine& machine, Arguments arguments) {
  const Value value = arguments[0];
  const std::string_view protocol = textOf(arguments[1]);
  if (const Definition* builtIn = builtinDefinition(machine.semantics.typeName(value))) {
    return std::ranges::count(builtIn->protocols, protocol, &Type::text) != 0 ? value : Value{};
  }
  const Value key = machine.heap.string(std::string(words::conforms).append(protocol));
  return value.is(Tag::Object) && machine.lookUp(value.as<Object>().parent, key) != nullptr ? value : Value{};
}

Value label(Machine& /*machine*/, Arguments arguments) {
  if (arguments[0].onHeap()) {
    arguments[0].object->label = static_cast<std::uint32_t>(arguments[1].integer);
  }
  return arguments[0];
}

Value castByLabel(Machine& /*machine*/, Arguments arguments) {
  if (arguments[0].onHeap() && arguments[0].object->label == eval::HeapObject::foreignLabel) {
    unsupported(ErrorKind::Runtime, {}, "a cast of a list or dictionary that came from outside in a ⚪");
  }
  return arguments[0].onHeap() && arguments[0].object->label == arguments[1].integer ? arguments[0] : Value{};
}

Value insist(Machine& machine, Arguments arguments) {
  if (arguments[0].is(Tag::Raised)) {
    const Value message =
        machine.semantics.getMember(machine, arguments[0].as<Cell>().value, stringOf(machine, words::message));
    runtimeError("'🍺' met the error {}", quote(machine.text(message)));
  }
  return arguments[0];
}

Value ownValue(Machine& machine, Arguments arguments) { return own(machine, arguments[0]); }

Value ownElement(Machine& machine, Arguments arguments) {
  const Value element = own(machine, elementAt(machine, arguments));
  setElement(machine, std::array{arguments[0], arguments[1], element});
  return element;
}

// Upstream does not copy a shared list when one of its elements changes in place, so its copies change too.
Value ownHolder(Machine& machine, Arguments arguments) {
  return isNative(machine) ? arguments[0] : own(machine, arguments[0]);
}

Value heldElement(Machine& machine, Arguments arguments) {
  return isNative(machine) ? elementAt(machine, arguments) : ownElement(machine, arguments);
}

Value keyOf(Part part) { return Value::ofInt(static_cast<int>(part)); }

} // namespace

Value setExitStatus(Machine& machine, Arguments arguments) {
  machine.observations.exitStatus = static_cast<int>(wrap(numberOf(arguments[0])) & 0xFF);
  return {};
}

Value builtinClass(Machine& machine, std::string_view name) {
  return machine.global(std::string(words::classPrefix).append(name)).value;
}

Value instanceWith(Machine& machine, std::string_view className, Value content) {
  const Value instance = allocate(machine, std::array{builtinClass(machine, className)});
  setPart(machine, instance, Part::Content, content);
  return instance;
}

void setPart(Machine& machine, Value instance, Part part, Value value) {
  machine.heap.put(instance.as<Object>(), keyOf(part), value);
}

Value& partOf(Value instance, Part part, ir::KindSet wanted) {
  Value* found = instance.as<Object>().members.find(keyOf(part));
  if (found == nullptr || !wanted.has(found->kind())) {
    rejectStaleType();
  }
  return *found;
}

Value sendTo(Machine& machine, Value receiver, std::string_view key, Arguments arguments) {
  return machine.call(machine.semantics.getMember(machine, receiver, stringOf(machine, key)), receiver, arguments);
}

Rows internalFunctions() {
  static constexpr auto rows = std::to_array<Row>({
      {"copy", "(value: T) -> T", [](Machine& machine, Arguments arguments) { return copyOf(machine, arguments[0]); }},
      {"overwrite", "(copy: T, old: T) -> T",
       [](Machine& machine, Arguments arguments) { return overwrite(machine, arguments[0], arguments[1]); }},
      {"own", "(value: T) -> T", {FastPath::Unshared, ownValue}},
      {"own holder", "(list: 🍨🐚T🍆) -> 🍨🐚T🍆", {FastPath::Unshared, ownHolder}},
      {"own element", "(list: 🍨🐚T🍆, index: 🔢) -> T", ownElement, Effect::Changes},
      {"held element", "(list: 🍨🐚T🍆, index: 🔢) -> T", heldElement, Effect::Changes},
      {"class", "(name: 🔡, parent: T, ...inlineFields) -> T", makeClass},
      {"built-in class", "(name: 🔡) -> T",
       [](Machine& machine, Arguments arguments) { return builtinClass(machine, textOf(arguments[0])); }},
      {"allocate", "(type: A) -> T", allocate},
      {"enumerator", "(type: A, name: 🔡) -> T", makeEnumerator},
      {"cast", "(value: A, type: E) -> 🍬T", cast},
      {"cast to protocol", "(value: A, name: 🔡) -> 🍬T", castToProtocol},
      {"label", "(value: T, label: 🔢) -> T", label},
      {"cast by label", "(value: A, label: 🔢) -> 🍬T", castByLabel},
      {"raise", "(error: 🚧) -> T",
       [](Machine& machine, Arguments arguments) {
         return Value::ofObject(Tag::Raised, machine.heap.make<Cell>(arguments[0]));
       }},
      {"has raised", "(result: T) -> 👌",
       [](Machine&, Arguments arguments) { return Value::ofBool(arguments[0].is(Tag::Raised)); }},
      {"error of", "(result: T) -> 🚧", [](Machine&, Arguments arguments) { return arguments[0].as<Cell>().value; }},
      {"insist", "(result: T) -> T", insist},
      {"exit", "(status: 🔢)", setExitStatus, Effect::Outside},
  });
  return rows;
}

} // namespace polyexpr::dialects::emojicode
