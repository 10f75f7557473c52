#pragma once

#include "dialects/file/description.h"
#include "dialects/file/document.h"
#include "dialects/file/spellings.h"

namespace polyexpr::dialects::file {

/// Reads each [[level]], and claims its spellings.
std::vector<Level> readLevels(std::span<const Item> items, Spellings& spellings);

/// "( )", or "()" if each part is one character. Nothing if it is not two parts.
std::optional<Pair> pairOf(std::string_view text);

/// Needs the description's rules and brackets.
std::vector<Declaration> readDeclarations(const Item& table, const Description& description, Spellings& spellings);
void addCasts(Level& level, std::span<const Declaration> declarations);

} // namespace polyexpr::dialects::file
