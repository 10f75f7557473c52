#pragma once

#include "syntax/lower/lowering.h"

namespace polyexpr::dialects::melon {

/// Reports a call of a module's function if its source shows that upstream would give something else.
void warnOfLibrary(const ir::Node& call, lower::Lowering& lowering);

} // namespace polyexpr::dialects::melon
