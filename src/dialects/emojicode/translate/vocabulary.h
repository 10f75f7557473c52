#pragma once

// Types and methods have emoji for names here, and words elsewhere.

#include <set>
#include <string>

namespace polyexpr::dialects::emojicode {

/// "fish" for 🐟. An emoji that has no word here goes by its code point.
std::string wordFor(std::string_view emoji);

std::string capitalized(std::string word);

/// An emoji that is not yet taken, and suits the name if one does. It is then taken.
std::string emojiFor(std::string_view name, std::set<std::string>& taken);

} // namespace polyexpr::dialects::emojicode
