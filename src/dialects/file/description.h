#pragma once

// What a dialect file says, once it has been checked. Only an operator's spelling and closing may have U+FE0F in them.

#include "base/text/source.h"
#include "dialects/file/functions.h"
#include "dialects/file/numerals.h"
#include "dialects/file/rules.h"
#include "syntax/ir/operator_table.h"

#include <algorithm>
#include <memory>

namespace polyexpr::dialects::file {

struct Pair {
  std::string open, close;
};

struct Level {
  struct Entry {
    std::string spelling;
    std::string closing;
    ir::Op op; // None if the file gives it no meaning
    bool givesPlace = false;
  };

  bool has(std::string_view spelling) const { return std::ranges::count(entries, spelling, &Entry::spelling) != 0; }

  ir::Form form;
  ir::Grouping grouping;
  std::vector<Entry> entries;
  // As in ir::Operator.
  std::array<int, 3> reach = {};
  bool followsOnlyLooser = false;
  bool testsMiddle = false;
  bool changesOperand = false;
  bool hasCasts = false;
  bool isSpaced = true;
};

/// The words that may stand before a variable's first assignment.
struct Declaration {
  std::string words;
  std::optional<ir::Kind> kind = {}; // if they are a type
  int width = 0;                     // of an integer
  bool isConstant = false;
  std::string cast = {}; // its spelling, if they are a type
};

enum class LineBreaks : std::uint8_t { Ignored, MayEnd, End }; // a statement

/// The statement that prints a value.
struct Print {
  std::string pattern = "$0";             // without a separator at its end
  bool isTerminated = false;              // the file has one there
  std::vector<std::string> before, after; // the tokens round the value

  /// Every expression that is a statement prints its value.
  bool isBare() const { return before.empty() && after.empty(); }
};

/// A word or mark is empty where the dialect has none.
struct Description {
  std::string name;
  std::string title;
  std::string extension;
  bool isPartial = false;   // the language is larger than the table
  bool ignoresCase = false; // of its keywords
  bool ignoresCaseOfNames = false;
  std::string before, after; // a test case
  bool hasProgram = false;   // another frame, for statements that are to run
  Pair program;
  LineBreaks lineBreaks = LineBreaks::Ignored;
  std::vector<std::string> reserved;
  std::vector<Level> levels;              // tightest first
  std::vector<Pair> brackets{{"(", ")"}}; // the first pair is the one for calls and for output
  std::string separator = ";";
  std::string comma = ",";
  Print print;
  Rules rules;
  NumberForms numbers;
  std::vector<Declaration> declarations;
  std::string trueWord, falseWord, nullWord;
  std::string quote, secondQuote, escape;
  std::vector<std::string> lineComments;
  Pair blockComment;
  std::vector<Function> functions;
  bool needsCalls = false; // for a host's functions

  bool hasCalls() const { return needsCalls || std::ranges::any_of(functions, &Function::isCalled); }
  /// Whether the comma is also an operator, so that the parser takes all of a call's arguments for one.
  bool hasCommaOperator() const;
  /// These two give null if there is none.
  const Function* function(std::string_view called) const;
  const Declaration* declaration(std::string_view words) const;
  /// Whether every expression has a type before it runs.
  bool isTyped() const;
  /// Of the narrowest integer type.
  int narrowWidth() const;

  /// Each once, and without U+FE0F.
  std::vector<std::string> tokens;
};

/// Throws an input error that points into the file and says what to write.
Description readDescription(const std::shared_ptr<const Source>& source, bool needsCalls = false);

/// The ANTLR grammar that polyexpr reads with. Its rules and labels are those that parse/syntax.h lists.
std::string grammarText(const Description& description, std::string_view grammarName);
/// The grammar for a user. It is the same, unless the test of a grammar would ask it to reject what the table forbids.
std::string exportedGrammarText(const Description& description, std::string_view grammarName);

} // namespace polyexpr::dialects::file
