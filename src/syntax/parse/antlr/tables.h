#pragma once

#include "base/text/error.h"
#include "syntax/parse/antlr/runtime.h"

namespace polyexpr::parse::antlr {

/// Reads an .interp file. `setting` is how a user names another ANTLR tool.
inline antlr4::misc::InterpreterData readTables(const std::string& path, std::string_view setting) {
  try {
    return antlr4::misc::InterpreterDataReader::parseFile(path);
  } catch (const antlr4::RuntimeException&) {
    fail(ErrorKind::Usage, {}, "this polyexpr cannot read what that ANTLR tool writes; name {} with {}", matchingTool,
         setting);
  }
}

} // namespace polyexpr::parse::antlr
