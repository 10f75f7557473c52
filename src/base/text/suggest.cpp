#include "base/text/suggest.h"

#include "base/text/unicode.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace polyexpr {
namespace {

/// Edits between two words; swapping two neighbours counts as one.
std::size_t editDistance(std::string_view left, std::string_view right) {
  std::vector<std::size_t> row(right.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> previous = row;
  for (std::size_t i = 1; i <= left.size(); ++i) {
    const std::vector<std::size_t> older = std::move(previous);
    previous = row;
    row[0] = i;
    for (std::size_t j = 1; j <= right.size(); ++j) {
      row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1]) {
        row[j] = std::min(row[j], older[j - 2] + 1);
      }
    }
  }
  return row.back();
}

} // namespace

bool isAmong(std::string_view word, std::string_view words) {
  for (std::size_t begin = 0; begin < words.size();) {
    const std::size_t end = std::min(words.find(' ', begin), words.size());
    if (words.substr(begin, end - begin) == word) {
      return true;
    }
    begin = end + 1;
  }
  return false;
}

std::string_view closest(std::string_view word, std::span<const std::string_view> candidates) {
  constexpr std::size_t longestWord = 64;
  if (word.size() > longestWord) {
    return "";
  }
  const std::string wanted = asciiLower(word);
  std::size_t bestDistance = (word.size() + 1) / 3 + 1;
  std::string_view best;
  for (const std::string_view candidate : candidates) {
    if (candidate == word || candidate.size() > longestWord) {
      continue;
    }
    const std::string lower = asciiLower(candidate);
    const std::size_t distance = word.size() >= 3 && lower.starts_with(wanted) ? 1 : editDistance(wanted, lower);
    if (distance < bestDistance) {
      bestDistance = distance;
      best = candidate;
    }
  }
  return best;
}

std::string didYouMean(std::string_view likely) {
  return likely.empty() ? "" : "; did you mean " + quote(likely) + "?";
}

} // namespace polyexpr
