#include "dialects/file/values/semantics.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "dialects/file/parts.h"
#include "dialects/file/values/machine_numbers.h"
#include "dialects/file/values/real_text.h"

#include <charconv>
#include <limits>

namespace polyexpr::dialects::file {
namespace {

using ir::Kind;
using ir::Op;
using number::Number;
using types::Domain;

constexpr ir::OpSet opsOnBits = ir::bitOps | ir::shiftOps | ir::OpSet{Op::LogicalShift, Op::BitNot};

/// The machine's own way with numbers is right for what this leaves out.
ir::OpSet ownOpsUnder(const Rules& rules) {
  const NativeRules& native = rules.native;
  ir::OpSet own = ir::calculatingOps | ir::fileOps | ir::comparisonOps | ir::signOps | ir::stepOps |
                  ir::OpSet{Op::BitNot, Op::Absolute, Op::Percent, Op::ToInteger, Op::ToReal};
  const bool wrapsAsUsual = rules.hasOneNumberType()
                                ? rules.counted.empty()
                                : rules.width == 64 && native.overflow == NativeRules::Overflow::Wraps;
  if (wrapsAsUsual && !native.hasLongReals && native.infinities != NativeRules::Infinities::Nowhere) {
    own = own - ir::OpSet{Op::Add, Op::Subtract, Op::Multiply, Op::Negate, Op::Absolute};
    own = own - (native.comparesExactly ? ir::OpSet{} : ir::comparisonOps);
    own = own - (rules.division != Rules::Division::Integer ? Op::Divide : ir::OpSet{});
  }
  return own;
}

/// Numbers, then strings, then false, then true.
int rankOf(Value value) {
  return value.is(eval::Tag::Bool) ? 2 + static_cast<int>(value.integer)
                                   : static_cast<int>(value.is(eval::Tag::String));
}

/// Digits with a point or an exponent, which every language reads alike.
bool isPlainNumeral(std::string_view text) {
  double ignored = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), ignored);
  return error == std::errc() && end == text.end() && (isDigit(text.front()) || text.front() == '.');
}

} // namespace

TableSemantics::TableSemantics(const Description& description, const ir::OperatorTable& table,
                               const library::Catalog& library, bool native)
    : eval::Semantics(table, operandRules(description, table)), rules(description.rules), description_(description),
      library_(library) {
  operands.truthiness = rules.truthiness;
  operands.textHasTruth = rules.textHasTruth;
  operands.textIsNumber = rules.counted.has(Kind::String);
  operands.logicGivesBool = !rules.logicGivesOperand;
  operands.oneNumberType = rules.hasOneNumberType();
  operands.boolsAreIntegers = rules.counted.has(Kind::Bool) && description.trueWord.empty();
  operands.coalesceSkips = true;
  operands.collation = rules.collation;
  const double smallestDivisor = rules.native.dividesByZero ? 0 : std::numeric_limits<double>::denorm_min();
  const bool hasPlainDoubles =
      !rules.native.hasLongReals && rules.native.infinities != NativeRules::Infinities::Nowhere;
  numbers = {.negativeBase = rules.negativeBase,
             .zeroPowerFails = rules.zeroPowerFails,
             .width = rules.width,
             .machineNumbers = native,
             .ownOps = native ? ownOpsUnder(rules) : ir::OpSet{},
             .plainOnDoubles = hasPlainDoubles ? ir::comparisonOps | ir::OpSet{Op::Add, Op::Subtract, Op::Multiply,
                                                                               Op::Divide, Op::Negate}
                                               : ir::OpSet{},
             .hasLongReals = native && rules.native.hasLongReals,
             .nanIsFalse = rules.native.nanIsFalse,
             .floorsExactly = rules.native.floorsExactly,
             .keepsErrors = !rules.native.isStated,
             .smallestDivisor = smallestDivisor,
             .smallestModulus = smallestDivisor};
  const auto shown = [](std::string_view literal, std::string_view otherwise) {
    return literal.empty() ? otherwise : literal;
  };
  printing.yes = shown(description.trueWord, operands.boolsAreIntegers ? "1" : "true");
  printing.no = shown(description.falseWord, rules.counted.has(Kind::Bool) ? "0" : "false");
  printing.null = shown(description.nullWord, "null");
  printing.wholeRealHasPoint = !operands.oneNumberType;
  assignmentMakesGlobal = true;
  unsetGlobalIsNull = rules.unknownNameIsNull;
}

