// The shortcuts that are too long to stand in the inner loop.

#include "eval/shortcuts.h"

#include <charconv>

namespace polyexpr::eval::shortcut {
namespace {

using number::Decimal;

constexpr std::size_t shortString = 256;

bool operandsHave(const Machine& machine, Op op, const Value& left, const Value& right, Domain domain) {
  return hasRule(machine, op, left.kind(), right.kind(), domain);
}

bool isDecimalOrInt(const Value& value) { return value.isDecimal() || value.is(Tag::Int); }

Decimal decimalOf(const Value& value) { return value.is(Tag::Int) ? Decimal{value.integer, 0} : value.decimal(); }

/// Nothing unless the value is a real whose whole part plainly fits a word.
std::optional<std::int64_t> wholePartOf(const Value& real) {
  if (real.is(Tag::Float) && std::abs(real.real) < 0x1p63) {
    return static_cast<std::int64_t>(real.real);
  }
  return real.isDecimal() ? std::optional(real.decimal().wholePart()) : std::nullopt;
}

template <Op Operation>
std::optional<Decimal> onDecimals(Decimal left, Decimal right) {
  switch (Operation) {
  case Op::Add: return sumOf(left, right);
  case Op::Subtract: return differenceOf(left, right);
  case Op::Multiply: return productOf(left, right);
  case Op::Divide: return quotientOf(left, right);
  default: return remainderOf(left, right);
  }
}

unsigned orderOfDoubles(double left, double right) {
  return std::isunordered(left, right) ? 0 : orderOf(left < right ? -1 : static_cast<int>(left > right));
}

unsigned orderOfReals(const Machine& machine, const Value& left, const Value& right) {
  const NumberRules& rules = machine.semantics.numbers;
  if (left.is(Tag::Float) && right.is(Tag::Int)) {
    return orderOfDoubles(left.real, rules.toDouble(right.integer));
  }
  if (left.is(Tag::Int) && right.is(Tag::Float)) {
    return orderOfDoubles(rules.toDouble(left.integer), right.real);
  }
  return isDecimalOrInt(left) && isDecimalOrInt(right) ? orderOf(compare(decimalOf(left), decimalOf(right))) : 0;
}

using Digits = std::array<char, std::numeric_limits<std::int64_t>::digits10 + 2>;

bool hasShortText(const Value& value) {
  return value.is(Tag::String) ? textOf(value).size() <= shortString / 2 : value.is(Tag::Int);
}

[[gnu::always_inline]] inline std::string_view textIn(Digits& room, const Value& value) {
  if (value.is(Tag::String)) [[likely]] {
    return textOf(value);
  }
  return {room.data(), std::to_chars(room.begin(), room.end(), value.integer).ptr};
}

} // namespace

bool doubleRemainder(Value& target, double left, double right) {
  if (std::abs(left) < 0x1p63 && right >= 1 && right < 0x1p63) { // fmod takes a step for each bit of the quotient
    const auto dividend = static_cast<std::int64_t>(left);
    const auto divisor = static_cast<std::int64_t>(right);
    if (static_cast<double>(dividend) == left && static_cast<double>(divisor) == right) {
      const auto rest = static_cast<double>(divided<Op::Remainder>(dividend, divisor));
      return give(target, Value::ofFloat(std::copysign(rest, left)));
    }
  }
  return give(target, Value::ofFloat(std::fmod(left, right)));
}

template <Op Operation>
bool otherArithmetic(Machine& machine, Value& target, const Value& left, const Value& right) {
  const Domain domain = machine.semantics.operands.find(Operation, left.kind(), right.kind());
  if (domain == Domain::Real && isDecimalOrInt(left) && isDecimalOrInt(right) && machine.computesDecimals()) {
    const std::optional<Decimal> result = onDecimals<Operation>(decimalOf(left), decimalOf(right));
    return result && give(target, machine.semantics.exactReal(*result));
  }
  if (domain == Domain::Integer && left.is(Tag::Int)) {
    const std::optional<std::int64_t> whole = wholePartOf(right);
    return whole && onIntegers<Operation>(machine, target, left.integer, *whole);
  }
  return false;
}

template bool otherArithmetic<Op::Add>(Machine&, Value&, const Value&, const Value&);
template bool otherArithmetic<Op::Subtract>(Machine&, Value&, const Value&, const Value&);
template bool otherArithmetic<Op::Multiply>(Machine&, Value&, const Value&, const Value&);
template bool otherArithmetic<Op::Divide>(Machine&, Value&, const Value&, const Value&);
template bool otherArithmetic<Op::Remainder>(Machine&, Value&, const Value&, const Value&);

bool otherBinary(Machine& machine, Op op, Value& target, const Value& left, const Value& right) {
  if (op == Op::Identical) {
    return are(Tag::Object, left, right) && operandsHave(machine, op, left, right, Domain::Any) &&
           !machine.mayHaveHook(op, left) && give(target, Value::ofBool(left.object == right.object));
  }
  if (op == Op::Power && are(Tag::Float, left, right) && operandsHave(machine, op, left, right, Domain::Real)) {
    return give(target, Value::ofFloat(std::pow(left.real, right.real)));
  }
  if (op != Op::Power || !are(Tag::Int, left, right) || !operandsHave(machine, op, left, right, Domain::Integer) ||
      !machine.settings.numbers.admitsDecimals() || static_cast<std::uint64_t>(right.integer) >= 64) {
    return false;
  }
  std::int64_t power = 1;
  for (std::int64_t factors = 0; factors < right.integer; ++factors) {
    if (__builtin_mul_overflow(power, left.integer, &power)) {
      return false;
    }
  }
  constexpr std::int64_t exactDoubles = std::int64_t{1} << 53U; // an upstream may work it out in doubles
  const bool isSure = !machine.semantics.numbers.machineNumbers || (power > -exactDoubles && power < exactDoubles);
  return isSure && give(target, Value::ofInt(power));
}

bool otherUnary(Machine& machine, Op op, Value& target, const Value& operand) {
  const Semantics& semantics = machine.semantics;
  const Domain domain = semantics.operands.find(op, operand.kind());
  switch (op) {
  case Op::BitNot:
    return operand.is(Tag::Int) && domain == Domain::Integer && give(target, Value::ofInt(~operand.integer));
  case Op::Absolute:
    if (operand.is(Tag::Float) && domain == Domain::Real) {
      return give(target, Value::ofFloat(std::abs(operand.real)));
    }
    return isDecimalOrInt(operand) && domain == types::domainOf(operand.kind()) &&
           (operand.integer < 0 ? negate(target, operand) : give(target, operand));
  case Op::Unwrap:
    return domain != Domain::None && !operand.is(Tag::Null) && !operand.is(Tag::Real) && give(target, operand);
  case Op::ToReal:
    return operand.is(Tag::Int) &&
           give(target, semantics.numbers.machineNumbers ? Value::ofFloat(semantics.numbers.toDouble(operand.integer))
                                                         : semantics.exactReal({operand.integer, 0}));
  case Op::ToInteger: {
    const std::optional<std::int64_t> whole = wholePartOf(operand);
    return whole && give(target, Value::ofInt(*whole));
  }
  default: return false;
  }
}

unsigned otherOrder(Machine& machine, Op op, const Value& left, const Value& right) {
  const bool testsEquality = ir::equalityOps.has(op);
  switch (machine.semantics.operands.find(op, left.kind(), right.kind())) {
  case Domain::Real: return orderOfReals(machine, left, right);
  case Domain::Integer: {
    const std::optional<std::int64_t> whole = left.is(Tag::Int) ? wholePartOf(right) : std::nullopt;
    return whole ? orderOf(compare(Decimal{left.integer, 0}, Decimal{*whole, 0})) : 0;
  }
  case Domain::Bool:
    return are(Tag::Bool, left, right) && testsEquality ? orderOf(static_cast<int>(left.integer != right.integer)) : 0;
  case Domain::String:
    if (!are(Tag::String, left, right) || textOf(left).size() > shortString) {
      return 0;
    }
    return orderOf(testsEquality ? static_cast<int>(textOf(left) != textOf(right))
                                 : textOf(left).compare(textOf(right)));
  case Domain::Any: { // a null on one side, or two objects
    const bool isByIdentity = left.is(Tag::Null) || right.is(Tag::Null) || are(Tag::Object, left, right);
    if (!testsEquality || !isByIdentity || left.is(Tag::Real) || right.is(Tag::Real) || machine.mayHaveHook(op, left) ||
        machine.mayHaveHook(Op::Compare, left)) {
      return 0;
    }
    return left.tag == right.tag && (left.is(Tag::Null) || left.object == right.object) ? orderEqual : orderGreater;
  }
  default: return 0;
  }
}

bool join(Machine& machine, Op op, Value& target, const Value& left, const Value& right) {
  if (!hasShortText(left) || !hasShortText(right) || !operandsHave(machine, op, left, right, Domain::String) ||
      !machine.heap.hasRoomFor(shortString)) {
    return false;
  }
  Digits first;
  Digits second;
  return give(target,
              Value::ofObject(Tag::String, machine.heap.make<String>(textIn(first, left), textIn(second, right))));
}

bool character(Machine& machine, Value& target, const Value& string, const Value& index) {
  if (!string.is(Tag::String) || !index.is(Tag::Int) || !machine.heap.hasRoomFor(shortString)) {
    return false;
  }
  const std::string_view text = textOf(string);
  const auto position = static_cast<std::size_t>(index.integer);
  return position < text.size() && (machine.semantics.iteratesBytes || string.as<String>().length() == text.size()) &&
         give(target, machine.heap.string(text.substr(position, 1)));
}

bool copyString(Machine& machine, Value& target, const Value& string) {
  return textOf(string).size() <= shortString && machine.heap.hasRoomFor(shortString) &&
         give(target, machine.heap.copyOf(string.as<String>()));
}

bool appendText(const Value& whole, const Value& piece) {
  Digits digits;
  return hasShortText(piece) && whole.as<String>().appendInPlace(textIn(digits, piece));
}

Value* entry(Machine& machine, const Value& container, const Value& key) {
  const bool isPlainKey = key.is(Tag::String) || (key.is(Tag::Int) && container.is(Tag::Object)); // a map's are texts
  if (container.kind() != machine.semantics.mapKind || !isPlainKey || machine.mayHaveHook(Op::Index, container) ||
      machine.mayHaveHook(Op::SetIndex, container)) {
    return nullptr;
  }
  return container.as<Object>().members.find(key);
}

bool iterate(Value* iteration) {
  if (iteration->is(Tag::Array)) {
    return give(iteration[1], Value::ofInt(0));
  }
  if (!iteration->is(Tag::Range) || !iteration->as<Range>().hasOnlyWords) {
    return false;
  }
  const auto& range = iteration->as<Range>();
  return give(iteration[2], Value::ofInt(range.step.small())) &&
         give(iteration[1], Value::ofInt(range.word(range.wordCount))) &&
         give(iteration[0], Value::ofInt(range.word(0)));
}

bool startCounting(Value* slots, Op op, std::int32_t count) {
  const Shortcut job = op != Op::None            ? Shortcut::Range
                       : slots->is(Tag::Builtin) ? slots->builtin->shortcut
                                                 : Shortcut::None;
  const bool isClosed = job == Shortcut::ClosedRange;
  if ((!isClosed && (job != Shortcut::Range || count != 2)) || !are(Tag::Int, slots[1], slots[count]) ||
      slots[count].integer == INT64_MAX) {
    return false;
  }
  const std::int64_t first = count == 1 ? 0 : slots[1].integer;
  const std::int64_t end = slots[count].integer + (isClosed && count == 2 ? 1 : 0);
  return (first < end || (first == end && !isClosed)) && give(slots[0], Value::ofInt(first)) &&
         give(slots[1], Value::ofInt(end)) && give(slots[2], Value::ofInt(1));
}

Turn advanceShared(Iterator& iterator, Value& target) {
  const bool goesOn = iterator.sequence.is(Tag::Range) && iterator.position < iterator.sequence.as<Range>().wordCount;
  return goesOn && give(target, Value::ofInt(iterator.sequence.as<Range>().word(iterator.position++))) ? Turn::Next
                                                                                                       : Turn::Unknown;
}

} // namespace polyexpr::eval::shortcut
