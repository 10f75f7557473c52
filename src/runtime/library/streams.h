#pragma once

#include "runtime/library/arguments.h"

namespace polyexpr::library {

/// Prints the values and a line end, with `between` and `after` each.
void printLine(Machine& machine, Arguments values, std::string_view between, std::string_view after = "");

void printError(Machine& machine, std::string_view text);

} // namespace polyexpr::library
