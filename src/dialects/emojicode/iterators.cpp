#include "dialects/emojicode/library.h"

namespace polyexpr::dialects::emojicode {
namespace {

using namespace eval;
using namespace library;
using ir::Kind;
using number::Number;

Value newRange(Machine& machine, Arguments arguments) {
  const Number first = numberOf(arguments[0]);
  const Number end = numberOf(arguments[1]);
  return machine.heap.range(first, end,
                            arguments.size() > 2      ? numberOf(arguments[2])
                            : compare(end, first) < 0 ? -1
                                                      : 1);
}

/// As upstream has it, this is negative for a step that points far away from the end.
Value rangeLength(Machine& machine, Arguments arguments) {
  const auto& range = arguments[0].as<Range>();
  const number::Context& context = machine.settings.numbers;
  const Number reach = add(subtract(range.end, range.first, context), range.step, context);
  return machine.integer(quotient(subtract(reach, range.step.sign(), context), range.step));
}

Value rangeElement(Machine& machine, Arguments arguments) {
  const auto& range = arguments[0].as<Range>();
  const Number index = numberOf(arguments[1]);
  if (index.sign() < 0 || compare(index, numberOf(rangeLength(machine, arguments))) >= 0) {
    runtimeError("this range has no element at the index {}", machine.inspect(arguments[1], 40));
  }
  const number::Context& context = machine.settings.numbers;
  return machine.integer(add(range.first, multiply(index, range.step, context), context));
}

Value startIterator(Machine& machine, Arguments arguments) {
  markShared(arguments[1]);
  setPart(machine, arguments[0], Part::Content, arguments[1]);
  setPart(machine, arguments[0], Part::Position, Value::ofInt(0));
  return arguments[0];
}

Value hasMore(Machine& machine, Arguments arguments) {
  const Value over = partOf(arguments[0], Part::Content);
  const Value length = over.is(Tag::Array) ? count(machine, {&over, 1}) : sendTo(machine, over, "📏❓");
  return Value::ofBool(compare(partOf(arguments[0], Part::Position, Kind::Integer).integer, numberOf(length)) < 0);
}

Value nextElement(Machine& machine, Arguments arguments) {
  const Value over = partOf(arguments[0], Part::Content);
  const Value position = partOf(arguments[0], Part::Position, Kind::Integer);
  const Value element = over.is(Tag::Array) ? elementAt(machine, std::array{over, position})
                                            : sendTo(machine, over, "🐽❗ 🔢", {&position, 1});
  ++partOf(arguments[0], Part::Position).integer;
  return copyOf(machine, element); // as any method gives it, for a call through a protocol
}

Value itself(Machine& /*machine*/, Arguments arguments) { return arguments[0]; }

/// From the iterator's own copy of the list.
Value removeLastGiven(Machine& machine, Arguments arguments) {
  Value& list = partOf(arguments[0], Part::Content, Kind::Array);
  Value& position = partOf(arguments[0], Part::Position, Kind::Integer);
  list = own(machine, list);
  removeAt(machine, std::array{list, Value::ofInt(position.integer - 1)});
  --position.integer;
  return {};
}

} // namespace

Value makeIterator(Machine& machine, Arguments arguments) {
  return startIterator(machine, std::array{instanceWith(machine, "🌳", {}), arguments[0]});
}

Rows rangeInitializers() {
  static constexpr auto rows = std::to_array<Row>({
      {"🆕", "(start: 🔢, stop: 🔢) -> ⏩", {FastPath::Range, newRange}, Effect::Pure, "range_range"},
      {"🆕", "(start: 🔢, stop: 🔢, step: 🔢) -> ⏩", newRange, Effect::Pure, "range_range2"},
  });
  return rows;
}

Rows rangeMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"🐽❗", "(index: 🔢) -> 🔢", rangeElement},
      {"📏❓", "() -> 🔢", rangeLength},
      {"🍡❗", "() -> 🌳🐚🔢🍆", makeIterator},
  });
  return rows;
}

Rows iteratorMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"🆕", "(over: 🐽🐚T🍆) -> 🌳🐚T🍆", startIterator, Effect::Changes},
      {"🔽❓", "() -> 👌", hasMore, Effect::Calls},
      {"🔽❗", "() -> T", nextElement, Effect::ChangesAndCalls},
      {"🍡❗", "() -> 🍡🐚T🍆", itself},
  });
  return rows;
}

Rows listIteratorMethods() {
  static constexpr auto rows = std::to_array<Row>({
      {"🆕", "(over: 🍨🐚T🍆) -> 🌱🐚T🍆", startIterator, Effect::Changes},
      {"🔽❓", "() -> 👌", hasMore},
      {"🔽❗", "() -> 🍬T", nextElement, Effect::Changes},
      {"🚯❗", "()", removeLastGiven, Effect::Changes},
      {"🍡❗", "() -> 🍡🐚🍬T🍆", itself},
  });
  return rows;
}

} // namespace polyexpr::dialects::emojicode
