#include "runtime/eval/fast_paths/numbers.h"

#include "runtime/eval/fast_paths/operators.h"

namespace polyexpr::eval::fast {
namespace {

using number::Decimal;
using number::Ratio;
using number::Rounded;

bool isDecimalOrInt(const Value& value) { return value.isDecimal() || value.is(Tag::Int); }
bool isExactWord(const Value& value) { return isDecimalOrInt(value) || value.isRatio(); }
bool isWideOrInt(const Value& value) { return value.is(Tag::Int) || isWide(value); }

Decimal decimalIn(const Value& value) { return value.is(Tag::Int) ? Decimal{value.integer, 0} : value.decimal(); }
Ratio ratioIn(const Value& value) { return value.isRatio() ? value.ratio() : ratioOf(decimalIn(value)); }

number::WideView limbsIn(const Value& value, number::Limb& scratch) {
  return value.is(Tag::Int) ? number::wideViewOf(value.integer, scratch) : value.as<WideInteger>().view();
}

/// Null unless it is a compact real, or a word that `scratch` then holds rounded.
const Rounded* roundedIn(number::Rounding& rounding, const Value& value, Rounded& scratch) {
  if (isRounded(value)) {
    return &value.as<RoundedReal>().value;
  }
  if (!isExactWord(value)) {
    return nullptr;
  }
  return value.is(Tag::Int) ? &(scratch = rounding.fromInteger(value.integer)) : &rounding.fromRatio(ratioIn(value));
}

/// For decimals, or for ratios.
template <Op Operation, class Form>
std::optional<Form> onWords(Form left, Form right) {
  switch (Operation) {
  case Op::Add: return sumOf(left, right);
  case Op::Subtract: return differenceOf(left, right);
  case Op::Multiply: return productOf(left, right);
  case Op::Divide: return quotientOf(left, right);
  default: return remainderOf(left, right);
  }
}

template <Op Operation>
bool onRatios(const Machine& machine, Value& target, const Value& left, const Value& right) {
  const std::optional<Ratio> result = onWords<Operation>(ratioIn(left), ratioIn(right));
  if (!result) {
    return false;
  }
  const std::optional<Decimal> decimal = number::decimalOf(result->top, result->bottom);
  return give(target, decimal ? machine.semantics.exactReal(*decimal) : Value::ofRatio(*result));
}

/// One of the two is compact.
template <Op Operation>
bool onRounded(Machine& machine, Value& target, const Value& left, const Value& right) {
  number::Rounding& rounding = *machine.rounding();
  Rounded scratch;
  const Rounded* one = roundedIn(rounding, left, scratch);
  const Rounded* other = roundedIn(rounding, right, scratch);
  if (Operation == Op::Remainder || one == nullptr || other == nullptr || machine.heap.wantsCollection()) {
    return false;
  }
  Rounded result;
  const bool isDone = Operation == Op::Add        ? rounding.add(*one, *other, result)
                      : Operation == Op::Subtract ? rounding.add(*one, other->negated(), result)
                      : Operation == Op::Multiply ? rounding.multiply(*one, *other, result)
                                                  : rounding.divide(*one, *other, result);
  return isDone && give(target, machine.real(result));
}

template <Op Operation>
bool onLimbs(number::Wide& result, number::WideView left, number::WideView right, std::int64_t count) {
  switch (Operation) {
  case Op::Add: return result.setSum(left, right);
  case Op::Subtract: return result.setDifference(left, right);
  case Op::Multiply: return result.setProduct(left, right);
  case Op::Divide: return result.setQuotient(left, right);
  case Op::Remainder: return result.setRemainder(left, right);
  case Op::ShiftLeft: return result.setShiftedLeft(left, count);
  case Op::ShiftRight: return result.setShiftedRight(left, count);
  case Op::BitAnd: return result.setAnd(left, right);
  case Op::BitOr: return result.setOr(left, right);
  default: return result.setXor(left, right);
  }
}

} // namespace

template <Op Operation>
bool onWideIntegers(Machine& machine, Value& target, const Value& left, const Value& right) {
  if (!isWideOrInt(left) || !(ir::shiftOps.has(Operation) ? right.is(Tag::Int) : isWideOrInt(right)) ||
      machine.heap.wantsCollection()) {
    return false;
  }
  number::Limb first = 0;
  number::Limb second = 0;
  number::Wide result;
  return onLimbs<Operation>(result, limbsIn(left, first), limbsIn(right, second), right.integer) &&
         result.view().size < machine.wideLimbs() &&
         give(target, result.fitsWord() ? Value::ofInt(result.word()) : machine.heap.integer(result.view()));
}

template <Op Operation>
bool otherArithmetic(Machine& machine, Value& target, const Value& left, const Value& right) {
  const Domain domain = machine.semantics.operands.find(Operation, left.kind(), right.kind());
  if (domain == Domain::Real && machine.computesDecimals()) {
    if (isDecimalOrInt(left) && isDecimalOrInt(right)) {
      if (const std::optional<Decimal> result = onWords<Operation>(decimalIn(left), decimalIn(right))) {
        return give(target, machine.semantics.exactReal(*result));
      }
    }
    return isExactWord(left) && isExactWord(right)
               ? onRatios<Operation>(machine, target, left, right)
               : (isRounded(left) || isRounded(right)) && onRounded<Operation>(machine, target, left, right);
  }
  if (domain != Domain::Integer) {
    return false;
  }
  if (right.kind() == Kind::Integer) {
    return onWideIntegers<Operation>(machine, target, left, right);
  }
  const std::optional<std::int64_t> whole = left.is(Tag::Int) ? wholePartOf(machine, right) : std::nullopt;
  return whole && onIntegers<Operation>(machine, target, left.integer, *whole);
}

template bool otherArithmetic<Op::Add>(Machine&, Value&, const Value&, const Value&);
template bool otherArithmetic<Op::Subtract>(Machine&, Value&, const Value&, const Value&);
template bool otherArithmetic<Op::Multiply>(Machine&, Value&, const Value&, const Value&);
template bool otherArithmetic<Op::Divide>(Machine&, Value&, const Value&, const Value&);
template bool otherArithmetic<Op::Remainder>(Machine&, Value&, const Value&, const Value&);
template bool onWideIntegers<Op::ShiftLeft>(Machine&, Value&, const Value&, const Value&);
template bool onWideIntegers<Op::ShiftRight>(Machine&, Value&, const Value&, const Value&);
template bool onWideIntegers<Op::BitAnd>(Machine&, Value&, const Value&, const Value&);
template bool onWideIntegers<Op::BitOr>(Machine&, Value&, const Value&, const Value&);
template bool onWideIntegers<Op::BitXor>(Machine&, Value&, const Value&, const Value&);

bool otherNegation(Machine& machine, Value& target, const Value& operand) {
  if (isRounded(operand)) {
    return !machine.heap.wantsCollection() && give(target, machine.real(operand.as<RoundedReal>().value.negated()));
  }
  if (isExactWord(operand) && operand.integer != INT64_MIN) {
    return give(target, {operand.tag, {-operand.integer}});
  }
  return onWideIntegers<Op::Subtract>(machine, target, Value::ofInt(0), operand);
}

unsigned orderOfIntegers(Machine& machine, const Value& left, const Value& right) {
  if (isWideOrInt(left) && isWideOrInt(right)) {
    number::Limb first = 0;
    number::Limb second = 0;
    return orderOf(compare(limbsIn(left, first), limbsIn(right, second)));
  }
  const std::optional<std::int64_t> whole = left.is(Tag::Int) ? wholePartOf(machine, right) : std::nullopt;
  return whole ? orderOf(compare(Ratio{left.integer}, Ratio{*whole})) : 0;
}

unsigned orderOfReals(Machine& machine, const Value& left, const Value& right) {
  const NumberRules& rules = machine.semantics.numbers;
  if (left.is(Tag::Float) && right.is(Tag::Int)) {
    return orderOfDoubles(left.real, rules.toDouble(right.integer));
  }
  if (left.is(Tag::Int) && right.is(Tag::Float)) {
    return orderOfDoubles(rules.toDouble(left.integer), right.real);
  }
  if (isExactWord(left) && isExactWord(right)) {
    return orderOf(compare(ratioIn(left), ratioIn(right)));
  }
  if (!isRounded(left) && !isRounded(right)) {
    return 0;
  }
  machine.observations.inexact = true;
  Rounded scratch;
  const Rounded* one = roundedIn(*machine.rounding(), left, scratch);
  const Rounded* other = roundedIn(*machine.rounding(), right, scratch);
  const std::optional<int> order = one != nullptr && other != nullptr ? plainOrder(*one, *other) : std::nullopt;
  return order ? orderOf(*order) : 0;
}

std::optional<std::int64_t> wholePartOf(Machine& machine, const Value& real) {
  if (real.is(Tag::Float) && std::abs(real.real) < 0x1p63) {
    return static_cast<std::int64_t>(real.real);
  }
  if (const std::optional<Decimal> near = isRounded(real) ? standIn(real.as<RoundedReal>().value) : std::nullopt) {
    machine.notice(real);
    return near->wholePart();
  }
  return real.isWordReal() ? std::optional(ratioIn(real).wholePart()) : std::nullopt;
}

} // namespace polyexpr::eval::fast
