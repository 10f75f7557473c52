#pragma once

#include <span>
#include <string>
#include <string_view>

namespace polyexpr {

/// "; did you mean 'x'?" for the candidate that `word` most likely misspells, or "" if none is close.
std::string didYouMean(std::string_view word, std::span<const std::string_view> candidates);

/// Whether `word` is one of the space-separated `words`.
bool isAmong(std::string_view word, std::string_view words);

} // namespace polyexpr
