#pragma once

#include "runtime/library/arguments.h"

namespace polyexpr::library {

constexpr std::string_view asciiSpace = " \t\n\v\f\r";

/// The offset of `part` from `start` on, or npos. Linear, also on text that repeats itself.
std::size_t findBytes(std::string_view text, std::string_view part, std::size_t start = 0);

/// As much of `count` bytes from `start` as lies inside the text.
inline std::string_view clipped(std::string_view text, std::size_t start, std::size_t count) {
  return text.substr(std::min(start, text.size()), count);
}

} // namespace polyexpr::library
