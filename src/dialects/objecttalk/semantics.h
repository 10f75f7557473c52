#pragma once

#include "dialects/objecttalk/objecttalk.h"
#include "eval/primitives.h"

namespace polyexpr::dialects::objecttalk {

using namespace eval; // NOLINT(google-build-using-namespace): private to this folder

/// The names of a value's class and of its ancestors, as upstream has them.
std::vector<std::string_view> lineageOf(Value value);

/// Whether it is a built-in hook as a method, such as `__add__`, that still lacks its receiver.
bool isOperatorByName(Value function);

/// Checks the key of a built-in container, and converts it.
void locateElement(Machine& machine, Value container, Value& key);
/// The key has been located, but the container may have changed since.
Value readElement(Machine& machine, Value container, Value key);

class ObjectTalk final : public Semantics {
public:
  explicit ObjectTalk(bool native);

  // semantics.cpp: operators and text
  std::string typeName(Value value) const override;
  std::string floatText(double value) const override;
  std::string describe(Machine& machine, Value value) const override;
  std::string quoted(std::string_view text) const override;
  Value apply(Machine& machine, ir::Op op, Value left, Value right) const override;

  // conversions.cpp
  Value convert(Machine& machine, Value value, ir::Kind kind) const override;

  // builtins.cpp: global functions, and the methods of built-in values
  Value global(Machine& machine, std::string_view name) const override;
  const Builtin* builtin(std::string_view name) const override;
  /// Unbound. Nothing unless the built-in class of that kind defines it; Kind::Object stands for the root class.
  std::optional<Value> builtinMethod(Machine& machine, ir::Kind kind, std::string_view name) const;
  /// Whether the built-in class of that kind defines the hook, and so hides any that `Object` is given.
  bool definesHook(ir::Kind kind, ir::Op op) const;

  // members.cpp: members, places and iteration
  const Value* findHook(Machine& machine, ir::Op op, Value receiver) const override;
  Value getInherited(Machine& machine, Object& type, Value name) const override;
  Value getMember(Machine& machine, Value object, Value name) const override;
  void setMember(Machine& machine, Value object, Value name, Value value) const override;
  Value getIndex(Machine& machine, Value container, Value key) const override;
  Value setIndex(Machine& machine, Value container, Value key, Value value, bool isUsed) const override;
  void locate(Machine& machine, ir::Op op, Value& container, Value& key) const override;
  void addEntry(Machine& machine, Value map, Value key, Value value) const override;
  Value iterate(Machine& machine, Value sequence) const override;
  std::optional<Value> advance(Machine& machine, Value iteration) const override;

private:
  /// Unbound.
  std::optional<Value> findMember(Machine& machine, Value object, Value name) const;
  Value requireHook(Machine& machine, ir::Op op, Value receiver, Arguments arguments = {}) const;

  bool native_;
};

} // namespace polyexpr::dialects::objecttalk
