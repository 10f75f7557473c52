#include "dialects/emojicode/values.h"

#include "base/limits/stack.h"

namespace polyexpr::dialects::emojicode {

using namespace eval;

namespace {

constexpr Value inlineFieldsKey = Value::ofInt(0); // no program can write it

/// Null unless the value is of a value type.
const Value* inlineFieldsOf(Value value) {
  Object* type = value.is(Tag::Object) ? value.as<Object>().parent : nullptr;
  return type != nullptr ? type->members.find(inlineFieldsKey) : nullptr;
}

Value shallowCopy(Machine& machine, Value value) {
  const auto& original = value.as<Object>();
  const Value copy = machine.heap.object(value.tag, original.parent);
  copy.as<Object>().members.assign(machine.heap, original.members);
  for (const Table::Entry& entry : original.members) {
    markShared(entry.value);
  }
  return copy;
}

} // namespace

void markShared(Value value) {
  if (value.is(Tag::Array) || value.is(Tag::Map) || value.is(Tag::Object)) {
    value.object->shared = true;
  }
}

void markValueType(Machine& machine, Object& type, Value inlineFields) {
  machine.heap.put(type, inlineFieldsKey, inlineFields);
}

// A value type inside an optional, a ⚪ or a dictionary is never changed there, so copies may share it.
Value copyOf(Machine& machine, Value value) {
  const Value* inlineFields = inlineFieldsOf(value);
  if (inlineFields == nullptr) {
    markShared(value);
    return value;
  }
  const Value copy = shallowCopy(machine, value);
  for (const Value name : elementsOf(*inlineFields)) {
    if (Value* field = copy.as<Object>().members.find(name)) {
      requireStack({});
      *field = copyOf(machine, *field);
    }
  }
  return copy;
}

Value overwrite(Machine& machine, Value copy, Value old) {
  const Value* inlineFields = inlineFieldsOf(copy);
  if (inlineFields == nullptr || inlineFields != inlineFieldsOf(old)) {
    return copy;
  }
  Table& fields = copy.as<Object>().members;
  for (const Value name : elementsOf(*inlineFields)) {
    Value* field = fields.find(name);
    if (const Value* oldField = old.as<Object>().members.find(name); field != nullptr && oldField != nullptr) {
      requireStack({});
      *field = overwrite(machine, *field, *oldField);
    }
  }
  old.as<Object>().members.assign(machine.heap, fields);
  return old;
}

Value own(Machine& machine, Value value) {
  if (!value.onHeap() || !value.object->shared) {
    return value;
  }
  if (!value.is(Tag::Array)) {
    return value.is(Tag::Map) ? shallowCopy(machine, value) : copyOf(machine, value);
  }
  const Value copy = machine.heap.array({});
  machine.heap.reserve(copy.as<Array>(), elementsOf(value).capacity()); // which a program can ask for
  elementsOf(copy).assign(elementsOf(value).begin(), elementsOf(value).end());
  std::ranges::for_each(elementsOf(copy), markShared);
  return copy;
}

} // namespace polyexpr::dialects::emojicode
