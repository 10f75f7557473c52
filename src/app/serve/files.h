#pragma once

// The files that are built into the program. cli/CMakeLists.txt fills in files.cpp.in.

#include <span>
#include <string_view>

namespace polyexpr::serve {

struct File {
  std::string_view name; // without its folder
  std::string_view content;
};

std::span<const File> pageFiles();
std::span<const File> sampleFiles();

} // namespace polyexpr::serve
