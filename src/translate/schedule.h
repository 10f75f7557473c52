#pragma once

#include "translate/program.h"

namespace polyexpr::translate {

/// Runs the shared passes and those of the two dialects, from that stage on.
void runPasses(Program& program, Stage first);

/// For tests: gets the program after each pass that has changed it.
inline std::function<void(Program&, std::string_view pass)> afterEachPass;

/// The names of the passes for this pair of dialects, in their order.
std::vector<std::string_view> passNames(const Language& source, const Language& target);

} // namespace polyexpr::translate
