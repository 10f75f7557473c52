#include "dialects/emojicode/builtins.h"
#include "dialects/emojicode/emojicode.h"
#include "dialects/emojicode/type.h"
#include "dialects/emojicode/values.h"
#include "dialects/emojicode/words.h"
#include "eval/primitives.h"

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
      {Op::Equal, Kind::Array, Kind::Array, Own},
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
    numbers.notANumber = NumberRules::NotANumber::PassesEveryTest;
    numbers.shiftsInZeros = true;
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

  std::string typeName(Value value) const override {
    switch (value.kind()) {
    case Kind::Null: return std::string(printing.null);
    case Kind::Array: return "🍨";
    case Kind::Map: return "🍯";
    case Kind::Range: return "⏩";
    case Kind::Function: return "🍇🍉";
    case Kind::Class: return fmt::format("🐇{}", value.as<Object>().name->text);
    case Kind::Object:
      return std::string(value.as<Object>().parent != nullptr ? value.as<Object>().parent->name->text : "🚧");
    default: return Type::ofKind(value.kind()).text();
    }
  }

  std::string floatText(double value) const override { return cutOff(value, 6); }

  std::string quoted(std::string_view text) const override { return fmt::format("🔤{}🔤", text); }

  Value copy(Machine& machine, Value value) const override { return copyOf(machine, value); }

  /// For a value whose static type is only ↘️🔸🔡, a snippet's result, or an explanation.
  std::string describe(Machine& machine, Value value) const override {
    const bool asks = value.is(Tag::Object) && !machine.inspecting();
    const Value* method =
        asks ? machine.lookUp(value.as<Object>().parent, machine.heap.string(std::string(words::toText))) : nullptr;
    const Value text = method != nullptr ? machine.call(*method, value, {}) : Value{};
    return text.is(Tag::String) ? std::string(textOf(text)) : typeName(value);
  }

  Value apply(Machine& machine, Op op, Value left, Value right) const override {
    if (op == Op::Unwrap && left.is(Tag::Null)) {
      runtimeError("'🍺' met an optional with no value");
    }
    if (op == Op::Size) {
      return Value::ofInt(left.is(Tag::Array) ? std::ssize(elementsOf(left)) : std::ssize(left.as<Object>().members));
    }
    const auto equal = [&](Value one, Value other) {
      return machine.truthy(machine.builtinOperation(Op::Equal, one, other));
    };
    return op == Op::Unwrap ? left : Value::ofBool(std::ranges::equal(elementsOf(left), elementsOf(right), equal));
  }

  const Builtin* builtin(std::string_view name) const override { return findFunction(name); }

  /// An optional field that was never set is missing, and so null.
  Value getMember(Machine& machine, Value object, Value name) const override {
    const Value* member =
        object.is(Tag::Object) || object.is(Tag::Class) ? machine.lookUp(&object.as<Object>(), name) : nullptr;
    return member != nullptr ? *member : Value{};
  }

  void setMember(Machine& machine, Value object, Value name, Value value) const override {
    machine.heap.put(object.as<Object>(), name, value);
  }
};

} // namespace

const Semantics& semantics(bool native) { return semanticsOf<Emojicode>(native); }

} // namespace polyexpr::dialects::emojicode
