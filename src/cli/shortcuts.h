#pragma once

// Typing a dialect's tokens on a keyboard that lacks them: `\+` stands for `➕`.

#include "polyexpr/inspect.h"

namespace polyexpr::cli {

/// Inside a string, only the shortcuts that end a piece of it are replaced.
std::string expandShortcuts(std::string_view text, const DialectInfo& dialect);

bool endsInString(std::string_view text, const DialectInfo& dialect);

} // namespace polyexpr::cli
