#pragma once

// Orders of strings other than that of their bytes. A result's sign is that of `left - right`.

#include <optional>
#include <string>
#include <string_view>

namespace polyexpr {

int compareAsUtf16(std::string_view left, std::string_view right);

/// Unicode's case folding. Text that is not UTF-8 stays as it is.
std::string caseFolded(std::string_view text);
/// The same for a column's name and for a variable that means it: folded, without the space round it, and with `_` for
/// each stretch of space inside.
std::string columnKey(std::string_view name);
/// The same, where punctuation counts as space. So it gives a name that can be written: `price_eur` for "Price (EUR)".
std::string wordKey(std::string_view name);
/// Nothing if they differ, and locales disagree on their order.
std::optional<int> compareCaseless(std::string_view left, std::string_view right);

} // namespace polyexpr
