#include "dialects/emojicode/library.h"

#include "dialects/emojicode/words.h"
#include "runtime/library/sorting.h"

namespace polyexpr::dialects::emojicode {
namespace {

using namespace eval;
using namespace library;
using ir::Kind;
using ir::Op;
using enum Intrinsic;

/// Of a list that has been given none. It doubles from there, as that of a vector does.
constexpr std::size_t firstCapacity = 10;

Value listOf(Machine& machine, Arguments elements) {
  std::ranges::for_each(elements, markShared);
  return machine.heap.array(elements);
}

Value newList(Machine& machine, Arguments arguments) {
  const Value list = machine.heap.array({});
  machine.heap.reserve(
      list.as<Array>(),
      arguments.empty() ? 0 : static_cast<std::size_t>(std::max<std::int64_t>(wholeOf(machine, arguments[0]), 0)));
  return list;
}

Value repeatValue(Machine& machine, Arguments arguments) {
  markShared(arguments[0]);
  return givingReceiver<Fill>(machine, std::array{machine.heap.array({}), arguments[1], arguments[0]});
}

Value capacity(Machine& machine, Arguments arguments) {
  const std::size_t room = elementsOf(arguments[0]).capacity();
  return sizeOf(machine, room == 0 ? firstCapacity : room);
}

Value reserve(Machine& machine, Arguments arguments) {
  const std::int64_t least = std::max(capacity(machine, arguments).integer, wholeOf(machine, arguments[1]));
  machine.heap.reserve(arguments[0].as<Array>(), static_cast<std::size_t>(least));
  return {};
}

/// Takes the value before the index.
Value storeElement(Machine& machine, Arguments arguments) {
  return setElement(machine, std::array{arguments[0], arguments[2], arguments[1]});
}

/// Does that and gives 👍, unless the index is the length or more.
template <Intrinsic Which>
Value ifInside(Machine& machine, Arguments arguments) {
  const bool isInside = wholeOf(machine, arguments[1]) < std::ssize(elementsOf(arguments[0]));
  if (isInside) {
    implementationOf(Which)(machine, arguments);
  }
  return Value::ofBool(isInside);
}

Value appendAll(Machine& machine, Arguments arguments) {
  const std::vector<Value> more(elementsOf(arguments[1]).begin(),
                                elementsOf(arguments[1]).end()); // it may be the very list
  for (const Value element : more) {
    markShared(element);
    appendElement(machine, std::array{arguments[0], element});
  }
  return {};
}

Value popIfAny(Machine& machine, Arguments arguments) {
  return elementsOf(arguments[0]).empty() ? Value{} : pop(machine, arguments);
}

Value slice(Machine& machine, Arguments arguments) {
  const Arguments all = elementsOf(arguments[0]);
  const auto length = static_cast<std::size_t>(std::max<std::int64_t>(wholeOf(machine, arguments[2]), 0));
  const Arguments rest = all.subspan(length == 0 ? 0 : std::min(countOf(machine, arguments[1]), all.size()));
  return listOf(machine, rest.first(std::min(length, rest.size())));
}

Value sortBy(Machine& machine, Arguments arguments) {
  quicksort(machine, arguments[0], [&](Value one, Value other) {
    return numberOf(machine.call(arguments[1], std::array{one, other})).sign();
  });
  return {};
}

/// Gives `visit` a copy of each element from `first` on, until it returns false. Whatever that does to the variable,
/// the list here stays as it was.
bool eachElement(Machine& machine, Value list, const std::function<bool(Value)>& visit, std::size_t first = 0) {
  markShared(list);
  for (std::size_t position = first; position < elementsOf(list).size(); ++position) {
    Machine::Pins pin(machine);
    if (!visit(pin(copyOf(machine, elementsOf(list)[position])))) {
      return false;
    }
  }
  return true;
}

Value map(Machine& machine, Arguments arguments) {
  Machine::Pins pin(machine);
  const Value results = pin(newList(machine, std::array{count(machine, arguments)}));
  eachElement(machine, arguments[0], [&](Value element) {
    appendElement(machine, std::array{results, machine.call(arguments[1], {&element, 1})});
    return true;
  });
  return results;
}

Value filter(Machine& machine, Arguments arguments) {
  Machine::Pins pin(machine);
  const Value kept = pin(machine.heap.array({}));
  eachElement(machine, arguments[0], [&](Value element) {
    if (machine.truthy(machine.call(arguments[1], {&element, 1}))) {
      appendElement(machine, std::array{kept, element});
    }
    return true;
  });
  return kept;
}

Value all(Machine& machine, Arguments arguments) {
  return Value::ofBool(eachElement(machine, arguments[0], [&](Value element) {
    return machine.truthy(machine.call(arguments[1], {&element, 1}));
  }));
}

Value foldFrom(Machine& machine, Value list, std::size_t first, Value start, Value function) {
  Machine::Pins pin(machine);
  Value& total = pin(machine.heap.cell(start)).as<Cell>().value;
  eachElement(
      machine, list,
      [&](Value element) {
        total = machine.call(function, std::array{total, element});
        return true;
      },
      first);
  return total;
}

Value fold(Machine& machine, Arguments arguments) {
  return foldFrom(machine, arguments[0], 0, arguments[1], arguments[2]);
}

Value reduce(Machine& machine, Arguments arguments) {
  const Elements& elements = elementsOf(arguments[0]);
  return elements.empty() ? Value{}
                          : foldFrom(machine, arguments[0], 1, copyOf(machine, elements.front()), arguments[1]);
}

/// `value` adopts 😛.
bool isEqual(Machine& machine, Value value, Value element) {
  return machine.truthy(value.is(Tag::Object) ? sendTo(machine, value, words::equals, {&element, 1})
                                              : machine.builtinOperation(Op::Equal, value, element));
}

Value contains(Machine& machine, Arguments arguments) {
  const Elements& elements = elementsOf(arguments[0]);
  for (std::size_t position = 0; position < elements.size(); ++position) { // a 🙌 may change the list
    if (isEqual(machine, arguments[1], elements[position])) {
      return Value::ofBool(true);
    }
  }
  return Value::ofBool(false);
}

Value sameElements(Machine& machine, Arguments arguments) {
  const Elements& own = elementsOf(arguments[0]);
  const Elements& other = elementsOf(arguments[1]);
  std::size_t position = 0;
  while (own.size() == other.size() && position < own.size() && isEqual(machine, other[position], own[position])) {
    ++position;
  }
  return Value::ofBool(own.size() == other.size() && position == own.size());
}

Value newDictionary(Machine& machine, Arguments /*arguments*/) { return machine.heap.object(Tag::Map); }

Value entryOrNothing(Machine& /*machine*/, Arguments arguments) {
  const Value* entry = arguments[0].as<Object>().members.find(arguments[1]);
  return entry != nullptr ? *entry : Value{};
}

Value storeEntry(Machine& machine, Arguments arguments) {
  machine.heap.put(arguments[0].as<Object>(), arguments[2], arguments[1]);
  return {};
}

Value removeEntry(Machine& /*machine*/, Arguments arguments) {
  Table& entries = arguments[0].as<Object>().members;
  if (const Value* entry = entries.find(arguments[1])) {
    entries.remove(*entry);
  }
  return {};
}

Value clearAndCount(Machine& machine, Arguments arguments) {
  const Value before = count(machine, arguments);
  clear(machine, arguments);
  return before;
}

Value startListBuilder(Machine& machine, Arguments arguments) {
  setPart(machine, arguments[0], Part::Content, machine.heap.array({}));
  return arguments[0];
}

Value appendToListBuilder(Machine& machine, Arguments arguments) {
  Value& list = partOf(arguments[0], Part::Content, Kind::Array);
  list = own(machine, list);
  return appendElement(machine, std::array{list, arguments[1]});
}

Value builtList(Machine& machine, Arguments arguments) {
  return copyOf(machine, partOf(arguments[0], Part::Content, Kind::Array));
}

Value iterateBuiltList(Machine& machine, Arguments arguments) {
  return makeIterator(machine, std::array{builtList(machine, arguments)});
}

} // namespace

Value appendElement(Machine& machine, Arguments arguments) {
  if (elementsOf(arguments[0]).capacity() == 0) {
    machine.heap.reserve(arguments[0].as<Array>(), firstCapacity);
  }
  return append(machine, arguments);
}

Rows listInitializers() {
  static constexpr auto rows = std::to_array<Row>({
      {"🆕", "() -> 🍨🐚T🍆", newList, Effect::Pure, "newList_list"},
      {"🆕", "(value: T, count: 🔢) -> 🍨🐚T🍆", repeatValue, Effect::Pure, "repeated_list"},
      {"🆕🐴", "(capacity: 🔢) -> 🍨🐚T🍆", newList, Effect::Pure, "newList_list2"},
      {"🆕🍪"},
  });
  return rows;
}

Rows listMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"🙌", "(other: 🍨🐚E🍆) -> 👌", sameElements, Effect::Calls, "sameElements_list"},
      {"📏❓", "() -> 🔢", Op::Size, Effect::Pure, "count_list"},
      {"🐽❗", "(index: 🔢) -> T", ElementAt},
      {"🐽➡", "(value: T, index: 🔢)", {FastPath::StoreValueFirst, storeElement}, Effect::Changes, "store_list"},
      {"🐻❗", "(item: T)", {FastPath::Append, appendElement}, Effect::Changes, "append_list"},
      {"🐥❗", "(items: 🍨🐚T🍆)", appendAll, Effect::Changes, "appendAll_list"},
      {"🐵❗", "(index: 🔢, item: T) -> 👌", ifInside<Insert>, Effect::Changes, "insertInside_list"},
      {"🐨❗", "(index: 🔢) -> 👌", ifInside<RemoveAt>, Effect::Changes, "removeInside_list"},
      {"🐼❗", "() -> 🍬T", popIfAny, Effect::Changes, "popIfAny_list"},
      {"🐗❗", "()", Clear, Effect::Changes},
      {"🦔❗", "()", Reverse, Effect::Changes},
      {"🐴❓", "() -> 🔢", capacity},
      {"🐴❗", "(capacity: 🔢)", reserve, Effect::Changes, "reserve_list"},
      {"🔪❗", "(from: 🔢, length: 🔢) -> 🍨🐚T🍆", slice, Effect::Pure, "slice_list"},
      {"🦁❗", "(compare: 🍇T T➡🔢🍉)", sortBy, Effect::ChangesAndCalls, "sortBy_list"},
      {"🐰❗", "(change: 🍇T➡A🍉) -> 🍨🐚A🍆", map, Effect::Calls, "map_list"},
      {"🐭❗", "(test: 🍇T➡👌🍉) -> 🍨🐚T🍆", filter, Effect::Calls, "filter_list"},
      {"🐯❗", "(test: 🍇T➡👌🍉) -> 👌", all, Effect::Calls, "all_list"},
      {"🐦❓", "(value: E) -> 👌", contains, Effect::Calls, "has_list"},
      {"🐧❗", "(combine: 🍇T T➡T🍉) -> 🍬T", reduce, Effect::Calls, "reduce_list"},
      {"🐤❗", "(start: A, combine: 🍇A T➡A🍉) -> A", fold, Effect::Calls, "fold_list"},
      {"🍡❗", "() -> 🌳🐚T🍆", makeIterator},
      {"🐹❗"},
  });
  return rows;
}

