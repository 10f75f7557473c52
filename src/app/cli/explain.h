#pragma once

#include "app/cli/console.h"
#include "polyexpr/inspect.h"

namespace polyexpr::cli {

/// Their names, separated by spaces.
std::string_view explainFormats();

/// Returns the exit code. `format` is one of `explainFormats`.
int showExplanation(const std::function<Explanation(ExplainFormat)>& explain, std::string_view format,
                    Console& console);

} // namespace polyexpr::cli
