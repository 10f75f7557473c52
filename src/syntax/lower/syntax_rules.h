#pragma once

#include "syntax/ir/operator_table.h"
#include "syntax/ir/tree.h"
#include "syntax/parse/grammar.h"

#include <set>

namespace polyexpr::lower {

class Lowering;

/// How names are looked up. Each default is the commonest rule.
struct ScopeRules {
  enum class OwnInitializer : std::uint8_t { SeesNull, SeesOuter, IsError };

  OwnInitializer ownInitializer = OwnInitializer::SeesNull; // what `a` means in `let a = a`
  bool undeclaredIsGlobal = false;                          // otherwise it is a syntax error
  bool topLevelIsGlobal = false;                            // looked up when reached, and may be declared again
  bool oneVariablePerCall = false;                          // closures made in different turns of a loop share it
  bool loopSharesScope = false;       // the same, and a loop's later clauses see its body's variables
  bool bodyHasOwnScope = false;       // a function's variables may hide its parameters
  bool copiesFromDeclaration = false; // a copying function skips the copies of the functions around it,
                                      // and shares the top level
  bool receiverIsCaptured = true;     // a function inside a method sees the receiver
  bool topLevelHasReceiver = false;   // in the real language
  bool topLevelReturn = true;
  bool definitionsHaveNoOrder = false;    // a type or the entry point may name a type that follows it
  bool topLevelStartsUnset = false;       // there, SeesNull is a runtime error instead
  bool classBodyIsScope = false;          // a member that has been declared can be named alone
  bool ignoresCase = false;               // a static check gives each name one spelling
  std::string_view arrayClass;            // a literal calls the variable of this name, if a program declares one...
  std::string_view mapClass;              // ...and gives the result and its parts to the built-in "literal"
  std::vector<std::string_view> builtins; // the global names of the dialect's library...
  std::vector<std::string_view> unsupportedBuiltins; // ...and those outside our scope

  bool seesLaterDefinitions() const { return topLevelIsGlobal || definitionsHaveNoOrder; }
  bool meansOneOf(std::string_view name, std::span<const std::string> names) const;
};

/// The names that exist before the input starts.
struct Surroundings {
  const std::set<std::string, std::less<>>* globals = nullptr;
  std::span<const std::string> inputs = {};    // parameters of the top level
  std::span<const std::string> functions = {}; // the host's
  bool keepTopLevel = false;                   // later inputs will see this one's variables
  bool allowFree = false;                      // an undeclared name is no error

  bool has(std::string_view name) const;
};

/// A dialect's description of how its text becomes IR.
class SyntaxRules : public parse::TokenRules {
public:
  SyntaxRules(std::function<parse::Grammar&()> loadGrammar, const ir::OperatorTable& table)
      : grammar(std::move(loadGrammar)), operators(table) {}

  std::function<parse::Grammar&()> grammar; // builds the grammar's tables on first use
  const ir::OperatorTable& operators;
  ScopeRules scopes;

  std::string_view quoteMark = "\"";
  std::string_view escapeMark; // inside a string; only keyboard shortcuts need to know it
  std::string_view trueWord = "true";
  std::string_view falseWord = "false";
  std::string_view nullWord = "null";
  /// Ends the message about another dialect's operator that this one has no match for.
  std::string_view cureForMissingOperator = ", but 'polyexpr translate' can rewrite one";
  bool constantsAreNames = false;   // the three words above are not keywords
  std::string_view receiver;        // the name of a method's implicit first parameter
  std::string_view methodMark;      // the token that gives a function that parameter
  std::string_view initializerName; // a method with this name gives its receiver
  ir::EnumSet<ir::Flag> functionFlags;
  bool isPartial = false;     // the language is larger than its table, so it may allow what the grammar rejects
  bool groupedPlaces = false; // `(a) = 1` is valid
  const parse::Deviation* assignsInLastBranch = nullptr; // upstream reads `c ? a : b = 1` as `c ? a : (b = 1)`

  /// Words of the real language that the grammar has no rule for, so that a syntax error can name them.
  struct UnsupportedWord {
    std::string_view word;
    std::string_view construct;
    bool failsLater; // the parser reads on past it
  };
  std::vector<UnsupportedWord> unsupportedWords;

  parse::LineStart lineStart(const parse::Token& first, bool touchesNext) const final;
  bool awaitsOperand(const parse::Token& token) const final;
  /// The default reads decimal digits.
  virtual ir::Node* number(const parse::Token& token, Lowering& lowering) const;
  /// The value of a string token.
  virtual std::string string(const parse::Token& token, parse::Deviations& deviations) const = 0;
  /// Lowers what only this dialect has. Returns null to leave a node to the shared lowering.
  virtual ir::Node* lowerOwn(parse::Syntax /*syntax*/, Lowering& /*lowering*/) const { return nullptr; }
  /// Sees each finished node, children first. Throws where the grammar allows more than the language.
  virtual void review(const ir::Node& /*node*/, Lowering& /*lowering*/) const {}
  /// Throws if the tree has a grouping, but nothing says what it computes.
  virtual void requireMeanings(const ir::Tree& /*tree*/, const Surroundings& /*surroundings*/) const {}
  /// For `check`: reports the deviations that change how this node runs, not how it parses.
  virtual void warn(const ir::Node& /*node*/, const ir::Node* /*parent*/, Lowering& /*lowering*/) const {}
};

} // namespace polyexpr::lower
