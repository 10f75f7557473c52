// What `__index__` and `__iter__` of a built-in value give: references and iterators.

#include "dialects/objecttalk/library.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using namespace library;

Value readReference(Machine& machine, Arguments arguments) {
  return readElement(machine, partOf(arguments[0], Part::Container), partOf(arguments[0], Part::Key));
}

Value writeReference(Machine& machine, Arguments arguments) {
  return machine.semantics.setIndex(machine, partOf(arguments[0], Part::Container), partOf(arguments[0], Part::Key),
                                    arguments[1], true);
}

Value hasEnded(Machine& machine, Arguments arguments) {
  Iterator ahead(arguments[0].as<Iterator>().sequence);
  ahead.position = arguments[0].as<Iterator>().position;
  return Value::ofBool(!advanceIterator(machine, ahead));
}

Value nextValue(Machine& machine, Arguments arguments) {
  return advanceIterator(machine, arguments[0].as<Iterator>()).value_or(Value{});
}

} // namespace

Value makeReference(Machine& machine, Arguments arguments) {
  Value key = arguments[1];
  locateElement(machine, arguments[0], key);
  Object& type = builtinClass(machine, fmt::format("{}Reference", classNameOf(arguments[0])));
  const Value reference = machine.heap.object(Tag::Object, &type);
  setPart(machine, reference, Part::Container, arguments[0]);
  setPart(machine, reference, Part::Key, key);
  return reference;
}

Value makeIterator(Machine& machine, Arguments arguments) { return machine.semantics.iterate(machine, arguments[0]); }

Rows referenceMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"__deref__", "() -> any", readReference},
      {"__assign__", "(value: any) -> any", writeReference, Effect::Changes},
  });
  return rows;
}

Rows iteratorMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"__iter__", "() -> iterator", makeIterator},
      {"__end__", "() -> bool", hasEnded},
      {"__next__", "() -> any", nextValue, Effect::Changes},
  });
  return rows;
}

} // namespace polyexpr::dialects::objecttalk
