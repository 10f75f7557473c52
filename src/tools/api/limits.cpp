#include "polyexpr/limits.h"

#include "base/number/number.h"

namespace polyexpr {

void onExhaustedNumberMemory(void (*handler)()) { number::onExhaustedMemory(handler); }

} // namespace polyexpr
