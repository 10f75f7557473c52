#pragma once

// From the text of a grammar to the tables that an interpreter runs. This is the one place that starts the ANTLR tool,
// and so Java.

#include <atomic>
#include <filesystem>
#include <span>
#include <vector>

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

/// The texts of two .interp files.
struct Tables {
  std::string lexer, parser;
};

/// The command that the variable POLYEXPR_ANTLR names, or else "antlr4".
std::string usualAntlrCommand();

/// Writes only into a temporary folder. Throws an error that says what to do.
Tables runAntlr(std::span<const GrammarFile> files, const AntlrTool& tool, std::vector<std::string>& warnings);

} // namespace polyexpr::parse
