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
  if (!mostly(container.is(Tag::Array)) || !mostly(index.is(Tag::Int))) {
    return nullptr;
  }
  Elements& elements = elementsOf(container);
  const auto position = static_cast<std::size_t>(index.integer);
  if (!mostly(position < elements.size())) {
    return nullptr;
  }
  if (elements.data() == nullptr) {
    __builtin_unreachable(); // spares the caller its test
  }
  return &elements[position];
}

/// An element for a library function, whose index may be a whole double.
[[gnu::always_inline]] inline Value* listElement(const Value& list, const Value& index) {
  if (index.is(Tag::Float) && std::abs(index.real) < 0x1p53) [[unlikely]] {
    const auto whole = static_cast<std::int64_t>(index.real);
    return static_cast<double>(whole) == index.real ? element(list, Value::ofInt(whole)) : nullptr;
  }
  return element(list, index);
}

/// Null unless the holder is an object that has the member itself, where the cache has guessed.
[[gnu::always_inline]] inline Value* field(const Machine& machine, const Value& holder, const MemberCache& cache) {
  return mostly(holder.tag == machine.plainHolder()) ? holder.as<Object>().members.findAt(cache.name, cache.position)
                                                     : nullptr;
}

/// Gives that, unless it has to be bound.
[[gnu::always_inline]] inline bool giveField(const Machine& machine, Value& target, const Value& holder,
                                             const MemberCache& cache) {
  const Value* found = field(machine, holder, cache);
  if (!mostly(found != nullptr)) {
    return false;
  }
  const bool isFunction = found->is(Tag::Closure) || found->is(Tag::Builtin);
  return (mostly(!isFunction) || !machine.semantics.members.binds(*found, false)) && give(target, *found);
}

/// Where `field` is null.
bool otherSetMember(Machine& machine, const Value& holder, MemberCache& cache, const Value& value);

/// A member that is no plain `field`.
bool otherMember(const Machine& machine, Value& target, const Value& holder, MemberCache& cache);

/// Puts the function in `slots[0]`, and its receiver or an unset value in `slots[1]`.
[[gnu::always_inline]] inline bool giveMethod(const Machine& machine, Value* slots, const Value& holder,
                                              const Value& member, bool isInherited, bool alwaysPassesHolder) {
  const bool binds = machine.semantics.members.binds(member, isInherited);
  if (binds && alwaysPassesHolder) [[unlikely]] {
    return false;
  }
  const Value function{member.tag, {member.integer}};
  slots[1].integer = holder.integer;
  slots[1].tag = binds || alwaysPassesHolder ? holder.tag : Tag::Unset;
  return give(slots[0], function);
}

/// The same for a method that goes by the holder's kind.
[[gnu::always_inline]] inline bool builtinMethod(const Machine& machine, Value* slots, const Value& holder,
                                                 const MemberCache& cache) {
  return mostly(cache.receivers.has(holder.kind())) && mostly(!machine.hasUnusualMembers()) && give(slots[1], holder) &&
         give(slots[0], Value::ofBuiltin(*cache.method));
}

/// Whether the holder's own table and its parents' are the first place to look.
[[gnu::always_inline]] inline bool isSearched(const Machine& machine, const Value& holder, const MemberCache& cache) {
  return often(holder.tag == machine.plainHolder()) ||
         (cache.holders.has(holder.kind()) && !machine.hasUnusualMembers());
}

/// Where the cache's guess is wrong, or the method is farther up.
bool otherMethod(const Machine& machine, Value* slots, const Value& holder, MemberCache& cache,
                 bool alwaysPassesHolder);

/// As `giveMethod`. Each step checks the cache's guess against the table itself, so no change to an object makes a
/// cache stale.
[[gnu::always_inline]] inline bool method(const Machine& machine, Value* slots, const Value& holder, MemberCache& cache,
                                          bool alwaysPassesHolder) {
  if (often(isSearched(machine, holder, cache))) {
    auto& object = holder.as<Object>();
    const bool isInherited = !object.members.mayHave(cache.hash);
    Object* owner = isInherited ? object.parent : &object;
    if (const Value* found = owner != nullptr ? owner->members.findAt(cache.name, cache.position) : nullptr)
        [[likely]] {
      return giveMethod(machine, slots, holder, *found, isInherited, alwaysPassesHolder);
    }
    return otherMethod(machine, slots, holder, cache, alwaysPassesHolder);
  }
  return builtinMethod(machine, slots, holder, cache);
}

} // namespace polyexpr::eval::fast
