#pragma once

#include <span>
#include <string_view>

namespace polyexpr::dialects::file {

struct ShippedFile {
  std::string_view name, text;
};

/// The dialect files of grammars/, and what the ANTLR tool has made of them. CMake embeds them.
std::span<const ShippedFile> shippedFiles();

} // namespace polyexpr::dialects::file
