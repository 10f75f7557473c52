#pragma once

// Whoever writes another language's operator groups it as most languages do, whatever this dialect's table says.

#include "tools/advice/nearby_tokens.h"

namespace polyexpr::advice {

struct Range {
  NearbyTokens::Position first, end;
};

/// The meaning of a binary operator, of this dialect or another. None if the word is no such thing there.
ir::Op binaryAt(const NearbyTokens& words, NearbyTokens::Position at);

/// The operands that the operator at `at` is meant to have. One that cannot be made out is empty.
std::pair<Range, Range> meantOperands(const NearbyTokens& words, NearbyTokens::Position at, ir::Op op);

/// Whether `own` would get only a part of this operand.
bool wouldSplit(const NearbyTokens& words, Range operand, const ir::Operator& own, ir::Side side);
/// Whether an operator beside the whole operation would take a part of it from `own`.
bool wouldLoseOperand(const NearbyTokens& words, Range whole, const ir::Operator& own);

} // namespace polyexpr::advice
