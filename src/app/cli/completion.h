#pragma once

#include "app/cli/line_editor.h"
#include "polyexpr/inspect.h"

namespace polyexpr::cli {

/// For the name that `before` ends in: one of the `names` in scope, a module's member, or a method.
LineEditor::Completion completeName(std::string_view before, std::vector<std::string> names,
                                    std::span<const FunctionInfo> library);

} // namespace polyexpr::cli
