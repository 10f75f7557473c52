#pragma once

#include "translate/program.h"

namespace polyexpr::dialects::melon {

/// Turns the objects of a Melon source into instances, classes and dictionaries.
void settleObjects(translate::Program& program);

} // namespace polyexpr::dialects::melon
