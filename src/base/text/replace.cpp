#include "base/text/replace.h"

#include <algorithm>

namespace polyexpr {

std::string replaceAll(std::string_view text, Replacements replacements) {
  std::string result;
  while (!text.empty()) {
    const auto* match =
        std::ranges::find_if(replacements, [&](const auto& one) { return text.starts_with(one.first); });
    result += match != replacements.end() ? match->second : text.substr(0, 1);
    text.remove_prefix(match != replacements.end() ? match->first.size() : 1);
  }
  return result;
}

} // namespace polyexpr
