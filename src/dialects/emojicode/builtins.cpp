#include "dialects/emojicode/builtins.h"

#include "eval/primitives.h"
#include "text/unicode.h"

#include <cmath>

namespace polyexpr::dialects::emojicode {
namespace {

using namespace eval;

/// The static check guarantees the kind, unless a prompt has since declared a variable again with another type.
template <class T>
T& expect(Value value, Tag tag) {
  if (!value.is(tag)) {
    runtimeError("a variable no longer has the type that this code was checked with");
  }
  return value.as<T>();
}

void markShared(Value value) {
  if (value.onHeap()) {
    value.object->shared = true;
  }
}

Value share(Machine& /*machine*/, Arguments arguments) {
  std::ranges::for_each(arguments, markShared);
  return arguments[0];
}

/// The value itself if nothing else holds it; otherwise a copy, whose parts are then shared in turn.
Value own(Machine& machine, Arguments arguments) {
  const Value value = arguments[0];
  if (!value.onHeap() || !value.object->shared) {
    return value;
  }
  if (value.is(Tag::Array)) {
    std::ranges::for_each(elementsOf(value), markShared);
    return machine.heap.join(elementsOf(value), {});
  }
  const auto& original = expect<Object>(value, value.is(Tag::Map) ? Tag::Map : Tag::Object);
  const Value copy = machine.heap.object(value.tag, original.parent);
  copy.as<Object>().members = original.members;
  machine.heap.grew(original.members.bytes());
  for (const Table::Entry& entry : original.members.entries()) {
    markShared(entry.value);
  }
  return copy;
}

Value makeClass(Machine& machine, Arguments arguments) {
  const Value type =
      machine.heap.object(Tag::Class, arguments[1].is(Tag::Class) ? &arguments[1].as<Object>() : nullptr);
  type.as<Object>().name = &arguments[0].as<String>();
  return type;
}

Value allocate(Machine& machine, Arguments arguments) {
  return machine.heap.object(Tag::Object, &expect<Object>(arguments[0], Tag::Class));
}

/// The second argument is a class, or the name of a built-in type.
Value cast(Machine& machine, Arguments arguments) {
  if (arguments[1].is(Tag::String)) {
    return machine.semantics.typeName(arguments[0]) == textOf(arguments[1]) ? arguments[0] : Value{};
  }
  const Object* type = arguments[0].is(Tag::Object) ? arguments[0].as<Object>().parent : nullptr;
  while (type != nullptr && type != arguments[1].object) {
    type = type->parent;
  }
  return type != nullptr ? arguments[0] : Value{};
}

// An error is an object without a class, whose one member is its text.
Value makeError(Machine& machine, Arguments arguments) {
  const Value error = machine.heap.object(Tag::Object);
  machine.heap.put(error.as<Object>(), Value::ofInt(0), arguments[0]);
  return error;
}

Value message(Machine& /*machine*/, Arguments arguments) {
  const Value* text = expect<Object>(arguments[0], Tag::Object).members.find(Value::ofInt(0));
  return text != nullptr ? *text : Value{};
}

Value insist(Machine& machine, Arguments arguments) {
  if (arguments[0].is(Tag::Raised)) {
    runtimeError("'🍺' met the error {}", quote(machine.text(message(machine, {&arguments[0].as<Cell>().value, 1}))));
  }
  return arguments[0];
}

Value range(Machine& machine, Arguments arguments) {
  const number::Number first = numberOf(arguments[0]);
  const number::Number end = numberOf(arguments[1]);
  return machine.heap.range(first, end,
                            arguments.size() > 2      ? numberOf(arguments[2])
                            : compare(end, first) < 0 ? -1
                                                      : 1);
}

Value get(Machine& machine, Arguments arguments) {
  if (arguments[0].is(Tag::Array)) {
    return elementsOf(arguments[0])[positionOf(machine, arguments[1], elementsOf(arguments[0]).size())];
  }
  const Value* entry = expect<Object>(arguments[0], Tag::Map).members.find(arguments[1]);
  return entry != nullptr ? *entry : Value{};
}

/// Takes the container, the value, then the key.
Value set(Machine& machine, Arguments arguments) {
  if (arguments[0].is(Tag::Array)) {
    elementsOf(arguments[0])[positionOf(machine, arguments[2], elementsOf(arguments[0]).size())] = arguments[1];
  } else {
    machine.heap.put(expect<Object>(arguments[0], Tag::Map), arguments[2], arguments[1]);
  }
  return {};
}

Value append(Machine& machine, Arguments arguments) {
  machine.heap.append(expect<Array>(arguments[0], Tag::Array), arguments[1]);
  return {};
}

Value inBase(Machine& machine, Arguments arguments) {
  if (!arguments[1].is(Tag::Int) || arguments[1].integer < 2 || arguments[1].integer > 36) {
    runtimeError("a base must be from 2 to 36");
  }
  return machine.heap.string(
      number::integerText(number::truncate(numberOf(arguments[0])), static_cast<int>(arguments[1].integer)));
}

Value withDecimals(Machine& machine, Arguments arguments) {
  if (!arguments[1].is(Tag::Int) || arguments[1].integer < 0) {
    runtimeError("a number of decimals must be a small integer, and not negative");
  }
  constexpr int mostInAWord = 18;
  const std::int64_t decimals = arguments[1].integer;
  return machine.heap.string(arguments[0].is(Tag::Float) && decimals <= mostInAWord
                                 ? cutOff(arguments[0].real, static_cast<int>(decimals))
                                 : number::truncatedText(numberOf(arguments[0]), static_cast<std::size_t>(decimals),
                                                         machine.settings.numbers));
}

Value exitWith(Machine& machine, Arguments arguments) {
  machine.observations.exitStatus = static_cast<int>(number::wrap(number::truncate(numberOf(arguments[0]))) & 0xFF);
  return {};
}

constexpr std::array<Builtin, 18> functions{{
    {"share", Builtin::anyCount, share},
    {"own", 1, own},
    {"class", 2, makeClass},
    {"allocate", 1, allocate},
    {"cast", 2, cast},
    {"error", 1, makeError},
    {"message", 1, message},
    {"raise", 1,
     [](Machine& machine, Arguments arguments) {
       return Value::ofObject(Tag::Raised, machine.heap.make<Cell>(arguments[0]));
     }},
    {"has raised", 1, [](Machine&, Arguments arguments) { return Value::ofBool(arguments[0].is(Tag::Raised)); }},
    {"error of", 1, [](Machine&, Arguments arguments) { return arguments[0].as<Cell>().value; }},
    {"insist", 1, insist},
    {"range", Builtin::anyCount, range},
    {"get", 2, get},
    {"set", 3, set},
    {"append", 2, append},
    {"in base", 2, inBase},
    {"with decimals", 2, withDecimals},
    {"exit", 1, exitWith},
}};

} // namespace

const Builtin* findFunction(std::string_view name) { return findBuiltin(functions, name); }

std::string cutOff(double value, int decimals) {
  if (!std::isfinite(value)) {
    runtimeError("upstream prints garbage for an infinite or undefined 💯");
  }
  double whole = 0;
  const double fraction = std::modf(value, &whole);
  const std::string sign = value < 0 && (decimals > 0 || whole != 0) ? "-" : "";
  const auto digits = static_cast<std::int64_t>(std::abs(std::pow(10, decimals) * fraction));
  return fmt::format("{}{:.0f}", sign, std::abs(whole)) +
         (decimals > 0 ? fmt::format(".{:0{}}", digits, decimals) : "");
}

} // namespace polyexpr::dialects::emojicode
