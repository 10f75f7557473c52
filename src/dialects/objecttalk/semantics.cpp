#include "dialects/objecttalk/semantics.h"

#include "base/limits/stack.h"
#include "base/text/unicode.h"
#include "dialects/objecttalk/set.h"

#include <set>

namespace polyexpr::dialects::objecttalk {
namespace {

using ir::Kind;
using ir::Op;

/// Every operator is a method of one operand, which converts the other to its own type.
std::vector<types::Rule> rules(bool native) {
  using enum types::Domain;
  constexpr ir::KindSet any = ir::anyKind;
  const ir::OpSet numeric = ir::arithmeticOps | ir::comparisonOps | (native ? ir::OpSet{} : Op::Power); // broken-power
  return {
      {numeric | ir::shiftOps | ir::bitOps, Kind::Integer, any, Integer},
      {ir::stepOps | ir::OpSet{Op::Negate, Op::Plus, Op::BitNot, Op::Absolute}, Kind::Integer, {}, Integer},
      {numeric, Kind::Real, any, Real},
      {{Op::Negate, Op::Plus, Op::Absolute}, Kind::Real, {}, Real},
      {ir::equalityOps | ir::logicalOps | ir::bitOps, Kind::Bool, any, Bool},
      {{Op::Not, Op::BitNot}, Kind::Bool, {}, Bool},
      {ir::comparisonOps | Op::Add, Kind::String, any, String},
      {{Op::In, Op::NotIn}, any, Kind::String, String},
      {{Op::In, Op::NotIn}, any, {Kind::Array, Kind::Map}, Own},
      {Op::Add, Kind::Array, any, Own},
      {Op::Add, Kind::Map, Kind::Map, Own},
      {ir::equalityOps, Kind::Null, ir::scalarKinds, Any},
      {ir::equalityOps, any, any, Own},
  };
}

/// Null is an instance of the root class, and those are all equal.
bool isPlainObject(Value value) {
  const Object* type = value.is(Tag::Object) ? value.as<Object>().parent : nullptr;
  return value.is(Tag::Null) || (type != nullptr && type->parent == nullptr);
}

/// Pairs up the elements of two arrays or dicts. Returns false if they differ in shape.
bool pairElements(Value left, Value right, std::vector<std::pair<Value, Value>>& pairs) {
  if (left.tag != right.tag) {
    return false;
  }
  if (left.is(Tag::Array)) {
    for (std::size_t index = 0; index < std::min(elementsOf(left).size(), elementsOf(right).size()); ++index) {
      pairs.emplace_back(elementsOf(left)[index], elementsOf(right)[index]);
    }
    return elementsOf(left).size() == elementsOf(right).size();
  }
  for (const Table::Entry& entry : left.as<Object>().members) {
    const Value* other = right.as<Object>().members.find(entry.key);
    if (other == nullptr) {
      return false;
    }
    pairs.emplace_back(entry.value, *other);
  }
  return left.as<Object>().members.size() == right.as<Object>().members.size();
}

bool isEqualLeaf(Machine& machine, Value one, Value other) {
  if (!one.is(Tag::Null) && ir::scalarKinds.has(one.kind())) {
    return machine.truthy(machine.builtinOperation(Op::Equal, one, other));
  }
  if (other.is(Tag::Null)) {
    return isPlainObject(one);
  }
  if (isInstanceOf(other, "Set") && isInstanceOf(one, "Set")) {
    return Set(machine, one).equals(Set(machine, other));
  }
  return (isPlainObject(one) && isPlainObject(other)) || same(one, other);
}

} // namespace

// A pair that comes up again is taken as equal, so cycles end.
bool areEqual(Machine& machine, Value left, Value right) {
  const auto hasElements = [](Value value) { return value.is(Tag::Array) || value.is(Tag::Map); };
  if (!hasElements(left)) {
    Budget::tick();
    return isEqualLeaf(machine, left, right);
  }
  std::set<std::pair<const HeapObject*, const HeapObject*>> seen;
  for (std::vector<std::pair<Value, Value>> pending{{left, right}}; !pending.empty();) {
    Budget::tick();
    const auto [one, other] = pending.back();
    pending.pop_back();
    bool agrees = false;
    if (hasElements(one)) {
      constexpr std::size_t bytesPerPair = 2 * sizeof(Value);
      machine.heap.requireRoom((seen.size() + pending.size()) * bytesPerPair);
      agrees =
          one.tag == other.tag && (!seen.emplace(one.object, other.object).second || pairElements(one, other, pending));
    } else {
      agrees = isEqualLeaf(machine, one, other);
    }
    if (!agrees) {
      return false;
    }
  }
  return true;
}

Value mergedDict(Machine& machine, Value first, Value second) {
  const Value merged = machine.heap.object(Tag::Map);
  for (const Value source : {first, second}) {
    for (const Table::Entry& entry : source.as<Object>().members) {
      machine.heap.put(merged.as<Object>(), entry.key, entry.value);
    }
  }
  return merged;
}

ObjectTalk::ObjectTalk(bool native) : Semantics(objecttalk::operators(), rules(native)), native_(native) {
  operands.truthiness = types::Truthiness::ByConversion;
  numbers.machineNumbers = native;
  numbers.smallestDivisor = numbers.smallestModulus = std::numeric_limits<double>::denorm_min();
  hooks.hooks = {
      {Op::Add, "__add__"},
      {Op::Subtract, "__sub__"},
      {Op::Multiply, "__mul__"},
      {Op::Divide, "__div__"},
      {Op::Remainder, "__mod__"},
      {Op::Power, "__power__"},
      {Op::ShiftLeft, "__lshift__"},
      {Op::ShiftRight, "__rshift__"},
      {Op::BitAnd, "__band__"},
      {Op::BitXor, "__bxor__"},
      {Op::BitOr, "__bor__"},
      {Op::Less, "__lt__"},
      {Op::LessEqual, "__le__"},
      {Op::Greater, "__gt__"},
      {Op::GreaterEqual, "__ge__"},
      {Op::Equal, "__eq__"},
      {Op::NotEqual, "__ne__"},
      {Op::And, "__and__"},
      {Op::Or, "__or__"},
      {Op::In, "__contains__"},
      {Op::Negate, "__neg__"},
      {Op::Plus, "__plus__"},
      {Op::Not, "__not__"},
      {Op::BitNot, "__bnot__"},
      {Op::Increment, "__inc__"},
      {Op::Decrement, "__dec__"},
      {Op::Call, "__call__"},
      {Op::Index, "__index__"},
      {Op::Member, "__member__"},
      {Op::Dereference, "__deref__"},
      {Op::Assign, "__assign__"},
      {Op::Initialize, "__init__"},
      {Op::Iterate, "__iter__"},
      {Op::Done, "__end__"},
      {Op::Next, "__next__"},
  };
  hooks.receivers = {Kind::Object, Kind::Class, Kind::Map};
  hooks.otherValuesGiveNull = true;
  hooks.andHookOverridesTruth = !native;
  for (const Hook& hook : hooks.hooks) {
    if (native && hook.op != Op::Initialize) {
      hooks.failIfBound |= hook.op;
    }
  }
  numbers.powerUsesDoubles = true;
  numbers.narrowsIntegers = true; // narrow-conversion
  members = {.binding = MemberRules::Binding::UncopyingFunctions, .holders = Kind::Map, .lateHolders = Kind::Class};
  calls.convertsArguments = true;
  declarationsAreConstant = true;
  printing.null = "";
  printing.separator = ",";
  printing.keyMark = ":";
  stringLiterals = native ? StringLiterals::OnePerLiteral : StringLiterals::OnePerEvaluation;
  locatedPlaces = Op::Index;
  lonePlaceIsUnread = true;
}

std::string ObjectTalk::typeName(Value value) const {
  if (value.is(Tag::Object) && value.as<Object>().parent != nullptr) {
    return std::string(value.as<Object>().parent->name->text);
  }
  std::string name(value.is(Tag::Bool) ? "boolean" : ir::kindName(value.kind()));
  name.front() = value.is(Tag::Null) ? name.front() : static_cast<char>(std::toupper(name.front()));
  return name;
}

std::string ObjectTalk::floatText(double value) const { return fmt::format("{:f}", value); }

std::string ObjectTalk::describe(Machine& machine, Value value) const {
  if (!isInstanceOf(value, "Set")) {
    return "";
  }
  requireStack({}); // a set may hold itself
  return machine.text(machine.heap.array(Set(machine, value).members()));
}

std::string ObjectTalk::quoted(std::string_view text) const {
  constexpr std::string_view special = "\"\\\b\f\n\r\t";
  constexpr std::string_view letters = "\"\\bfnrt";
  std::string result = "\"";
  for (std::size_t offset = 0; offset < text.size();) {
    const std::string_view character = firstCharacter(text.substr(offset));
    const char32_t codePoint = surrogateAt(character) != 0 ? surrogateAt(character) : firstCodePoint(character);
    offset += character.size();
    if (codePoint > 0x7F) {
      result += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(codePoint));
    } else if (const std::size_t escape = special.find(static_cast<char>(codePoint));
               escape != std::string_view::npos) {
      result += {'\\', letters[escape]};
    } else {
      result += static_cast<char>(codePoint);
    }
  }
  return result + '"';
}

Value ObjectTalk::apply(Machine& machine, Op op, Value left, Value right) const {
  if (op == Op::In) {
    return Value::ofBool(
        right.is(Tag::Map)
            ? right.as<Object>().members.find(left.is(Tag::String) ? left : convert(machine, left, Kind::String)) !=
                  nullptr
            : std::ranges::any_of(elementsOf(right), [&](Value element) { return areEqual(machine, element, left); }));
  }
  if (op != Op::Add) {
    return Value::ofBool(areEqual(machine, left, right) == (op == Op::Equal));
  }
  return left.is(Tag::Array) ? machine.heap.join(elementsOf(left), {&right, 1}) : mergedDict(machine, left, right);
}

const Semantics& semantics(bool native) { return semanticsOf<ObjectTalk>(native); }

} // namespace polyexpr::dialects::objecttalk
