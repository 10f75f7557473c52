#include "dialects/objecttalk/classes.h"

#include "dialects/objecttalk/set.h"

namespace polyexpr::dialects::objecttalk {
namespace {

/// A class is kept in a global of this prefix, where a program that assigns its name cannot reach it.
constexpr std::string_view classPrefix = "class ";

std::string_view parentOf(std::string_view name) {
  static constexpr auto parents = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"Boolean", "Primitive"},
      {"Integer", "Primitive"},
      {"Real", "Primitive"},
      {"String", "Primitive"},
      {"Function", "Primitive"},
      {"Array", "Collection"},
      {"Dict", "Collection"},
      {"Set", "Collection"},
      {"Class", "Internal"},
      {"BoundFunction", "Internal"},
      {"ByteCodeFunction", "Internal"},
      {"Closure", "Internal"},
      {"Iterator", "Internal"},
      {"Reference", "Internal"},
      {"Cout", "Stream"},
      {"Cerr", "Stream"},
  });
  for (const auto& [child, parent] : parents) {
    if (child == name) {
      return parent;
    }
  }
  return name.ends_with("Iterator") ? "Iterator" : name.ends_with("Reference") ? "Reference" : "Object";
}

Value makeClass(Machine& machine, std::string_view name) {
  const bool isRoot = name == "Object"; // which a program may derive from and add to
  const Value type = machine.heap.object(Tag::Class, isRoot ? nullptr : &builtinClass(machine, parentOf(name)));
  type.as<Object>().name = &machine.heap.string(name).as<String>();
  type.object->builtIn = !isRoot;
  if (!isRoot) {
    for (const library::Function& method : catalog().of(name)) {
      if (!method.isOutsideScope()) {
        machine.heap.put(type.as<Object>(), machine.heap.name(method.name), method.value(machine));
      }
    }
  }
  return type;
}

Value keyOf(Part part) { return Value::ofInt(static_cast<int>(part)); }

} // namespace

std::string_view classNameOf(Value value) {
  switch (value.isWordReal() ? Tag::Real : value.tag) {
  case Tag::Bool: return "Boolean";
  case Tag::Int:
  case Tag::BigInt: return "Integer";
  case Tag::Float:
  case Tag::Real: return "Real";
  case Tag::String: return "String";
  case Tag::Builtin: return "Function";
  case Tag::Array: return "Array";
  case Tag::Map: return "Dict";
  case Tag::Class: return "Class";
  case Tag::Bound: return "BoundFunction";
  case Tag::Closure: return value.as<Closure>().routine.copiesVariables ? "Closure" : "ByteCodeFunction";
  case Tag::Object: return value.as<Object>().parent->name->text;
  case Tag::Iterator:
    switch (value.as<Iterator>().record.tag) {
    case Tag::Array: return "ArrayIterator";
    case Tag::String: return "StringIterator";
    case Tag::Range: return "RangeIterator";
    default: return "SetIterator";
    }
  default: return "Object";
  }
}

Object& builtinClass(Machine& machine, std::string_view name) {
  return machine.global(std::string(classPrefix).append(name)).value.as<Object>();
}

Object& classOf(Machine& machine, Value value) {
  return value.is(Tag::Object) ? *value.as<Object>().parent : builtinClass(machine, classNameOf(value));
}

Value partOf(Value instance, Part part) {
  const Value* found = instance.is(Tag::Object) ? instance.as<Object>().members.find(keyOf(part)) : nullptr;
  return found != nullptr ? *found : Value{};
}

void setPart(Machine& machine, Value instance, Part part, Value value) {
  machine.heap.put(instance.as<Object>(), keyOf(part), value);
}

Value ObjectTalk::global(Machine& machine, std::string_view name) const {
  if (name.starts_with(classPrefix)) {
    return makeClass(machine, name.substr(classPrefix.size()));
  }
  if (std::ranges::count(syntax().scopes.builtins, name) == 0) {
    return Value::unset();
  }
  const library::Function& row = *catalog().find("", name);
  return row.signature == "class" ? Value::ofObject(Tag::Class, &builtinClass(machine, name)) : row.value(machine);
}

Value ObjectTalk::allocate(Machine& machine, Object& type) const {
  const std::string_view name = type.name->text;
  for (const Value zero :
       {Value::ofBool(false), Value::ofInt(0), machine.real(0), machine.heap.string({}), machine.heap.array({}),
        machine.heap.object(Tag::Map), Value::ofBuiltin(catalog().withId("nothing"))}) {
    if (classNameOf(zero) == name) {
      return zero;
    }
  }
  return name == "Set" ? Set::make(machine).value() : Semantics::allocate(machine, type);
}

bool ObjectTalk::initialize(Machine& machine, Value fresh, Arguments arguments) const {
  const library::Function* initializer = catalog().find(classNameOf(fresh), "__init__");
  if (initializer != nullptr) {
    machine.call(Value::ofBuiltin(*initializer), fresh, arguments);
  }
  return initializer != nullptr;
}

} // namespace polyexpr::dialects::objecttalk
