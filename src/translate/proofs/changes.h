#pragma once

#include "translate/program.h"

namespace polyexpr::translate {

/// Whether running `code`, with all that it calls, may give the expression `value` another value. Needs types.
/// It looks only so far, and then says yes.
bool mayChange(Program& program, const Node& code, const Node& value);
/// The same for what the node does once its parts have run.
bool mayChangeByItself(Program& program, const Node& node, const Node& value);

} // namespace polyexpr::translate
