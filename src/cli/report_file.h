#pragma once

#include "polyexpr/conform.h"

namespace polyexpr::cli {

/// Throws a usage error if writing a report there would destroy an input of the run, or any file that holds cases.
void requireExpendable(const std::string& path, const ConformOptions& run);

void writeReportFile(const std::string& path, std::string_view content);

} // namespace polyexpr::cli
