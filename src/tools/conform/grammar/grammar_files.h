#pragma once

// From a user's .g4 files to a grammar that can be run.

#include "polyexpr/conform.h"
#include "syntax/parse/interpreted_grammar.h"

namespace polyexpr::conform {

struct LoadedGrammar {
  std::string name;
  std::unique_ptr<parse::InterpretedGrammar> grammar;
  std::vector<std::string> warnings;
};

/// The grammars of `options`, and those beside them that they import or take their tokens from.
std::vector<std::string> grammarFilesOf(const ConformOptions& options);

/// Throws a usage error that says what to do. Nothing is written beside the grammars.
LoadedGrammar loadGrammar(const ConformOptions& options);

} // namespace polyexpr::conform
