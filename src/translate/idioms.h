#pragma once

// How a dialect writes what is no operator. In a pattern, $0, $1 and $2 stand for the parts that its comment lists.
// The defaults are the commonest forms.

#include "eval/semantics.h"
#include "library/catalog.h"
#include "lower/syntax_rules.h"
#include "text/replace.h"

namespace polyexpr::translate {

/// A library function that does the job of a unary operator. It is recognized in a source and used in a target.
struct BuiltinCall {
  enum class Style : std::uint8_t { Function, Method, Enclosing };

  ir::Op op;
  ir::KindSet operand;
  Style style;
  std::string name;
};

/// A helper that needs more of the dialect than the shared ones in helpers.cpp can ask for.
struct OwnHelper {
  ir::Op op;
  std::string_view name;
  std::vector<std::string_view> parameters; // strings
  std::vector<std::string_view> lines;
};

enum class Trust : std::uint8_t {
  Never,
  WithSmallLiteral, // on the right: from 1 to 63, so neither a zero divisor nor an undefined shift
};

/// What `--native` translations and suites have to steer round.
struct UpstreamFaults {
  struct Operation {
    ir::OpSet ops;
    ir::Kind kind;
    Trust trust;
  };

  std::vector<Operation> operations;
  std::int64_t largestLiteral = INT64_MAX;
  bool widensThroughText = false;    // an integer loses digits on any other way to a real
  bool hasNegativeZero = false;      // among whole numbers
  bool logicBreaksOnCalls = false;   // on its right side
  bool hangsOnSyntaxErrors = false;  // on most of them, so a generated suite expects nothing there
  bool freesReturnedStrings = false; // unless the function has just made them
                                     /// Whether upstream needs brackets that the table does not ask for.
  bool (*needsBrackets)(const ir::Operator& outer, const ir::Operator& inner) = nullptr;
};

struct Idioms {
  std::string_view indent = "    ";
  std::string_view declare = "let $0 = $1;"; // name, value
  std::string_view declareConstant;          // the same; empty if every variable is mutable
  std::string_view assign = "$0 = $1;";      // name, value
  std::string_view update;                   // name, value, binary operator; for a table without compound assignments
  std::string_view evaluate = "$0;";         // empty if a statement cannot drop a value
  std::string_view give = "return $0;";
  std::vector<std::string_view> failure; // statements that end in a runtime error

  std::string_view print = "print $0;";
  std::string_view printFunction;                 // where printing is a call
  std::optional<std::string_view> printSeparator; // what that puts between its arguments

  std::string_view openIf = "if ($0) {";
  std::string_view openElseIf = "} elif ($0) {";
  std::string_view openElse = "} else {";
  std::string_view openWhile = "while ($0) {";
  std::string_view openBlock = "{";
  std::string_view closeBlock = "}";
  std::string_view openProgram; // empty if a program is just its statements

  std::string_view openFunction = "function $0($1) {"; // name, parameters, result type
  std::string_view closeFunction = "}";                // name
  std::string_view separator = ", ";                   // of parameters and of arguments
  std::string_view call = "$0($1)";                    // name, arguments
  std::string_view inlineCall;                         // statements, result type: a closure that is called on the spot
  std::string_view closeEnclosing;                     // of a method, where its name comes before the receiver

  // Only where types are static.
  std::string (*typeName)(ir::KindSet kinds) = nullptr;
  std::string_view declareTyped; // name, type
  std::string_view cast;         // value, type: gives an optional

  /// A string literal, or nothing for a text that the dialect cannot write.
  std::optional<std::string> (*quote)(std::string_view text) = nullptr;
  std::string_view interpolationMark; // where that is the way to join strings

  std::vector<std::string_view> lineComments = {"//"}; // the usual mark first
  std::string_view openComment = "/*";
  std::string_view closeComment = "*/";
  std::string_view documentationMark;  // opens and closes a comment that is a token of the grammar
  std::string_view packageCommentMark; // opens and closes one that is not

  std::string_view reservedNames; // besides the keywords, separated by spaces
  std::vector<OwnHelper> helpers;
  UpstreamFaults upstream;

  /// For generated suites: a name and a literal for each type besides the five that all dialects share.
  std::vector<std::pair<std::string_view, std::string_view>> otherOperands;

  /// For the prompt: what to type after a backslash, and the token that it gives.
  std::vector<std::pair<std::string_view, std::string_view>> shortcuts;

  bool isTyped() const { return typeName != nullptr; }
};

/// One side of a translation.
struct Language {
  std::string_view title;
  const lower::SyntaxRules& syntax;
  const eval::Semantics& semantics;
  const Idioms& idioms;
  const library::Catalog& library;
  bool native;

  /// The rows that do an operator's job on scalars.
  std::vector<BuiltinCall> builtinCalls() const;
};

std::string fill(std::string_view pattern, std::initializer_list<std::string_view> parts);

/// `text` between two marks, with each left side of `escapes` replaced by its right side.
std::string quoteWith(std::string_view mark, std::string_view text, Replacements escapes);

} // namespace polyexpr::translate
