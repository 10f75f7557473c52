#pragma once

#include "dialects/dialect.h"

namespace polyexpr::dialects::file {

/// The dialect that a TOML file describes now. Throws an input error that points into it.
Dialect load(const std::string& path);

} // namespace polyexpr::dialects::file
