#pragma once

// Typing a dialect's tokens on a keyboard that lacks them: `\+` stands for `➕`.

#include "polyexpr/inspect.h"

namespace polyexpr {

/// Where the text so far has ended.
struct Quoting {
  bool inString = false;  // and not in an interpolation
  std::string commentEnd; // of the comment that is open
};

/// For text that comes line by line. Comments stay as they are, and inside a string only the shortcuts that end a piece
/// of it are replaced.
std::string expandShortcuts(std::string_view text, const DialectInfo& dialect, Quoting& quoting);

inline std::string expandShortcuts(std::string_view text, const DialectInfo& dialect) {
  Quoting outside;
  return expandShortcuts(text, dialect, outside);
}

} // namespace polyexpr
