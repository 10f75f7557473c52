#pragma once

#include "tools/advice/advice.h"

namespace polyexpr::advice {

/// For an operator that does not take its operands: finds their places, and the cure if it was meant to join them.
/// It reads the source again, so that a run need not carry the place of every operand.
void explainOperands(Error& error, const Scene& scene);

} // namespace polyexpr::advice
