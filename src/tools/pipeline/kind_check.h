#pragma once

// For a dialect without static types: finds what cannot work on the types that the host has promised. It follows only
// what is sure, so whatever it lets pass is left to the run, and what it rejects would fail whenever it was reached.

#include "tools/pipeline/front_end.h"

namespace polyexpr::pipeline {

/// `inputs` are the types of `resolution.inputs`. Throws the first type error.
void checkKinds(const ir::Tree& tree, const lower::Resolution& resolution, std::span<const Parameter> inputs,
                const FrontEnd& frontEnd);

} // namespace polyexpr::pipeline
