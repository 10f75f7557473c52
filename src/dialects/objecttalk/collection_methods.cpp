#include "dialects/objecttalk/library.h"

#include "dialects/objecttalk/set.h"
#include "runtime/library/sorting.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using namespace library;
using ir::Kind;
using ir::Op;
using enum Intrinsic;

Value appendAll(Machine& /*machine*/, Arguments arguments) {
  for (const Value element : arguments.subspan(1)) {
    elementsOf(arguments[0]).push_back(element);
  }
  return {};
}

Value findElement(Machine& machine, Arguments arguments) {
  const Elements& elements = elementsOf(arguments[0]);
  const auto found =
      std::ranges::find_if(elements, [&](Value element) { return areEqual(machine, element, arguments[1]); });
  return Value::ofInt(found == elements.end() ? -1 : found - elements.begin());
}

Value cloneArray(Machine& machine, Arguments arguments) { return machine.heap.array(elementsOf(arguments[0])); }

Value mergeArrays(Machine& machine, Arguments arguments) {
  return machine.heap.join(elementsOf(arguments[0]), elementsOf(arguments[1]));
}

/// Checks the position first, for upstream's words.
template <Intrinsic Which>
Value atPosition(Machine& machine, Arguments arguments) {
  positionIn(machine, arguments[0], arguments[1]);
  return givingReceiver<Which>(machine, arguments);
}

Value eraseBetween(Machine& machine, Arguments arguments) {
  const auto first = static_cast<std::ptrdiff_t>(positionIn(machine, arguments[0], arguments[1]));
  const auto end = static_cast<std::ptrdiff_t>(positionIn(machine, arguments[0], arguments[2]));
  if (first > end) {
    raiseAs(fmt::format("Indexes [{} and {}] are in the wrong order", first, end),
            "the first index lies after the second");
  }
  Elements& elements = elementsOf(arguments[0]);
  elements.erase(elements.begin() + first, elements.begin() + end);
  return arguments[0];
}

/// With no hook. Upstream orders all but scalars by address; here they are ties.
bool isLess(Machine& machine, Value left, Value right) {
  if (left.is(Tag::Bool)) {
    return left.isFalse() && machine.truthy(right);
  }
  return (ir::numberKinds | Kind::String).has(left.kind()) &&
         !machine.builtinOperation(Op::Less, left, right).isFalse();
}

template <bool Descending>
Value sortScalars(Machine& machine, Arguments arguments) {
  introsort(machine, arguments[0], [&](Value one, Value other) {
    return Descending ? isLess(machine, other, one) : isLess(machine, one, other);
  });
  return arguments[0];
}

Value sortByFunction(Machine& machine, Arguments arguments) {
  introsort(machine, arguments[0], [&](Value one, Value other) {
    return machine.truthy(machine.call(arguments[1], std::array{one, other}));
  });
  return arguments[0];
}

Value setEntries(Machine& machine, Arguments arguments) {
  if (const std::size_t given = arguments.size() - 1; given % 2 != 0) {
    raiseAs(fmt::format("Dict constructor expects an even number of parameters not [{}]", given),
            "a Dict needs a value for each key");
  }
  clear(machine, arguments);
  for (std::size_t key = 1; key < arguments.size(); key += 2) {
    machine.semantics.addEntry(machine, arguments[0], text(machine, arguments.subspan(key)), arguments[key + 1]);
  }
  return {};
}

Value cloneDict(Machine& machine, Arguments arguments) {
  return mergedDict(machine, arguments[0], machine.heap.object(Tag::Map));
}

Value eraseEntry(Machine& /*machine*/, Arguments arguments) {
  Table& entries = arguments[0].as<Object>().members;
  const Value* found = entries.find(arguments[1]);
  if (found == nullptr) {
    rejectKey(arguments[1]);
  }
  entries.remove(*found);
  return {};
}

/// Copies, so that no change to one moves an entry.
Value copiedKeys(Machine& machine, Arguments arguments) {
  const Value list = keys(machine, arguments);
  for (Value& key : elementsOf(list)) {
    key = stringOf(machine, textOf(key));
  }
  return list;
}

Value addMembers(Machine& machine, Arguments arguments) {
  Set set(machine, arguments[0]);
  for (const Value member : arguments.subspan(1)) {
    set.add(member);
  }
  return {};
}

template <void (Set::*Change)(Value)>
Value changeSet(Machine& machine, Arguments arguments) {
  (Set(machine, arguments[0]).*Change)(arguments[1]);
  return {};
}

template <void (Set::*Change)(Value)>
Value changeCopy(Machine& machine, Arguments arguments) {
  Set copy = Set(machine, arguments[0]).clone();
  (copy.*Change)(arguments[1]);
  return copy.value();
}

Value setSize(Machine& machine, Arguments arguments) { return sizeOf(machine, Set(machine, arguments[0]).size()); }

Value setContains(Machine& machine, Arguments arguments) {
  return Value::ofBool(Set(machine, arguments[0]).contains(arguments[1]));
}

Value setIterator(Machine& machine, Arguments arguments) { return Set(machine, arguments[0]).iterator(); }

Value cloneSet(Machine& machine, Arguments arguments) { return Set(machine, arguments[0]).clone().value(); }

Value clearSet(Machine& machine, Arguments arguments) {
  Set(machine, arguments[0]).clear();
  return {};
}

Value setUnion(Machine& machine, Arguments arguments) {
  Set united = Set(machine, arguments[0]).clone();
  for (const Value member : Set(machine, arguments[1]).members()) {
    united.insert(member);
  }
  return united.value();
}