std::string TableSemantics::typeName(Value value) const {
  return std::string(operands.oneNumberType && ir::numberKinds.has(value.kind()) ? "number"
                                                                                 : ir::kindName(value.kind()));
}

std::string TableSemantics::floatText(double value) const {
  return numbers.hasLongReals ? longRealText(value) : realText(value, rules.native.style, printing.wholeRealHasPoint);
}

std::string TableSemantics::longRealText(long double value) const {
  return realText(value, rules.native.style, printing.wholeRealHasPoint);
}

std::string TableSemantics::describe(Machine& /*machine*/, Value value) const {
  return fmt::format("<function {}>", value.builtin->name);
}

Value TableSemantics::convert(Machine& machine, Value value, Kind kind) const {
  const bool losesSign =
      kind == Kind::String && operands.oneNumberType && value.is(eval::Tag::Float) && value.real == 0;
  return eval::Semantics::convert(machine, losesSign ? Value::ofFloat(0) : value, kind);
}

Value TableSemantics::global(Machine& machine, std::string_view name) const {
  const library::Function* function = library_.find("", name);
  return function != nullptr ? function->value(machine) : Value::unset();
}

Value TableSemantics::getMember(Machine& /*machine*/, Value object, Value /*name*/) const {
  runtimeError("{} has no members", typeName(object));
}

bool TableSemantics::isUndefinedUpstream(Op op, Value left, Value right) const {
  // A file that states its implementation's numbers has made an error of all that is undefined.
  return !rules.native.isStated && Semantics::isUndefinedUpstream(op, left, right);
}

Value TableSemantics::numeral(Machine& machine, std::string_view text) const {
  text = trimmed(text, " ");
  const bool isNegative = text.starts_with('-');
  const std::string_view digits = text.substr(isNegative ? 1 : 0);
  const bool isWhole = std::ranges::all_of(digits, isDigit);
  if (isPlainNumeral(digits)) {
    const Number size = number::parseReal(digits, 10, machine.settings.numbers);
    const bool isInteger =
        isWhole && !operands.oneNumberType && (!numbers.machineNumbers || fitsWidth(size, rules.width));
    const Value value = isInteger ? machine.integer(size) : machine.real(size);
    return isNegative ? compute(machine, Op::Negate, value) : value;
  }
  if (text.empty() && rules.counted.has(Kind::Null)) {
    return machine.whole(0);
  }
  // Languages differ on hexadecimal, dates and words for numbers, but not on other words.
  const std::string word = asciiLower(text);
  const auto isLetter = [](char byte) { return byte >= 'a' && byte <= 'z'; };
  if (!std::ranges::all_of(word, isLetter) || isAmong(word, "true false inf infinity nan")) {
    unsupported(ErrorKind::Runtime, {}, fmt::format("the string {} as a number", quote(text)));
  }
  if (!numbers.machineNumbers || !operands.oneNumberType ||
      rules.native.infinities != NativeRules::Infinities::Anywhere) {
    runtimeError("the string {} is no number", quote(text));
  }
  return Value::ofFloat(NAN);
}

std::optional<Value> TableSemantics::asNumber(Machine& machine, Value value) const {
  if (ir::numberKinds.has(value.kind())) {
    return value;
  }
  if (rules.counted.has(value.kind())) {
    return value.is(eval::Tag::String) ? numeral(machine, textOf(value)) : machine.whole(value.integer);
  }
  if (value.is(eval::Tag::String) && description_.isPartial) {
    unsupported(ErrorKind::Runtime, {}, "this use of a string");
  }
  return std::nullopt;
}

Value TableSemantics::numberFrom(Machine& machine, Value value) const {
  const std::optional<Value> number = asNumber(machine, value);
  if (!number) {
    runtimeError("an argument must be a number, not {}", typeName(value));
  }
  return *number;
}

void TableSemantics::requireGiven(Value argument) const {
  if (argument.is(eval::Tag::Null) && description_.isPartial && !rules.counted.has(Kind::Null)) {
    unsupported(ErrorKind::Runtime, {}, fmt::format("{} for an argument that may be left out", printing.null));
  }
}

Value TableSemantics::compute(Machine& machine, Op op, Value left, Value right) const {
  return numbers.ownOps.has(op) ? applyOwn(machine, op, left, right, false)
                                : eval::Semantics::applyOwn(machine, op, left, right, false);
}

