#pragma once

#include "translate/program.h"

namespace polyexpr::dialects::melon {

/// Lets a loop over an object see its keys change.
bool followChangingKeys(translate::Program& program);

/// Turns the objects of a Melon source into instances, classes and dictionaries.
void settleObjects(translate::Program& program);

} // namespace polyexpr::dialects::melon
