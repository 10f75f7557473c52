#include "base/text/error.h"

#include "base/text/suggest.h"

#include "base/text/unicode.h"

#include <array>

namespace polyexpr {

void throwFormatted(ErrorKind kind, std::optional<Span> span, fmt::string_view format, fmt::format_args arguments) {
  throw Error(kind, fmt::vformat(format, arguments), span);
}

void curableError(Span span, std::string message, std::vector<Edit> cure) {
  Error error(ErrorKind::Syntax, std::move(message), span);
  error.cure = std::move(cure);
  throw std::move(error);
}

Error suggesting(std::string_view likely, Error error) {
  error.message += didYouMean(likely);
  if (!likely.empty() && error.span) {
    error.cure = {{*error.span, std::string(likely)}};
  }
  return error;
}

void puzzled(ErrorKind kind, Span span, std::string message, std::string_view likely) {
  Error error = suggesting(likely, {kind, std::move(message), span});
  error.suspectsText = true;
  throw std::move(error);
}

Error operandError(ErrorKind kind, std::string_view spelling, std::vector<MarkedOperand> operands,
                   std::optional<Span> span) {
  Error error(kind, fmt::format("cannot apply {} to {}", quote(spelling), operands.front().type), span);
  error.message += operands.size() > 1 ? " and " + operands.back().type : "";
  error.operands = std::move(operands);
  return error;
}

void raiseAs(std::string caughtAs, std::string message) {
  Error error(ErrorKind::Runtime, std::move(message));
  error.caughtAs = std::move(caughtAs);
  throw std::move(error);
}

void unsupported(ErrorKind kind, std::optional<Span> span, std::string_view construct) {
  Error error(
      kind, fmt::format("unsupported: {} lies outside the part of the language that polyexpr covers", construct), span);
  error.unsupported = true;
  throw std::move(error);
}

void limitReached(Limit limit, double value, std::optional<Span> span) {
  struct Wording {
    std::string_view name, unit, option;
  };
  static constexpr std::array<Wording, 6> wordings{{
      {"source size", "bytes", "--max-source-size"},
      {"nesting", "levels", "--max-nesting"},
      {"number size", "digits", "--max-digits"},
      {"call depth", "calls", "--max-call-depth"},
      {"memory", "bytes", "--max-memory"},
      {"time", "s", "--timeout"},
  }};
  const Wording& wording = wordings.at(static_cast<std::size_t>(limit));
  fail(ErrorKind::Limit, span, "the {} limit of {} {} was reached; {} raises it", wording.name, value, wording.unit,
       wording.option);
}

} // namespace polyexpr
