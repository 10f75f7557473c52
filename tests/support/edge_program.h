#pragma once

#include "base/random/random.h"

#include <map>
#include <string>
#include <vector>

namespace polyexpr::test {

/// Writes short programs for the edges of the machine's fast paths: numbers that overflow or change their scale,
/// indexes out of range, operands of the wrong kind, and a loop in which members and hooks change after they have been
/// found.
class EdgeProgram {
public:
  EdgeProgram(const std::string& dialect, std::uint64_t seed);

  std::string next();

private:
  /// A `$` and a letter in a choice stand for one of that letter's choices.
  using Choices = std::map<char, std::vector<std::string>>;

  std::string expand(char symbol, int depth);

  Random random_;
  Choices choices_;
};

} // namespace polyexpr::test
