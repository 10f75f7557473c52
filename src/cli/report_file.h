#pragma once

#include "polyexpr/conform.h"

namespace polyexpr::cli {

/// Throws a usage error if the JUnit report or the new baseline would destroy the other, an input of the run, or any
/// file that holds cases.
void requireExpendable(const std::string& junit, const ConformOptions& run);

void writeReportFile(const std::string& path, std::string_view content);

} // namespace polyexpr::cli
