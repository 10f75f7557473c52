#pragma once

// A member matches a value if it is == to it, and so after converting the value to the member's own type. Members are
// hashed, and a value is looked up once for each type that the set has held. Only a collection needs a scan.

#include "dialects/objecttalk/classes.h"

namespace polyexpr::dialects::objecttalk {

/// A view of an instance of the class Set.
class Set {
public:
  /// Any other value is a runtime error.
  Set(Machine& machine, Value instance);
  static Set make(Machine& machine);

  Value value() const { return instance_; }
  /// In the order of insertion.
  std::vector<Value> members() const;
  std::size_t size() const { return table().size(); }
  bool contains(Value value) const { return find(value) != nullptr; }
  bool equals(const Set& other) const;
  Set clone() const;
  Value iterator() const;

  /// Whether or not a member matches it.
  void add(Value value);
  void insert(Value value);
  void erase(Value value);
  void clear() { table().clear(); }

private:
  Table& table() const { return partOf(instance_, Part::Elements).as<Object>().members; }
  const Value* find(Value value) const;

  Machine& machine_;
  Value instance_;
};

} // namespace polyexpr::dialects::objecttalk
