#pragma once

#include "translate/program.h"

#include <unordered_map>

namespace polyexpr::translate {

/// The nodes that can run inside a `try`, also through calls; and for each, whether a handler may read its error.
using Attempted = std::unordered_map<const Node*, bool>;

/// Needs types.
Attempted findAttempted(Program& program);

/// Whether the node itself can end in an error, with no Fail to say so. What a helper does by itself cannot.
bool failsUnannounced(Program& program, const Node& node);

} // namespace polyexpr::translate
