#pragma once

// Ways to understand a source, and the dialects themselves.

#include "polyexpr/evaluate.h"

namespace polyexpr {

std::string_view version();

struct OperatorInfo {
  std::string spelling; // with both parts, for a ternary or an enclosing operator
  std::string meaning;  // the IR's name, such as "bit-xor"; "none" if the table gives it only a level
  std::string form;     // "binary", "prefix", "postfix", "suffix", "enclosing", "ternary", "assignment" or "statement"
  int level = 0;        // as the language's documentation numbers it: 1 binds tightest, 0 is left out there
  bool groupsRight = false;
  bool groups = true;       // otherwise two operators of its level need brackets
  std::string closing = {}; // the second part of `spelling`, if it has two
  bool chains = false;      // `a < b < c` is one operation
};

struct DialectInfo {
  std::string name;
  std::string title;
  std::vector<std::string> extensions;
  std::vector<OperatorInfo> operators; // tightest first
  std::string quoteMark;
  /// ASCII stand-ins for tokens that a keyboard lacks, and those tokens.
  std::vector<std::pair<std::string, std::string>> shortcuts;
  std::string fileText = {}; // of a dialect that was read from a file
  /// The marks that open and close a comment, block comments first. A line break closes a line's comment.
  std::vector<std::pair<std::string, std::string>> comments = {};
  std::string escapeMark = {}; // inside a string; given for a dialect that has shortcuts
  bool isPartial = false;      // the language is larger than its table, and may allow what polyexpr cannot read
  bool isTyped = false;        // every expression has a type before it runs, so a parameter needs more than `Type::Any`
};

/// The built-in dialects, which are whole languages.
std::vector<std::string_view> dialectNames();
/// The dialect files that ship with polyexpr, such as "lua". Such a name may stand wherever a dialect's does.
std::vector<std::string_view> tableNames();
std::vector<DialectInfo> describeDialects();
/// Takes a name or the path of a dialect file. Fails, with a suggestion, for an unknown name or a mistake in the file.
Result<DialectInfo> describeDialect(std::string_view name);
/// The dialect's ANTLR grammar. Fails as `describeDialect` does.
Result<std::string> grammarOf(std::string_view dialect);
/// The built-in dialect that the path's extension stands for, or an empty string.
std::string dialectOfPath(std::string_view path);

/// A function, method or constant of a dialect's standard library.
struct FunctionInfo {
  std::string owner; // its module, class or type; empty for a global name
  std::string name;
  std::string signature; // "(x: number) -> real", or a constant's type; empty if it is outside polyexpr's scope
  std::string meaning;   // the intrinsic that it shares with other dialects, such as "SquareRoot"; or empty
  bool isMethod = false;
  bool isPure = false;
};

/// In the manual's order. Fails as `describeDialect` does.
Result<std::vector<FunctionInfo>> describeLibrary(std::string_view dialect);

struct CheckReport {
  std::optional<Diagnostic> error;
  std::vector<Diagnostic> warnings;          // where upstream reads the source differently, in source order
  std::vector<std::string> notes = {};       // as in an Outcome
  std::vector<Diagnostic> curableNotes = {}; // those that say what to write, with their places and cures
};

/// Parses and type-checks without running.
CheckReport check(const Input& input, const Options& options, std::span<const Binding> bindings = {});

Explanation explainSource(const Input& input, const Options& options, ExplainFormat format,
                          std::span<const Binding> bindings = {});

/// What one text means in one dialect, in both modes.
struct Readings {
  struct Reading {
    Explanation grouping; // in the format `Parens`, without its last line break
    Outcome outcome;
  };
  Reading documented, upstream;
};

/// Takes no notice of `Options::native`.
Readings readingsOf(const Input& input, Options options, std::span<const Binding> bindings = {});

} // namespace polyexpr
