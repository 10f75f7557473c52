#pragma once

// The door to ANTLR. Everything behind it lives in antlr/, and no type or exception of ANTLR's comes back through.

#include "syntax/parse/deviation.h"
#include "syntax/parse/syntax.h"

#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace polyexpr::parse {

class Scanner {
public:
  virtual ~Scanner() = default;
  /// The longest token at `offset`, space and comments included.
  virtual Token scan(std::string_view text, std::uint32_t offset) = 0;
};

/// What a token filter may see and change.
struct FilterContext {
  std::string_view text;
  std::vector<Token>& earlier;
  Scanner& scanner;
  Deviations& deviations;
  int openBrackets = 0; // for a filter that needs them to count

  Token scan(std::uint32_t offset) const { return scanner.scan(text, offset); }
  /// Makes the parser take `token` for the token spelled `like`.
  void retag(Token& token, std::string_view like) const;
  /// Moves the end of `token`. Scanning goes on from there.
  void resize(Token& token, std::uint32_t end) const;
  /// The token before, if nothing lies between the two.
  Token* touching(const Token& token) const;
};

/// What a token at the start of a line does to an expression on the line before, under Goal::Lines.
enum class LineStart : std::uint8_t {
  GoesOn,
  Doubtful, // it could be the rest of that, or the start of another
  Anew,
};

/// The part of a dialect's description that sits between lexer and parser. It keeps `--native` out of the grammar.
class TokenRules {
public:
  virtual ~TokenRules() = default;

  /// The tokens that open and close a bracket or block, separated by spaces.
  std::string_view openers = "( [ {";
  std::string_view closers = ") ] }";
  std::string_view terminator = ";";
  /// 1 for one of the openers, -1 for one of the closers, else 0.
  int bracketStep(const Token& token) const;

  /// Sees every token, space and comments included.
  virtual void filter(Token& token, FilterContext& context) const = 0;
  /// Whether a complete program may leave out the `;` before `found`.
  virtual bool impliesTerminator(const Token& /*found*/, Span /*gap*/, Deviations& /*deviations*/) const {
    return false;
  }
  virtual LineStart lineStart(const Token& /*first*/, bool /*touchesNext*/) const { return LineStart::GoesOn; }
  /// Whether no statement can end with this token, since a value must follow.
  virtual bool awaitsOperand(const Token& /*token*/) const { return false; }
  /// Whether the real language could have this word, which the grammar lacks, after the tokens `before`.
  virtual bool couldStand(const Token& /*word*/, std::span<const Token> /*before*/, const Token& /*next*/) const {
    return true;
  }
  /// Whether `found` may stand where the grammar wants `expected`.
  virtual bool standsFor(const Token& /*found*/, std::string_view /*expected*/, Deviations& /*deviations*/) const {
    return false;
  }
};

enum class Goal : std::uint8_t {
  Program,
  Snippet, // a program whose last statement may lack its terminator
  Lines,   // a snippet in which a line break may stand for any terminator
  Operand, // one expression
};

/// What parsing has reached of a grammar, and where it met an ambiguity.
struct Audit {
  struct Ambiguity {
    std::string rule;
    Span span;
  };

  bool detectAmbiguity = false; // slow: uses ANTLR's exact detection, with unbounded lookahead
  std::set<std::size_t> states;
  std::set<std::size_t> rules;
  std::set<std::size_t> tokens;
  std::vector<Ambiguity> ambiguities;
};

struct Coverage {
  struct Part {
    std::size_t total = 0;
    std::vector<std::string> missed;
  };
  Part rules, alternatives, tokens;
};

struct ParseRequest {
  std::string_view text;
  const TokenRules& rules;
  Deviations& deviations;
  Goal goal;
  std::size_t nestingLimit;
  Audit* audit = nullptr;
  std::size_t memoryLimit = SIZE_MAX;
};

/// Safe to call from several threads.
class Grammar {
public:
  virtual ~Grammar() = default;
  /// Throws a syntax error at the first token that does not fit.
  virtual SyntaxTree parse(const ParseRequest& request) = 0;
  /// The unfiltered tokens of `text`, without space and comments.
  virtual std::vector<Token> tokenize(std::string_view text) = 0;
  /// The tokens as the parser gets them.
  virtual std::vector<Token> filteredTokens(const ParseRequest& request) = 0;
  virtual Coverage coverage(const Audit& audit) = 0;
};

} // namespace polyexpr::parse
