#include "dialects/objecttalk/semantics.h"

#include "text/suggest.h"
#include "text/unicode.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using ir::Kind;
using ir::Op;

Value print(Machine& machine, Arguments arguments) {
  std::string line;
  for (const Value argument : arguments) {
    line += machine.text(argument);
    machine.heap.requireRoom(line.size());
  }
  machine.print(line + "\n");
  return {};
}

Value assertTruth(Machine& machine, Arguments arguments) {
  if (!machine.truthy(arguments[0])) {
    runtimeError("the assertion failed");
  }
  return {};
}

Value range(Machine& machine, Arguments arguments) {
  if (arguments.empty() || arguments.size() > 3) {
    runtimeError("'range' takes 1, 2 or 3 arguments, not {}", arguments.size());
  }
  const number::Context& context = machine.settings.numbers;
  const auto argument = [&](std::size_t index) {
    return numberOf(machine.semantics.convert(machine, arguments[index], Kind::Integer));
  };
  const number::Number first = arguments.size() > 1 ? argument(0) : 0;
  const number::Number last = arguments.size() > 1 ? argument(1) : subtract(argument(0), 1, context);
  const number::Number step = arguments.size() > 2 ? argument(2) : 1;
  if (step.sign() == 0 || subtract(last, first, context).sign() == -step.sign()) {
    runtimeError("the step of this range never reaches its end");
  }
  return machine.semantics.iterate(machine, machine.heap.range(first, add(last, step.sign(), context), step));
}

constexpr std::array<Builtin, 3> functions{
    {{"print", Builtin::anyCount, print}, {"assert", 1, assertTruth}, {"range", Builtin::anyCount, range}}};

template <Op Operation>
Value unaryMethod(Machine& machine, Arguments arguments) {
  return Operation == Op::ToString ? machine.heap.string(machine.text(arguments[0]))
                                   : machine.unary(Operation, arguments[0]);
}

Value isKindOf(Machine& machine, Arguments arguments) {
  const std::string wanted = machine.text(arguments[1]);
  bool found = wanted == "Object" || wanted == machine.semantics.typeName(arguments[0]);
  if (arguments[0].is(Tag::Object)) {
    for (const Object* type = arguments[0].as<Object>().parent; type != nullptr; type = type->parent) {
      found = found || type->name->text == wanted;
    }
  }
  return Value::ofBool(found);
}

// The place that a built-in `__index__` gives is an object. It holds its container and key under keys that no
// program can write.
const Value containerKey = Value::ofInt(0);
const Value elementKey = Value::ofInt(1);

Value partOf(Value place, Value key) {
  const Value* part = place.is(Tag::Object) ? place.as<Object>().members.find(key) : nullptr;
  return part != nullptr ? *part : Value{};
}

constexpr Builtin readPlace{"__deref__", 1, [](Machine& machine, Arguments arguments) {
                              return machine.semantics.getIndex(machine, partOf(arguments[0], containerKey),
                                                                partOf(arguments[0], elementKey));
                            }};
constexpr Builtin writePlace{"__assign__", 2, [](Machine& machine, Arguments arguments) {
                               return machine.semantics.setIndex(machine, partOf(arguments[0], containerKey),
                                                                 partOf(arguments[0], elementKey), arguments[1]);
                             }};

Value makePlace(Machine& machine, Arguments arguments) {
  Value container = arguments[0];
  Value key = arguments[1];
  machine.semantics.locate(machine, Op::Index, container, key);
  const Value place = machine.heap.object(Tag::Object);
  for (const auto& [name, value] : {std::pair(containerKey, container), std::pair(elementKey, key),
                                    std::pair(machine.hookKey(Op::Dereference), Value::ofBuiltin(readPlace)),
                                    std::pair(machine.hookKey(Op::Assign), Value::ofBuiltin(writePlace))}) {
    machine.heap.put(place.as<Object>(), name, value);
  }
  return place;
}

Value hasEnded(Machine& machine, Arguments arguments) {
  Iterator ahead(arguments[0].as<Iterator>().sequence);
  ahead.position = arguments[0].as<Iterator>().position;
  return Value::ofBool(!advanceIterator(machine, ahead));
}

struct Method {
  ir::KindSet receivers;
  Builtin function;
};

