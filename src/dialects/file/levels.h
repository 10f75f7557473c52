#pragma once

#include "dialects/file/description.h"
#include "dialects/file/document.h"
#include "dialects/file/spellings.h"

namespace polyexpr::dialects::file {

/// Reads each [[level]], and claims its spellings.
std::vector<Level> readLevels(std::span<const Item> items, Spellings& spellings);

/// "( )", or "()" if each part is one character. Nothing if it is not two parts.
std::optional<Pair> pairOf(std::string_view text);

} // namespace polyexpr::dialects::file
