#pragma once

#include <span>
#include <string>
#include <string_view>

namespace polyexpr {

/// The candidate that `word` most likely misspells, or "" if none is close.
std::string_view closest(std::string_view word, std::span<const std::string_view> candidates);

/// "; did you mean 'x'?", or "" if `likely` is empty.
std::string didYouMean(std::string_view likely);
inline std::string didYouMean(std::string_view word, std::span<const std::string_view> candidates) {
  return didYouMean(closest(word, candidates));
}

/// Whether `word` is one of the space-separated `words`.
bool isAmong(std::string_view word, std::string_view words);

} // namespace polyexpr
