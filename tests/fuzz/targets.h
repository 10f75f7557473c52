#pragma once

#include <span>
#include <string_view>

namespace polyexpr::fuzz {

/// A target throws std::logic_error if the input breaks a promise.
struct Target {
  std::string_view name;
  void (*run)(std::string_view input);
};

std::span<const Target> targets();

} // namespace polyexpr::fuzz
