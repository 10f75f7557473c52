#pragma once

// Everything that polyexpr has to say about an input is a Diagnostic. The library returns them; it never prints.

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace polyexpr {

enum class ErrorKind : std::uint8_t {
  Runtime,
  Usage, // a wrong option, such as an unknown dialect
  Input, // bytes that cannot be read or decoded
  Syntax,
  Type, // found by a dialect's static check, before anything runs
  Limit,
  Untranslatable,
  Cancelled,
  Deviation, // a warning: upstream treats this place differently
};

/// Lines and columns count from 1, and columns in code points. The end is the first place after it.
struct SourceRange {
  std::size_t line = 0, column = 0;
  std::size_t endLine = 0, endColumn = 0;
};

struct Diagnostic {
  struct Operand {
    SourceRange place;
    std::string type; // in the dialect's words
  };
  struct Edit {
    SourceRange place;
    std::string text; // to put there
  };

  ErrorKind kind = ErrorKind::Runtime;
  std::string message;

  std::string file;
  std::size_t line = 0;   // from 1; 0 when the diagnostic has no place
  std::size_t column = 0; // from 1, in code points

  std::string excerpt; // the source line, shortened and free of control characters
  std::string caret;   // marks the place when shown under `excerpt` on a terminal

  std::vector<std::string> notes; // hints, then the chain of calls
  bool incomplete = false;        // the input ends too early, so more lines could mend it

  std::string deviation;   // for a warning: the deviation's name
  std::string replacement; // for a warning: a spelling that is safe in both modes, if there is one

  /// The language has this and polyexpr does not, so the error says nothing about the source.
  bool unsupported = false;

  std::vector<Operand> operands = {}; // of an operator that does not take their types; `caret` marks them too
  std::string labels = {};            // the lines that put those types under `caret`
  std::vector<Edit> cure = {};        // what the message advises, in source order, if that is a definite text

  std::size_t endLine = 0, endColumn = 0; // the first place after what is marked
  std::vector<Diagnostic> others = {};    // further errors that the same run has found, in source order

  std::string unknownName = {}; // from compiling an Expression: the name that no parameter has, if that is the error
};

/// The kind as JSON and suites spell it: "runtime", "syntax", ...
std::string_view kindName(ErrorKind kind);

/// `file:line:column: error: message`, the excerpt, the caret and the notes. Ends with a newline.
std::string render(const Diagnostic& diagnostic, bool color = false);

} // namespace polyexpr
