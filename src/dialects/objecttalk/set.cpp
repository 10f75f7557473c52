#include "dialects/objecttalk/set.h"

#include "base/limits/stack.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using ir::Kind;

std::int64_t bitOf(Kind kind) { return std::int64_t{1} << static_cast<unsigned>(kind); }

bool isCollection(Value value) { return value.is(Tag::Array) || value.is(Tag::Map) || isInstanceOf(value, "Set"); }

} // namespace

Set::Set(Machine& machine, Value instance) : machine_(machine), instance_(instance) {
  if (!isInstanceOf(instance, "Set")) {
    raiseAs(fmt::format("Expected an object derived from [Set], not a [{}]", classNameOf(instance)),
            "expected a Set, not " + machine.semantics.typeName(instance));
  }
}

Set Set::make(Machine& machine) {
  const Value instance = machine.heap.object(Tag::Object, &builtinClass(machine, "Set"));
  setPart(machine, instance, Part::Elements, machine.heap.object(Tag::Object));
  setPart(machine, instance, Part::Kinds, Value::ofInt(0));
  return {machine, instance};
}

std::vector<Value> Set::members() const {
  std::vector<Value> all;
  for (const Table::Entry& entry : table()) {
    all.push_back(entry.key);
  }
  return all;
}

const Value* Set::find(Value value) const {
  Budget::tick();
  const std::int64_t held = partOf(instance_, Part::Kinds).integer;
  for (const Kind kind : ir::scalarKinds - Kind::Null) {
    if ((held & bitOf(kind)) != 0) {
      const Value converted = value.kind() == kind ? value : machine_.semantics.convert(machine_, value, kind);
      if (const Value* found = table().find(converted)) {
        return found;
      }
    }
  }
  if (classNameOf(value) != "Object" && !isCollection(value)) {
    return table().find(value);
  }
  for (const Table::Entry& entry : table()) { // all plain objects are equal, and collections go by their contents
    if (areEqual(machine_, entry.key, value)) {
      return &entry.value;
    }
  }
  return nullptr;
}

bool Set::equals(const Set& other) const {
  requireStack({});
  return instance_.object == other.instance_.object ||
         (size() == other.size() &&
          std::ranges::all_of(members(), [&](Value member) { return other.contains(member); }));
}

Set Set::clone() const {
  Set copy = make(machine_);
  copy.table().assign(machine_.heap, table());
  setPart(machine_, copy.instance_, Part::Kinds, partOf(instance_, Part::Kinds));
  return copy;
}

Value Set::iterator() const {
  return Value::ofObject(Tag::Iterator, machine_.heap.make<Iterator>(partOf(instance_, Part::Elements)));
}

void Set::add(Value value) {
  const Value key = value.is(Tag::String) ? machine_.heap.string(textOf(value)) : value; // it can change
  table().add(machine_.heap, key, hashOf(key), {});
  setPart(machine_, instance_, Part::Kinds, Value::ofInt(partOf(instance_, Part::Kinds).integer | bitOf(value.kind())));
}

void Set::insert(Value value) {
  if (!contains(value)) {
    add(value);
  }
}

void Set::erase(Value value) {
  while (const Value* found = find(value)) {
    table().remove(*found);
  }
}

} // namespace polyexpr::dialects::objecttalk
