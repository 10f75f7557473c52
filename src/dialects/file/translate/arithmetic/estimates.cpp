#include "dialects/file/translate/arithmetic/estimates.h"

#include <cmath>

namespace polyexpr::dialects::file::arithmetic {

using namespace translate;

bool isNonNegative(const Node& whole) {
  const Node& node = bare(whole);
  const auto areAll = [](std::span<Node* const> parts) {
    return std::ranges::all_of(parts, [](const Node* one) { return isNonNegative(*one); });
  };
  if (node.is(Tag::Number)) {
    return node.number.sign() >= 0;
  }
  if (node.is(Tag::Conditional)) {
    return areAll(std::span(node.parts).subspan(1));
  }
  if (node.isAny({Intrinsic::ToReal, Intrinsic::ToInteger, Intrinsic::FloorToInteger, Intrinsic::CeilingToInteger,
                  Intrinsic::Power})) {
    return isNonNegative(node[0]);
  }
  return node.isPrimitive(Op::Absolute) || node.isAny({Intrinsic::SquareRoot, Intrinsic::Exponential}) ||
         (node.isPrimitive(Op::Modulo) && isNonNegative(node[1])) ||
         (node.isPrimitive(ir::shiftOps | ir::OpSet{Op::Remainder, Op::Power}) && isNonNegative(node[0])) ||
         (node.isPrimitive(Op::BitAnd) && (isNonNegative(node[1]) || isNonNegative(node[0]))) ||
         (node.isPrimitive({Op::Add, Op::Multiply, Op::Divide, Op::FloorDivide, Op::BitOr, Op::BitXor}) &&
          areAll(node.parts));
}

std::optional<std::int64_t> smallLiteral(const Node& node, std::int64_t most) {
  const Node& literal = bare(node);
  const bool isSmall = literal.is(Tag::Number) && literal.number.isSmall() && literal.number.small() >= 0 &&
                       literal.number.small() <= most;
  return isSmall ? std::optional(literal.number.small()) : std::nullopt;
}

double likelySize(const Node& whole) {
  const Node& node = bare(whole);
  if (node.is(Tag::Number) || node.is(Tag::Read)) {
    return node.is(Tag::Read) ? 0x1p24 : std::abs(toDouble(node.number));
  }
  if (node.type.is(Kind::Bool)) {
    return 1;
  }
  if (node.isPrimitive({Op::Remainder, Op::Modulo})) {
    return likelySize(node[1]);
  }
  std::vector<double> sizes;
  std::ranges::transform(node.parts, std::back_inserter(sizes), [](const Node* part) { return likelySize(*part); });
  const double largest = sizes.empty() ? 4 : std::ranges::max(sizes);
  if (node.isPrimitive({Op::Divide, Op::FloorDivide}) &&
      (node[1].type.is(Kind::Integer) || smallLiteral(node[1], INT64_MAX))) {
    return sizes[0];
  }
  return node.isPrimitive({Op::Add, Op::Subtract}) ? sizes[0] + sizes[1]
         : node.isPrimitive(Op::Multiply)          ? sizes[0] * sizes[1]
         : node.isPrimitive({Op::Divide, Op::FloorDivide, Op::Power, Op::ShiftLeft}) ||
                 node.isAny({Intrinsic::Power, Intrinsic::Exponential, Intrinsic::Tangent})
             ? HUGE_VAL
             : largest;
}

} // namespace polyexpr::dialects::file::arithmetic
