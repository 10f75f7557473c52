#pragma once

#include "dialects/dialect.h"

namespace polyexpr::dialects::file {

/// The dialect that a TOML file describes now. Throws an input error that points into it.
Dialect load(const std::string& path);

/// The names of the dialect files that are part of the program, in alphabetical order.
std::vector<std::string_view> shippedNames();
/// Null if there is none of that name. It needs no ANTLR tool.
const Dialect* shipped(std::string_view name);

} // namespace polyexpr::dialects::file
