#include "tools/conform/generate/grouping.h"

namespace polyexpr::conform {
namespace {

using ir::Kind;
using ir::KindSet;
using ir::Op;

/// In some dialects the kind of a number goes by its value, or by what stands beside it.
KindSet widened(Kind kind, const CaseMaker& maker) {
  const bool isLoose =
      maker.dialect.file || maker.language.notation.hasStaticTypes || maker.language.semantics.operands.oneNumberType;
  return isLoose && ir::numberKinds.has(kind) ? ir::numberKinds | Kind::Byte : KindSet(kind);
}

/// A static check may choose between the two negations, and `not in` goes by the rule of `in`.
ir::OpSet meaningsOf(const ir::Operator& entry) {
  constexpr ir::OpSet negations{Op::Not, Op::BitNot};
  return negations.has(entry.op) ? negations : entry.op == Op::NotIn ? Op::In : ir::OpSet(entry.op);
}

/// The kinds that the result may have. It has none if it fails, and so has an operand.
KindSet resultKinds(const ir::Operator& entry, KindSet left, KindSet right, const CaseMaker& maker) {
  const types::OperandRules& rules = maker.language.semantics.operands;
  const bool isLazy = ir::logicalOps.has(entry.op) && !maker.language.notation.hasStaticTypes;
  if (isLazy && rules.truthiness == types::Truthiness::BoolOnly) {
    return left & Kind::Bool;
  }
  if (isLazy || ir::OpSet{Op::Conditional, Op::Coalesce, Op::Assign}.has(entry.op) || ir::conversionOps.has(entry.op)) {
    return left.empty() ? KindSet() : ir::anyKind;
  }
  KindSet results;
  for (const Kind one : left) {
    for (const Kind other : entry.isInfix() ? right : KindSet(Kind::Null)) {
      for (const Op op : meaningsOf(entry)) {
        if (const types::Domain domain = rules.find(op, one, other); domain != types::Domain::None) {
          const std::optional<Kind> kind = types::resultOf(op, domain);
          results |= kind ? widened(*kind, maker) : ir::anyKind;
        }
      }
    }
  }
  return results;
}

} // namespace

bool surelyFails(const Bracketed& expression, const std::array<Kind, 3>& operands, const CaseMaker& maker) {
  const auto [inner, outer, isOnLeft] = expression;
  if (inner->testsMiddle || outer->testsMiddle) { // its left operand may never run
    return false;
  }
  const auto literal = [&](std::size_t position) { return widened(operands.at(position), maker); };
  const std::size_t first = isOnLeft ? 0 : 1;
  const KindSet inside = resultKinds(*inner, literal(first), literal(first + 1), maker);
  return (isOnLeft ? resultKinds(*outer, inside, literal(inner->isInfix() ? 2 : 1), maker)
                   : resultKinds(*outer, literal(0), inside, maker))
      .empty();
}

} // namespace polyexpr::conform
