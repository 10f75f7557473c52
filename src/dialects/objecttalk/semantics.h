#pragma once

#include "dialects/objecttalk/objecttalk.h"
#include "runtime/eval/primitives.h"

namespace polyexpr::dialects::objecttalk {

using namespace eval; // NOLINT(google-build-using-namespace): private to this folder

/// `left == right` without hooks.
bool areEqual(Machine& machine, Value left, Value right);
/// A new Dict with the entries of both. The second's win.
Value mergedDict(Machine& machine, Value first, Value second);

/// Unbound.
std::optional<Value> findMember(Machine& machine, Value object, Value name);
[[noreturn]] void rejectMember(Machine& machine, Value object, std::string_view name);

/// `index` as a position in an Array or a String.
std::size_t positionIn(Machine& machine, Value sequence, Value index);
[[noreturn]] void rejectKey(Value key);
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

  // classes.cpp: global names and built-in classes
  Value global(Machine& machine, std::string_view name) const override;
  Value allocate(Machine& machine, Object& type) const override;
  bool initialize(Machine& machine, Value fresh, Arguments arguments) const override;

  // faults.cpp: upstream's words for an error
  std::optional<std::string> faultText(const Fault& fault) const override;
  std::string caughtText(const Error& error) const override;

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
  /// Whether the built-in class of that kind defines the hook, and so hides any that `Object` is given.
  bool definesHook(ir::Kind kind, ir::Op op) const;
  Value requireHook(Machine& machine, ir::Op op, Value receiver, Arguments arguments = {}) const;

  bool native_;
};

} // namespace polyexpr::dialects::objecttalk
