#pragma once

// Typing a dialect's tokens on a keyboard that lacks them: `\+` stands for `➕`.

#include "polyexpr/inspect.h"

namespace polyexpr::cli {

/// Where the text so far has ended.
struct Quoting {
  bool inString = false;
  bool inInterpolation = false;
};

/// Inside a string, only the shortcuts that end a piece of it are replaced.
std::string expandShortcuts(std::string_view text, const DialectInfo& dialect, Quoting& quoting);

inline std::string expandShortcuts(std::string_view text, const DialectInfo& dialect) {
  Quoting outside;
  return expandShortcuts(text, dialect, outside);
}

bool endsInString(std::string_view text, const DialectInfo& dialect);

} // namespace polyexpr::cli
