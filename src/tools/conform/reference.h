#pragma once

#include "polyexpr/conform.h"
#include "tools/pipeline/workspace.h"

#include <unordered_map>

namespace polyexpr::conform {

/// polyexpr itself, as the implementation under test or as the judge of another. For one dialect and mode.
class Reference {
public:
  struct Verdict {
    Expectation result;
    Outcome outcome;
    bool isUndefinedUpstream = false;

    /// False if a limit was reached, or something that polyexpr does not cover.
    bool isResult() const {
      return !outcome.error || (outcome.error->kind != ErrorKind::Limit && !outcome.error->unsupported);
    }
  };

  enum class Messages : std::uint8_t { WithAdvice, Plain };

  explicit Reference(Options options, Messages messages = Messages::WithAdvice);

  Verdict run(std::string_view source, bool isSnippet);
  /// The outcome of a snippet, which is not run again if it was lately. It is valid until the next call.
  const Outcome& recall(const std::string& snippet);
  /// As `run` for a program, and also finds out whether upstream is undefined on the source.
  Verdict audit(std::string_view source);
  Verdict parenthesize(std::string_view source, bool isSnippet);
  /// Whether the source passes every check that comes before running it.
  bool compiles(std::string_view source, bool isSnippet);
  /// Nothing if the source does not parse.
  std::optional<ir::Tree> parse(std::string_view source, bool isSnippet, parse::Audit* audit = nullptr);

  const pipeline::FrontEnd& frontEnd() const { return workspace_.frontEnd; }

private:
  pipeline::SourcePointer sourceOf(std::string_view text, bool isSnippet) const;

  pipeline::Workspace workspace_;
  std::unordered_map<std::string, Outcome> recent_;
};

bool isTimeout(const Diagnostic& error);

} // namespace polyexpr::conform
