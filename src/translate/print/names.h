#pragma once

#include <string>
#include <string_view>

namespace polyexpr::translate {

/// In ASCII letters, digits and underscores: "groesse" for "größe".
std::string transliterated(std::string_view name);

/// "shiftLeft" for "shift-left" or "shift left".
std::string camelCase(std::string_view words);

} // namespace polyexpr::translate
