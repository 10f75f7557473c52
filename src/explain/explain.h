#pragma once

#include "pipeline/workspace.h"

namespace polyexpr::explain {

Explanation explainIn(pipeline::Workspace& workspace, const pipeline::SourcePointer& source, ExplainFormat format);

} // namespace polyexpr::explain
