#pragma once

#include "polyexpr/conform.h"

#include <span>

namespace polyexpr::conform {

/// Writes the actual results of mismatches into their suites, unless they are errors, and marks them as updated.
/// A file is replaced in one step, and keeps its encoding, its line ends and every other byte.
void updateSuites(std::span<CaseResult> results, const ConformOptions& options);

} // namespace polyexpr::conform
