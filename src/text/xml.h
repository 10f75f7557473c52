#pragma once

#include <string>
#include <string_view>

namespace polyexpr {

/// Fit for an element or an attribute. What XML cannot hold at all becomes U+FFFD.
std::string escapeXml(std::string_view text);

} // namespace polyexpr
