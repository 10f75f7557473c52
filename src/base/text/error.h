#pragma once

#include "base/text/span.h"
#include "polyexpr/diagnostic.h"

#include <fmt/format.h>

#include <exception>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace polyexpr {

class Source;

struct Edit {
  Span span;
  std::string text; // to put there
};

struct MarkedOperand {
  enum class Shape : std::uint8_t { Other, String, List };

  std::string type;
  Shape shape = Shape::Other;
  std::optional<Span> span = {}; // the machine does not know it
};

/// The one exception that the pipeline throws. The public interface turns it into a Diagnostic.
struct Error : std::exception {
  Error(ErrorKind errorKind, std::string text, std::optional<Span> place = {})
      : kind(errorKind), message(std::move(text)), span(place) {}

  const char* what() const noexcept override { return message.c_str(); }

  ErrorKind kind;
  std::string message;
  std::optional<Span> span;
  std::shared_ptr<const Source> source; // set only when `span` may lie in another input than the current one
  std::vector<std::string> notes;
  bool suspectsText = false; // the words made no sense here, so they may be damaged or in another dialect
  bool incomplete = false;   // more input could mend it
  bool unsupported = false;
  std::optional<std::string> caughtAs; // what a program's handler gets in place of the message
  std::vector<MarkedOperand> operands; // of the operator at `span`, which does not take their types
  std::vector<Edit> cure;              // in source order
  std::vector<Error> others;           // that the same run has found further on
  std::string unknownName;
};

[[noreturn]] void throwFormatted(ErrorKind kind, std::optional<Span> span, fmt::string_view format,
                                 fmt::format_args arguments);

template <class... Args>
[[noreturn]] void fail(ErrorKind kind, std::optional<Span> span, fmt::format_string<const Args&...> format,
                       const Args&... arguments) {
#if FMT_VERSION >= 100000
  throwFormatted(kind, span, format.get(), fmt::make_format_args(arguments...));
#else
  throwFormatted(kind, span, format, fmt::make_format_args(arguments...));
#endif
}

template <class... Args>
[[noreturn]] void syntaxError(Span span, fmt::format_string<const Args&...> format, const Args&... arguments) {
  fail(ErrorKind::Syntax, span, format, arguments...);
}

/// A syntax error whose message states the cure.
[[noreturn]] void curableError(Span span, std::string message, std::vector<Edit> cure);

/// The edits that put marks round a place.
inline std::vector<Edit> enclosing(Span place, std::string_view open, std::string_view close) {
  return {{{place.begin, place.begin}, std::string(open)}, {{place.end, place.end}, std::string(close)}};
}

/// Adds "; did you mean ...?" and its cure to an error whose place is the misspelled word. `likely` may be empty.
Error suggesting(std::string_view likely, Error error);

/// An error about words that made no sense. The front end will look for a likelier cause nearby.
[[noreturn]] void puzzled(ErrorKind kind, Span span, std::string message, std::string_view likely = {});

/// Has no place: the machine adds that of the running instruction.
template <class... Args>
[[noreturn]] void runtimeError(fmt::format_string<const Args&...> format, const Args&... arguments) {
  fail(ErrorKind::Runtime, {}, format, arguments...);
}

/// The error of an operator, spelled so, that does not take these operands.
Error operandError(ErrorKind kind, std::string_view spelling, std::vector<MarkedOperand> operands,
                   std::optional<Span> span = {});

/// A runtime error that a program's handler sees as `caughtAs`.
[[noreturn]] void raiseAs(std::string caughtAs, std::string message);

constexpr std::string_view divisionByZeroMessage = "division by zero";

/// Names a construct of the real language that lies outside polyexpr's scope.
[[noreturn]] void unsupported(ErrorKind kind, std::optional<Span> span, std::string_view construct);

constexpr std::string_view systemMemoryMessage =
    "the system's memory limit was reached; --max-memory and --max-source-size stop a run earlier";

enum class Limit : std::uint8_t { SourceSize, Nesting, NumberDigits, CallDepth, Memory, Time };

/// The message names the limit, its `value`, and the option that raises it.
[[noreturn]] void limitReached(Limit limit, double value, std::optional<Span> span = {});

} // namespace polyexpr
