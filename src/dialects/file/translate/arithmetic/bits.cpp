// Bits.

#include "dialects/file/translate/arithmetic/adapter.h"

#include "translate/target/templates.h"

namespace polyexpr::dialects::file::arithmetic {

/// For a way to shift that takes a negative count.
Node* Adapter::countChecked(const Node& shift, const OperandAt& at, Node* shifted) {
  return isNonNegative(shift[1]) || hasFewBits_
             ? shifted
             : choose(isNegative(at(1)), program_.failure("negative shift"), shifted);
}

Node* Adapter::powerOfTwo(const Node& shift, const OperandAt& at) {
  if (const std::optional<std::int64_t> count = smallLiteral(shift[1], rules_.hasOneNumberType() ? 16 : 62)) {
    return number(std::int64_t{1} << *count);
  }
  return rules_.hasOneNumberType()
             ? written(Op::Power, {number(2), at(1)}, templateOf(target_, Intrinsic::Power, Kind::Real, true))
             : own(Op::ShiftLeft, {number(1), at(1)});
}

/// Whether `powerOfTwo` serves in place of a shift.
bool Adapter::prefersPowers(Op shift) const {
  return rules_.hasOneNumberType() && (hasFewBits_ || !has(shift)) && repertoire_.canChoose() &&
         templateOf(target_, Intrinsic::Power, Kind::Real, true) != nullptr;
}

Node* Adapter::shiftLeft(Node& node) {
  const bool isUndefined =
      target_.native && rules_.native.overflow == NativeRules::Overflow::Undefined && !isNonNegative(node[0]);
  if (prefersPowers(Op::ShiftLeft) || (isUndefined && has(Op::ShiftLeft))) {
    return with(node, [&](const OperandAt& at) {
      Node* product = apply(Op::Multiply, {at(0), powerOfTwo(node, at)});
      return isUndefined ? product : countChecked(node, at, product);
    });
  }
  if (!rules_.shiftsBack || !has(Op::ShiftLeft)) {
    return nullptr;
  }
  return with(node, [&](const OperandAt& at) { return countChecked(node, at, own(Op::ShiftLeft, {at(0), at(1)})); });
}

Node* Adapter::shiftRight(Node& node) {
  if (node.has(Flag::Derived) && node[0].is(Tag::Number) && smallLiteral(node[1], INT64_MAX)) {
    return program_.number(number::shiftRight(node[0].number, bare(node[1]).number));
  }
  if (prefersPowers(Op::ShiftRight)) {
    return with(node, [&](const OperandAt& at) {
      return countChecked(node, at, apply(Op::FloorDivide, {at(0), powerOfTwo(node, at)}));
    });
  }
  const std::int64_t longest = rules_.width - 1;
  if (has(Op::ShiftRight) && target_.native && rules_.native.overflow == NativeRules::Overflow::Undefined &&
      !smallLiteral(node[1], longest)) {
    return with(node, [&](const OperandAt& at) {
      Node* count = bare(node[1]).is(Tag::Number) && isNonNegative(node[1])
                        ? number(longest)
                        : choose(apply(Op::Less, {at(1), number(longest)}), at(1), number(longest));
      return own(Op::ShiftRight, {at(0), count});
    });
  }
  if (has(Op::ShiftRight) ? !rules_.shiftsBack : !has(Op::LogicalShift)) {
    return nullptr;
  }
  return with(node, [&](const OperandAt& at) {
    const auto shifted = [&](Node* value) {
      return written(Op::ShiftRight, {value, at(1)},
                     repertoire_.form(has(Op::ShiftRight) ? Op::ShiftRight : Op::LogicalShift));
    };
    return countChecked(
        node, at,
        has(Op::ShiftRight) || isNonNegative(node[0]) ? shifted(at(0))
        : smallLiteral(node[1], longest - 1)
            ? apply(Op::FloorDivide, {at(0), powerOfTwo(node, at)})
            : choose(isNegative(at(0)), apply(Op::BitNot, {shifted(apply(Op::BitNot, {at(0)}))}), shifted(at(0))));
  });
}

/// Where bit operators see fewer bits than a number has, the high ones are done apart.
Node* Adapter::wideBits(Node& node) {
  const std::int64_t unit = std::int64_t{1} << rules_.width;
  const auto isNarrow = [&](const Node* part) { return likelySize(*part) < static_cast<double>(unit) / 2; };
  const auto masks = [&](const Node* part) { return node.op == Op::BitAnd && isNarrow(part) && isNonNegative(*part); };
  if (std::ranges::all_of(node.parts, isNarrow) || std::ranges::any_of(node.parts, masks)) {
    return nullptr;
  }
  if (node.op == Op::BitNot) {
    return apply(Op::Subtract, {number(-1), node.parts[0]});
  }
  return with(node, [&](const OperandAt& at) {
    const auto high = [&](std::size_t side) { return apply(Op::FloorDivide, {at(side), number(unit)}); };
    Node* low = own(node.op, {at(0), at(1)});
    return apply(Op::Add, {apply(Op::Multiply, {own(node.op, {high(0), high(1)}), number(unit)}),
                           has(Op::LogicalShift) ? own(Op::LogicalShift, {low, number(0)})
                                                 : apply(Op::Modulo, {low, number(unit)})});
  });
}

} // namespace polyexpr::dialects::file::arithmetic
