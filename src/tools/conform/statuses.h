#pragma once

#include "base/os/process.h"

#include <map>
#include <set>
#include <span>

namespace polyexpr::conform {

/// What the ways in which a command ends mean.
class Statuses {
public:
  struct Meaning {
    std::string crash;           // empty if the command has reported an error
    std::set<std::string> kinds; // of that error; empty for any
  };

  /// Each is CODE=KIND. Throws a usage error.
  explicit Statuses(std::span<const std::string> declarations);

  /// For a signal, or a status other than 0.
  Meaning meaningOf(const ProcessResult& ran) const;

private:
  std::map<int, std::set<std::string>> declared_; // a signal's number is negated
};

} // namespace polyexpr::conform
