#include "tools/pipeline/border.h"

#include "base/data/number_access.h"
#include "base/limits/stack.h"
#include "base/text/unicode.h"
#include "runtime/eval/primitives.h"

#include <charconv>
#include <cmath>

namespace polyexpr::pipeline {
namespace {

using eval::Machine;
using eval::Tag;
using eval::Value;

bool isNumber(const Data& data) {
  return std::holds_alternative<Number>(data) || std::holds_alternative<std::int64_t>(data) ||
         std::holds_alternative<double>(data);
}

bool hasType(const Data& data, Type type) {
  switch (type) {
  case Type::Integer: return std::holds_alternative<std::int64_t>(data) || (data.number() && data.number()->isWhole());
  case Type::Real: return isNumber(data);
  case Type::Bool: return std::holds_alternative<bool>(data);
  case Type::String: return std::holds_alternative<std::string>(data);
  case Type::List: return std::holds_alternative<List>(data);
  case Type::Record: return std::holds_alternative<Record>(data);
  default: return true;
  }
}

/// The fields of a record's schema, by name.
class Fields {
public:
  explicit Fields(const Schema& schema) : isOpen_(schema.fields().empty()) {
    for (const Parameter& field : schema.fields()) {
      unseen.emplace(field.name, &field.type);
    }
  }

  /// Null for a field that the record may not have, or not again.
  const Schema* take(std::string_view name) {
    const auto taken = unseen.extract(name);
    return taken ? taken.mapped() : isOpen_ ? &any_ : nullptr;
  }

  std::map<std::string_view, const Schema*> unseen;

private:
  bool isOpen_;
  Schema any_ = Type::Any;
};

class Fitter {
public:
  explicit Fitter(std::size_t levels) : levels_(levels) {}

  std::optional<Misfit> check(const Data& data, const Schema& schema, std::size_t depth) const {
    if (data.isNull() ? !schema.mayBeNull() : !hasType(data, schema)) {
      const std::string actual = data.isNull()                          ? "null"
                                 : std::holds_alternative<List>(data)   ? "list"
                                 : std::holds_alternative<Record>(data) ? "record"
                                                                        : Schema::of(data).text();
      return Misfit{"", fmt::format("must be of type {}, not {}", schema.text(), actual)};
    }
    const auto* list = std::get_if<List>(&data);
    const auto* record = std::get_if<Record>(&data);
    if (list == nullptr && record == nullptr) {
      return std::nullopt;
    }
    requireStack({});
    if (depth >= levels_) {
      limitReached(Limit::Nesting, static_cast<double>(levels_));
    }
    return list != nullptr ? elements(*list, schema.element(), depth + 1) : fields(*record, schema, depth + 1);
  }

private:
  std::optional<Misfit> elements(const List& list, const Schema& element, std::size_t depth) const {
    for (std::size_t position = 0; position < list.size(); ++position) {
      if (std::optional<Misfit> misfit = check(list[position], element, depth)) {
        misfit->path.insert(0, fmt::format("[{}]", position));
        return misfit;
      }
    }
    return std::nullopt;
  }

  std::optional<Misfit> fields(const Record& record, const Schema& schema, std::size_t depth) const {
    Fields expected(schema);
    for (const auto& [name, value] : record) {
      const Schema* type = expected.take(name);
      if (type == nullptr) {
        return Misfit{"", fmt::format("has a field {} too many", quote(name))};
      }
      if (std::optional<Misfit> misfit = check(value, *type, depth)) {
        misfit->path.insert(0, "." + abbreviated(name));
        return misfit;
      }
    }
    for (const auto& [name, type] : expected.unseen) {
      if (!type->mayBeNull()) {
        return Misfit{"", "lacks the field " + quote(name)};
      }
    }
    return std::nullopt;
  }

