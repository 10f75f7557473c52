#pragma once

// Anyone's grammar, run from the tables that the ANTLR tool writes. It has ANTLR's own full prediction. No action runs,
// and the caller answers for the predicates.

#include "syntax/parse/antlr_tool.h"
#include "syntax/parse/grammar.h"

#include <functional>
#include <memory>

namespace polyexpr::parse {

struct InterpretedParse {
  struct Piece {
    Span span;
    std::size_t kind; // the type of a token, or the number of a rule
  };

  struct Ambiguity {
    std::size_t decision; // ANTLR's number for the place in the grammar
    std::string rule;
    Span span;
  };

  std::string rejection;     // where and why; empty if all the text was read
  std::vector<Piece> tokens; // that the parser saw
  std::vector<Piece> nodes;  // one for each use of a rule that read something, parents first
  std::vector<Ambiguity> ambiguities;
};

/// Whether a predicate holds at a position, which counts characters for the lexer and tokens for the parser.
using PredicateAnswers = std::function<bool(std::size_t predicate, std::size_t position)>;

/// Safe to call from several threads.
class InterpretedGrammar {
public:
  virtual ~InterpretedGrammar() = default;

  /// `text` is UTF-8. Ambiguities are looked for only with an audit. Throws a limit error, or a runtime error if the
  /// lexer would never end.
  virtual InterpretedParse parse(std::string_view text, std::size_t rule, const PredicateAnswers& answers,
                                 Audit* audit) = 0;
  virtual Coverage coverage(const Audit& audit) = 0;
  /// How a parser rule may write a token: by its name, and as a literal. Either may be empty.
  virtual std::array<std::string, 2> namesOfToken(std::size_t type) const = 0;

  std::vector<std::string> rules;          // the parser's
  std::vector<std::string> predicateRules; // the rule of each predicate, the lexer's first, in ANTLR's order
  std::vector<std::string> lexerRulesWithActions;
};

/// Throws a usage error if the tables cannot be read, or do not belong together.
std::unique_ptr<InterpretedGrammar> interpretGrammar(const Tables& tables);

} // namespace polyexpr::parse
