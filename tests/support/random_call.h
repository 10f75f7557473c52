#pragma once

#include "base/random/random.h"
#include "polyexpr/inspect.h"

#include <map>

namespace polyexpr::test {

/// Writes calls of library functions from their signatures, with values at the edges of each type.
class RandomCall {
public:
  RandomCall(std::string dialect, std::uint64_t seed);

  /// A snippet, or nothing for a function that cannot be called directly.
  std::string of(const FunctionInfo& function);

private:
  using Values = std::map<std::string, std::vector<std::string>, std::less<>>;

  std::string valueOf(std::string_view type);
  std::string emojicodeCall(const FunctionInfo& function, const std::string& arguments);

  std::string dialect_;
  Random random_;
  Values values_; // by type
};

} // namespace polyexpr::test
