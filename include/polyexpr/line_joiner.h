#pragma once

// A prompt gets lines, and must run statements. A statement may go on in the next line even where it could have ended.

#include "polyexpr/options.h"

#include <memory>
#include <vector>

namespace polyexpr {

/// Cuts lines into the inputs for `Session::evaluate`, so that each statement is read as it would be in a file.
/// An expression without a terminator is an input of its own, unless the next lines can only be its rest.
class LineJoiner {
public:
  /// Why no line is there to be added.
  enum class Pause : std::uint8_t {
    Stream, // a writer is slow, or waits for a result: an `if` goes on waiting for its `else`
    Typing, // a person has entered the line: whatever can run, or can no longer be mended, is given
    End,    // everything is given, finished or not
  };

  /// Fails for an unknown dialect.
  static Result<LineJoiner> open(const Options& options);

  LineJoiner(LineJoiner&&) noexcept;
  LineJoiner& operator=(LineJoiner&&) noexcept;
  ~LineJoiner();

  struct Ready {
    std::vector<std::string> inputs; // in order
    /// Set if time or memory ran out in reading the statement after these, which is dropped.
    std::optional<Diagnostic> error;
  };

  /// `line` has no line end.
  Ready add(std::string_view line);
  Ready pause(Pause reason);

  /// Whether the lines so far end in the middle of a statement.
  bool isOpen() const;

private:
  struct State;
  explicit LineJoiner(std::unique_ptr<State> state);
  std::unique_ptr<State> state_;
};

} // namespace polyexpr
