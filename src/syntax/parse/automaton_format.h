#pragma once

// ANTLR writes an automaton as a list of numbers: in format 3 up to version 4.9, and in format 4 since. A runtime reads
// only its own format, though the automata are the same.

#include <cstdint>
#include <span>
#include <vector>

namespace polyexpr::parse {

/// The same automaton in `format`, which is 3 or 4. Throws a usage error if the numbers are in neither.
std::vector<std::int32_t> inFormat(int format, std::span<const std::int32_t> automaton);

} // namespace polyexpr::parse
