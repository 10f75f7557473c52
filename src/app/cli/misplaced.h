#pragma once

// Says what a surplus operand was probably meant to be.

#include <span>
#include <string>

namespace polyexpr::cli {

/// For a subcommand that takes one source. `dialectFlag` is the option that a dialect's name would belong to.
[[noreturn]] void rejectSurplus(std::span<const std::string> operands, std::string_view dialectFlag);

/// For a subcommand that takes no operands.
void rejectOperands(std::span<const std::string> operands);

/// Such as `-v` or `-dmelon`, which could also be expressions.
bool looksLikeOption(std::string_view operand);
[[noreturn]] void rejectShortOption(std::string_view operand);

} // namespace polyexpr::cli
