#pragma once

// From the text of a grammar to the tables that an interpreter runs. This is the one place that starts the ANTLR tool,
// and so Java.

#include "base/os/process.h"

#include <filesystem>
#include <span>

namespace polyexpr::parse {

struct GrammarFile {
  std::filesystem::path path;
  bool isImported = false; // so the tool finds it by itself
  std::string text = {};
};

struct AntlrTool {
  std::string command;      // a program, a .jar, or words
  std::string_view purpose; // what needs it, for a message
  std::string_view setting; // how a user names another
  const std::atomic<bool>* cancel = nullptr;
};

/// Two .interp files.
struct TableFiles {
  std::filesystem::path lexer, parser;
};

/// Writes only into `folder`. Throws an error that says what to do.
TableFiles runAntlr(std::span<const GrammarFile> files, const TemporaryFolder& folder, const AntlrTool& tool,
                    std::vector<std::string>& warnings);

} // namespace polyexpr::parse
