#pragma once

// Making values. A fast path allocates a few cells at most, and only while no collection is due.

#include "runtime/eval/fast_paths/common.h"

namespace polyexpr::eval::fast {

/// `room` is how many elements or entries will follow.
bool newArray(Machine& machine, Value& target, std::int32_t room);
bool newMap(Machine& machine, Value& target, std::int32_t room);
bool newCell(Machine& machine, Value& target, const Value& content);

/// The object does not have that key.
bool addMember(Machine& machine, Object& object, const Value& key, std::uint32_t hash, const Value& value);
/// An entry of a literal.
bool addEntry(Machine& machine, const Value& map, const Value& key, const Value& value);

/// Doubles the room of a short list, as the library's function would.
bool makeRoom(Machine& machine, Elements& elements);

[[gnu::always_inline]] inline bool append(Machine& machine, const Value& list, const Value& element) {
  Elements& elements = elementsOf(list);
  if (!mostly(elements.size() != elements.capacity()) && !makeRoom(machine, elements)) {
    return false;
  }

  return give(elements.emplace_back(), element);
}

/// `slot[0]` is a class, and `count` arguments follow it. Makes it an instance, and after that the call of its
/// initializer, which it gives. The register stack needs room for two more.
const Closure* startInstance(Machine& machine, Value* slot, std::int32_t count);

} // namespace polyexpr::eval::fast
