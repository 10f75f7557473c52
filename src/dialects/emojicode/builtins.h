#pragma once

#include "eval/value.h"

#include <string>

namespace polyexpr::dialects::emojicode {

/// The functions that the static check calls on.
const eval::Builtin* findFunction(std::string_view name);

/// A double as upstream writes it: cut off after `decimals`, never rounded.
std::string cutOff(double value, int decimals);

} // namespace polyexpr::dialects::emojicode
