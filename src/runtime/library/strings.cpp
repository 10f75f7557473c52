#include "runtime/library/strings.h"

#include "base/text/letters.h"

#include <cstring>

namespace polyexpr::library {
namespace {

using eval::textOf;
constexpr std::size_t nowhere = std::string_view::npos;

std::string_view withoutLeadingSpace(std::string_view text) {
  return clipped(text, text.find_first_not_of(asciiSpace), nowhere);
}

std::string_view withoutTrailingSpace(std::string_view text) {
  return text.substr(0, text.find_last_not_of(asciiSpace) + 1);
}

} // namespace

std::size_t findBytes(std::string_view text, std::string_view part, std::size_t start) {
  if (start > text.size() || part.empty()) {
    return start > text.size() ? nowhere : start;
  }
  const void* found = memmem(text.data() + start, text.size() - start, part.data(), part.size());
  return found != nullptr ? static_cast<std::size_t>(static_cast<const char*>(found) - text.data()) : nowhere;
}

Value text(Machine& machine, Arguments arguments) { return machine.heap.string(machine.text(arguments[0])); }

Value byteCount(Machine& machine, Arguments arguments) { return sizeOf(machine, textOf(arguments[0]).size()); }

Value find(Machine& machine, Arguments arguments) {
  const std::size_t offset = findBytes(textOf(arguments[0]), textOf(arguments[1]));
  return offset == nowhere ? machine.whole(-1) : sizeOf(machine, offset);
}

Value startsWith(Machine& /*machine*/, Arguments arguments) {
  return Value::ofBool(textOf(arguments[0]).starts_with(textOf(arguments[1])));
}

Value endsWith(Machine& /*machine*/, Arguments arguments) {
  return Value::ofBool(textOf(arguments[0]).ends_with(textOf(arguments[1])));
}

Value split(Machine& machine, Arguments arguments) {
  const std::string_view whole = textOf(arguments[0]);
  const std::string_view separator = textOf(arguments[1]);
  if (separator.empty()) {
    runtimeError("cannot split at an empty separator");
  }
  const Value parts = machine.heap.array({});
  for (std::size_t start = 0, end = 0; end != nowhere; start = end + separator.size()) {
    end = findBytes(whole, separator, start);
    appendString(machine, parts, whole.substr(start, end - start));
  }
  return parts;
}

Value join(Machine& machine, Arguments arguments) {
  std::string joined;
  for (std::size_t position = 0; position < eval::elementsOf(arguments[0]).size(); ++position) {
    appendText(machine, joined, position > 0 ? textOf(arguments[1]) : "");
    appendText(machine, joined, machine.text(eval::elementsOf(arguments[0])[position]));
  }
  return machine.heap.string(joined);
}

Value trim(Machine& machine, Arguments arguments) {
  return stringOf(machine, withoutTrailingSpace(withoutLeadingSpace(textOf(arguments[0]))));
}

Value trimStart(Machine& machine, Arguments arguments) {
  return stringOf(machine, withoutLeadingSpace(textOf(arguments[0])));
}

Value trimEnd(Machine& machine, Arguments arguments) {
  return stringOf(machine, withoutTrailingSpace(textOf(arguments[0])));
}

Value lower(Machine& machine, Arguments arguments) {
  return machine.heap.string(withEachLetter(textOf(arguments[0]), lowerCase));
}

Value upper(Machine& machine, Arguments arguments) {
  return machine.heap.string(withEachLetter(textOf(arguments[0]), upperCase));
}

} // namespace polyexpr::library
