#include "runtime/eval/fast_paths/numbers.h"

#include "runtime/eval/fast_paths/operators.h"

namespace polyexpr::eval::fast {
namespace {

using number::Decimal;
using number::Ratio;
using number::Rounded;
using number::TwoLimbs;

bool isDecimalOrInt(const Value& value) { return value.isDecimal() || value.is(Tag::Int); }
bool isExactWord(const Value& value) { return isDecimalOrInt(value) || value.isRatio(); }
bool isWideOrInt(const Value& value) { return value.is(Tag::Int) || isWide(value); }

Decimal decimalIn(const Value& value) { return value.is(Tag::Int) ? Decimal{value.integer, 0} : value.decimal(); }
Ratio ratioIn(const Value& value) { return value.isRatio() ? value.ratio() : ratioOf(decimalIn(value)); }

[[gnu::always_inline]] inline number::WideView limbsIn(const Value& value, number::Limb& scratch) {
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
[[gnu::always_inline]] inline std::optional<Form> onWords(Form left, Form right) {
  switch (Operation) {
  case Op::Add: return sumOf(left, right);
  case Op::Subtract: return differenceOf(left, right);
  case Op::Multiply: return productOf(left, right);
  case Op::Divide: return quotientOf(left, right);
  default: return remainderOf(left, right);
  }
}

template <Op Operation>
[[gnu::noinline]] bool onRatios(const Machine& machine, Value& target, const Value& left, const Value& right) {
  const std::optional<Ratio> result = onWords<Operation>(ratioIn(left), ratioIn(right));
  if (!result) {
    return false;
  }
  const std::optional<Decimal> decimal = number::decimalOf(result->top, result->bottom);
  return give(target, decimal ? machine.semantics.exactReal(*decimal) : Value::ofRatio(*result));
}

/// One of the two is compact.
template <Op Operation>
[[gnu::noinline]] bool onRounded(Machine& machine, Value& target, const Value& left, const Value& right) {
  number::Rounding& rounding = *machine.rounding();
  Rounded scratch;
  const Rounded* one = roundedIn(rounding, left, scratch);
  const Rounded* other = roundedIn(rounding, right, scratch);
  if (Operation == Op::Remainder || one == nullptr || other == nullptr || machine.heap.wantsCollection()) {
    return false;
  }
  return machine.makeRounded(target, [&](Rounded& result) {
    switch (Operation) {
    case Op::Add: return rounding.add(*one, *other, result);
    case Op::Subtract: return rounding.subtract(*one, *other, result);
    case Op::Multiply: return rounding.multiply(*one, *other, result);
    default: return rounding.divide(*one, *other, result);
    }
  });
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

template <Op Operation>
[[gnu::noinline]] bool onWideIntegers(Machine& machine, Value& target, const Value& left, const Value& right) {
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

[[gnu::always_inline]] inline bool readTwoLimbs(const Value& value, TwoLimbs& limbs) {
  if (value.is(Tag::Int)) {
    limbs = static_cast<number::Limb>(value.integer);
    return value.integer >= 0;
  }
  if (!isWide(value)) {
    return false;
  }
  limbs = value.as<WideInteger>().twoLimbs();
  return value.as<WideInteger>().fitsTwoLimbs();
}

/// Returns false if the result is negative or too long.
template <Op Operation>
[[gnu::always_inline]] inline bool onTwoLimbs(TwoLimbs left, TwoLimbs right, TwoLimbs& result) {
  switch (Operation) {
  case Op::Add: return !__builtin_add_overflow(left, right, &result);
  case Op::Subtract: return !__builtin_sub_overflow(left, right, &result);
  case Op::Multiply: return !__builtin_mul_overflow(left, right, &result);
  case Op::Divide: result = right != 0 ? left / right : 0; return right != 0;
  case Op::Remainder: result = (right & (right - 1)) == 0 ? left & (right - 1) : left % right; return right != 0;
  case Op::ShiftLeft: result = left << (right % 128); return right < 128 && result >> right == left;
  case Op::ShiftRight: result = right < 128 ? left >> right : 0; return true;
  case Op::BitAnd: result = left & right; return true;
  case Op::BitOr: result = left | right; return true;
  default: result = left ^ right; return true;
  }
}

/// Hashes and random numbers stay within two limbs and are never negative, so that case has no loop and no call.
template <Op Operation>
[[gnu::always_inline]] inline bool onExactIntegers(Machine& machine, Value& target, const Value& left,
                                                   const Value& right) {
  TwoLimbs one = 0;
  TwoLimbs other = 0;
  TwoLimbs result = 0;
  if (readTwoLimbs(left, one) && readTwoLimbs(right, other) && machine.wideLimbs() > 2 &&
      !machine.heap.wantsCollection() && onTwoLimbs<Operation>(one, other, result)) [[likely]] {
    return give(target, result <= INT64_MAX ? Value::ofInt(static_cast<std::int64_t>(result))
                                            : Value::ofObject(Tag::BigInt, machine.heap.make<WideInteger>(result)));
  }
  return onWideIntegers<Operation>(machine, target, left, right);
}

template <Op Operation>
[[gnu::always_inline]] inline bool onReals(Machine& machine, Value& target, const Value& left, const Value& right) {
  if (Operation == Op::Divide && are(Tag::Int, left, right) && right.integer > 0 &&
      divided<Op::Remainder>(left.integer, right.integer) == 0) {
    return give(target, machine.semantics.exactReal({divided<Op::Divide>(left.integer, right.integer), 0}));
  }
  if (isDecimalOrInt(left) && isDecimalOrInt(right)) {
    if (const std::optional<Decimal> result = onWords<Operation>(decimalIn(left), decimalIn(right))) {
      return give(target, machine.semantics.exactReal(*result));
    }
  }
  return isExactWord(left) && isExactWord(right)
             ? onRatios<Operation>(machine, target, left, right)
             : (isRounded(left) || isRounded(right)) && onRounded<Operation>(machine, target, left, right);
}

/// An integer, with a real that is cut to one.
template <Op Operation>
[[gnu::noinline]] bool onCutReal(Machine& machine, Value& target, const Value& left, const Value& right) {
  const std::optional<std::int64_t> whole = left.is(Tag::Int) ? wholePartOf(machine, right) : std::nullopt;
  return whole && onIntegers<Operation>(machine, target, left.integer, *whole);
}

} // namespace

template <Op Operation>
[[gnu::noinline]] bool onOthers(Machine& machine, Value& target, const Value& left, const Value& right) {
  const Domain domain = machine.semantics.operands.find(Operation, left.kind(), right.kind());
  if constexpr (ir::arithmeticOps.has(Operation)) {
    if (domain == Domain::Real) {
      return machine.computesDecimals() && onReals<Operation>(machine, target, left, right);
    }
  }
  if (domain == Domain::Integer) {
    return right.kind() == Kind::Integer ? onExactIntegers<Operation>(machine, target, left, right)
                                         : onCutReal<Operation>(machine, target, left, right);
  }
  return ir::bitOps.has(Operation) && domain == Domain::Bool && are(Tag::Bool, left, right) &&
         onIntegers<Operation>(machine, target, left.integer, right.integer) &&
         give(target, Value::ofBool(target.integer != 0));
}

template <Op Operation>
bool onDecimals(Machine& machine, Value& target, const Value& left, const Value& right) {
  const std::optional<Decimal> result = onWords<Operation>(left.decimal(), right.decimal());
  if (!result || !machine.computesDecimals()) [[unlikely]] {
    return onOthers<Operation>(machine, target, left, right);
  }
  return give(target, machine.semantics.exactReal(*result));
}

template bool onDecimals<Op::Add>(Machine&, Value&, const Value&, const Value&);
template bool onDecimals<Op::Subtract>(Machine&, Value&, const Value&, const Value&);
template bool onDecimals<Op::Multiply>(Machine&, Value&, const Value&, const Value&);
template bool onDecimals<Op::Divide>(Machine&, Value&, const Value&, const Value&);
template bool onDecimals<Op::Remainder>(Machine&, Value&, const Value&, const Value&);
template bool onOthers<Op::Add>(Machine&, Value&, const Value&, const Value&);
template bool onOthers<Op::Subtract>(Machine&, Value&, const Value&, const Value&);
template bool onOthers<Op::Multiply>(Machine&, Value&, const Value&, const Value&);
template bool onOthers<Op::Divide>(Machine&, Value&, const Value&, const Value&);
template bool onOthers<Op::Remainder>(Machine&, Value&, const Value&, const Value&);
template bool onOthers<Op::ShiftLeft>(Machine&, Value&, const Value&, const Value&);
template bool onOthers<Op::ShiftRight>(Machine&, Value&, const Value&, const Value&);
template bool onOthers<Op::BitAnd>(Machine&, Value&, const Value&, const Value&);
template bool onOthers<Op::BitOr>(Machine&, Value&, const Value&, const Value&);
template bool onOthers<Op::BitXor>(Machine&, Value&, const Value&, const Value&);

bool otherNegation(Machine& machine, Value& target, const Value& operand) {
  if (isRounded(operand)) {
    return !machine.heap.wantsCollection() && machine.makeRounded(target, [&](Rounded& result) {
      result = operand.as<RoundedReal>().value.negated();
      return true;
    });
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
