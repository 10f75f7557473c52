#pragma once

#include "app/cli/console.h"
#include "polyexpr/translate.h"

namespace polyexpr::cli {

/// Writes the translation, and notes what was assumed, renamed and checked. With `effort`, the check is the long one.
/// It goes to the file `output`, if that is given. Returns the exit code, or throws a Failure.
int showTranslation(const Input& input, const TranslateOptions& options, const std::optional<VerifyOptions>& effort,
                    Console& console, const std::string& output = "");

} // namespace polyexpr::cli
