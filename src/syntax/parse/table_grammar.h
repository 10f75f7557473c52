#pragma once

// A grammar of ours that is made at run time. ANTLR's interpreter runs it behind the same driver as a generated one.

#include "syntax/parse/antlr_tool.h"
#include "syntax/parse/grammar.h"

#include <functional>
#include <memory>

namespace polyexpr::parse {

/// A place where the parser takes one of a rule's alternatives.
struct Choice {
  std::string_view rule;
  Token next;
  bool goesOn; // with what a left-recursive rule has read so far
};

/// Gives the label of that alternative, which ANTLR's tables do not have. The type of the token must settle it.
using Labeller = std::function<std::string_view(const Choice&)>;

/// Starts the ANTLR tool, unless the user's cache has the tables for this text. Throws an error that says what to do.
std::unique_ptr<Grammar> grammarFromText(std::string_view name, const std::string& text, const Labeller& labeller);

/// Throws a usage error if the tables cannot be read.
std::unique_ptr<Grammar> grammarFromTables(const Tables& tables, const Labeller& labeller);

} // namespace polyexpr::parse
