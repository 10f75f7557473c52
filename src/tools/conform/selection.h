#pragma once

// Which cases a run has.

#include "polyexpr/conform.h"

namespace polyexpr::conform {

inline bool generatesCases(const ConformOptions& options) {
  return options.generates || (options.paths.empty() && !options.grammars.empty());
}

/// All the cases at the paths, and the generated ones. Lines that are none go to the report.
std::vector<Case> readCases(const ConformOptions& options, Report& report);

/// Those that the dialect, the filters, the exclusions and the shard leave. Warnings go to the report.
std::vector<Case> selectCases(std::vector<Case> cases, const ConformOptions& options, Report& report);

} // namespace polyexpr::conform
