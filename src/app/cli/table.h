#pragma once

#include "app/cli/console.h"

#include <vector>

namespace polyexpr::cli {

using Row = std::vector<std::string>;

/// Lines up the columns, also under emoji. The first row is the heading. The last cell of a shorter row runs on.
void writeTable(const std::vector<Row>& rows, Console& console);

} // namespace polyexpr::cli
