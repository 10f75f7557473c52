#include "runtime/library/arguments.h"

#include <algorithm>

namespace polyexpr::library {
namespace {

using eval::Array;
using eval::elementsOf;
using eval::Object;

std::size_t lengthOf(Value collection) {
  return collection.is(Tag::Array)    ? elementsOf(collection).size()
         : collection.is(Tag::String) ? eval::textOf(collection).size()
                                      : collection.as<Object>().members.size();
}

/// The element of the first argument at the second.
eval::Elements::iterator addressed(Machine& machine, Arguments arguments) {
  eval::Elements& elements = elementsOf(arguments[0]);
  return elements.begin() + static_cast<std::ptrdiff_t>(positionOf(machine, arguments[1], elements.size()));
}

Value column(Machine& machine, Value map, Value eval::Table::Entry::*part) {
  const Value list = machine.heap.array({});
  machine.heap.reserve(list.as<Array>(), lengthOf(map));
  for (const eval::Table::Entry& entry : map.as<Object>().members) {
    elementsOf(list).push_back(entry.*part);
  }
  return list;
}

} // namespace

Value count(Machine& machine, Arguments arguments) { return sizeOf(machine, lengthOf(arguments[0])); }

Value isEmpty(Machine& /*machine*/, Arguments arguments) { return Value::ofBool(lengthOf(arguments[0]) == 0); }

Value clear(Machine& /*machine*/, Arguments arguments) {
  if (arguments[0].is(Tag::Array)) {
    elementsOf(arguments[0]).clear();
  } else {
    arguments[0].as<Object>().members.clear();
  }
  return {};
}

Value elementAt(Machine& machine, Arguments arguments) { return *addressed(machine, arguments); }

Value setElement(Machine& machine, Arguments arguments) {
  *addressed(machine, arguments) = arguments[2];
  return {};
}

Value append(Machine& /*machine*/, Arguments arguments) {
  eval::Elements& elements = elementsOf(arguments[0]);
  if (constexpr std::size_t firstRoom = 4; elements.capacity() == 0) {
    elements.reserve(firstRoom);
  }
  elements.push_back(arguments[1]);
  return {};
}

Value insert(Machine& machine, Arguments arguments) {
  eval::Elements& elements = elementsOf(arguments[0]);
  const std::ptrdiff_t position = addressed(machine, arguments) - elements.begin();
  elements.push_back({});
  std::copy_backward(elements.begin() + position, elements.end() - 1, elements.end());
  *(elements.begin() + position) = arguments[2];
  return {};
}

Value removeAt(Machine& machine, Arguments arguments) {
  elementsOf(arguments[0]).erase(addressed(machine, arguments));
  return {};
}

Value pop(Machine& machine, Arguments arguments) {
  eval::Elements& elements = elementsOf(arguments[0]);
  if (elements.empty()) {
    runtimeError("cannot take the last element of an empty {}", machine.semantics.typeName(arguments[0]));
  }
  const Value last = elements.back();
  elements.pop_back();
  return last;
}

Value fill(Machine& machine, Arguments arguments) {
  const std::size_t length = countOf(machine, arguments[1]);
  machine.heap.reserve(arguments[0].as<Array>(), length);
  elementsOf(arguments[0]).assign(length, arguments[2]);
  return {};
}

Value reverse(Machine& /*machine*/, Arguments arguments) {
  std::ranges::reverse(elementsOf(arguments[0]));
  return {};
}

Value hasKey(Machine& /*machine*/, Arguments arguments) {
  return Value::ofBool(arguments[0].as<Object>().members.find(arguments[1]) != nullptr);
}

Value keys(Machine& machine, Arguments arguments) { return column(machine, arguments[0], &eval::Table::Entry::key); }

Value values(Machine& machine, Arguments arguments) {
  return column(machine, arguments[0], &eval::Table::Entry::value);
}

} // namespace polyexpr::library
