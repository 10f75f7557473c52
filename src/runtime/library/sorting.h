#pragma once

// Neither sort is stable, and a program can see the order of ties, so there is one for each that an upstream uses.
// Both work on a copy. A comparison that changes the list, fails or contradicts itself can do no harm.

#include "runtime/library/arguments.h"

namespace polyexpr::library {

/// The C++ library's introsort. Where a comparison's contradictions would lead it out of the list, that is an error.
void introsort(Machine& machine, Value list, const std::function<bool(Value, Value)>& isLess);

/// Hoare's quicksort round the middle element. `compare` gives the sign of left minus right.
void quicksort(Machine& machine, Value list, const std::function<int(Value, Value)>& compare);

} // namespace polyexpr::library
