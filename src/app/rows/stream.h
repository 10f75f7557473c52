#pragma once

#include "app/rows/calculator.h"

namespace polyexpr::rows {

/// Reads the file row by row, and writes each as soon as it is done. Returns what has stopped that, if anything has. A
/// row that only fails goes to the sink.
std::optional<Diagnostic> processRows(const Settings& settings, Sink& sink);

} // namespace polyexpr::rows
