// What the functions of a dialect file do. Only a function's required arguments have been made numbers.

#include "base/number/functions.h"
#include "dialects/file/values/machine_numbers.h"
#include "dialects/file/values/rounding.h"

#include <numbers>

namespace polyexpr::dialects::file {
namespace {

using ir::Op;
using library::Intrinsic;
using number::Number;

Value compute(Machine& machine, Op op, Value left, Value right = {}) {
  return TableSemantics::of(machine).compute(machine, op, left, right);
}

Value numberAt(Machine& machine, Arguments arguments, std::size_t position) {
  return TableSemantics::of(machine).numberFrom(machine, arguments[position]);
}

Value realAt(Machine& machine, Arguments arguments, std::size_t position) {
  return compute(machine, Op::ToReal, numberAt(machine, arguments, position));
}

bool isNative(const Machine& machine) { return machine.semantics.numbers.machineNumbers; }

// Functions of reals.

/// The C library's function with machine numbers, and otherwise `exact`.
#define POLYEXPR_REAL(exact, native)                                                                                   \
  [](Machine& machine, Arguments arguments) {                                                                          \
    const Value second = arguments.size() > 1 ? numberAt(machine, arguments, 1) : Value{};                             \
    return isNative(machine) ? computeReal(machine, arguments[0], second, true,                                        \
                                           [](auto x, [[maybe_unused]] auto y) { return native; })                     \
                             : exact(machine, std::array{arguments[0], second});                                       \
  }

Value cubeRoot(Machine& machine, Arguments arguments) {
  const number::Context& context = machine.settings.numbers;
  return machine.real(power(eval::numberOf(arguments[0]), number::divide(1, 3, context), context));
}

Value hypotenuse(Machine& machine, Arguments arguments) {
  const auto square = [&](Value side) { return compute(machine, Op::Multiply, side, side); };
  return library::squareRoot(machine,
                             std::array{compute(machine, Op::Add, square(arguments[0]), square(arguments[1]))});
}

Value exactRemainder(Machine& machine, Arguments arguments) {
  return eval::onExactNumbers(machine, Op::Remainder, arguments[0], arguments[1], false);
}

constexpr eval::Builtin::Run naturalLogarithm = POLYEXPR_REAL(library::naturalLogarithm, std::log(x));
constexpr eval::Builtin::Run binaryLogarithm = POLYEXPR_REAL(library::binaryLogarithm, std::log2(x));
constexpr eval::Builtin::Run decimalLogarithm = POLYEXPR_REAL(library::decimalLogarithm, std::log10(x));
constexpr eval::Builtin::Run arcTangent = POLYEXPR_REAL(library::arcTangent, std::atan(x));
constexpr eval::Builtin::Run plainAngle = POLYEXPR_REAL(library::angle, std::atan2(x, y));

/// It tells -0 from 0, which exact numbers cannot.
Value angle(Machine& machine, Arguments arguments) {
  const auto isMinusZero = [](Value one) {
    return one.is(eval::Tag::Float) && one.real == 0 && std::signbit(one.real);
  };
  machine.observations.leftRange = machine.observations.leftRange || std::ranges::any_of(arguments, isMinusZero);
  return plainAngle(machine, arguments);
}

/// To the base in the second argument, if there is one. With `KnowsBases`, 2 and 10 have functions of their own.
template <const eval::Builtin::Run& WithoutBase, bool KnowsBases = false>
Value logarithm(Machine& machine, Arguments arguments) {
  if (arguments.size() == 1) {
    return WithoutBase(machine, arguments);
  }
  TableSemantics::of(machine).requireGiven(arguments[1]);
  const Value base = numberAt(machine, arguments, 1);
  if (!isNative(machine)) {
    return machine.real(
        number::logarithm(eval::numberOf(arguments[0]), eval::numberOf(base), machine.settings.numbers));
  }
  if (const long double size = machineReal(machine, base); KnowsBases && (size == 2 || size == 10)) {
    return (size == 2 ? binaryLogarithm : decimalLogarithm)(machine, arguments.first(1));
  }
  const Value top = naturalLogarithm(machine, arguments.first(1));
  return compute(machine, Op::Divide, top, naturalLogarithm(machine, {&base, 1}));
}

Value slopeOrAngle(Machine& machine, Arguments arguments) {
  if (arguments.size() == 1) {
    return arcTangent(machine, arguments);
  }
  TableSemantics::of(machine).requireGiven(arguments[1]);
  return angle(machine, arguments);
}

Value angleOfPoint(Machine& machine, Arguments arguments) {
  if (!machine.truthy(compute(machine, Op::NotEqual, arguments[0], machine.whole(0))) &&
      !machine.truthy(compute(machine, Op::NotEqual, arguments[1], machine.whole(0)))) {
    runtimeError("the origin has no angle");
  }
  return angle(machine, std::array{arguments[1], arguments[0]});
}

Value realPower(Machine& machine, Arguments arguments) {
  return compute(machine, Op::Power, realAt(machine, arguments, 0), realAt(machine, arguments, 1));
}

Value realOf(Machine& machine, Arguments arguments) { return realAt(machine, arguments, 0); }

Value magnitude(Machine& machine, Arguments arguments) {
  return compute(machine, Op::Absolute, realOf(machine, arguments));
}

Value sign(Machine& machine, Arguments arguments) {
  const bool isItsOwn = machine.semantics.operands.oneNumberType && arguments[0].is(eval::Tag::Float) &&
                        (arguments[0].real == 0 || isNan(arguments[0]));
  return isItsOwn ? arguments[0] : machine.whole(library::sign(machine, arguments).integer);
}

template <Rounding How, bool GivesReal = false>
Value rounding(Machine& machine, Arguments arguments) {
  return rounded(machine, arguments, How, GivesReal);
}

// Operators as functions.

template <Op Operation>
Value operation(Machine& machine, Arguments arguments) {
  return compute(machine, Operation, arguments[0], arguments.size() > 1 ? arguments[1] : Value{});
}

template <Op Operation>
Value logic(Machine& machine, Arguments arguments) {
  const auto trues = std::ranges::count_if(arguments, [&](Value one) { return machine.truthy(one); });
  return Value::ofBool(Operation == Op::And ? trues == std::ssize(arguments) : trues > 0);
}

Value joined(Machine& machine, Arguments arguments) {
  Value text = machine.heap.string("");
  for (const Value piece : arguments) {
    text = compute(machine, Op::Concatenate, text, piece);
  }
  return text;
}

/// A call of it has been rewritten before it runs.
Value conditional(Machine& /*machine*/, Arguments /*arguments*/) {
  throw std::logic_error("a lazy function was called");
}

// Of many arguments.

/// The first that no other beats.
template <Op Beats>
Value best(Machine& machine, Arguments arguments) {
  Value found = arguments[0];
  for (const Value other : arguments.subspan(1)) {
    found = machine.truthy(compute(machine, Beats, other, found)) ? other : found;
  }
  return found;
}

/// -0 is less than 0. A NaN either wins or is passed over.
template <Op Beats, bool NanWins>
Value bestReal(Machine& machine, Arguments arguments) {
  Value found = realAt(machine, arguments, 0);
  for (std::size_t position = 1; position < arguments.size(); ++position) {
    const Value other = realAt(machine, arguments, position);
    const bool areZeros =
        other.is(eval::Tag::Float) && found.is(eval::Tag::Float) && other.real == 0 && found.real == 0;
    const bool wins =
        isNan(NanWins ? other : found) || (areZeros ? std::signbit(other.real) == (Beats == Op::Less)
                                                    : machine.truthy(compute(machine, Beats, other, found)));
    found = wins ? other : found;
  }
  return found;
}

std::vector<Value> onlyNumbers(Arguments arguments) {
  std::vector<Value> numbers;
  std::ranges::copy_if(arguments, std::back_inserter(numbers),
                       [](Value one) { return ir::numberKinds.has(one.kind()); });
  return numbers;
}

/// Of the arguments that are numbers; 0 if there are none.
template <eval::Builtin::Run Combine>
Value ofNumbers(Machine& machine, Arguments arguments) {
  const std::vector<Value> numbers = onlyNumbers(arguments);
  return numbers.empty() ? machine.whole(0) : Combine(machine, numbers);
}

template <Op Operation>
Value folded(Machine& machine, Arguments arguments) {
  Value result = arguments[0];
  for (const Value other : arguments.subspan(1)) {
    result = compute(machine, Operation, result, other);
  }
  return result;
}

/// Machine reals are rounded only once, at the end.
Value sum(Machine& machine, Arguments arguments) {
  const auto isFiniteReal = [](Value one) { return one.kind() == ir::Kind::Real && isFinite(one); };
  if (!isNative(machine) || !std::ranges::all_of(arguments, isFiniteReal)) {
    return folded<Op::Add>(machine, arguments);
  }
  Number total;
  for (const Value term : arguments) {
    total = add(total, eval::numberOf(term), {.fractionDigits = SIZE_MAX / 8});
  }
  return compute(machine, Op::ToReal, machine.real(total));
}

Value average(Machine& machine, Arguments arguments) {
  const Value total = compute(machine, Op::ToReal, ofNumbers<sum>(machine, arguments));
  return compute(machine, Op::Divide, total, machine.whole(std::ssize(onlyNumbers(arguments))));
}

// Constants.

Value pi(Machine& machine, Arguments arguments) {
  return machine.semantics.numbers.hasLongReals ? machine.longReal(std::numbers::pi_v<long double>)
                                                : library::pi(machine, arguments);
}

Value euler(Machine& machine, Arguments arguments) {
  return machine.semantics.numbers.hasLongReals ? machine.longReal(std::numbers::e_v<long double>)
                                                : library::euler(machine, arguments);
}

template <bool IsNan>
Value nonFinite(Machine& machine, Arguments /*arguments*/) {
  if (!isNative(machine)) {
    Error error(ErrorKind::Runtime,
                fmt::format("unsupported: {} is no exact number; --native has it", IsNan ? "NaN" : "infinity"));
    error.unsupported = true;
    throw std::move(error);
  }
  return Value::ofFloat(IsNan ? NAN : INFINITY);
}

template <bool IsLargest>
Value extremeInteger(Machine& machine, Arguments /*arguments*/) {
  const int width = machine.semantics.numbers.width;
  if (width == 0) {
    runtimeError("integers have no bound here");
  }
  return machine.whole((IsLargest ? INT64_MAX : INT64_MIN) >> (64 - width));
}

} // namespace

std::span<const FunctionMeaning> functionMeanings() {
  using enum FunctionMeaning::Gives;
  using enum Rounding;
  constexpr int any = FunctionMeaning::any;
  constexpr Intrinsic none = Intrinsic::None;
  static constexpr auto all = std::to_array<FunctionMeaning>({
      {"sqrt", "x", 1, 1, Real, POLYEXPR_REAL(library::squareRoot, std::sqrt(x)), Intrinsic::SquareRoot},
      {"cbrt", "x", 1, 1, Real, POLYEXPR_REAL(cubeRoot, std::cbrt(x))},
      {"hypot", "x, y", 2, 2, Real, POLYEXPR_REAL(hypotenuse, std::hypot(x, y))},
      {"pow", "base, exponent", 2, 2, Real, realPower, Intrinsic::Power},
      {"exp", "x", 1, 1, Real, POLYEXPR_REAL(library::exponential, std::exp(x)), Intrinsic::Exponential},
      {"ln", "x", 1, 2, Real, logarithm<naturalLogarithm>, Intrinsic::Logarithm},
      {"log", "x, base?", 1, 2, Real, logarithm<naturalLogarithm, true>, Intrinsic::Logarithm},
      {"log2", "x", 1, 1, Real, binaryLogarithm, Intrinsic::Logarithm2},
      {"log10", "x", 1, 2, Real, logarithm<decimalLogarithm>, Intrinsic::Logarithm10},
      {"sin", "x", 1, 1, Real, POLYEXPR_REAL(library::sine, std::sin(x)), Intrinsic::Sine},
      {"cos", "x", 1, 1, Real, POLYEXPR_REAL(library::cosine, std::cos(x)), Intrinsic::Cosine},
      {"tan", "x", 1, 1, Real, POLYEXPR_REAL(library::tangent, std::tan(x)), Intrinsic::Tangent},
      {"asin", "x", 1, 1, Real, POLYEXPR_REAL(library::arcSine, std::asin(x)), Intrinsic::ArcSine},
      {"acos", "x", 1, 1, Real, POLYEXPR_REAL(library::arcCosine, std::acos(x)), Intrinsic::ArcCosine},
      {"atan", "x", 1, 2, Real, slopeOrAngle, Intrinsic::ArcTangent},
      {"atan2", "y, x", 2, 2, Real, angle, Intrinsic::Angle},
      {"atan2-xy", "x, y", 2, 2, Real, angleOfPoint},
      {"fmod", "a, b", 2, 2, Real, POLYEXPR_REAL(exactRemainder, std::fmod(x, y))},
      {"abs", "x", 1, 1, Operand, operation<Op::Absolute>, Intrinsic::Absolute, Op::Absolute},
      {"fabs", "x", 1, 1, Real, magnitude},
      {"sign", "x", 1, 1, Integer, sign, Intrinsic::Sign},
      {"real", "x", 1, 1, Real, realOf, Intrinsic::ToReal},
      {"floor", "x", 1, 2, Integer, rounding<Down>, Intrinsic::FloorToInteger},
      {"ceil", "x", 1, 2, Integer, rounding<Up>, Intrinsic::CeilingToInteger},
      {"trunc", "x", 1, 2, Integer, rounding<Inward>, Intrinsic::ToInteger},
      {"round", "x", 1, 2, Integer, rounding<HalfOutward>, Intrinsic::RoundToInteger},
      {"round-even", "x", 1, 2, Integer, rounding<HalfEven>},
      {"round-half-up", "x", 1, 2, Integer, rounding<HalfUp>},
      {"round-outward", "x", 1, 2, Integer, rounding<Outward>},
      {"real-floor", "x", 1, 1, Real, rounding<Down, true>},
      {"real-ceil", "x", 1, 1, Real, rounding<Up, true>},
      {"real-trunc", "x", 1, 1, Real, rounding<Inward, true>},
      {"real-round", "x", 1, 1, Real, rounding<HalfOutward, true>},
      {"min", "a, b", 1, any, Operand, best<Op::Less>, Intrinsic::LesserOf, Op::None, false},
      {"max", "a, b", 1, any, Operand, best<Op::Greater>, Intrinsic::GreaterOf, Op::None, false},
      {"real-min", "a, ...", 1, any, Real, bestReal<Op::Less, true>},
      {"real-max", "a, ...", 1, any, Real, bestReal<Op::Greater, true>},
      {"fmin", "a, b", 1, any, Real, bestReal<Op::Less, false>},
      {"fmax", "a, b", 1, any, Real, bestReal<Op::Greater, false>},
      {"list-min", "a, ...", 1, any, Operand, ofNumbers<best<Op::Less>>, Intrinsic::LesserOf, Op::None, false},
      {"list-max", "a, ...", 1, any, Operand, ofNumbers<best<Op::Greater>>, Intrinsic::GreaterOf, Op::None, false},
      {"sum", "a, ...", 1, any, Operand, ofNumbers<sum>, none, Op::None, false},
      {"product", "a, ...", 1, any, Operand, ofNumbers<folded<Op::Multiply>>, none, Op::None, false},
      {"average", "a, ...", 1, any, Real, average, none, Op::None, false},
      {"quotient", "a, b", 2, 2, Operand, operation<Op::Quotient>, none, Op::Quotient},
      {"remainder", "a, b", 2, 2, Operand, operation<Op::Remainder>, none, Op::Remainder},
      {"modulo", "a, b", 2, 2, Operand, operation<Op::Modulo>, none, Op::Modulo},
      {"raise", "base, exponent", 2, 2, Operand, operation<Op::Power>, none, Op::Power},
      {"bool", "value", 1, 1, Bool, logic<Op::And>, none, Op::ToBool, false},
      {"not", "value", 1, 1, Bool, operation<Op::Not>, none, Op::Not, false},
      {"and", "a, ...", 1, any, Bool, logic<Op::And>, none, Op::And, false},
      {"or", "a, ...", 1, any, Bool, logic<Op::Or>, none, Op::Or, false},
      {"conditional", "test, then, otherwise?", 2, 3, Operand, conditional, none, Op::Conditional, false},
      {"text", "value", 1, 1, String, library::text, Intrinsic::NumberText, Op::ToString, false},
      {"concatenate", "a, ...", 1, any, String, joined, none, Op::Concatenate, false},
      {"pi", "", 0, 0, Real, pi, Intrinsic::Pi},
      {"e", "", 0, 0, Real, euler, Intrinsic::Euler},
      {"infinity", "", 0, 0, Real, nonFinite<false>},
      {"nan", "", 0, 0, Real, nonFinite<true>},
      {"largest-integer", "", 0, 0, Integer, extremeInteger<true>},
      {"least-integer", "", 0, 0, Integer, extremeInteger<false>},
  });
  return all;
}

#undef POLYEXPR_REAL

} // namespace polyexpr::dialects::file
