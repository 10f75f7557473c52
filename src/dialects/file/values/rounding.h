#pragma once

#include "dialects/file/values/semantics.h"

namespace polyexpr::dialects::file {

enum class Rounding : std::uint8_t { Down, Up, Inward, Outward, HalfOutward, HalfEven, HalfUp };

/// The arguments are a number, and perhaps how many decimal places it keeps. With those, or `givesReal`, the result has
/// the number's type; otherwise it is an integer.
Value rounded(Machine& machine, Arguments arguments, Rounding rounding, bool givesReal);

} // namespace polyexpr::dialects::file
