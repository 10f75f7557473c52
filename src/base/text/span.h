#pragma once

#include <compare>
#include <cstdint>

namespace polyexpr {

/// Byte offsets into a Source's text; `end` is exclusive.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  std::uint32_t size() const { return end - begin; }
  bool contains(Span other) const { return begin <= other.begin && other.end <= end; }
  auto operator<=>(const Span&) const = default;
};

} // namespace polyexpr
