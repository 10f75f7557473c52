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
    line += machine.printed(argument);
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

/// A class answers for its instances.
Value isKindOf(Machine& machine, Arguments arguments) {
  Object instance(arguments[0].is(Tag::Class) ? &arguments[0].as<Object>() : nullptr);
  const Value asked = arguments[0].is(Tag::Class) ? Value::ofObject(Tag::Object, &instance) : arguments[0];
  return Value::ofBool(std::ranges::count(lineageOf(asked), machine.text(arguments[1])) != 0);
}

/// What a program's own `Array` or `Dict` has made, and then the parts of the literal.
constexpr Builtin fillLiteral{"literal", Builtin::anyCount, [](Machine& machine, Arguments arguments) {
                                if (arguments.size() > 1) {
                                  const Value name = machine.hookKey(Op::Initialize);
                                  if (!machine.tryHook(Op::Initialize, arguments[0], arguments.subspan(1))) {
                                    machine.semantics.getMember(machine, arguments[0], name); // says what is wrong
                                  }
                                }
                                return arguments[0];
                              }};

// The place that a built-in `__index__` gives is an object. It holds its container and key under keys that no
// program can write.
constexpr Value containerKey = Value::ofInt(0);
constexpr Value elementKey = Value::ofInt(1);

Value partOf(Value place, Value key) {
  const Value* part = place.is(Tag::Object) ? place.as<Object>().members.find(key) : nullptr;
  return part != nullptr ? *part : Value{};
}

constexpr Builtin readPlace{"__deref__", 1, [](Machine& machine, Arguments arguments) {
                              return readElement(machine, partOf(arguments[0], containerKey),
                                                 partOf(arguments[0], elementKey));
                            }};
constexpr Builtin writePlace{"__assign__", 2, [](Machine& machine, Arguments arguments) {
                               return machine.semantics.setIndex(machine, partOf(arguments[0], containerKey),
                                                                 partOf(arguments[0], elementKey), arguments[1], true);
                             }};

Value makePlace(Machine& machine, Arguments arguments) {
  Value container = arguments[0];
  Value key = arguments[1];
  locateElement(machine, container, key);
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

constexpr ir::KindSet primitives = ir::scalarKinds - Kind::Null;

// Each of these is bound to a receiver of a listed kind before a program sees it. Those of the root take any value.
constexpr std::array<Method, 14> methods{{
    {primitives | Kind::Object, {"boolean", 1, unaryMethod<Op::ToBool>}},
    {primitives | Kind::Object, {"integer", 1, unaryMethod<Op::ToInteger>}},
    {primitives | Kind::Object, {"real", 1, unaryMethod<Op::ToReal>}},
    {primitives | ir::KindSet{Kind::Object, Kind::Array, Kind::Map}, {"string", 1, unaryMethod<Op::ToString>}},
    {{Kind::Object, Kind::Class}, {"isKindOf", 2, isKindOf}},
    {ir::numberKinds, {"abs", 1, unaryMethod<Op::Absolute>}},
    {Kind::String,
     {"len", 1,
      [](Machine&, Arguments arguments) {
        return Value::ofInt(static_cast<std::int64_t>(arguments[0].as<String>().length()));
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

/// The methods that upstream's class of that kind has and ours lacks.
std::string_view otherMethodsOf(Kind kind) {
  switch (kind) {
  case Kind::Object: return "json has set get unset unsetAll getClass";
  case Kind::Class: return "__call__ __parent__ getName hasParent getParent";
  case Kind::Function: return "__call__";
  case Kind::Integer: return "__pow__ sign min max clamp random";
  case Kind::Real:
    return "__pow__ sign round ceil floor trunc fraction min max clamp lerp sin cos tan asin acos atan atan2 radians "
           "degrees sqrt pow log exp log10 random toFixed";
  case Kind::String:
    return "json casecmp left right mid find startsWith contains trim ltrim rtrim compress lower upper toCodePoint "
           "fromCodePoint split format";
  case Kind::Array:
    return "__init__ find contains clone merge clear insert erase eraseMultiple sort rsort csort push pop fill join";
  case Kind::Map: return "__init__ contains clone merge clear erase keys values";
  default: return "";
  }
}

} // namespace

std::vector<std::string_view> lineageOf(Value value) {
  const auto ofSequence = [](Value sequence, std::array<std::string_view, 3> names) {
    return names[sequence.is(Tag::Array) ? 0 : sequence.is(Tag::String) ? 1 : 2];
  };
  switch (value.tag) {
  case Tag::Null: return {"Object"};
  case Tag::Bool: return {"Boolean", "Primitive", "Object"};
  case Tag::Int:
  case Tag::BigInt: return {"Integer", "Primitive", "Object"};
  case Tag::Float:
  case Tag::Real: return {"Real", "Primitive", "Object"};
  case Tag::String: return {"String", "Primitive", "Object"};
  case Tag::Builtin: return {"Function", "Primitive", "Object"};
  case Tag::Array: return {"Array", "Collection", "Object"};
  case Tag::Map: return {"Dict", "Collection", "Object"};
  case Tag::Bound: return {"BoundFunction", "Internal", "Object"};
  case Tag::Closure:
    return {value.as<Closure>().routine.copiesVariables ? "Closure" : "ByteCodeFunction", "Internal", "Object"};
  case Tag::Iterator:
    return {ofSequence(value.as<Iterator>().record, {"ArrayIterator", "StringIterator", "RangeIterator"}), "Iterator",
            "Internal", "Object"};
  case Tag::Class: return {"Class", "Internal", "Object"};
  default: break;
  }
  if (const Value container = partOf(value, containerKey); !container.is(Tag::Null)) {
    return {ofSequence(container, {"ArrayReference", "StringReference", "DictReference"}), "Reference", "Internal",
            "Object"};
  }
  std::vector<std::string_view> names;
  for (const Object* type = value.as<Object>().parent; type != nullptr; type = type->parent) {
    names.push_back(type->name->text);
  }
  return names;
}

bool isOperatorByName(Value function) {
  const Value inner = function.is(Tag::Bound) ? function.as<Bound>().function : Value{};
  return inner.is(Tag::Builtin) && (inner.builtin == &unaryOperator || inner.builtin == &binaryOperator);
}

const Builtin* ObjectTalk::builtin(std::string_view /*name*/) const { return &fillLiteral; }

bool ObjectTalk::definesHook(Kind kind, Op op) const {
  switch (op) {
  case Op::Equal:
  case Op::NotEqual: return primitives.has(kind) || kind == Kind::Object;
  case Op::Index: return kind == Kind::Array || kind == Kind::String || kind == Kind::Map;
  case Op::Iterate: return kind == Kind::Array || kind == Kind::String || kind == Kind::Iterator;
  case Op::Done:
  case Op::Next: return kind == Kind::Iterator;
  case Op::Call: return kind == Kind::Function || kind == Kind::Class;
  case Op::Initialize: return kind == Kind::Array || kind == Kind::Map;
  default:
    return operands.find(op, kind, kind) != types::Domain::None || operands.find(op, kind) != types::Domain::None;
  }
}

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
    if (definesHook(kind, hook->op) &&
        operands.find(hook->op, kind, binary ? kind : Kind::Null) != types::Domain::None) {
      return machine.heap.bind(Value::ofBuiltin(binary ? binaryOperator : unaryOperator),
                               Value::ofInt(static_cast<int>(hook->op)));
    }
  }
  if (isAmong(name, otherMethodsOf(kind))) {
    unsupported(ErrorKind::Runtime, {}, "the method " + quote(name));
  }
  return std::nullopt;
}

} // namespace polyexpr::dialects::objecttalk