Value TableSemantics::applyOwn(Machine& machine, Op op, Value left, Value right, bool isNarrow) const {
  const int width = isNarrow ? description_.narrowWidth() : rules.width;
  if (op == Op::ToReal) {
    return computeReal(machine, left, {}, false, [](auto real, auto) { return real; });
  }
  if (op == Op::ToInteger) {
    return left.kind() == Kind::Real
               ? wholeAsInteger(machine,
                                computeReal(machine, left, {}, false, [](auto real, auto) { return std::trunc(real); }),
                                width)
               : machine.integer(wrapped(eval::numberOf(left), width));
  }
  const Domain domain = operands.find(op, left.kind(), right.kind());
  if (domain == Domain::Integer && !operands.oneNumberType) {
    const Number first = eval::numberOf(left);
    return ir::comparisonOps.has(op) ? Value::ofBool(eval::holds(op, compare(first, eval::numberOf(right))))
                                     : machine.integer(onIntegers(machine, op, first, eval::numberOf(right), width));
  }
  if (domain == Domain::Integer || domain == Domain::Real) {
    return opsOnBits.has(op) ? onBits(machine, op, left, right) : onMachineReals(machine, op, left, right);
  }
  return eval::Semantics::applyOwn(machine, op, left, right, isNarrow);
}

Value TableSemantics::apply(Machine& machine, Op op, Value left, Value right) const {
  if (operands.find(op, left.kind(), right.kind()) == Domain::Text) {
    return onText(machine, op, left, right);
  }
  switch (op) {
  case Op::And:
  case Op::Or: return right;
  case Op::Unwrap:
    if (left.is(eval::Tag::Null)) {
      runtimeError("{} got {}, and not a value", quote(operators.spelling(op)), printing.null);
    }
    return left;
  case Op::Plus: return left;
  case Op::Identical:
  case Op::NotIdentical: return Value::ofBool(areIdentical(machine, left, right) == (op == Op::Identical));
  case Op::Power: {
    const Number exponent = eval::numberOf(right);
    return exponent.sign() < 0 ? compute(machine, op, compute(machine, Op::ToReal, left), right)
                               : machine.integer(onIntegers(machine, op, eval::numberOf(left), exponent,
                                                            numbers.machineNumbers ? rules.width : 0));
  }
  default:
    return ir::orderingOps.has(op) ? Value::ofBool(eval::holds(op, rankOf(left) - rankOf(right)))
                                   : onBits(machine, op, left, right);
  }
}

Value TableSemantics::onText(Machine& machine, Op op, Value left, Value right) const {
  if (ir::stepOps.has(op)) {
    unsupported(ErrorKind::Runtime, {}, fmt::format("{} on {}", quote(operators.spelling(op)), typeName(left)));
  }
  const auto read = [&](Value one) { return one.is(eval::Tag::String) ? numberFrom(machine, one) : one; };
  const Value first = read(left);
  return compute(machine, op, first, read(right));
}

bool TableSemantics::areIdentical(Machine& machine, Value left, Value right) const {
  if (typeName(left) != typeName(right)) {
    return false;
  }
  if (!rules.identifiesValues && left.kind() != Kind::Null && left.kind() != Kind::Bool) {
    unsupported(ErrorKind::Runtime, {}, "the identity of a number or a string");
  }
  return !compute(machine, Op::Equal, left, right).isFalse();
}

Number TableSemantics::bitsOf(Machine& machine, Op op, Value value) const {
  const int width = numbers.machineNumbers ? rules.width : 0;
  const Number exact = isFinite(value) ? stated(eval::numberOf(value)) : 0;
  const Number whole = truncate(exact);
  if (rules.realBits != Rules::RealBits::Cut &&
      (!isFinite(value) || compare(whole, exact) != 0 || !fitsWidth(whole, width))) {
    runtimeError("{} needs a whole number{}, not {}", quote(operators.spelling(op)),
                 fitsWidth(whole, width) ? "" : fmt::format(" of {} bits", width), abbreviated(machine.text(value)));
  }
  machine.observations.leftRange = machine.observations.leftRange || !fitsWidth(whole, width);
  return wrapped(whole, width);
}

Value TableSemantics::onBits(Machine& machine, Op op, Value left, Value right) const {
  const Number first = bitsOf(machine, op, left);
  Number result = onIntegers(machine, op, first, bitsOf(machine, op, right), numbers.machineNumbers ? rules.width : 0);
  return operands.oneNumberType ? machine.real(std::move(result)) : machine.integer(std::move(result));
}

std::unique_ptr<eval::Semantics> makeSemantics(const Description& description, const ir::OperatorTable& table,
                                               const library::Catalog& library, bool native) {
  return std::make_unique<TableSemantics>(description, table, library, native);
}

} // namespace polyexpr::dialects::file
