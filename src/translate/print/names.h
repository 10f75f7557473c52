#pragma once

#include <span>
#include <string>
#include <string_view>

namespace polyexpr::translate {

/// In ASCII letters, digits and underscores: "groesse" for "größe".
std::string transliterated(std::string_view name);

/// "shiftLeft" for "shift-left" or "shift left".
std::string camelCase(std::string_view words);
/// For a class that the source has no name for: "TownCost" if its fields start with `town` and `cost`.
std::string recordName(std::span<const std::string> fields);

} // namespace polyexpr::translate
