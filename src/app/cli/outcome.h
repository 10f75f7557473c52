#pragma once

#include "app/cli/console.h"

namespace polyexpr::cli {

/// Writes the value or the error of an evaluation, and returns the exit code.
int showOutcome(const Outcome& outcome, const Options& options, Console& console);

/// Says that a value or an output is inexact, unless that goes without saying.
void noteInexact(const Outcome& outcome, const Options& options, Console& console);

/// The output and the value, with line breaks inside them written as `\n`.
std::string onOneLine(const Outcome& outcome);

} // namespace polyexpr::cli
