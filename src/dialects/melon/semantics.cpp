#include "dialects/melon/semantics.h"

#include <cstring>

namespace polyexpr::dialects::melon {
namespace {

using ir::Kind;
using ir::Op;

std::vector<types::Rule> rules(bool native) {
  using enum types::Domain;
  std::vector<types::Rule> list{
      {ir::arithmeticOps | ir::shiftOps | ir::bitOps | ir::comparisonOps | Op::Power, Kind::Integer, Kind::Integer,
       Integer},
      {ir::arithmeticOps, ir::numberKinds, ir::numberKinds, Real},
      {ir::comparisonOps | Op::Power, Kind::Real, Kind::Real, Real},
      {{Op::Negate, Op::BitNot}, Kind::Integer, {}, Integer},
      {Op::Negate, Kind::Real, {}, Real},
      {ir::comparisonOps, Kind::String, Kind::String, native ? Own : String},
      {Op::Concatenate, Kind::String, Kind::String, String},
      {Op::Concatenate, Kind::Array, Kind::Array, Own},
      {Op::Concatenate, Kind::Integer, Kind::Integer, Own},
      {ir::logicalOps | ir::equalityOps, Kind::Bool, Kind::Bool, Bool},
      {Op::Not, Kind::Bool, {}, Bool},
      {Op::Coalesce, ir::anyKind, ir::anyKind, Any},
      {Op::SetPrototype, Kind::Object, Kind::Object, Own},
      {Op::Prototype, Kind::Object, {}, Own},
      {Op::Size, Kind::String, {}, String},
      {Op::Size, {Kind::Array, Kind::Object}, {}, Own},
      {Op::Iterate, ir::anyKind, {}, Own},
      {Op::Next, Kind::Iterator, {}, Own},
  };
  // Any value compares with its own kind and with null. Upstream orders all of these too (unordered-types).
  for (const Kind kind : ir::anyKind) {
    for (const auto& [left, right] :
         {std::pair(kind, kind), std::pair(kind, Kind::Null), std::pair(Kind::Null, kind)}) {
      list.push_back({ir::equalityOps, left, right, Any});
      list.push_back({ir::orderingOps, left, right, native ? Own : None});
    }
  }
  return list;
}

Value makeRange(Machine& machine, const number::Number& start, const number::Number& end) {
  const number::Context& context = machine.settings.numbers;
  return compare(start, end) <= 0 ? machine.heap.range(start, end, 1)
                                  : machine.heap.range(subtract(start, 1, context), subtract(end, 1, context), -1);
}

int compareAsC(std::string_view left, std::string_view right) {
  const std::size_t common = std::min(left.size(), right.size());
  if (const int order = std::strncmp(left.data(), right.data(), common);
      order != 0 || left.substr(0, common).find('\0') != std::string_view::npos) {
    return order;
  }
  const auto goesOn = [&](std::string_view text) { return text.size() > common && text[common] != '\0' ? 1 : 0; };
  return goesOn(left) - goesOn(right);
}

Value iteratorOf(Machine& machine, Value sequence) {
  if (const Value* stored = machine.findHook(Op::Iterate, sequence);
      stored != nullptr && (stored->is(Tag::Object) || stored->is(Tag::Iterator))) {
    return *stored;
  }
  const bool iterable = ir::KindSet{Kind::Array, Kind::String, Kind::Range, Kind::Object}.has(sequence.kind());
  return iterable ? Value::ofObject(Tag::Iterator, machine.heap.make<Iterator>(sequence)) : Value{};
}

Value nextRecord(Machine& machine, Iterator& iterator) {
  if (iterator.record.is(Tag::Null)) {
    iterator.record = machine.heap.object(Tag::Object);
  }
  const std::optional<Value> element = advanceIterator(machine, iterator);
  machine.heap.put(iterator.record.as<Object>(), machine.heap.name("value"), element.value_or(Value{}));
  machine.heap.put(iterator.record.as<Object>(), machine.heap.name("done"), Value::ofBool(!element));
  return iterator.record;
}

} // namespace

Melon::Melon(bool native) : Semantics(melon::operators(), rules(native)), native_(native) {
  numbers.machineNumbers = native;
  numbers.smallestModulus = std::numeric_limits<double>::denorm_min();
  numbers.powerUsesDoubles = true;
  hooks.hooks = allHooks();
  hooks.falseFallsBack = true;
  hooks.falseIsAResult = native ? ir::OpSet{Op::Call, Op::Hash, Op::Iterate, Op::Next} : ir::OpSet{};
  hooks.onlyMethodsGetReceiver = true;
  hooks.alwaysGetReceiver = {Op::Iterate, Op::Next};
  members.missingKeyIsNull = true;
  calls.exactArity = false;
  calls.methodsCheckReceiver = true;
  printing.showsElements = false;
  mapKind = recordKind = Kind::Object;
  rangeOperator = Op::Concatenate;
  unsetGlobalIsNull = assignmentMakesGlobal = true;
  iteratesBytes = true;
}

std::string Melon::typeName(Value value) const { return std::string(ir::kindName(value.kind())); }

std::string Melon::floatText(double value) const {
  constexpr std::size_t longest = 127;
  return fmt::format("{:.9f}", value).substr(0, longest);
}

std::string Melon::describe(Machine& machine, Value value) const {
  switch (value.tag) {
  case Tag::Array: return "[Array]";
  case Tag::Iterator: return "[Iterator]";
  case Tag::Builtin: return fmt::format("[Closure {} (native)]", value.builtin->name);
  case Tag::Symbol: return textOf(value).empty() ? "[Symbol]" : fmt::format("[Symbol \"{}\"]", textOf(value));
  case Tag::Closure: {
    const std::string& name = value.as<Closure>().routine.name;
    return fmt::format("[Closure {}]", name.empty() ? "@anonymous@" : name);
  }
  case Tag::Range: {
    const auto& range = value.as<Range>();
    bool small = true;
    const auto written = [&](const number::Number& stored) {
      const number::Number end = add(stored, range.step.sign() < 0 ? 1 : 0, machine.settings.numbers);
      small = small && compare(end, -std::int64_t{INT32_MAX}) >= 0 && compare(end, std::int64_t{INT32_MAX} + 1) <= 0;
      return integerText(native_ ? static_cast<std::int32_t>(wrap(end)) : end);
    };
    const std::string ends = fmt::format("start = {}, end = {}", written(range.first), written(range.end));
    return fmt::format("[{}Range {}]", small ? "Small " : "", ends);
  }
  default: return "[Object]";
  }
}

Value Melon::apply(Machine& machine, Op op, Value left, Value right) const {
  switch (op) {
  case Op::Concatenate:
    return left.is(Tag::Array) ? machine.heap.join(elementsOf(left), elementsOf(right))
                               : makeRange(machine, numberOf(left), numberOf(right));
  case Op::SetPrototype: left.as<Object>().parent = &right.as<Object>(); return left;
  case Op::Prototype:
    return left.as<Object>().parent != nullptr ? Value::ofObject(Tag::Object, left.as<Object>().parent) : Value{};
  case Op::Size:
    return Value::ofInt(left.is(Tag::Array) ? std::ssize(elementsOf(left)) : std::ssize(left.as<Object>().members));
  case Op::Iterate: return iteratorOf(machine, left);
  case Op::Next: return nextRecord(machine, left.as<Iterator>());
  default: // upstream's comparisons: strings end at a zero byte, and whatever else is unequal is greater
    if (left.is(Tag::String) && right.is(Tag::String)) {
      return Value::ofBool(holds(op, compareAsC(textOf(left), textOf(right))));
    }
    return Value::ofBool(holds(op, same(left, right) ? 0 : 1));
  }
}

Value Melon::iterate(Machine& machine, Value sequence) const {
  const Value iterator = machine.unary(Op::Iterate, sequence);
  if (iterator.is(Tag::Null)) {
    runtimeError("cannot loop over {}", typeName(sequence));
  }
  return iterator;
}

std::optional<Value> Melon::advance(Machine& machine, Value iteration) const {
  const Value record = machine.unary(Op::Next, iteration);
  if (!record.is(Tag::Object)) {
    runtimeError("an iterator must give an object, not {}", typeName(record));
  }
  const Value* done = record.as<Object>().members.find(machine.heap.name("done"));
  if (done != nullptr && machine.truthy(*done)) {
    return std::nullopt;
  }
  const Value* value = record.as<Object>().members.find(machine.heap.name("value"));
  if (value == nullptr) {
    runtimeError("an iterator that is not done must give a 'value'");
  }
  return *value;
}

std::optional<std::int64_t> Melon::shiftWord(Op op, std::int64_t value, std::int64_t count) const {
  return Semantics::shiftWord(op, value, count & 63); // wrapped-shift
}

bool Melon::compareUnordered(Op op) const { return holds(op, 0); } // equal-nan

int Melon::orderFromHook(const number::Number& difference) const {
  return native_ ? static_cast<std::int8_t>(number::wrap(difference)) : difference.sign(); // byte-comparison
}

std::vector<Value> Melon::emptyRest() const { return std::vector<Value>(native_ ? 1 : 0); } // empty-rest

bool Melon::isUndefinedUpstream(Op op, Value left, Value right) const {
  const bool integers = left.is(Tag::Int) && (right.is(Tag::Int) || op == Op::BitNot);
  const bool sameKind = left.kind() == right.kind();
  return ((ir::bitOps | ir::shiftOps | ir::OpSet{Op::Remainder, Op::BitNot}).has(op) && !integers) ||
         (ir::comparisonOps.has(op) && sameKind &&
          ir::KindSet{Kind::Array, Kind::Range, Kind::Iterator}.has(left.kind())) ||
         (op == Op::Concatenate && sameKind &&
          !ir::KindSet{Kind::Array, Kind::String, Kind::Integer}.has(left.kind())) ||
         op == Op::Iterate || Semantics::isUndefinedUpstream(op, left, right);
}

const Semantics& semantics(bool native) { return semanticsOf<Melon>(native); }

} // namespace polyexpr::dialects::melon
