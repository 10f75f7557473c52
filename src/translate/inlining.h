#pragma once

#include "translate/proofs/facts.h"

namespace polyexpr::translate {

/// What can stand in place of this call of a helper; null unless the helper comes to one short expression, once
/// `facts` have decided its conditions. `isDropped` says that nothing uses the call's value.
Node* inlined(Program& program, Node& call, bool isDropped, const Facts& facts);

} // namespace polyexpr::translate
