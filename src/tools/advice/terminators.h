#pragma once

#include "tools/advice/advice.h"

namespace polyexpr::advice {

/// Cures the error if `text` can be read as pasted examples, and returns whether it has. The cure has a terminator
/// where a line break stands for one, and for pasted text a print round each value that is shown. `text` is the source,
/// or starts as that does.
bool cureByLines(Error& error, const Scene& scene, std::string_view text);

/// Adds the cure, and the first line that lacks its terminator, if the edits work.
bool cureByTerminators(Error& error, const Scene& scene, std::vector<Edit> edits);

} // namespace polyexpr::advice
