#pragma once

#include "tools/explain/outline.h"

namespace polyexpr::explain {

/// The tree as a picture. Each node shows its value; an operand that never ran is dashed.
std::string drawSvg(std::span<const Row> rows, std::string_view title);

} // namespace polyexpr::explain
