#pragma once

#include "dialects/file/rules.h"

namespace polyexpr::dialects::file {

/// With `needsPoint`, a whole real without an exponent ends in ".0".
std::string realText(double value, const RealStyle& style, bool needsPoint);
std::string realText(long double value, RealStyle style, bool needsPoint);

} // namespace polyexpr::dialects::file
