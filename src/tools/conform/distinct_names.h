#pragma once

#include <map>
#include <set>
#include <string>

namespace polyexpr::conform {

/// Tells cases with one name apart: the second is "NAME (2)".
class DistinctNames {
public:
  std::string next(const std::string& name) {
    std::string distinct = name;
    for (std::size_t& repeats = repeats_[name]; !taken_.insert(distinct).second;) {
      distinct = name + " (" + std::to_string(++repeats + 1) + ")";
    }
    return distinct;
  }

private:
  std::set<std::string> taken_;
  std::map<std::string, std::size_t> repeats_;
};

} // namespace polyexpr::conform