/// Adds to `result` the members of the one that are in the other, or else those that are not.
Set select(Machine& machine, Set result, Value one, Value other, bool shared) {
  const Set filter(machine, other);
  for (const Value member : Set(machine, one).members()) {
    if (filter.contains(member) == shared) {
      result.add(member);
    }
  }
  return result;
}

void requireOtherSet(Machine& machine, Value other, std::string_view method) {
  if (!isInstanceOf(other, "Set")) {
    raiseAs(fmt::format("Set {} expects another [Set] instance, not a [{}]", method, classNameOf(other)),
            "expected a Set, not " + machine.semantics.typeName(other));
  }
}

Value setIntersection(Machine& machine, Arguments arguments) {
  requireOtherSet(machine, arguments[1], "intersect method");
  return select(machine, Set::make(machine), arguments[0], arguments[1], true).value();
}

Value setWithout(Machine& machine, Arguments arguments) {
  return select(machine, Set::make(machine), arguments[0], arguments[1], false).value();
}

Value symmetricDifference(Machine& machine, Arguments arguments) {
  requireOtherSet(machine, arguments[1], "difference");
  return select(machine, {machine, setWithout(machine, arguments)}, arguments[1], arguments[0], false).value();
}

} // namespace

Rows arrayMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"string", "() -> string", Text},
      {"__init__", "(...values)", appendAll, Effect::Changes},
      {"__index__", "(index: integer) -> object", makeReference},
      {"__iter__", "() -> iterator", makeIterator, Effect::Pure, "iterator_array"},
      {"__add__", "(value: any) -> array", Op::Add},
      {"__contains__", "(value: any) -> bool", Op::In},
      {"size", "() -> integer", Count},
      {"find", "(value: any) -> integer", findElement, Effect::Pure, "indexOf_array"},
      {"contains", "(value: any) -> bool", Op::In},
      {"clone", "() -> array", cloneArray, Effect::Pure, "clone_array"},
      {"merge", "(other: array) -> array", mergeArrays, Effect::Pure, "merge_array"},
      {"clear", "()", Clear, Effect::Changes},
      {"append",
       "(value: any) -> array",
       {eval::FastPath::Append, givingReceiver<Append>},
       Effect::Changes,
       "append_array"},
      {"insert", "(index: integer, value: any) -> array", atPosition<Insert>, Effect::Changes, "insert_array"},
      {"erase", "(index: integer) -> array", atPosition<RemoveAt>, Effect::Changes, "erase_array"},
      {"eraseMultiple", "(from: integer, to: integer) -> array", eraseBetween, Effect::Changes, "eraseMultiple_array"},
      {"sort", "() -> array", sortScalars<false>, Effect::Changes, "sort_array"},
      {"rsort", "() -> array", sortScalars<true>, Effect::Changes, "rsort_array"},
      {"csort", "(isLess: any) -> array", sortByFunction, Effect::ChangesAndCalls, "sortBy_array"},
      {"push",
       "(value: any) -> array",
       {eval::FastPath::Append, givingReceiver<Append>},
       Effect::Changes,
       "append_array"},
      {"pop", "() -> any", Pop, Effect::Changes, "pop_array"},
      {"fill", "(count: integer, value: any) -> array", givingReceiver<Fill>, Effect::Changes, "fill_array"},
      {"join", "(separator: string) -> string", Join},
  });
  return rows;
}

Rows dictMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"string", "() -> string", Text},
      {"__init__", "(...keysAndValues)", setEntries, Effect::Changes},
      {"__index__", "(key: string) -> object", makeReference},
      {"__add__", "(other: dict) -> dict", Op::Add},
      {"__contains__", "(key: string) -> bool", HasKey},
      {"size", "() -> integer", Count},
      {"contains", "(key: string) -> bool", HasKey},
      {"clone", "() -> dict", cloneDict, Effect::Pure, "clone_dict"},
      {"merge", "(other: dict) -> dict", Op::Add},
      {"clear", "()", Clear, Effect::Changes},
      {"erase", "(key: string)", eraseEntry, Effect::Changes, "erase_dict"},
      {"keys", "() -> array", copiedKeys, Effect::Pure, "keys_dict"},
      {"values", "() -> array", Values},
  });
  return rows;
}

Rows setMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"string", "() -> string", Text},
      {"__init__", "(...values)", addMembers, Effect::Changes},
      {"__iter__", "() -> iterator", setIterator},
      {"__add__", "(value: any) -> Set", changeCopy<&Set::insert>},
      {"__sub__", "(value: any) -> Set", changeCopy<&Set::erase>},
      {"__contains__", "(value: any) -> bool", setContains},
      {"size", "() -> integer", setSize},
      {"contains", "(value: any) -> bool", setContains},
      {"clone", "() -> Set", cloneSet},
      {"merge", "(other: Set) -> Set", setUnion},
      {"clear", "()", clearSet, Effect::Changes},
      {"insert", "(value: any)", changeSet<&Set::insert>, Effect::Changes},
      {"erase", "(value: any)", changeSet<&Set::erase>, Effect::Changes},
      {"intersection", "(other: Set) -> Set", setIntersection},
      {"difference", "(other: Set) -> Set", symmetricDifference},
      {"union", "(other: Set) -> Set", setUnion},
      {"subtract", "(other: Set) -> Set", setWithout},
  });
  return rows;
}

} // namespace polyexpr::dialects::objecttalk
