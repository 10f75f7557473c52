#pragma once

// The built-in classes. Their methods are rows of the library; a class becomes a value only when a program asks for it.

#include "dialects/objecttalk/semantics.h"

namespace polyexpr::dialects::objecttalk {

/// As upstream has it, so "Object" for null.
std::string_view classNameOf(Value value);

Object& builtinClass(Machine& machine, std::string_view name);
Object& classOf(Machine& machine, Value value);

inline bool isInstanceOf(Value value, std::string_view builtIn) {
  const Object* type = value.is(Tag::Object) ? value.as<Object>().parent : nullptr;
  return type != nullptr && type->builtIn && type->name->text == builtIn;
}

/// An instance of a built-in class keeps its state under integer keys, which no program can write.
enum class Part : std::uint8_t { Container, Key, Elements, Kinds };
/// Null if it has none.
Value partOf(Value instance, Part part);
void setPart(Machine& machine, Value instance, Part part, Value value);

} // namespace polyexpr::dialects::objecttalk
