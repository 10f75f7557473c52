#pragma once

#include "translate/program.h"

namespace polyexpr::dialects::bleach {

/// Upstream cannot ask whether two instances are the same one. So those that are compared get serial numbers.
bool numberInstances(translate::Program& program);

} // namespace polyexpr::dialects::bleach
