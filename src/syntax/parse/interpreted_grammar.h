#pragma once

// Anyone's grammar, run from the .interp files that the ANTLR tool writes. It has ANTLR's own full prediction. No
// action runs, and every predicate holds.

#include "syntax/parse/grammar.h"

#include <memory>

namespace polyexpr::parse {

struct InterpretedParse {
  struct Ambiguity {
    std::size_t decision; // ANTLR's number for the place in the grammar
    std::string rule;
    Span span;
  };

  std::string rejection;    // where and why; empty if all the text was read
  std::vector<Span> tokens; // that the parser saw
  std::vector<Span> nodes;  // one for each use of a rule that read something
  std::vector<Ambiguity> ambiguities;
};

/// Safe to call from several threads.
class InterpretedGrammar {
public:
  virtual ~InterpretedGrammar() = default;

  /// `text` is UTF-8. Throws a limit error, or a runtime error if the lexer would never end.
  virtual InterpretedParse parse(std::string_view text, std::size_t rule, Audit* audit) = 0;
  virtual Coverage coverage(const Audit& audit) = 0;

  std::vector<std::string> rules;               // the parser's
  std::vector<std::string> rulesWithPredicates; // the lexer's too
  std::vector<std::string> lexerRulesWithActions;
};

/// Throws a usage error if the runtime cannot read the files, or they do not belong together.
std::unique_ptr<InterpretedGrammar> interpretGrammar(const std::string& lexerFile, const std::string& parserFile);

} // namespace polyexpr::parse
