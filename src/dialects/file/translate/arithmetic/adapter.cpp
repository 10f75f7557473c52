#include "dialects/file/translate/arithmetic/adapter.h"

namespace polyexpr::dialects::file {

using namespace translate;

Node* arithmetic::Adapter::operator()(Node& node, const Where& where) {
  const auto isNumber = [](const Node* part) { return part->type.is(ir::numberKinds) || part->type.empty(); };
  if (where.inHelper || node.targetTemplate != nullptr || !std::ranges::all_of(node.parts, isNumber)) {
    return nullptr;
  }
  if (node.is(Tag::Intrinsic)) {
    return node.is(Intrinsic::Power) ? guardedPower(node) : node.is(Intrinsic::Angle) ? angle(node) : rounding(node);
  }
  const bool areIntegers =
      std::ranges::none_of(node.parts, [](const Node* part) { return part->type.has(Kind::Real); });
  switch (node.is(Tag::Primitive) ? node.op : Op::None) {
  case Op::Divide: return areIntegers ? quotient(node) : mixedQuotient(node);
  case Op::Remainder: return remainder(node, areIntegers);
  case Op::FloorDivide: return areIntegers ? floorQuotient(node) : realFloorQuotient(node);
  case Op::Modulo: return modulo(node, areIntegers);
  case Op::Power: return areIntegers ? integerPower(node) : guardedPower(node);
  case Op::ShiftLeft: return shiftLeft(node);
  case Op::ShiftRight: return shiftRight(node);
  case Op::BitAnd:
  case Op::BitOr:
  case Op::BitXor:
  case Op::BitNot: return hasFewBits_ && has(node.op) ? wideBits(node) : nullptr;
  default: return nullptr;
  }
}

bool adaptArithmetic(Program& program, const Repertoire& repertoire) {
  return rewrite(program, arithmetic::Adapter(program, repertoire));
}

} // namespace polyexpr::dialects::file