  std::size_t levels_;
};

Value importedNumber(Machine& machine, const Number& given, Type type) {
  const eval::Semantics& semantics = machine.semantics;
  const bool isInteger = !semantics.operands.oneNumberType &&
                         (type == Type::Integer || (type == Type::Any && NumberAccess::isInteger(given)));
  if (const auto decimal = NumberAccess::decimalIn(given); decimal && !isInteger && machine.computesDecimals()) {
    return semantics.exactReal(*decimal);
  }
  const number::Number value = NumberAccess::inside(given);
  if (const std::size_t most = machine.settings.numbers.maxDigits;
      value.sign() != 0 && std::cmp_greater_equal(std::abs(decimalExponent(value)), most)) {
    limitReached(Limit::NumberDigits, static_cast<double>(most));
  }
  if (!isInteger) {
    return machine.real(value);
  }
  const number::Number whole = stated(value);
  if (semantics.numbers.machineNumbers && semantics.numbers.width != 0 && !whole.isSmall()) {
    runtimeError("{} does not fit a native integer", abbreviated(integerText(whole)));
  }
  return machine.integer(whole);
}

Value importedRecord(Machine& machine, const Record& record, const Schema& schema) {
  const Value object = machine.semantics.newRecord(machine);
  Fields expected(schema);
  for (const auto& [name, value] : record) {
    machine.heap.put(object.as<eval::Object>(), machine.heap.name(name),
                     imported(machine, value, *expected.take(name)));
  }
  for (const auto& [name, type] : expected.unseen) {
    machine.heap.put(object.as<eval::Object>(), machine.heap.name(name), {});
  }
  return object;
}

Value importedList(Machine& machine, const List& list, const Schema& element) {
  const Value array = machine.heap.array({});
  machine.heap.reserve(array.as<eval::Array>(), list.size());
  for (const Data& one : list) {
    Budget::tick();
    elementsOf(array).push_back(imported(machine, one, element));
  }
  return array;
}

/// An object with a name of its own is a module or the value of an enumeration.
bool isRecord(Value value) {
  if (!value.is(Tag::Map) && !value.is(Tag::Object)) {
    return false;
  }
  const auto& object = value.as<eval::Object>();
  return object.name == nullptr && (object.parent == nullptr || !object.parent->builtIn);
}

/// Takes the size of the value's copy from `room`. A part that is shared counts each time, so that may be far more
/// than the value takes, and is found out before anything is copied.
bool canExport(Value value, std::size_t levels, std::size_t& room) {
  const std::size_t bytes = sizeof(Data) + (value.is(Tag::String)                          ? textOf(value).size()
                                            : value.is(Tag::BigInt) || value.is(Tag::Real) ? value.object->bytes()
                                                                                           : 0);
  if (bytes > room) {
    return false;
  }
  room -= bytes;
  if ((ir::scalarKinds | ir::Kind::Byte).has(value.kind())) {
    return true;
  }
  Budget::tick();
  if (levels == 0) {
    return false;
  }
  if (value.is(Tag::Array)) {
    return std::ranges::all_of(elementsOf(value), [&](Value one) { return canExport(one, levels - 1, room); });
  }
  if (!isRecord(value)) {
    return false;
  }
  for (const eval::Table::Entry& entry : value.as<eval::Object>().members) {
    if (!entry.key.is(Tag::String) || !canExport(entry.key, 0, room) || !canExport(entry.value, levels - 1, room)) {
      return false;
    }
  }
  return true;
}

/// As a double does, it stands for the shortest decimal that reads back as it.
Data exportedLongReal(long double value) {
  std::array<char, 48> text{};
  const char* end = std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific).ptr;
  const std::optional<Number> shortest = Number::parse({text.data(), end});
  return shortest ? Data(*shortest) : Data(static_cast<double>(value));
}

Data copyOut(const Machine& machine, Value value) {
  const bool hasLongReals = machine.semantics.numbers.hasLongReals;
  switch (value.tag) {
  case Tag::Null: return {};
  case Tag::Bool: return value.integer != 0;
  case Tag::Int:
  case Tag::Byte: return value.integer;
  case Tag::Float: return hasLongReals ? exportedLongReal(value.real) : value.real;
  case Tag::BigInt: return NumberAccess::outside(eval::numberOf(value), true);
  case Tag::Real:
    return hasLongReals ? exportedLongReal(toLongDouble(eval::numberOf(value)))
                        : NumberAccess::outside(eval::numberOf(value));
  case Tag::String: return std::string(textOf(value));
  case Tag::Array: {
    List list;
    list.reserve(elementsOf(value).size());
    for (const Value element : elementsOf(value)) {
      list.push_back(copyOut(machine, element));
    }
    return list;
  }
  case Tag::Map:
  case Tag::Object: {
    Record record;
    record.reserve(value.as<eval::Object>().members.size());
    for (const eval::Table::Entry& entry : value.as<eval::Object>().members) {
      record.emplace_back(textOf(entry.key), copyOut(machine, entry.value));
    }
    return record;
  }
  default:
    return value.isDecimal() ? NumberAccess::outside(value.decimal()) : NumberAccess::outside(eval::numberOf(value));
  }
}

} // namespace

std::string Misfit::text(std::string_view whole) const {
  return path.empty() ? fmt::format("{} {}", whole, problem) : fmt::format("in {}, {} {}", whole, path, problem);
}

std::optional<Misfit> misfitOf(const Data& data, const Schema& schema, std::size_t levels) {
  return Fitter(levels).check(data, schema, 0);
}

Value imported(Machine& machine, const Data& data, const Schema& schema) {
  if (const auto* exact = std::get_if<Number>(&data)) {
    return importedNumber(machine, *exact, schema);
  }
  if (const auto* integer = std::get_if<std::int64_t>(&data)) {
    return schema == Type::Real ? machine.real(*integer) : machine.whole(*integer);
  }
  if (const auto* real = std::get_if<double>(&data)) {
    if (machine.semantics.numbers.machineNumbers && schema != Type::Integer) {
      return Value::ofFloat(*real);
    }
    const std::optional<Number> shortest = Number::shortest(*real);
    if (!shortest) {
      runtimeError("{} is not a finite number", *real);
    }
    return importedNumber(machine, *shortest, schema);
  }
  if (const auto* text = std::get_if<std::string>(&data)) {
    machine.heap.requireRoom(text->size());
    return machine.heap.string(*text);
  }
  if (const auto* truth = std::get_if<bool>(&data)) {
    return Value::ofBool(*truth);
  }
  if (data.isNull()) {
    return {};
  }
  requireStack({});
  const auto* list = std::get_if<List>(&data);
  const Value collection = list != nullptr ? importedList(machine, *list, schema.element())
                                           : importedRecord(machine, std::get<Record>(data), schema);
  collection.object->label = eval::HeapObject::foreignLabel;
  return collection;
}

std::optional<Data> exported(Machine& machine, Value value) {
  constexpr std::size_t deepest = 100; // the host copies and frees it by recursion, on a stack that may be small
  std::size_t room = machine.settings.limits.memoryBytes;
  if (value.onHeap() && !canExport(value, deepest, room)) {
    return std::nullopt;
  }
  return value.is(Tag::Builtin) || value.is(Tag::Unset) ? std::nullopt : std::optional(copyOut(machine, value));
}

} // namespace polyexpr::pipeline
