#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace polyexpr::layout {

constexpr std::size_t widestLine = 100; // columns

enum class Wrapping : std::uint8_t {
  AsWritten, // a line that would be too wide keeps the author's breaks
  Anew,
};

/// A place inside a statement where a line may end.
struct Break {
  std::size_t offset; // of what would start the next line
  int depth;          // of that line's indent
  int rank;           // the lowest is best
  bool isWritten;
};

bool hasWideLine(std::string_view text);
/// `breaks` are in order.
std::string wrapped(std::string_view text, std::span<const Break> breaks, std::string_view indent, Wrapping wrapping);

} // namespace polyexpr::layout
