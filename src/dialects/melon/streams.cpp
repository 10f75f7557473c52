#include "dialects/melon/functions.h"

#include "runtime/library/streams.h"

namespace polyexpr::dialects::melon {
namespace {

using namespace library;

Value descriptorKey(Machine& machine) { return machine.global(descriptorKeyName).value; }

Stream streamOf(Machine& machine, Value object) {
  const Value* descriptor = object.as<eval::Object>().members.find(descriptorKey(machine));
  if (descriptor == nullptr) {
    runtimeError("this object is not io.stdin, io.stdout or io.stderr");
  }
  return static_cast<Stream>(descriptor->integer);
}

} // namespace

Value makeStream(Machine& machine, Stream stream) {
  const Value object = machine.heap.object(Tag::Object);
  machine.heap.put(object.as<eval::Object>(), descriptorKey(machine), Value::ofInt(static_cast<int>(stream)));
  return object;
}

Value printValues(Machine& machine, Arguments arguments) {
  std::vector<Value> values(arguments.begin(), arguments.end());
  if (isNative(machine)) { // empty-rest, and a string ends at a zero byte
    values.resize(std::max<std::size_t>(values.size(), 1));
    for (Value& value : values) {
      if (const std::size_t end = value.is(Tag::String) ? eval::textOf(value).find('\0') : SIZE_MAX; end != SIZE_MAX) {
        value = stringOf(machine, eval::textOf(value).substr(0, end));
      }
    }
  }
  printLine(machine, values, " ");
  return {};
}

Value readStream(Machine& machine, Arguments arguments) {
  if (streamOf(machine, arguments[0]) != Stream::Input) {
    return {};
  }
  const std::size_t count = countOf(machine, arguments[1]);
  if (count == 0) {
    runtimeError("reading from io.stdin needs a count above 0");
  }
  std::string bytes = machine.input.read(machine.heap, count);
  return bytes.empty() ? Value{} : machine.heap.string(bytes);
}

Value writeStream(Machine& machine, Arguments arguments) {
  const Stream stream = streamOf(machine, arguments[0]);
  if (stream == Stream::Output) {
    machine.print(eval::textOf(arguments[1]));
  } else if (stream == Stream::Errors) {
    printError(machine, eval::textOf(arguments[1]));
  }
  return Value::ofBool(stream != Stream::Input);
}

// What is written has been handed to the host already.
Value flushStream(Machine& machine, Arguments arguments) {
  streamOf(machine, arguments[0]);
  return Value::ofBool(true);
}

Value hasStreamEnded(Machine& machine, Arguments arguments) {
  return Value::ofBool(streamOf(machine, arguments[0]) == Stream::Input && machine.input.hasEnded());
}

} // namespace polyexpr::dialects::melon
