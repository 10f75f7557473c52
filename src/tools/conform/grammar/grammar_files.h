#pragma once

// From a user's .g4 files to a grammar that can be run.

#include "polyexpr/conform.h"
#include "syntax/parse/interpreted_grammar.h"
#include "tools/conform/grammar/grammar_source.h"

namespace polyexpr::conform {

struct LoadedGrammar {
  /// Null if the files do not have it, as for a token that a literal has made.
  const GrammarSource::Rule* find(std::string_view rule) const;

  std::string name, file; // of the parser's grammar
  std::unique_ptr<parse::InterpretedGrammar> grammar;
  std::vector<GrammarSource::Rule> sources; // a rule comes before an imported one that it replaces
  std::vector<std::string> warnings;
};

/// The grammars of `options`, and those beside them that they import or take their tokens from.
std::vector<std::string> grammarFilesOf(const ConformOptions& options);

/// Throws a usage error that says what to do. Nothing is written beside the grammars.
LoadedGrammar loadGrammar(const ConformOptions& options);

} // namespace polyexpr::conform
