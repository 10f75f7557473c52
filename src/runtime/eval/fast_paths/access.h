#pragma once

#include "runtime/eval/fast_paths/common.h"

#include <cmath>

namespace polyexpr::eval::fast {

/// Null unless the container is what a `{ }` literal makes, has that key itself, and has no hook for an index.
Value* entry(Machine& machine, const Value& container, const Value& key);

/// Null unless the container is an array that has an element there.
[[gnu::always_inline]] inline Value* element(const Value& container, const Value& index) {
  if (!container.is(Tag::Array) || !index.is(Tag::Int)) [[unlikely]] {
    return nullptr;
  }
  std::vector<Value>& elements = elementsOf(container);
  const auto position = static_cast<std::size_t>(index.integer);
  if (position >= elements.size()) [[unlikely]] {
    return nullptr;
  }
  return &elements[position];
}

[[gnu::always_inline]] inline Value* elementOrEntry(Machine& machine, const Value& container, const Value& key) {
  Value* found = element(container, key);
  return found != nullptr ? found : entry(machine, container, key);
}

/// An element for a library function, whose index may be a whole double.
[[gnu::always_inline]] inline Value* listElement(const Value& list, const Value& index) {
  if (index.is(Tag::Float) && std::abs(index.real) < 0x1p53) {
    const auto whole = static_cast<std::int64_t>(index.real);
    return static_cast<double>(whole) == index.real ? element(list, Value::ofInt(whole)) : nullptr;
  }
  return element(list, index);
}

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
  return holder.tag == cache.receiver && !machine.hasUnusualMembers() && give(slots[1], holder) &&
         give(slots[0], Value::ofBuiltin(*cache.method));
}

} // namespace polyexpr::eval::fast
