// Powers and rounding.

#include "dialects/file/translate/arithmetic/adapter.h"

#include "translate/target/templates.h"

namespace polyexpr::dialects::file::arithmetic {

Node* Adapter::integerPower(Node& node) {
  const Domain own = domain(Op::Power, Kind::Integer);
  const bool isNatural = isNonNegative(node[1]);
  if (own == Domain::Integer || (own == Domain::Own && isNatural)) {
    node.targetTemplate =
        own == Domain::Own || !hasOperator(program_, Op::Power) ? repertoire_.form(Op::Power) : nullptr;
    return nullptr;
  }
  if (templateOf(target_, Intrinsic::Power, Kind::Real, true) == nullptr) {
    return nullptr;
  }
  const std::optional<std::int64_t> factors = smallLiteral(node[1], target_.native ? 8 : node[0].isPlain() ? 3 : 0);
  if (factors > 0 && !rules_.hasOneNumberType() && has(Op::Multiply)) { // a real has fewer bits than an integer
    return withOperands(program_, {node.parts[0]}, [&](const OperandAt& at) {
      Node* product = at(0);
      for (std::int64_t count = 1; count < *factors; ++count) {
        product = apply(Op::Multiply, {product, at(0)});
      }
      return product;
    });
  }
  if (target_.native && !rules_.native.isStated) {
    return nullptr;
  }
  Node* power = program_.intrinsic(Intrinsic::Power, {convert(Intrinsic::ToReal, node.parts[0]), node.parts[1]});
  return convert(isNatural ? Intrinsic::WholeToInteger : Intrinsic::ToInteger, power);
}

/// Where the source has a power that the target lacks.
Node* Adapter::guardedPower(Node& node) {
  const eval::NumberRules& theirs = program_.source.semantics.numbers;
  const bool mayBeOddRoot =
      !node[1].type.is(Kind::Integer) && !isNonNegative(node[0]) && contains(node[1], [](const Node& part) {
        return (part.is(Tag::Number) && !isDouble(part.number)) || part.isPrimitive({Op::Divide, Op::Power}) ||
               part.is(Intrinsic::Power);
      });
  if (mayBeOddRoot && theirs.negativeBase == eval::NegativeBase::OddRoots &&
      rules_.negativeBase != theirs.negativeBase) {
    refuse(node.span, "{} has no odd root of a negative number, and this may be one", target_.title);
  }
  const auto isNoZero = [](const Node* part) { return bare(*part).is(Tag::Number) && bare(*part).number.sign() != 0; };
  if (!rules_.zeroPowerFails || theirs.zeroPowerFails || std::ranges::any_of(node.parts, isNoZero)) {
    const bool needsCall = node.is(Tag::Primitive) && !hasOperator(program_, Op::Power) && rules_.native.isStated;
    return needsCall ? program_.intrinsic(Intrinsic::Power, {convert(Intrinsic::ToReal, node.parts[0]), node.parts[1]})
                     : nullptr;
  }
  return with(node, [&](const OperandAt& at) {
    Node* areZeros = apply(Op::And, {apply(Op::Equal, {at(0), number(0)}), apply(Op::Equal, {at(1), number(0)})});
    const Template* form = templateOf(target_, Intrinsic::Power, Kind::Real, true);
    return choose(areZeros, program_.number(1, Kind::Real),
                  written(Op::Power, {convert(Intrinsic::ToReal, at(0)), at(1)}, form));
  });
}

/// An integer that is a double in the target may be -0, which has another angle. Adding 0 makes that 0.
Node* Adapter::angle(Node& node) {
  const auto losesSign = [](const Node& part) {
    const auto isPositive = [](const Node* one) { return bare(*one).is(Tag::Number) && bare(*one).number.sign() > 0; };
    return part.type.is(Kind::Integer) &&
           (part.isPrimitive(Op::Remainder) ||
            (part.isPrimitive({Op::Negate, Op::Multiply}) && std::ranges::none_of(part.parts, isPositive)));
  };
  if (target_.native && !rules_.hasOneNumberType() && program_.source.semantics.operands.oneNumberType &&
      !program_.freeVariables.empty() && contains(node, losesSign)) {
    refuse(node.span, "an angle tells -0 from 0, and an integer of {} is never -0", target_.title);
  }
  for (Node* part : node.parts) {
    if (target_.native && rules_.hasOneNumberType() && part->is(Intrinsic::ToReal) && !part->operand().isPlain() &&
        !part->operand().has(Flag::Unchecked) && !program_.source.semantics.operands.oneNumberType) {
      part->parts[0] = apply(Op::Add, {part->parts[0], number(0)});
      part->operand().flags = Flag::Unchecked;
      return &node;
    }
  }
  return nullptr;
}

/// For functions that round a real and give a real.
Node* Adapter::rounding(Node& node) {
  if (node.is(Intrinsic::ToReal) && node[0].is(Intrinsic::ToInteger) && node[0][0].isPrimitive(Op::Plus)) {
    return node[0].parts[0];
  }
  const Template* call = repertoire_.call(node.is(Intrinsic::FloorToInteger)     ? "real-floor"
                                          : node.is(Intrinsic::CeilingToInteger) ? "real-ceil"
                                          : node.is(Intrinsic::RoundToInteger)   ? "real-round"
                                                                                 : "",
                                          1);
  if (call != nullptr && templateOf(target_, node.intrinsic, Kind::Real, true) == nullptr) {
    return convert(Intrinsic::ToInteger, written(Op::Plus, {convert(Intrinsic::ToReal, node.parts[0])}, call));
  }
  if (node.is(Intrinsic::ToReal) && node[0].is(Intrinsic::ToInteger) && repertoire_.call("real-trunc", 1) != nullptr) {
    return written(Op::Plus, {convert(Intrinsic::ToReal, node[0].parts[0])}, repertoire_.call("real-trunc", 1));
  }
  const bool onlyFloors = templateOf(target_, Intrinsic::ToInteger, Kind::Real, true) == nullptr &&
                          templateOf(target_, Intrinsic::FloorToInteger, Kind::Real, true) != nullptr;
  const bool isWhole = node.is(Intrinsic::WholeToInteger) && !rules_.hasOneNumberType();
  if (onlyFloors && (isWhole || (node.is(Intrinsic::ToInteger) && isNonNegative(node[0])))) {
    return convert(Intrinsic::FloorToInteger, node.parts[0]);
  }
  if (!onlyFloors || !repertoire_.canChoose() || !node.isAny({Intrinsic::ToInteger, Intrinsic::RoundToInteger}) ||
      templateOf(target_, node.intrinsic, Kind::Real, true) != nullptr) {
    return nullptr;
  }
  return with(node, [&](const OperandAt& at) {
    const auto moved = [&](Op op) { return node.is(Intrinsic::ToInteger) ? at(0) : apply(op, {at(0), half()}); };
    return choose(isNegative(at(0)), convert(Intrinsic::CeilingToInteger, moved(Op::Subtract)),
                  convert(Intrinsic::FloorToInteger, moved(Op::Add)));
  });
}

} // namespace polyexpr::dialects::file::arithmetic