Rows dictionaryInitializers() {
  static constexpr auto rows = std::to_array<Row>({
      {"🆕", "() -> 🍯🐚T🍆", newDictionary, Effect::Pure, "newDictionary_dictionary"},
      {"🆕🐴", "(capacity: 🔢) -> 🍯🐚T🍆", newDictionary, Effect::Pure, "newDictionary_dictionary2"},
      {"🆕🍪"},
  });
  return rows;
}

Rows dictionaryMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"📏❓", "() -> 🔢", Op::Size, Effect::Pure, "count_list"},
      {"🐽❗", "(key: 🔡) -> 🍬T", entryOrNothing, Effect::Pure, "lookUp_dictionary"},
      {"🐽➡", "(value: T, key: 🔡)", storeEntry, Effect::Changes, "store_dictionary"},
      {"🐣❗", "(key: 🔡) -> 👌", HasKey},
      {"🐙❗", "() -> 🍨🐚🔡🍆", Keys},
      {"🐨❗", "(key: 🔡)", removeEntry, Effect::Changes, "remove_dictionary"},
      {"🐗❗", "() -> 🔢", clearAndCount, Effect::Changes, "clearAndCount_dictionary"},
  });
  return rows;
}

Rows listBuilderMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"🆕", "() -> 🍦🐚T🍆", startListBuilder, Effect::Changes, "builder_listBuilder"},
      {"🐻❗", "(item: T)", appendToListBuilder, Effect::Changes, "appendItem_listBuilder"},
      {"🥄❗", "() -> 🍨🐚T🍆", builtList, Effect::Pure, "builtList_listBuilder"},
      {"🍡❗", "() -> 🌳🐚T🍆", iterateBuiltList},
  });
  return rows;
}

} // namespace polyexpr::dialects::emojicode
