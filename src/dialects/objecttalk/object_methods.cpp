// The methods that every value has, and reflection.

#include "dialects/objecttalk/library.h"

#include "base/text/unicode.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using namespace library;
using ir::Op;
using enum Intrinsic;

/// Null for a value that has no members of its own.
Table* ownMembers(Value value) {
  return value.is(Tag::Object) || value.is(Tag::Class) ? &value.as<Object>().members : nullptr;
}

Value json(Machine& machine, Arguments arguments) {
  return arguments[0].is(Tag::String) ? machine.heap.string(machine.semantics.quoted(textOf(arguments[0])))
                                      : text(machine, arguments);
}

/// Sees neither a Dict's entries, nor what a class inherits.
Value hasMember(Machine& machine, Arguments arguments) {
  const Value owner = arguments[0];
  const Value name = arguments[1];
  Table* own = ownMembers(owner);
  const auto isRow = [&](const Function* row) { return row->owner == "Object" || row->owner == classNameOf(owner); };
  return Value::ofBool((own != nullptr && own->find(name) != nullptr) ||
                       machine.lookUp(&classOf(machine, owner), name) != nullptr ||
                       std::ranges::any_of(catalog().named(textOf(name)), isRow));
}

Value getUnbound(Machine& machine, Arguments arguments) {
  const std::optional<Value> member = findMember(machine, arguments[0], arguments[1]);
  if (!member) {
    rejectMember(machine, arguments[0], textOf(arguments[1]));
  }
  return *member;
}

Value setByName(Machine& machine, Arguments arguments) {
  machine.semantics.setMember(machine, arguments[0], text(machine, arguments.subspan(1)), arguments[2]);
  return arguments[2];
}

Value unsetByName(Machine& machine, Arguments arguments) {
  Table* own = ownMembers(arguments[0]);
  if (own != nullptr && arguments[0].object->builtIn) {
    unsupported(ErrorKind::Runtime, {}, "changing a built-in class");
  }
  if (const Value* member = own != nullptr ? own->find(arguments[1]) : nullptr) {
    own->remove(*member);
  } else if (!arguments[0].is(Tag::Class)) { // upstream's message is garbled
    raiseAs(fmt::format("Unknown member [%.*s] in instance of class [{}]", textOf(arguments[1]).size()),
            fmt::format("{} has no member {} of its own", machine.semantics.typeName(arguments[0]),
                        quote(textOf(arguments[1]))));
  }
  return {};
}

Value unsetAll(Machine& machine, Arguments arguments) {
  if (arguments[0].is(Tag::Object)) {
    for (const Value name : elementsOf(memberNames(machine, arguments))) {
      unsetByName(machine, std::array{arguments[0], name});
    }
  }
  return {};
}

Value getClass(Machine& machine, Arguments arguments) {
  return Value::ofObject(Tag::Class, &classOf(machine, arguments[0]));
}

/// A class answers for its instances.
Value isKindOf(Machine& machine, Arguments arguments) {
  const Object* type = arguments[0].is(Tag::Class) ? &arguments[0].as<Object>() : &classOf(machine, arguments[0]);
  while (type != nullptr && type->name->text != textOf(arguments[1])) {
    type = type->parent;
  }
  return Value::ofBool(type != nullptr);
}

Value callReceiver(Machine& machine, Arguments arguments) { return machine.call(arguments[0], arguments.subspan(1)); }

Value setParent(Machine& /*machine*/, Arguments arguments) {
  auto& type = arguments[0].as<Object>();
  if (type.builtIn || type.parent == nullptr || arguments[1].object->builtIn) {
    unsupported(ErrorKind::Runtime, {}, "changing or deriving from a built-in class");
  }
  for (const Object* ancestor = &arguments[1].as<Object>(); ancestor != nullptr; ancestor = ancestor->parent) {
    if (ancestor == &type) {
      runtimeError("a class cannot derive from itself");
    }
  }
  type.parent = &arguments[1].as<Object>();
  return {};
}

Value className(Machine& machine, Arguments arguments) {
  return stringOf(machine, arguments[0].as<Object>().name->text);
}

Value hasParent(Machine& /*machine*/, Arguments arguments) {
  return Value::ofBool(arguments[0].as<Object>().parent != nullptr);
}

Value getParent(Machine& /*machine*/, Arguments arguments) {
  Object* parent = arguments[0].as<Object>().parent;
  if (parent == nullptr) {
    runtimeError("the class Object has no parent");
  }
  return Value::ofObject(Tag::Class, parent);
}

} // namespace

Value memberNames(Machine& machine, Arguments arguments) {
  const Value owner = arguments[0];
  const Value names = machine.heap.array({});
  const bool isBuiltIn = owner.is(Tag::Class) && owner.object->builtIn;
  if (isBuiltIn || (owner.is(Tag::Class) && owner.as<Object>().parent == nullptr)) {
    for (const Function& method : catalog().of(owner.as<Object>().name->text)) {
      appendString(machine, names, method.name);
    }
  }
  if (const Table* own = isBuiltIn ? nullptr : ownMembers(owner)) {
    for (const Table::Entry& entry : *own) {
      if (entry.key.is(Tag::String)) {
        appendString(machine, names, textOf(entry.key));
      }
    }
  }
  return names;
}

Rows objectMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"boolean", "() -> bool", Op::ToBool},
      {"integer", "() -> integer", Op::ToInteger},
      {"real", "() -> real", Op::ToReal},
      {"string", "() -> string", {Op::ToString, Text}},
      {"json", "() -> string", json},
      {"has", "(name: string) -> bool", hasMember},
      {"set", "(name: string, value: any) -> any", setByName, Effect::Changes},
      {"get", "(name: string) -> any", getUnbound},
      {"unset", "(name: string)", unsetByName, Effect::Changes},
      {"unsetAll", "()", unsetAll, Effect::Changes},
      {"__eq__", "(other: any) -> bool", Op::Equal},
      {"__ne__", "(other: any) -> bool", Op::NotEqual},
      {"getClass", "() -> class", getClass},
      {"isKindOf", "(name: string) -> bool", isKindOf, Effect::Pure, "isKindOf_object"},
  });
  return rows;
}

Rows classMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"__call__", "(...arguments) -> any", callReceiver, Effect::Calls},
      {"__parent__", "(parent: class)", setParent, Effect::Changes},
      {"getName", "() -> string", className},
      {"hasParent", "() -> bool", hasParent},
      {"getParent", "() -> class", getParent},
      {"isKindOf", "(name: string) -> bool", isKindOf},
  });
  return rows;
}

Rows functionMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"__call__", "(...arguments) -> any", callReceiver, Effect::Calls},
  });
  return rows;
}

} // namespace polyexpr::dialects::objecttalk
