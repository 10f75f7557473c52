#pragma once

#include "runtime/eval/fast_paths/common.h"

#include <cmath>

namespace polyexpr::eval::fast {

/// An entry of what a `{ }` literal makes, or a character.
bool otherIndex(Machine& machine, Value& target, const Value& container, const Value& key);
bool setEntry(Machine& machine, const Value& container, const Value& key, const Value& value);
/// `place` gets the container, and a key that no later change to a string can move.
bool locateEntry(Machine& machine, Value* place, const Value& container, const Value& key);
bool hasEntry(Machine& machine, Value& target, const Value& key, const Value& container);

/// Null unless the container is an array that has an element there.
[[gnu::always_inline]] inline Value* element(const Value& container, const Value& index) {
  if (!container.is(Tag::Array) || !index.is(Tag::Int)) [[unlikely]] {
    return nullptr;
  }
  Elements& elements = elementsOf(container);
  const auto position = static_cast<std::size_t>(index.integer);
  if (position >= elements.size()) [[unlikely]] {
    return nullptr;
  }
  return &elements[position];
}

/// An element for a library function, whose index may be a whole double.
[[gnu::always_inline]] inline Value* listElement(const Value& list, const Value& index) {
  if (index.is(Tag::Float) && std::abs(index.real) < 0x1p53) {
    const auto whole = static_cast<std::int64_t>(index.real);
    return static_cast<double>(whole) == index.real ? element(list, Value::ofInt(whole)) : nullptr;
  }
  return element(list, index);
}

/// Null unless the holder is an object that has the member itself, where the cache has guessed.
[[gnu::always_inline]] inline Value* field(const Machine& machine, const Value& holder, const MemberCache& cache) {
  return holder.tag == machine.plainHolder() ? holder.as<Object>().members.findAt(cache.name, cache.position) : nullptr;
}

/// Where `field` is null.
bool otherSetMember(Machine& machine, const Value& holder, MemberCache& cache, const Value& value);

struct Member {
  Value* value = nullptr; // null where there is no fast path
  bool isInherited = false;
};

/// Each step checks the cache's guess against the table itself, so no change to an object makes a cache stale.
[[gnu::always_inline]] inline Member member(const Machine& machine, const Value& holder, MemberCache& cache) {
  if (holder.tag != machine.plainHolder() && (machine.hasUnusualMembers() || !cache.holders.has(holder.kind())))
      [[unlikely]] {
    return {};
  }
  Object* object = &holder.as<Object>();
  if (Value* own = object->members.find(cache.name, cache.hash, cache.position)) [[likely]] {
    return {own, false};
  }
  constexpr int farthest = 16; // prototypes may form a cycle
  for (int steps = 0; steps < farthest && object->parent != nullptr; ++steps) {
    object = object->parent;
    if (Value* inherited = object->members.find(cache.name, cache.hash, cache.position)) {
      return {inherited, true};
    }
  }
  return {};
}

/// Puts the function in `slots[0]`, and its receiver or an unset value in `slots[1]`.
[[gnu::always_inline]] inline bool method(const Machine& machine, Value* slots, const Value& holder, MemberCache& cache,
                                          bool alwaysPassesHolder) {
  if (const auto [found, isInherited] = member(machine, holder, cache); found != nullptr) [[likely]] {
    const bool binds = machine.semantics.members.binds(*found, isInherited);
    if (binds && alwaysPassesHolder) [[unlikely]] {
      return false;
    }
    give(slots[1], binds || alwaysPassesHolder ? holder : Value::unset());
    return give(slots[0], *found);
  }
  return cache.receivers.has(holder.kind()) && !machine.hasUnusualMembers() && give(slots[1], holder) &&
         give(slots[0], Value::ofBuiltin(*cache.method));
}

} // namespace polyexpr::eval::fast
