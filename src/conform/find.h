#pragma once

#include <string>
#include <vector>

namespace polyexpr::conform {

/// The files themselves, and the .jsonl files below the folders in the order of their names. Links are followed, and a
/// file that several paths lead to is listed once.
std::vector<std::string> findSuites(const std::vector<std::string>& paths);

} // namespace polyexpr::conform
