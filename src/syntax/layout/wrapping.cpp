#include "syntax/layout/wrapping.h"

#include "base/limits/budget.h"
#include "base/text/unicode.h"

#include <algorithm>

namespace polyexpr::layout {
namespace {

bool isWide(std::string_view line) { return line.size() > widestLine && displayWidth(line) > widestLine; }

/// The best one for a line that starts at `start`, after `column` columns. Null if the rest fits, or cannot be broken.
const Break* nextBreak(std::string_view text, std::size_t start, std::size_t column, std::span<const Break> breaks) {
  constexpr std::size_t shortest = 30; // a shorter line is a last resort
  const auto cost = [](const Break& one, std::size_t width) { return std::pair(width < shortest, one.rank); };
  const Break* best = nullptr;
  std::size_t bestColumn = 0;
  for (const Break& one : breaks) {
    column += displayWidth(text.substr(start, one.offset - start));
    start = one.offset;
    if (column > widestLine + (text[start - 1] == ' ' ? 1 : 0)) {
      return best != nullptr ? best : &one;
    }
    if (best == nullptr || cost(one, column) <= cost(*best, bestColumn)) {
      best = &one;
      bestColumn = column;
    }
  }
  return column + displayWidth(text.substr(start)) > widestLine ? best : nullptr;
}

} // namespace

bool hasWideLine(std::string_view text) { return std::ranges::any_of(partsOf(text, '\n'), isWide); }

std::string wrapped(std::string_view text, std::span<const Break> breaks, std::string_view indent, Wrapping wrapping) {
  std::string result;
  std::size_t copied = 0;
  const auto breakAt = [&](const Break& one) {
    const std::string_view piece = text.substr(copied, one.offset - copied);
    result.append(piece.substr(0, piece.find_last_not_of(' ') + 1)).append("\n");
    for (int level = 0; level < one.depth; ++level) {
      result += indent;
    }
    copied = one.offset;
  };
  while (!breaks.empty()) {
    Budget::tick();
    const std::size_t start = text.rfind('\n', breaks.front().offset) + 1;
    const std::string_view upToEnd = text.substr(0, text.find('\n', breaks.front().offset));
    std::span<const Break> own(breaks.begin(), std::ranges::lower_bound(breaks, upToEnd.size(), {}, &Break::offset));
    breaks = breaks.subspan(own.size());
    if (!isWide(upToEnd.substr(start))) {
      continue;
    }
    if (wrapping == Wrapping::AsWritten) {
      std::ranges::for_each(own, [&](const Break& one) { one.isWritten ? breakAt(one) : void(); });
      continue;
    }
    for (const Break* next = nextBreak(upToEnd, start, 0, own); next != nullptr;
         next = nextBreak(upToEnd, copied, indent.size() * static_cast<std::size_t>(next->depth), own)) {
      breakAt(*next);
      own = own.subspan(static_cast<std::size_t>(next - own.data()) + 1);
    }
  }
  return result.append(text.substr(copied));
}

} // namespace polyexpr::layout
