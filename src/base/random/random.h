#pragma once

#include <cstdint>
#include <iterator>
#include <random>

namespace polyexpr {

/// The standard fixes this engine's output but not its distributions', and a seed must mean the same everywhere.
class Random {
public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::size_t below(std::size_t bound) { return static_cast<std::size_t>(engine_() % bound); }
  std::int64_t between(std::int64_t least, std::int64_t most) {
    return least + static_cast<std::int64_t>(below(static_cast<std::size_t>(most - least) + 1));
  }
  bool oneIn(std::size_t count) { return below(count) == 0; }

  template <class Range>
  auto pick(const Range& choices) {
    return std::data(choices)[below(std::size(choices))];
  }

private:
  std::mt19937_64 engine_;
};

} // namespace polyexpr
