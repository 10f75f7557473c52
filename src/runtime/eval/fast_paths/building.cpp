#include "runtime/eval/fast_paths/building.h"

namespace polyexpr::eval::fast {

bool newArray(Machine& machine, Value& target, std::int32_t room) {
  if (std::cmp_greater(room, Arena::largestCell / sizeof(Value)) || machine.heap.wantsCollection()) {
    return false;
  }
  auto* array = machine.heap.make<Array>(machine.heap);
  array->elements.reserve(static_cast<std::size_t>(room));
  return give(target, Value::ofObject(Tag::Array, array));
}

bool newMap(Machine& machine, Value& target, std::int32_t room) {
  if (std::cmp_greater(room, Table::longestScan) || machine.heap.wantsCollection()) {
    return false;
  }
  auto* map = machine.heap.make<Object>();
  map->members.reserve(machine.heap, static_cast<std::size_t>(room));
  return give(target, Value::ofObject(machine.semantics.mapKind == Kind::Map ? Tag::Map : Tag::Object, map));
}

bool makeRoom(Machine& machine, Elements& elements) {
  if (elements.empty() || 2 * elements.size() > Arena::largestCell / sizeof(Value) || machine.heap.wantsCollection()) {
    return false;
  }
  elements.reserve(2 * elements.size());
  return true;
}

bool newCell(Machine& machine, Value& target, const Value& content) {
  return !machine.heap.wantsCollection() && give(target, machine.heap.cell(content));
}

bool addMember(Machine& machine, Object& object, const Value& key, std::uint32_t hash, const Value& value) {
  if (object.members.isFull() && (object.members.size() >= Table::longestScan || machine.heap.wantsCollection())) {
    return false;
  }
  machine.heap.add(object, key, hash, value);
  return true;
}

bool addEntry(Machine& machine, const Value& map, const Value& key, const Value& value) {
  if (!key.is(Tag::String) || machine.hasUnusualMembers()) {
    return false;
  }
  const std::uint32_t hash = hashOf(key);
  return map.as<Object>().members.find(key, hash) == nullptr && addMember(machine, map.as<Object>(), key, hash, value);
}

const Closure* startInstance(Machine& machine, Value* slot, std::int32_t count) {
  auto& type = slot->as<Object>();
  if (type.builtIn || machine.heap.wantsCollection() || machine.hasUnusualMembers()) {
    return nullptr;
  }
  const Value* hook = machine.lookUp(&type, machine.hookKey(Op::Initialize));
  if (hook == nullptr || !hook->is(Tag::Closure) || hook->as<Closure>().arity != count + 1) {
    return nullptr;
  }
  const Value instance = machine.heap.object(Tag::Object, &type);
  for (std::int32_t argument = count; argument > 0; --argument) {
    give(slot[argument + 2], slot[argument]);
  }
  give(slot[0], instance);
  give(slot[1], *hook);
  give(slot[2], instance);
  return &hook->as<Closure>();
}

} // namespace polyexpr::eval::fast
