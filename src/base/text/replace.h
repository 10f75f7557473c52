#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

namespace polyexpr {

using Replacements = std::initializer_list<std::pair<std::string_view, std::string_view>>;

/// Replaces each left side by its right side, in one pass, so what has been put in is not replaced again.
std::string replaceAll(std::string_view text, Replacements replacements);

} // namespace polyexpr
