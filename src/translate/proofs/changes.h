#pragma once

#include "translate/program.h"

namespace polyexpr::translate {

/// Whether running `code`, with all that it calls, may give the expression `value` another value. Needs types.
/// It looks only so far, and then says yes.
bool mayChange(Program& program, const Node& code, const Node& value);
/// The same for any element or entry of such a collection, and for their number.
bool mayChangeInside(Program& program, const Node& code, const Type& collection);
/// The same for what the node does once its parts have run.
bool mayChangeByItself(Program& program, const Node& node, const Node& value);

} // namespace polyexpr::translate
