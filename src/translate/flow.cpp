#include "translate/flow.h"

namespace polyexpr::translate {

void Flow::set(Variable& variable, Type type) {
  // A closure may assign it at any time.
  if (!(variable.isCaptured && variable.isAssigned) && ((*this)[variable] != type || variable.frame != frame)) {
    trail_.push_back(
        {&variable, std::exchange(variable.current, std::move(type)), std::exchange(variable.frame, frame)});
  }
}

Flow::Changes Flow::since(std::size_t mark) const {
  Changes changes;
  for (const Earlier& earlier : std::span(trail_).subspan(mark)) {
    changes.try_emplace(earlier.variable, (*this)[*earlier.variable]);
  }
  return changes;
}

void Flow::undo(std::size_t mark) {
  for (; trail_.size() > mark; trail_.pop_back()) {
    trail_.back().variable->current = std::move(trail_.back().current);
    trail_.back().variable->frame = trail_.back().frame;
  }
}

void Flow::merge(std::size_t mark, std::span<const Changes> alternatives) {
  undo(mark);
  std::map<Variable*, std::pair<Type, std::size_t>> all; // and how many alternatives change it
  for (const Changes& changes : alternatives) {
    for (const auto& [variable, type] : changes) {
      all[variable].first.join(type);
      ++all[variable].second;
    }
  }
  for (auto& [variable, merged] : all) {
    if (merged.second < alternatives.size()) {
      merged.first.join((*this)[*variable]);
    }
    set(*variable, std::move(merged.first));
  }
  isLive = !alternatives.empty();
}

} // namespace polyexpr::translate
