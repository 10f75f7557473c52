#pragma once

#include "tools/conform/grammar/harness.h"

namespace polyexpr::conform {

/// Where the grammar joins the operator to its operands. If it lacks the operator, then where it has another of that
/// level, and failing that just the file.
GrammarPlace placeOf(const ir::Operator& entry, Harness& harness);

} // namespace polyexpr::conform
