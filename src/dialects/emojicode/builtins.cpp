#include "dialects/emojicode/builtins.h"

#include "dialects/emojicode/values.h"
#include "eval/primitives.h"
#include "text/unicode.h"

#include <cfloat>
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

/// Takes its name, its parent or null, and for a value type the names of its fields that are value types.
Value makeClass(Machine& machine, Arguments arguments) {
  const Value type =
      machine.heap.object(Tag::Class, arguments[1].is(Tag::Class) ? &arguments[1].as<Object>() : nullptr);
  type.as<Object>().name = &arguments[0].as<String>();
  if (arguments.size() > 2) {
    markValueType(machine, type.as<Object>(), arguments[2]);
  }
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

/// The language has 35 digits, for its alphabet lacks the w. Above that base, upstream takes each digit modulo 35.
Value inBase(Machine& machine, Arguments arguments) {
  constexpr std::string_view alphabet = "0123456789abcdefghijklmnopqrstuvxyz";
  constexpr std::string_view usual = "0123456789abcdefghijklmnopqrstuvwxyz";
  const std::int64_t base = arguments[1].is(Tag::Int) ? arguments[1].integer : 0;
  const bool wrapsDigits = machine.semantics.numbers.machineNumbers && arguments[0].is(Tag::Int);
  if (base < 2 || (base > std::ssize(usual) && !wrapsDigits)) {
    runtimeError("a base must be from 2 to 36");
  }
  std::string text;
  if (wrapsDigits) {
    const std::int64_t value = arguments[0].integer;
    for (std::int64_t rest = value; rest != 0 || text.empty(); rest /= base) {
      text.insert(0, 1, alphabet[static_cast<std::size_t>(std::abs(rest % base)) % alphabet.size()]);
    }
    return machine.heap.string(value < 0 ? "-" + text : text);
  }
  text = number::integerText(number::truncate(numberOf(arguments[0])), static_cast<int>(base));
  for (char& digit : text) {
    digit = digit >= 'w' && base <= std::ssize(alphabet) ? alphabet[usual.find(digit)] : digit;
  }
  return machine.heap.string(std::move(text));
}

Value withDecimals(Machine& machine, Arguments arguments) {
  const number::Number asked = numberOf(arguments[1]);
  const std::int64_t decimals = asked.sign() < 0 ? 0 : asked.isSmall() ? asked.small() : INT64_MAX;
  const auto fitsAWord = [&](double value) { // else upstream's digits are undefined
    return !std::isfinite(value) || std::abs(std::pow(10, decimals) * (value - std::trunc(value))) < 0x1p63;
  };
  return machine.heap.string(arguments[0].is(Tag::Float) && decimals <= DBL_MAX_10_EXP && fitsAWord(arguments[0].real)
                                 ? cutOff(arguments[0].real, static_cast<int>(decimals))
                                 : number::truncatedText(numberOf(arguments[0]), static_cast<std::size_t>(decimals),
                                                         machine.settings.numbers));
}

Value exitWith(Machine& machine, Arguments arguments) {
  machine.observations.exitStatus = static_cast<int>(number::wrap(number::truncate(numberOf(arguments[0]))) & 0xFF);
  return {};
}

constexpr std::array<Builtin, 20> functions{{
    {"copy", 1, [](Machine& machine, Arguments arguments) { return copyOf(machine, arguments[0]); }},
    {"overwrite", 2,
     [](Machine& machine, Arguments arguments) { return overwrite(machine, arguments[0], arguments[1]); }},
    {"own", 1, [](Machine& machine, Arguments arguments) { return own(machine, arguments[0]); }},
    {"equal", 2,
     [](Machine& machine, Arguments arguments) { return machine.binary(ir::Op::Equal, arguments[0], arguments[1]); }},
    {"class", Builtin::anyCount, makeClass},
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
