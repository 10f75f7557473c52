#pragma once

#include "ir/kind.h"

#include <array>
#include <functional>
#include <map>
#include <span>
#include <vector>

namespace polyexpr::translate {

/// The kinds that each variable can hold at the point being read. A branch costs what it changes, not what exists.
class Flow {
public:
  using Changes = std::map<int, ir::KindSet>;

  explicit Flow(std::size_t variables) : kinds_(variables) {}

  ir::KindSet operator[](int variable) const { return kinds_[static_cast<std::size_t>(variable)]; }
  void set(int variable, ir::KindSet kinds);

  /// Runs `work`, and returns what the variables that it set hold afterwards.
  Changes watch(const std::function<void()>& work);
  /// The same, and takes the changes back.
  Changes aside(const std::function<void()>& work);
  /// Goes on after exactly one of the alternatives has run.
  void merge(std::span<const Changes> alternatives);
  /// For code that may or may not run.
  void perhaps(const std::function<void()>& work) { merge(std::array{aside(work), Changes{}}); }

private:
  std::vector<ir::KindSet> kinds_;
  std::vector<std::pair<int, ir::KindSet>> trail_; // what each `set` replaced
};

} // namespace polyexpr::translate
