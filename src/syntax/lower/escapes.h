#pragma once

#include "syntax/parse/deviation.h"

namespace polyexpr::lower {

/// For the value of a string literal whose escapes can name any code point, or cut one. By default a surrogate pair
/// becomes its one character, and whatever else is no UTF-8 is a syntax error. Upstream keeps the bytes.
std::string withWholeCharacters(std::string value, Span literal, parse::Deviations& deviations);

} // namespace polyexpr::lower
