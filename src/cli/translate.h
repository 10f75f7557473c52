#pragma once

#include "cli/console.h"
#include "polyexpr/translate.h"

namespace polyexpr::cli {

/// Writes the translation, and notes what was assumed or renamed. Returns the exit code, or throws a Failure.
int showTranslation(const Input& input, const TranslateOptions& options, bool verifies, Console& console);

} // namespace polyexpr::cli
