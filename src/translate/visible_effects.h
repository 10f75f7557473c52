#pragma once

// `effectOf` takes every call to act. This follows the calls, and so needs types.

#include "translate/program.h"

namespace polyexpr::translate {

/// Whether running the node may print, throw, or change what other code sees.
bool hasVisibleEffect(Program& program, const Node& node);

} // namespace polyexpr::translate
