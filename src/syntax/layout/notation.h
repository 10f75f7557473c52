#pragma once

// How a dialect writes what is no operator. In a pattern, $0, $1 and $2 stand for the parts that its comment lists, and
// %0 for an operand that must bind as tightly as a name. The defaults are the commonest forms.

#include "base/text/replace.h"
#include "syntax/lower/syntax_rules.h"

namespace polyexpr::layout {

/// Where the formatter puts a space beside the tokens that are no operators. Each list is separated by spaces.
struct Spacing {
  std::string_view noneBefore = ") ] , ; .";
  std::string_view noneAfter = "( [ .";
  std::string_view after = ",";
  std::string_view around = "=";
  std::string_view operandWords; // the keywords that need none after them
};

struct Notation {
  Spacing spacing;
  std::string_view indent = "    ";
  std::string_view declare = "let $0 = $1;"; // name, value
  std::string_view declareConstant;          // the same; empty if every variable is mutable
  std::string_view declareUnset = "let $0;"; // name, type; empty if a variable needs no declaration
  std::string_view assign = "$0 = $1;";      // place, value
  std::string_view update;                   // name, value, binary operator; for a table without compound assignments
  std::string_view evaluate = "$0;";
  bool linesMayGoOn = false; // a statement needs no terminator, unless the next line could be the rest of it
  bool dropsAnyValue = true; // otherwise only a call can be a statement
  std::string_view give = "return $0;";
  std::string_view giveNothing = "return;";
  std::string_view failure; // a statement that ends in a runtime error; $0 is a message in quotes, $1 without

  std::string_view print = "print $0;";
  std::string_view printPart;                     // without a line break; empty if there is no way
  std::optional<std::string_view> printSeparator; // what `print` puts between values, if it takes several
  std::string_view printSuffix;                   // what a printing function of the library puts after each

  std::string_view openIf = "if ($0) {";
  std::string_view openElseIf = "} elif ($0) {";
  std::string_view openElse = "} else {";
  std::string_view openWhile = "while ($0) {";
  std::string_view openDo;      // these three are empty where there is no such loop
  std::string_view openFor;     // start, condition, step
  std::string_view openForEach; // name, sequence
  std::string_view closeDo;     // condition
  std::string_view openTry;     // empty where no error can be caught
  std::string_view openCatch;   // name
  std::string_view openBlock = "{";
  std::string_view closeBlock = "}";
  std::string_view openProgram; // the definitions stand before it; empty if a program is just its statements

  std::string_view openFunction = "function $0($1) {"; // name, parameters; empty if there are only closures
  std::string_view openClosure;                        // nothing, parameters, result type
  std::string_view parameters = "$0";                  // where there are any
  std::string_view resultType;                         // where there is one
  std::string_view separator = ", ";                   // of parameters, arguments and elements
  std::string_view call = "%0($1)";                    // callee, arguments
  std::string_view list = "[$0]";
  std::string_view dictionary; // entries; empty if there is no literal
  std::string_view emptyDictionary = "{}";
  std::string_view entry;           // key, value
  std::string_view computedEntry;   // for a key that is no string literal; empty if only strings are keys
  bool literalsTakeSuffixes = true; // strings and lists do; otherwise they need brackets
  bool callsAnyOperand = false;     // a literal or a prefix operator needs no brackets to be called

  std::string_view openClass;        // name, parent
  std::string_view openRootClass;    // name
  std::string_view closeClass = "}"; // nothing, parent
  std::string_view closeRootClass = "}";
  std::string_view openMethod;      // name, parameters, result type
  std::string_view openOperator;    // the same, with the hook's name or else the operator
  std::string_view openInitializer; // the same
  std::string_view openStatic;      // the same
  std::string_view overrideMark;
  std::string_view storedMark;         // of a parameter that sets the field of its name
  std::string_view fieldValue;         // value
  std::string_view methodSeparator;    // after each but the last
  std::string_view send = "%0.$1($2)"; // receiver, name, arguments
  std::string_view sendInherited;      // parent, name, arguments, the same after the receiver
  std::string_view instantiate = "$0($1)";
  std::string_view allocate;      // class: a new object without fields, where that is not done by `instantiate`
  std::string_view functionField; // object, name: where reading a function from a field would bind it
  std::string_view hookKeys;      // the object whose members are the keys of hooks, where those are no names
  std::string_view rootClass;
  bool hasStaticTypes = false; // each variable has one, and a check leaves no operand of a wrong kind

  /// A string literal, or nothing for a text that the dialect cannot write.
  std::function<std::optional<std::string>(std::string_view text)> quote;
  std::string_view unwritableStrings; // which those are
  std::string_view interpolationMark; // where that is the way to join strings

  std::vector<std::string_view> lineComments = {"//"}; // the usual mark first
  std::string_view openComment = "/*";
  std::string_view closeComment = "*/";
  std::string_view documentationMark;  // opens and closes a comment that is a token of the grammar
  std::string_view packageCommentMark; // opens and closes one that is not

  bool opensBlockComment(std::string_view text) const { return !openComment.empty() && text.starts_with(openComment); }
};

/// The surface syntax of a dialect in one mode: all that laying out its text takes.
struct Surface {
  const lower::SyntaxRules& syntax;
  const Notation& notation;
  bool native;
};

/// Copies the pattern, and has `append` write each part. `isTight` is for a %.
std::string fillWith(std::string_view pattern,
                     const std::function<void(std::string& text, std::size_t part, bool isTight)>& append);
/// Leaves a part with a % as it is, since only the caller can tell whether that needs brackets.
std::string fill(std::string_view pattern, std::initializer_list<std::string_view> parts);

/// `text` between two marks, with each left side of `escapes` replaced by its right side.
std::string quoteWith(std::string_view mark, std::string_view text, Replacements escapes);

} // namespace polyexpr::layout
