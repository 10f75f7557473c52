#pragma once

#include "tools/pipeline/workspace.h"

namespace polyexpr::explain {

/// `keep` is as in `Workspace::evaluate`.
Explanation explainIn(pipeline::Workspace& workspace, const pipeline::SourcePointer& source, ExplainFormat format,
                      bool keep);

} // namespace polyexpr::explain
