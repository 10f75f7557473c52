#include "dialects/file/parts.h"

#include "base/text/unicode.h"
#include "runtime/eval/primitives.h"

#include <limits>

namespace polyexpr::dialects::file {
namespace {

using eval::Machine;
using eval::Value;
using ir::Kind;
using ir::Op;

class Semantics final : public eval::Semantics {
public:
  Semantics(const Description& description, const ir::OperatorTable& table, const library::Catalog& library,
            bool native)
      : eval::Semantics(table, operandRules(description, table)), library_(library) {
    operands.truthiness = description.truthiness;
    operands.logicGivesBool = true;
    operands.oneNumberType = description.dividesExactly;
    numbers.machineNumbers = native;
    numbers.smallestDivisor = numbers.smallestModulus = std::numeric_limits<double>::denorm_min();
    const bool countsBools = description.truthiness == types::Truthiness::NonZero;
    const auto shown = [](std::string_view literal, std::string_view otherwise) {
      return literal.empty() ? otherwise : literal;
    };
    printing.yes = shown(description.trueWord, countsBools ? "1" : "true");
    printing.no = shown(description.falseWord, countsBools ? "0" : "false");
    printing.null = shown(description.nullWord, "null");
    printing.wholeRealHasPoint = !description.dividesExactly;
    assignmentMakesGlobal = true;
  }

  std::string typeName(Value value) const override {
    return std::string(operands.oneNumberType && ir::numberKinds.has(value.kind()) ? "number"
                                                                                   : ir::kindName(value.kind()));
  }

  /// The fewest digits that give the double back.
  std::string floatText(double value) const override {
    const std::string text = fmt::format("{}", value == 0 ? 0.0 : value);
    return printing.wholeRealHasPoint && text.find_first_not_of("-0123456789") == std::string::npos ? text + ".0"
                                                                                                    : text;
  }

  std::string describe(Machine& /*machine*/, Value value) const override {
    return fmt::format("<function {}>", value.builtin->name);
  }

  Value apply(Machine& machine, Op op, Value left, Value right) const override {
    if (op == Op::Unwrap) {
      if (left.is(eval::Tag::Null)) {
        runtimeError("{} got {}, and not a value", quote(operators.spelling(op)), printing.null);
      }
      return left;
    }
    if (op == Op::Identical) {
      const bool areAlike = left.kind() == right.kind() || typeName(left) == typeName(right);
      return areAlike ? machine.binary(Op::Equal, left, right) : Value::ofBool(false);
    }
    // What is left needs whole numbers, in a dialect that has no type for them.
    Machine::Pins pin(machine);
    const Value first = pin(whole(machine, op, left));
    return applyPrimitive(machine, types::Domain::Integer, op, first,
                          op == Op::BitNot ? right : pin(whole(machine, op, right)));
  }

  Value global(Machine& machine, std::string_view name) const override {
    const library::Function* function = library_.find("", name);
    return function != nullptr ? function->value(machine) : Value::unset();
  }

  Value getMember(Machine& /*machine*/, Value object, Value /*name*/) const override {
    runtimeError("{} has no members", typeName(object));
  }

private:
  Value whole(Machine& machine, Op op, Value value) const {
    const number::Number exact = eval::numberOf(value);
    if (compare(number::truncate(exact), exact) != 0) {
      runtimeError("{} needs a whole number, not {}", quote(operators.spelling(op)), abbreviated(machine.text(value)));
    }
    return machine.integer(number::truncate(exact));
  }

  const library::Catalog& library_;
};

} // namespace

std::vector<types::Rule> operandRules(const Description& description, const ir::OperatorTable& table) {
  using enum types::Domain;
  const bool countsBools = description.truthiness == types::Truthiness::NonZero;
  const ir::KindSet integers = countsBools ? ir::KindSet{Kind::Integer, Kind::Bool} : Kind::Integer;
  const ir::KindSet numbers = integers | Kind::Real;
  const ir::KindSet conditions = description.truthiness == types::Truthiness::BoolOnly ? Kind::Bool : ir::scalarKinds;
  constexpr ir::KindSet printable = ir::scalarKinds - Kind::Null;
  constexpr ir::OpSet onNumbers = ir::arithmeticOps | ir::comparisonOps | Op::Power;
  constexpr ir::OpSet onBits = ir::bitOps | ir::shiftOps;
  constexpr ir::OpSet signs = ir::signOps | Op::Absolute;
  const ir::OpSet toFractions = description.dividesExactly ? ir::OpSet{Op::Divide, Op::Power} : ir::OpSet{};
  const ir::OpSet joiners = table.find(Op::Concatenate, ir::Form::Binary) != nullptr ? ir::OpSet{} : Op::Add;
  const types::Domain bitsOfReals = description.dividesExactly ? Own : None;
  return {
      {ir::equalityOps, Kind::Bool, Kind::Bool, Bool},
      {(onNumbers - toFractions) | onBits, integers, integers, Integer},
      {onNumbers, numbers, numbers, Real},
      {onBits, numbers, numbers, bitsOfReals},
      {ir::bitOps, Kind::Bool, Kind::Bool, Bool},
      {signs | Op::BitNot, integers, {}, Integer},
      {ir::stepOps, Kind::Integer, {}, Integer},
      {signs | ir::stepOps, Kind::Real, {}, Real},
      {Op::BitNot, Kind::Real, {}, bitsOfReals},
      {ir::comparisonOps | joiners | Op::In, Kind::String, Kind::String, String},
      {Op::Concatenate, printable, printable, String},
      {Op::Size, Kind::String, {}, String},
      {ir::equalityOps | Op::Coalesce, ir::scalarKinds, ir::scalarKinds, Any},
      {Op::Identical, ir::scalarKinds, ir::scalarKinds, Own},
      {Op::Unwrap, ir::scalarKinds, {}, Own},
      {ir::logicalOps, conditions, conditions, Bool},
      {Op::Not, conditions, {}, Bool},
  };
}

std::unique_ptr<eval::Semantics> makeSemantics(const Description& description, const ir::OperatorTable& table,
                                               const library::Catalog& library, bool native) {
  return std::make_unique<Semantics>(description, table, library, native);
}

} // namespace polyexpr::dialects::file
