#pragma once

#include "dialects/objecttalk/objecttalk.h"
#include "eval/primitives.h"

namespace polyexpr::dialects::objecttalk {

using namespace eval; // NOLINT(google-build-using-namespace): private to this folder

class ObjectTalk final : public Semantics {
public:
  explicit ObjectTalk(bool native);

  // semantics.cpp: operators and text
  std::string typeName(Value value) const override;
  std::string floatText(double value) const override;
  std::string describe(Machine& machine, Value value) const override;
  std::string quoted(const std::string& text) const override;
  Value apply(Machine& machine, ir::Op op, Value left, Value right) const override;

  // conversions.cpp
  Value convert(Machine& machine, Value value, ir::Kind kind) const override;

  // builtins.cpp: global functions, and the methods of built-in values
  Value global(Machine& machine, std::string_view name) const override;
  /// Unbound. Nothing if values of that kind have no such method.
  std::optional<Value> builtinMethod(Machine& machine, ir::Kind kind, std::string_view name) const;

  // members.cpp: members, places and iteration
  Value getMember(Machine& machine, Value object, Value name) const override;
  void setMember(Machine& machine, Value object, Value name, Value value) const override;
  Value getIndex(Machine& machine, Value container, Value key) const override;
  Value setIndex(Machine& machine, Value container, Value key, Value value) const override;
  void locate(Machine& machine, ir::Op op, Value& container, Value& key) const override;
  void addEntry(Machine& machine, Value map, Value key, Value value) const override;
  Value iterate(Machine& machine, Value sequence) const override;
  std::optional<Value> advance(Machine& machine, Value iteration) const override;

private:
  Value requireHook(Machine& machine, ir::Op op, Value receiver, Arguments arguments = {}) const;

  bool native_;
};

} // namespace polyexpr::dialects::objecttalk
