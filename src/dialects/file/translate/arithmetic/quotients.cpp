// Quotients and remainders.

#include "dialects/file/translate/arithmetic/adapter.h"

namespace polyexpr::dialects::file::arithmetic {

Node* Adapter::quotient(Node& node) {
  if (takes(Op::Divide, true)) {
    return nullptr;
  }
  if (has(Op::Quotient)) {
    return keep(node, repertoire_.form(Op::Quotient));
  }
  if (!has(Op::FloorDivide) || !repertoire_.canChoose()) {
    return rules_.division == Rules::Division::Real
               ? convert(Intrinsic::ToInteger,
                         apply(Op::Divide, {convert(Intrinsic::ToReal, node.parts[0]), node.parts[1]}))
               : nullptr;
  }
  if (isNonNegative(node[0]) && isNonNegative(node[1])) {
    return apply(Op::FloorDivide, node.parts);
  }
  return with(node, [&](const OperandAt& at) {
    Node* differ = isNonNegative(node[1])   ? isNegative(at(0))
                   : isNonNegative(node[0]) ? isNegative(at(1))
                                            : apply(Op::NotEqual, {grouped(isNegative(at(0))), isNegative(at(1))});
    return choose(differ, apply(Op::Negate, {apply(Op::FloorDivide, {apply(Op::Negate, {at(0)}), at(1)})}),
                  apply(Op::FloorDivide, {at(0), at(1)}));
  });
}

/// In a typed target, a value that may be an integer or a real is always a real.
Node* Adapter::mixedQuotient(Node& node) {
  if (!repertoire_.description.isTyped() || !node[0].type.has(Kind::Integer) || !node[1].type.has(Kind::Integer)) {
    return nullptr;
  }
  return with(node, [&](const OperandAt& at) {
    const auto integer = [&](Tag tag, std::size_t side) { return program_.ofKinds(tag, at(side), Kind::Integer); };
    return choose(apply(Op::And, {integer(Tag::Test, 0), integer(Tag::Test, 1)}),
                  apply(Op::Divide, {integer(Tag::Assume, 0), integer(Tag::Assume, 1)}),
                  apply(Op::Divide, {convert(Intrinsic::ToReal, at(0)), at(1)}));
  });
}

Node* Adapter::remainder(Node& node, bool areIntegers) {
  if (takes(Op::Remainder, areIntegers)) {
    return keep(node, repertoire_.form(Op::Remainder));
  }
  if (const Template* fmod = repertoire_.call("fmod", 2); fmod != nullptr && !areIntegers) {
    return keep(node, fmod);
  }
  if (!takes(Op::Modulo, areIntegers) || !repertoire_.canChoose()) {
    return nullptr;
  }
  if (isNonNegative(node[0]) && isNonNegative(node[1])) {
    return apply(Op::Modulo, node.parts);
  }
  return with(node, [&](const OperandAt& at) {
    const auto size = [&] { return isNonNegative(node[1]) ? at(1) : apply(Op::Absolute, {at(1)}); };
    Node* usual = apply(Op::Modulo, {at(0), size()});
    return isNonNegative(node[0])
               ? usual
               : choose(isNegative(at(0)), apply(Op::Modulo, {at(0), apply(Op::Negate, {size()})}), usual);
  });
}

Node* Adapter::floorQuotient(Node& node) {
  if (takes(Op::FloorDivide, true)) {
    return nullptr;
  }
  if (rules_.hasOneNumberType()) {
    return convert(Intrinsic::FloorToInteger,
                   apply(Op::Divide, {convert(Intrinsic::ToReal, node.parts[0]), node.parts[1]}));
  }
  if (isNonNegative(node[0]) && isNonNegative(node[1])) {
    return apply(Op::Divide, node.parts);
  }
  return with(node, [&](const OperandAt& at) {
    return apply(Op::Divide, {apply(Op::Subtract, {at(0), apply(Op::Modulo, {at(0), at(1)})}), at(1)});
  });
}

/// In doubles 1 / 0.1 is 10, though the exact quotient is less.
Node* Adapter::realFloorQuotient(Node& node) {
  const bool isExact = program_.source.semantics.numbers.floorsExactly;
  if (takes(Op::FloorDivide, false) && (!target_.native || rules_.native.floorsExactly == isExact)) {
    return nullptr;
  }
  return with(node, [&](const OperandAt& at) {
    const bool isCareful = isExact && target_.native;
    Node* dividend = isCareful ? apply(Op::Subtract, {at(0), apply(Op::Modulo, {at(0), at(1)})}) : at(0);
    Node* quotient =
        apply(Op::Divide, {node[1].type.is(Kind::Real) ? dividend : convert(Intrinsic::ToReal, dividend), at(1)});

    return convert(Intrinsic::ToReal,
                   convert(Intrinsic::FloorToInteger, isCareful ? apply(Op::Add, {quotient, half()}) : quotient));
  });
}

Node* Adapter::modulo(Node& node, bool areIntegers) {
  if (takes(Op::Modulo, areIntegers)) {
    return keep(node, repertoire_.form(Op::Modulo));
  }
  if (isNonNegative(node[0]) && isNonNegative(node[1])) {
    return apply(Op::Remainder, node.parts);
  }
  return with(node, [&](const OperandAt& at) {
    const auto rest = [&] { return apply(Op::Remainder, {at(0), at(1)}); };
    if (areIntegers || !target_.native || !repertoire_.canChoose()) { // in doubles, adding the divisor may round
      return apply(Op::Remainder, {apply(Op::Add, {rest(), at(1)}), at(1)});
    }
    Node* differ = isNegative(isNonNegative(node[1]) ? rest() : apply(Op::Multiply, {rest(), at(1)}));
    return choose(differ, apply(Op::Add, {rest(), at(1)}), rest());
  });
}

} // namespace polyexpr::dialects::file::arithmetic
