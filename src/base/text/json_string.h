#pragma once

#include <string>
#include <string_view>

namespace polyexpr {

/// In quotes, with its escapes. Bytes that are not UTF-8 become U+FFFD.
std::string jsonString(std::string_view text);

} // namespace polyexpr
