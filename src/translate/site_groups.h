#pragma once

#include "translate/program.h"

namespace polyexpr::translate {

/// The allocation sites whose values can meet in one place. They need the same form in the target.
class SiteGroups {
public:
  explicit SiteGroups(const Program& program);

  void meet(const Type& type);
  /// The site that stands for the group.
  int leaderOf(int site) const;

private:
  mutable std::vector<int> parents_; // a forest, whose paths shrink as they are followed
};

} // namespace polyexpr::translate
