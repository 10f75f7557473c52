#include "runtime/eval/semantics.h"

#include "base/text/unicode.h"
#include "runtime/eval/machine.h"
#include "runtime/eval/primitives.h"

#include <cmath>

namespace polyexpr::eval {

using ir::Kind;
using ir::Op;

std::string Semantics::quoted(std::string_view text) const { return fmt::format("\"{}\"", text); }

bool Semantics::describesItself(Machine& machine, Value object) const {
  const Object* type = object.as<Object>().parent;
  return object.as<Object>().name != nullptr || (type != nullptr && type->builtIn) ||
         machine.findHook(Op::ToString, object) != nullptr;
}

Value Semantics::convert(Machine& machine, Value value, Kind kind) const {
  switch (kind) {
  case Kind::Bool: return Value::ofBool(machine.truthy(value));
  case Kind::String:
    return value.is(Tag::String) ? machine.heap.copyOf(value.as<String>()) : machine.heap.string(machine.text(value));
  case Kind::Integer: return machine.integer(number::truncate(numberOf(value)));
  case Kind::Byte: return Value::ofByte(number::wrap(number::truncate(numberOf(value))));
  default:
    if (!numbers.machineNumbers) {
      return machine.real(numberOf(value));
    }
    return Value::ofFloat(value.is(Tag::Int) ? numbers.toDouble(value.integer) : doubleOf(value));
  }
}

Value Semantics::apply(Machine& machine, Op op, Value left, Value right) const {
  machine.rejectOperands(op, left, right);
}

Value Semantics::applyOwn(Machine& machine, Op op, Value left, Value right, bool /*isNarrow*/) const {
  return ir::unaryOps.has(op) ? machine.unary(op, left) : machine.binary(op, left, right);
}

std::optional<Value> Semantics::asNumber(Machine& /*machine*/, Value /*value*/) const { return std::nullopt; }

std::string Semantics::longRealText(long double value) const { return floatText(static_cast<double>(value)); }

std::optional<std::int64_t> Semantics::shiftWord(Op op, std::int64_t value, std::int64_t count) const {
  if (count < 0 || count >= 64) {
    return std::nullopt;
  }
  return op == Op::ShiftLeft ? value << count : value >> count;
}

bool Semantics::compareUnordered(Op op) const { return op == Op::NotEqual; }

int Semantics::orderFromHook(const number::Number& difference) const { return difference.sign(); }

std::vector<Value> Semantics::emptyRest() const { return {}; }

Value Semantics::unshared(Machine& /*machine*/, Value value) const { return value; }

Value Semantics::copy(Machine& /*machine*/, Value value) const { return value; }

const Value* Semantics::findHook(Machine& /*machine*/, Op /*op*/, Value /*receiver*/) const { return nullptr; }

Value Semantics::getInherited(Machine& machine, Object& type, Value name) const {
  const Value* member = machine.lookUp(type.parent, name);
  if (member == nullptr) {
    runtimeError("the parent of {} has no member {}", type.name->text, quote(textOf(name)));
  }
  return *member;
}

Value Semantics::global(Machine& /*machine*/, std::string_view /*name*/) const { return Value::unset(); }

Value Semantics::newRecord(Machine& machine) const {
  return machine.heap.object(recordKind == Kind::Map ? Tag::Map : Tag::Object);
}

Value Semantics::allocate(Machine& machine, Object& type) const { return machine.heap.object(Tag::Object, &type); }

bool Semantics::initialize(Machine& /*machine*/, Value /*fresh*/, Arguments /*arguments*/) const { return false; }

std::optional<std::string> Semantics::faultText(const Fault& /*fault*/) const { return std::nullopt; }

std::string Semantics::caughtText(const Error& error) const { return error.caughtAs.value_or(error.message); }

Value Semantics::hookKey(Machine& machine, const Hook& hook) const { return machine.heap.name(hook.name); }

bool Semantics::hookApplies(Machine& /*machine*/, Op /*op*/, Value /*hook*/, Value /*receiver*/,
                            Arguments /*arguments*/) const {
  return true;
}

void Semantics::setMember(Machine& machine, Value object, Value name, Value value) const {
  if (!object.is(Tag::Object)) {
    runtimeError("cannot set a member of {}", typeName(object));
  }
  machine.heap.put(object.as<Object>(), name, value);
}

MarkedOperand Semantics::marked(Value operand) const {
  using enum MarkedOperand::Shape;
  return {typeName(operand), operand.is(Tag::String) ? String : operand.is(Tag::Array) ? List : Other};
}

Error Semantics::indexError(Value container, Value key) const {
  Error error(ErrorKind::Runtime, fmt::format("cannot index {} with {}", typeName(container), typeName(key)));
  error.operands = {marked(container), marked(key)};
  return error;
}

Value Semantics::getIndex(Machine& /*machine*/, Value container, Value key) const { throw indexError(container, key); }

Value Semantics::setIndex(Machine& /*machine*/, Value container, Value key, Value /*value*/, bool /*isUsed*/) const {
  if (key.is(Tag::Unset)) {
    runtimeError("cannot append to {}", typeName(container));
  }
  runtimeError("cannot assign to an element of {} indexed with {}", typeName(container), typeName(key));
}

void Semantics::locate(Machine& /*machine*/, Op /*op*/, Value& /*container*/, Value& /*key*/) const {}

Value Semantics::slice(Machine& /*machine*/, Value container, Value /*first*/, Value /*last*/) const {
  runtimeError("cannot slice {}", typeName(container));
}

void Semantics::addEntry(Machine& machine, Value map, Value key, Value value) const {
  machine.heap.put(map.as<Object>(), key, value);
}

Value Semantics::iterate(Machine& machine, Value sequence) const {
  if (!ir::KindSet{Kind::Array, Kind::String, Kind::Range}.has(sequence.kind())) {
    runtimeError("cannot loop over {}", typeName(sequence));
  }
  return Value::ofObject(Tag::Iterator, machine.heap.make<Iterator>(sequence));
}

std::optional<Value> Semantics::advance(Machine& /*machine*/, Value iteration) const {
  runtimeError("cannot loop over {}", typeName(iteration));
}

bool Semantics::isUndefinedUpstream(Op op, Value left, Value right) const {
  if (left.is(Tag::BigInt) || right.is(Tag::BigInt)) {
    return true;
  }
  const bool whole = left.is(Tag::Int) || left.is(Tag::Byte);
  if (!whole || (right.kind() != Kind::Byte && !ir::numberKinds.has(right.kind()))) {
    return false;
  }
  const double operand = std::trunc(doubleOf(right));
  const bool fitsWidth = operand >= 0 && operand < (left.is(Tag::Byte) ? 8 : 64);
  const bool badShift = ir::shiftOps.has(op) && !fitsWidth && !shiftWord(op, 1, 64); // unless it takes any count
  const bool overflows = operand == -1 && left.integer == (left.is(Tag::Byte) ? INT8_MIN : INT64_MIN);
  return badShift ||
         ((op == Op::Divide || op == Op::Remainder) && !right.is(Tag::Float) && (operand == 0 || overflows));
}

} // namespace polyexpr::eval
