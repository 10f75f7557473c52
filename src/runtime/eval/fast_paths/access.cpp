#include "runtime/eval/fast_paths/access.h"

#include "runtime/eval/fast_paths/building.h"
#include "runtime/eval/fast_paths/strings.h"

namespace polyexpr::eval::fast {
namespace {

constexpr std::array keyOps{Op::Index, Op::SetIndex, Op::In};

[[gnu::noinline]] bool vet(Machine& machine, const Value& map) {
  return map.as<Object>().members.isVetted =
             std::ranges::none_of(keyOps, [&](Op op) { return machine.mayHaveHook(op, map); });
}

/// Null unless the container is what a `{ }` literal makes, and has no hook that concerns its keys.
[[gnu::always_inline]] inline Object* plainMap(Machine& machine, const Value& container, const Value& key) {
  const bool isPlainKey = key.is(Tag::String) ? textOf(key).size() <= shortString
                                              : key.is(Tag::Int) && container.is(Tag::Object); // a map's keys are texts
  if (container.kind() != machine.semantics.mapKind || !isPlainKey) {
    return nullptr;
  }
  auto& object = container.as<Object>();
  const bool isVetted = object.members.isVetted && object.parent == nullptr && machine.sharedMembers() == nullptr;
  return isVetted || vet(machine, container) ? &object : nullptr;
}

struct Member {
  Value* value = nullptr; // null where there is no fast path
  bool isInherited = false;
};

Member search(Object* object, MemberCache& cache) {
  constexpr int farthest = 16; // prototypes may form a cycle
  for (int steps = 0; steps < farthest && object != nullptr; ++steps, object = object->parent) {
    if (Value* found = object->members.find(cache.name, cache.hash, cache.position)) {
      return {found, steps > 0};
    }
  }
  return {};
}

bool stringsCanChange(const Machine& machine) { return machine.semantics.stringLiterals != StringLiterals::OnePerText; }

} // namespace

bool otherIndex(Machine& machine, Value& target, const Value& container, const Value& key) {
  if (container.is(Tag::String)) {
    return character(machine, target, container, key);
  }
  Object* map = plainMap(machine, container, key);
  if (map == nullptr) {
    return false;
  }
  if (const Value* found = map->members.find(key)) {
    return give(target, *found);
  }
  return machine.semantics.members.missingKeyIsNull && map->parent == nullptr && map->name == nullptr &&
         give(target, {});
}

bool setEntry(Machine& machine, const Value& container, const Value& key, const Value& value) {
  Object* map = plainMap(machine, container, key);
  if (map == nullptr) {
    return false;
  }
  const std::uint32_t hash = hashOf(key);
  if (Value* found = map->members.find(key, hash)) {
    return give(*found, value);
  }
  Value kept = key;
  if ((stringsCanChange(machine) && !copyString(machine, kept, key)) || !addMember(machine, *map, kept, hash, value)) {
    return false;
  }
  map->members.isVetted = std::ranges::none_of(keyOps, [&](Op op) {
    const Value hook = machine.hookKey(op);
    return hook.is(Tag::String) && hashOf(hook) == hash;
  });
  return true;
}

bool locateEntry(Machine& machine, Value* place, const Value& container, const Value& key) {
  if (!key.is(Tag::String) || plainMap(machine, container, key) == nullptr) {
    return false;
  }
  hashOf(key); // which the copy then has too
  Value copy;
  return copyString(machine, copy, key) && give(place[0], container) && give(place[1], copy);
}

bool hasEntry(Machine& machine, Value& target, const Value& key, const Value& container) {
  Object* map = plainMap(machine, container, key);
  return map != nullptr && operandsHave(machine, Op::In, key, container, Domain::Own) &&
         give(target, Value::ofBool(map->members.find(key) != nullptr));
}

bool otherMember(const Machine& machine, Value& target, const Value& holder, MemberCache& cache) {
  const auto [found, isInherited] = isSearched(machine, holder, cache) ? search(&holder.as<Object>(), cache) : Member{};
  return found != nullptr && !machine.semantics.members.binds(*found, isInherited) && give(target, *found);
}

bool otherMethod(const Machine& machine, Value* slots, const Value& holder, MemberCache& cache,
                 bool alwaysPassesHolder) {
  const auto [found, isInherited] = search(&holder.as<Object>(), cache);
  return found != nullptr ? giveMethod(machine, slots, holder, *found, isInherited, alwaysPassesHolder)
                          : builtinMethod(machine, slots, holder, cache);
}

bool otherSetMember(Machine& machine, const Value& holder, MemberCache& cache, const Value& value) {
  if (holder.tag != machine.plainHolder()) {
    return false;
  }
  Table& members = holder.as<Object>().members;
  Value* own = members.find(cache.name, cache.hash, cache.position);
  return own != nullptr ? give(*own, value) : addMember(machine, holder.as<Object>(), cache.name, cache.hash, value);
}

} // namespace polyexpr::eval::fast
