#pragma once

#include "translate/reader.h"

namespace polyexpr::translate {

struct FreeVariable {
  std::string name;
  std::string targetName;
  ir::Kind kind;
};

struct Output {
  std::string text;
  std::vector<FreeVariable> freeVariables;
};

/// `input.tree` is elaborated and resolved.
Output translate(const Reader::Input& input, const Language& target);

/// A Markdown table: for each operation and each target, how it is translated.
std::string supportTable(std::span<const Language> targets);

} // namespace polyexpr::translate
