#pragma once

#include "polyexpr/schema.h"
#include "runtime/eval/machine.h"

namespace polyexpr::pipeline {

/// The function as the machine calls it. It refers to both arguments.
eval::Builtin builtinOf(const HostFunction& function, eval::Machine& machine);

} // namespace polyexpr::pipeline
