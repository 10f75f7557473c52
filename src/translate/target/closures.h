#pragma once

// What closures.cpp and lifting.cpp share.

#include "translate/program.h"

namespace polyexpr::translate {

/// Keeps each variable in a list of one element, which is the same in every copy of it.
void box(Program& program, const std::set<Variable*>& variables);

/// Whether the value names the variable, as a function in it may.
bool holdsItself(Node& declaration);

/// In `top` and its functions.
void replaceVariable(Node& top, const Variable* old, Variable* replacement);

/// For a target whose closures cannot name themselves, and whose methods see no variables.
void liftFunctions(Program& program);

} // namespace polyexpr::translate
