#pragma once

// `effectOf` takes every call to act. This follows the calls, and so needs types.

#include "translate/program.h"

namespace polyexpr::translate {

/// Whether running the term may print, throw, or change what other code sees.
bool hasVisibleEffect(Program& program, const Term& term);

} // namespace polyexpr::translate
