#pragma once

// The known failures: a text file with one name a line. A line that starts with # and names no case is a comment.

#include "polyexpr/conform.h"

#include <map>
#include <set>
#include <span>

namespace polyexpr::conform {

class Baseline {
public:
  /// Takes all cases, selected or not, so that what a case is called does not depend on the selection.
  Baseline(const ConformOptions& options, std::span<const Case> cases);

  bool lists(const Case& tested) const { return listed_.contains(nameOf(tested)); }
  /// Writes the new baseline, if one is wanted, and marks the results as known or fixed.
  void settle(Report& report) const;

private:
  const std::string& nameOf(const Case& tested) const { return names_.at({tested.file, tested.line}); }
  std::vector<std::string> strangersAmong(const std::vector<std::string>& lines) const;
  /// What the new baseline starts from. Refuses a file that is no baseline.
  std::vector<std::string> linesToRefresh() const;
  void write(Report& report) const;

  const ConformOptions& options_;
  std::map<std::pair<std::string, std::size_t>, std::string> names_; // by file and line
  std::set<std::string> allNames_;
  std::vector<std::string> lines_; // of the baseline that is read
  std::set<std::string> listed_;
};

} // namespace polyexpr::conform
