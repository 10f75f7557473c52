#pragma once

#include "polyexpr/conform.h"

namespace polyexpr::cli {

/// Throws a usage error if the JUnit report or the new baseline would destroy the other or an input of the run, or if
/// the report cannot be written or would replace anything but a report.
void requireExpendable(const std::string& junit, const ConformOptions& run);

void writeJunit(const std::string& path, std::string_view xml);

} // namespace polyexpr::cli
