#pragma once

#include "cli/console.h"
#include "polyexpr/inspect.h"

namespace polyexpr::cli {

/// In the order of ExplainFormat.
constexpr std::string_view explainFormats = "tree parens ir steps svg";

/// Returns the exit code. `format` is one of `explainFormats`.
int showExplanation(Session& session, const Input& input, std::string_view format, Console& console);

} // namespace polyexpr::cli
