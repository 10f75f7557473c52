#include "runtime/library/streams.h"

namespace polyexpr::library {

void printLine(Machine& machine, Arguments values, std::string_view between, std::string_view after) {
  std::string line;
  for (const Value& value : values) {
    line += &value == values.data() ? "" : between;
    appendText(machine, line, machine.printed(value));
    line += after;
  }
  machine.print(line + "\n");
}

void printError(Machine& machine, std::string_view text) {
  if (machine.settings.errorOutput) {
    machine.settings.errorOutput(text);
  }
}

Value readLine(Machine& machine, Arguments /*arguments*/) {
  return machine.heap.string(machine.input.readLine(machine.heap));
}

} // namespace polyexpr::library
