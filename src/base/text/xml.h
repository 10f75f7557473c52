#pragma once

#include <string>
#include <string_view>

namespace polyexpr {

/// Fit for an element. What XML cannot hold at all becomes U+FFFD.
std::string escapeXml(std::string_view text);
/// A reader would turn a raw tab or line break there into a space.
std::string escapeXmlAttribute(std::string_view text);

} // namespace polyexpr