// Each of these is bound to a receiver of a listed kind before a program sees it.
constexpr std::array<Method, 14> methods{{
    {ir::anyKind, {"boolean", 1, unaryMethod<Op::ToBool>}},
    {ir::anyKind, {"integer", 1, unaryMethod<Op::ToInteger>}},
    {ir::anyKind, {"real", 1, unaryMethod<Op::ToReal>}},
    {ir::anyKind, {"string", 1, unaryMethod<Op::ToString>}},
    {ir::anyKind, {"isKindOf", 2, isKindOf}},
    {ir::numberKinds, {"abs", 1, unaryMethod<Op::Absolute>}},
    {Kind::String,
     {"len", 1,
      [](Machine&, Arguments arguments) {
        return Value::ofInt(static_cast<std::int64_t>(countCodePoints(textOf(arguments[0]))));
      }}},
    {Kind::Array,
     {"size", 1, [](Machine&, Arguments arguments) { return Value::ofInt(std::ssize(elementsOf(arguments[0]))); }}},
    {Kind::Map,
     {"size", 1,
      [](Machine&, Arguments arguments) { return Value::ofInt(std::ssize(arguments[0].as<Object>().members)); }}},
    {Kind::Array,
     {"append", 2,
      [](Machine& machine, Arguments arguments) {
        machine.heap.append(arguments[0].as<Array>(), arguments[1]);
        return arguments[0];
      }}},
    {{Kind::Array, Kind::String, Kind::Map}, {"__index__", 2, makePlace}},
    {{Kind::Array, Kind::String, Kind::Iterator},
     {"__iter__", 1,
      [](Machine& machine, Arguments arguments) { return machine.semantics.iterate(machine, arguments[0]); }}},
    {Kind::Iterator, {"__end__", 1, hasEnded}},
    {Kind::Iterator,
     {"__next__", 1,
      [](Machine& machine, Arguments arguments) {
        return advanceIterator(machine, arguments[0].as<Iterator>()).value_or(Value{});
      }}},
}};

// An operator called by its hook's name, as in `3.__add__(4)`. The operator is bound as the first argument.
constexpr Builtin unaryOperator{"this operator", 2, [](Machine& machine, Arguments arguments) {
                                  return machine.unary(static_cast<Op>(arguments[0].integer), arguments[1]);
                                }};
constexpr Builtin binaryOperator{"this operator", 3, [](Machine& machine, Arguments arguments) {
                                   const auto op = static_cast<Op>(arguments[0].integer);
                                   return op == Op::In ? machine.builtinOperation(op, arguments[2], arguments[1])
                                                       : machine.builtinOperation(op, arguments[1], arguments[2]);
                                 }};

constexpr std::string_view otherMethods =
    "acos asin atan atan2 casecmp ceil clamp clear clone compress contains cos csort degrees erase eraseMultiple exp "
    "fill find floor format fraction fromCodePoint get getClass getName getParent has hasParent insert join json keys "
    "left lerp log log10 lower ltrim max merge mid min pop pow push radians random right round rsort rtrim set sign "
    "sin sort split sqrt startsWith tan toCodePoint toFixed trim trunc unset unsetAll upper values";

} // namespace

Value ObjectTalk::global(Machine& machine, std::string_view name) const {
  if (name == "Object") {
    const Value root = machine.heap.object(Tag::Class);
    root.as<Object>().name = machine.heap.make<String>("Object");
    return root;
  }
  const Builtin* function = findBuiltin(functions, name);
  return function != nullptr ? Value::ofBuiltin(*function) : Value::unset();
}

std::optional<Value> ObjectTalk::builtinMethod(Machine& machine, Kind kind, std::string_view name) const {
  for (const Method& method : methods) {
    if (method.function.name == name && method.receivers.has(kind)) {
      return Value::ofBuiltin(method.function);
    }
  }
  if (const auto hook = std::ranges::find(hooks.hooks, name, &Hook::name); hook != hooks.hooks.end()) {
    const bool binary = hook->op < Op::Negate;
    if (operands.find(hook->op, kind, binary ? kind : Kind::Null) != types::Domain::None) {
      return machine.heap.bind(Value::ofBuiltin(binary ? binaryOperator : unaryOperator),
                               Value::ofInt(static_cast<int>(hook->op)));
    }
  }
  if (kind != Kind::Object && isAmong(name, otherMethods)) {
    unsupported(ErrorKind::Runtime, {}, "the method " + quote(name));
  }
  return std::nullopt;
}

} // namespace polyexpr::dialects::objecttalk
