#pragma once

// Orders of strings other than that of their bytes. A result's sign is that of `left - right`.

#include <optional>
#include <string>
#include <string_view>

namespace polyexpr {

int compareAsUtf16(std::string_view left, std::string_view right);

/// Unicode's case folding. Text that is not UTF-8 stays as it is.
std::string caseFolded(std::string_view text);
/// Nothing if they differ, and locales disagree on their order.
std::optional<int> compareCaseless(std::string_view left, std::string_view right);

} // namespace polyexpr
