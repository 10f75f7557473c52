#include "syntax/lower/syntax_rules.h"

#include "base/text/collation.h"

#include <algorithm>

namespace polyexpr::lower {

bool ScopeRules::meansOneOf(std::string_view name, std::span<const std::string> names) const {
  return std::ranges::any_of(
      names, [&](const std::string& one) { return ignoresCase ? caseFolded(one) == caseFolded(name) : one == name; });
}

bool Surroundings::has(std::string_view name) const {
  return (globals != nullptr && globals->contains(name)) || std::ranges::count(inputs, name) != 0 ||
         std::ranges::count(functions, name) != 0;
}

} // namespace polyexpr::lower
