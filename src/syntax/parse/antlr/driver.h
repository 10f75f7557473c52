#pragma once

#include "syntax/parse/antlr/lexer_automaton.h"
#include "syntax/parse/antlr/predictor.h"
#include "syntax/parse/grammar.h"
#include "syntax/parse/table_grammar.h"

#include <memory>

namespace polyexpr::parse::antlr {

/// What the parser reports to the driver as it goes.
class ParseEvents {
public:
  virtual ~ParseEvents() = default;
  virtual void enteringRule(std::size_t rule) = 0;
  /// Only if the driver has asked for it.
  virtual void consuming() = 0;
  /// The next token is not of type `expected`. Returns if parsing may go on all the same.
  virtual void mismatched(std::size_t expected) = 0;
  [[noreturn]] virtual void reject(std::size_t tokenIndex) = 0;
};

/// A grammar's lexer and parser, generated or interpreted.
class Recognizers {
public:
  virtual ~Recognizers() = default;

  virtual std::unique_ptr<LexerAutomaton> makeLexer() = 0;
  /// Before its automaton is used, `Predictor::requireAutomaton` has to be called.
  virtual antlr4::Parser& parser() = 0;
  virtual Predictor& predictor() = 0;
  /// Parses what has been loaded into `tokens`.
  virtual void run(Goal goal, SyntaxTree& tree, ParseEvents& events, bool reportsTokens) = 0;

  TokenStream tokens;
  std::string_view terminator;  // of statements; a snippet may leave out the last
  std::size_t memoryFactor = 1; // how much more a token costs than in a generated parser

protected:
  antlr4::ANTLRInputStream noCharacters_{std::string()}; // the scanner runs the lexer's automaton on our own text
};

std::unique_ptr<Recognizers> interpretedRecognizers(const Tables& tables, const Labeller& labeller);

/// The caller holds `runtimeLock`.
std::unique_ptr<Grammar> makeDriver(std::unique_ptr<Recognizers> recognizers);

} // namespace polyexpr::parse::antlr
