#include "translate/flow.h"

#include <utility>

namespace polyexpr::translate {

void Flow::set(int variable, ir::KindSet kinds) {
  trail_.emplace_back(variable, std::exchange(kinds_[static_cast<std::size_t>(variable)], kinds));
}

Flow::Changes Flow::watch(const std::function<void()>& work) {
  const std::size_t start = trail_.size();
  work();
  Changes changes;
  for (std::size_t entry = start; entry < trail_.size(); ++entry) {
    changes[trail_[entry].first] = (*this)[trail_[entry].first];
  }
  return changes;
}

Flow::Changes Flow::aside(const std::function<void()>& work) {
  const std::size_t start = trail_.size();
  Changes changes = watch(work);
  for (; trail_.size() > start; trail_.pop_back()) {
    kinds_[static_cast<std::size_t>(trail_.back().first)] = trail_.back().second;
  }
  return changes;
}

void Flow::merge(std::span<const Changes> alternatives) {
  std::map<int, std::pair<ir::KindSet, std::size_t>> joined;
  for (const Changes& alternative : alternatives) {
    for (const auto& [variable, kinds] : alternative) {
      joined[variable].first |= kinds;
      ++joined[variable].second;
    }
  }
  for (const auto& [variable, outcome] : joined) {
    set(variable, outcome.second == alternatives.size() ? outcome.first : outcome.first | (*this)[variable]);
  }
}

} // namespace polyexpr::translate
