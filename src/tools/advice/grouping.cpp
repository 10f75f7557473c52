#include "tools/advice/grouping.h"

#include "base/text/suggest.h"
#include "tools/advice/vocabulary.h"

namespace polyexpr::advice {
namespace {

using ir::Op;
using Position = NearbyTokens::Position;

constexpr ir::EnumSet<Op> bitOps{Op::BitAnd, Op::BitXor, Op::BitOr};

int usualLevel(Op op) {
  static constexpr auto levels =
      std::to_array<ir::EnumSet<Op>>({{Op::Power},
                                      {Op::Multiply, Op::Divide, Op::Remainder},
                                      {Op::Add, Op::Subtract},
                                      {Op::Concatenate},
                                      {Op::ShiftLeft, Op::ShiftRight},
                                      {Op::BitAnd},
                                      {Op::BitXor},
                                      {Op::BitOr},
                                      {Op::Less, Op::LessEqual, Op::Greater, Op::GreaterEqual, Op::In},
                                      {Op::Equal, Op::NotEqual},
                                      {Op::And},
                                      {Op::Or}});
  return static_cast<int>(std::ranges::find_if(levels, [&](const auto& level) { return level.has(op); }) -
                          levels.begin());
}

/// C and Python rank bit operators and comparisons in opposite ways, so there the dialect decides.
bool isDisputed(Op one, Op other) {
  return (bitOps.has(one) && ir::comparisonOps.has(other)) || (bitOps.has(other) && ir::comparisonOps.has(one));
}

/// Whether `inner` belongs to the operand on that side of `outer`.
bool liesWithin(Op inner, Op outer, ir::Side side) {
  const bool groupsToIt = (side == ir::Side::Right) == (outer == Op::Power);
  return inner != Op::None && !isDisputed(inner, outer) &&
         (usualLevel(inner) < usualLevel(outer) || (usualLevel(inner) == usualLevel(outer) && groupsToIt));
}

const ir::Operator* ownAt(const NearbyTokens& words, Position at) {
  return words[at].isOwn && words.endsOperand(at - 1) ? words.dialect.operators().find(words[at].text, ir::Form::Binary)
                                                      : nullptr;
}

} // namespace

Op binaryAt(const NearbyTokens& words, Position at) {
  if (!words.endsOperand(at - 1) || words.endsStatement(at)) {
    return Op::None;
  }
  if (words[at].isOwn) {
    const ir::Operator* own = ownAt(words, at);
    return own != nullptr ? own->op : Op::None;
  }
  const Vocabulary::Operator* foreign = vocabulary().binary(words[at].text);
  return foreign != nullptr ? foreign->op : Op::None;
}

std::pair<Range, Range> meantOperands(const NearbyTokens& words, Position at, Op op) {
  Range left{words.operandStart(at), at};
  while (left.first < at && liesWithin(binaryAt(words, left.first - 1), op, ir::Side::Left) &&
         words.operandStart(left.first - 1) < left.first - 1) {
    left.first = words.operandStart(left.first - 1);
  }
  while (op == Op::Power && left.first < at && isAmong(words[left.first].text, "- + ~")) { // -2 ** 2 is -4
    ++left.first;
  }
  Range right{at + 1, words.operandEnd(at + 1)};
  while (right.end > right.first && liesWithin(binaryAt(words, right.end), op, ir::Side::Right) &&
         words.operandEnd(right.end + 1) > right.end + 1) {
    right.end = words.operandEnd(right.end + 1);
  }
  return {left, right};
}

bool wouldSplit(const NearbyTokens& words, Range operand, const ir::Operator& own, ir::Side side) {
  for (Position at = words.operandEnd(operand.first); at < operand.end; at = words.operandEnd(at + 1)) {
    const ir::Operator* inner = words.dialect.operators().find(binaryAt(words, at), ir::Form::Binary);
    if (inner != nullptr && ir::needsBrackets(own, *inner, side)) {
      return true;
    }
  }
  return false;
}

bool wouldLoseOperand(const NearbyTokens& words, Range whole, const ir::Operator& own) {
  const auto takesIt = [&](Position at, ir::Side side) {
    const ir::Operator* other = words.endsStatement(at) ? nullptr : ownAt(words, at);
    return other != nullptr && !isDisputed(other->op, own.op) && ir::needsBrackets(*other, own, side);
  };
  const bool hasSign = isAmong(words[whole.first - 1].text, "- + ~") && binaryAt(words, whole.first - 1) == Op::None;
  return hasSign || takesIt(whole.first - 1, ir::Side::Right) || takesIt(whole.end, ir::Side::Left);
}

} // namespace polyexpr::advice
