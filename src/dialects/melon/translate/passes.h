#pragma once

#include "translate/program.h"

namespace polyexpr::dialects::melon {

std::vector<translate::Pass> passes();
std::unique_ptr<translate::Reader> makeReader(translate::Program& program, const translate::Original& original);

/// Refuses a hook that was moved into its object's literal, past code that may use it.
bool requireHooksBeforeUse(translate::Program& program);
/// Lets a loop over an object see its keys change.
bool followChangingKeys(translate::Program& program);

/// Turns the objects of a Melon source into instances, classes and dictionaries.
void settleObjects(translate::Program& program);

} // namespace polyexpr::dialects::melon
