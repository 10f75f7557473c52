#pragma once

// For tests, and for whoever looks for the pass that has gone wrong.

#include "translate/program.h"

namespace polyexpr::translate {

/// The tree in prefix form, with a line for each statement of the top level. A helper is shown only by its name.
/// Lines for the helpers and overloads follow, once those are settled.
std::string dump(const Program& program);

/// Throws std::logic_error if a node has the wrong parts, a jump has no loop, or a variable is used out of its scope.
void validate(const Program& program);

} // namespace polyexpr::translate
