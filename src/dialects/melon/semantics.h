#pragma once

#include "dialects/melon/melon.h"
#include "runtime/eval/primitives.h"

namespace polyexpr::dialects::melon {

using namespace eval; // NOLINT(google-build-using-namespace): private to this folder

/// Looks among the own keys of `object`, through the key's hooks. Also gives the hash that a new entry would have.
std::pair<Value*, std::uint32_t> findOwn(Machine& machine, Object& object, Value key);
/// Sets an own member, with no hook of the object's.
void plainWrite(Machine& machine, Value object, Value key, Value value);

class Melon final : public Semantics {
public:
  explicit Melon(bool native);

  // semantics.cpp: operators and text
  std::string typeName(Value value) const override;
  std::string floatText(double value) const override;
  std::string describe(Machine& machine, Value value) const override;
  Value apply(Machine& machine, ir::Op op, Value left, Value right) const override;
  Value iterate(Machine& machine, Value sequence) const override;
  std::optional<Value> advance(Machine& machine, Value iteration) const override;
  std::optional<std::int64_t> shiftWord(ir::Op op, std::int64_t value, std::int64_t count) const override;
  bool compareUnordered(ir::Op op) const override;
  int orderFromHook(const number::Number& difference) const override;
  std::vector<Value> emptyRest() const override;
  bool isUndefinedUpstream(ir::Op op, Value left, Value right) const override;

  // modules.cpp: the global objects and the hooks' symbols
  Value global(Machine& machine, std::string_view name) const override;
  Value hookKey(Machine& machine, const Hook& hook) const override;
  static std::vector<Hook> allHooks();

  // members.cpp: keys, members and elements
  bool hookApplies(Machine& machine, ir::Op op, Value hook, Value receiver, Arguments arguments) const override;
  Value getMember(Machine& machine, Value object, Value name) const override;
  void setMember(Machine& machine, Value object, Value name, Value value) const override;
  Value getIndex(Machine& machine, Value container, Value key) const override;
  Value setIndex(Machine& machine, Value container, Value key, Value value, bool isUsed) const override;
  Value slice(Machine& machine, Value container, Value first, Value last) const override;
  void addEntry(Machine& machine, Value map, Value key, Value value) const override;

private:
  bool native_;
};

} // namespace polyexpr::dialects::melon
