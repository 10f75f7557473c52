#pragma once

#include "tools/conform/generate/case_maker.h"

namespace polyexpr::conform {

/// One operator in brackets, as an operand of another.
struct Bracketed {
  const ir::Operator* inner;
  const ir::Operator* outer;
  bool isOnLeft; // or else the last operand
};

/// Whether the dialect's operand rules alone say that it is an error, for literals of those kinds from left to right.
/// That holds for most combinations, and finding it out by a run would take most of the generator's time.
bool surelyFails(const Bracketed& expression, const std::array<ir::Kind, 3>& operands, const CaseMaker& maker);

} // namespace polyexpr::conform
