#include "runtime/library/arguments.h"

#include "base/limits/stack.h"

namespace polyexpr::library {

std::int64_t wholeOf(Machine& machine, Value number) {
  constexpr std::int64_t beyondAnySize = std::int64_t{1} << 60U;
  if (number.is(Tag::Int)) {
    return std::clamp(number.integer, -beyondAnySize, beyondAnySize);
  }
  const number::Number value = stated(eval::numberOf(number));
  if (!value.isInteger()) {
    runtimeError("expected a whole number, not {}", machine.inspect(number, 40));
  }
  return value.isSmall() ? std::clamp(value.small(), -beyondAnySize, beyondAnySize) : value.sign() * beyondAnySize;
}

std::size_t countOf(Machine& machine, Value number) {
  const std::int64_t count = wholeOf(machine, number);
  if (count < 0) {
    runtimeError("expected a number that is not negative, not {}", machine.inspect(number, 40));
  }
  return static_cast<std::size_t>(count);
}

void appendString(Machine& machine, Value array, std::string_view text) {
  Budget::tick();
  machine.heap.requireRoom(eval::elementsOf(array).size() * (sizeof(Value) + sizeof(eval::String)));
  const Value string = stringOf(machine, text);
  eval::elementsOf(array).emplace_back().set(string);
}

void appendText(Machine& machine, std::string& text, std::string_view piece) {
  Budget::tick();
  machine.heap.requireRoom(text.size() + piece.size());
  text += piece;
}

Descent::Descent(Machine& machine, Path& path, Value container, std::string_view verb)
    : path_(path), container_(container.object) {
  requireStack({});
  if (!path.insert(container_).second) {
    runtimeError("cannot {} {} that contains itself", verb, machine.semantics.typeName(container));
  }
}

} // namespace polyexpr::library
