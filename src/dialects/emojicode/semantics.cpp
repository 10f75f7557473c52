#include "dialects/emojicode/builtin_types.h"
#include "dialects/emojicode/library.h"
#include "dialects/emojicode/words.h"
#include "runtime/eval/primitives.h"

namespace polyexpr::dialects::emojicode {
namespace {

using namespace eval;
using ir::Kind;
using ir::Op;

std::vector<types::Rule> rules() {
  using enum types::Domain;
  constexpr ir::OpSet onReals = ir::arithmeticOps | ir::orderingOps | Op::Equal;
  constexpr ir::OpSet onIntegers = onReals | ir::shiftOps | ir::bitOps;
  return {
      {onIntegers, Kind::Integer, Kind::Integer, Integer},
      {onIntegers, Kind::Byte, Kind::Byte, Byte},
      {onReals, Kind::Real, Kind::Real, Real},
      {{Op::Negate, Op::BitNot, Op::Absolute}, Kind::Integer, {}, Integer},
      {{Op::Negate, Op::BitNot}, Kind::Byte, {}, Byte},
      {{Op::Negate, Op::Absolute}, Kind::Real, {}, Real},
      {ir::logicalOps | Op::Equal, Kind::Bool, Kind::Bool, Bool},
      {Op::Not, Kind::Bool, {}, Bool},
      {Op::Equal, Kind::String, Kind::String, String},
      {ir::equalityOps, ir::anyKind, Kind::Null, Any}, // the static check allows these two for optionals only
      {Op::Equal, Kind::Null, ir::anyKind, Any},
      {Op::Identical, {Kind::String, Kind::Object}, {Kind::String, Kind::Object}, Any},
      {Op::Size, {Kind::Array, Kind::Map}, {}, Own},
      {Op::Unwrap, ir::anyKind, {}, Own},
  };
}

/// There are no hooks: the static check has turned every overloaded operator into a call.
class Emojicode final : public Semantics {
public:
  explicit Emojicode(bool native) : Semantics(emojicode::operators(), rules()) {
    numbers.machineNumbers = native;
    members.holders = Kind::Class;
    printing = {.null = "🤷‍♀️",
                .yes = "👍",
                .no = "👎",
                .arrayOpen = "🍿 ",
                .arrayClose = " 🍆",
                .mapOpen = "🍿 ",
                .mapClose = " 🍆",
                .separator = " ",
                .keyMark = " ➡️ "};
  }

  std::optional<std::int64_t> shiftWord(Op op, std::int64_t value, std::int64_t count) const override {
    const std::optional<std::int64_t> shifted = Semantics::shiftWord(op, value, count);
    return shifted && op == Op::ShiftRight
               ? static_cast<std::int64_t>(static_cast<std::uint64_t>(value) >> count) // zero-fill
               : shifted;
  }

  bool compareUnordered(Op /*op*/) const override { return true; } // true-nan

  std::string typeName(Value value) const override {
    switch (value.kind()) {
    case Kind::Null: return std::string(printing.null);
    case Kind::Array: return "🍨";
    case Kind::Map: return "🍯";
    case Kind::Range: return "⏩";
    case Kind::Function: return "🍇🍉";
    case Kind::Class: return fmt::format("🐇{}", value.as<Object>().name->text);
    case Kind::Object: return std::string(value.as<Object>().parent->name->text);
    default: return Type::ofKind(value.kind()).text();
    }
  }

  std::string floatText(double value) const override { return cutOff(value, 6); }

  std::string quoted(std::string_view text) const override { return fmt::format("🔤{}🔤", text); }

  Value unshared(Machine& machine, Value value) const override { return own(machine, value); }
  Value copy(Machine& machine, Value value) const override { return copyOf(machine, value); }

  bool describesItself(Machine& machine, Value object) const override {
    return Semantics::describesItself(machine, object) ||
           !getMember(machine, object, machine.heap.string(words::toText)).is(Tag::Null);
  }

  /// For a snippet's result, or an explanation.
  std::string describe(Machine& machine, Value value) const override {
    const bool asks = value.is(Tag::Object) && !machine.inspecting();
    const Value method = asks ? getMember(machine, value, machine.heap.string(words::toText)) : Value{};
    if (const Value text = method.is(Tag::Null) ? method : machine.call(method, value, {}); text.is(Tag::String)) {
      return std::string(textOf(text));
    }
    const String* enumerator = value.is(Tag::Object) ? value.as<Object>().name : nullptr;
    return enumerator != nullptr ? fmt::format("🆕{}▶️{}❗️", typeName(value),
                                               enumerator->text.substr(words::initializer.size()))
                                 : typeName(value);
  }

  Value apply(Machine& /*machine*/, Op op, Value left, Value /*right*/) const override {
    if (op == Op::Unwrap && left.is(Tag::Null)) {
      runtimeError("'🍺' met an optional with no value");
    }
    if (op == Op::Size) {
      return Value::ofInt(left.is(Tag::Array) ? std::ssize(elementsOf(left)) : std::ssize(left.as<Object>().members));
    }
    return left;
  }

  Value global(Machine& machine, std::string_view name) const override {
    if (!name.starts_with(words::classPrefix)) {
      return Value::unset();
    }
    const Definition& definition = *builtinDefinition(name.substr(words::classPrefix.size()));
    const Value type = machine.heap.object(
        Tag::Class,
        definition.parent != nullptr ? &builtinClass(machine, definition.parent->name).as<Object>() : nullptr);
    type.as<Object>().name = &machine.heap.string(definition.name).as<String>();
    type.object->builtIn = true;
    return type;
  }

  /// An optional field that was never set is missing, and so null.
  Value getMember(Machine& machine, Value object, Value name) const override {
    if (object.is(Tag::Object) || object.is(Tag::Class)) {
      const Value* member = machine.lookUp(&object.as<Object>(), name);
      if (member != nullptr || object.is(Tag::Class) || !object.as<Object>().parent->builtIn) {
        return member != nullptr ? *member : Value{};
      }
    }
    // A built-in value is asked through a protocol. Of the rows that have such a name, the first is the protocol's.
    const std::string_view key = textOf(name);
    const library::Function* method = catalog().find(typeName(object), key.substr(0, key.find(' ')));
    return method != nullptr ? Value::ofBuiltin(*method) : Value{};
  }

  void setMember(Machine& machine, Value object, Value name, Value value) const override {
    machine.heap.put(object.as<Object>(), name, value);
  }
};

} // namespace

const Semantics& semantics(bool native) { return semanticsOf<Emojicode>(native); }

} // namespace polyexpr::dialects::emojicode
