#pragma once

// A dialect's rows, read once. The machine, the static check, the translator, completion and the manual look here.

#include "runtime/library/row.h"

#include <unordered_map>

namespace polyexpr::library {

struct Function : eval::Builtin {
  std::string_view owner;
  std::string_view signature;
  Intrinsic intrinsic = Intrinsic::None;
  Effect effect = Effect::Pure;
  std::string_view helper;

  bool isOutsideScope() const { return signature.empty(); }
  bool isConstant() const { return !signature.empty() && !signature.starts_with('('); }
  bool changesReceiver() const { return effect == Effect::Changes || effect == Effect::ChangesAndCalls; }
  /// As they are written, without the receiver's or a rest parameter's.
  std::vector<std::string_view> parameterTypes() const;
  /// Empty if it gives nothing.
  std::string_view resultType() const;
  /// What a Builtin node calls it by.
  std::string id() const;
  /// The function as a value, or the constant's value.
  eval::Value value(eval::Machine& machine) const;
};

/// For types that are written as kinds are named, or as "number" or "any", with "|" between them and "?" for null.
ir::KindSet kindsNamed(std::string_view type);

class Catalog {
public:
  Catalog(std::initializer_list<Group> groups, ir::KindSet (*kindsOf)(std::string_view type) = kindsNamed);
  Catalog(const Catalog&) = delete;
  Catalog& operator=(const Catalog&) = delete;

  /// In the order of the rows.
  std::span<const Function> all() const { return functions_; }
  /// The groups of one owner stand side by side.
  std::span<const Function> of(std::string_view owner) const;
  /// Whatever their owners.
  std::span<const Function* const> named(std::string_view name) const;
  /// Null if there is none. Throws the error that says so if it is outside our scope.
  const Function* find(std::string_view owner, std::string_view name) const;
  const Function& withId(std::string_view id) const;

  std::vector<std::string_view> globalNames() const { return globals(false); }
  std::vector<std::string_view> unsupportedGlobalNames() const { return globals(true); }

private:
  std::vector<std::string_view> globals(bool outsideScope) const;

  std::vector<Function> functions_;
  std::unordered_map<std::string_view, std::vector<const Function*>> byName_;
};

} // namespace polyexpr::library
