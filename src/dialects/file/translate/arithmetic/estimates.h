#pragma once

// What the form of an expression shows about its value.

#include "translate/walk.h"

namespace polyexpr::dialects::file::arithmetic {

bool isNonNegative(const translate::Node& whole);
/// A literal's value if it is an integer from 0 to `most`.
std::optional<std::int64_t> smallLiteral(const translate::Node& node, std::int64_t most);
/// How large it may well be. A variable is taken to leave room for a sum and a small factor in 32 bits.
double likelySize(const translate::Node& whole);

} // namespace polyexpr::dialects::file::arithmetic
