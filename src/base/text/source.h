#pragma once

#include "base/text/error.h"
#include "base/text/span.h"
#include "polyexpr/diagnostic.h"

#include <span>
#include <string>
#include <string_view>

namespace polyexpr {

/// One input: text with LF line ends and no byte-order mark, and the name that messages call it by.
class Source {
public:
  struct Position {
    std::size_t line;
    std::size_t column;
    std::uint32_t offset;
  };

  /// `firstLine` is the number of the first line, for an input that is one line of a larger file.
  Source(std::string name, std::string_view text, std::size_t firstLine = 1);

  const std::string& name() const { return name_; }
  std::string_view text() const { return text_; }
  std::string_view text(Span span) const { return text().substr(span.begin, span.size()); }

  /// Throws unless the text is UTF-8 of at most `maxBytes`.
  void validate(std::size_t maxBytes) const;

  /// Counts on from `earlier` if given, so that a long list of places in source order costs one pass.
  Position position(std::uint32_t offset, std::optional<Position> earlier = {}) const;

  SourceRange range(Span span) const;
  /// In one pass over the text, however the spans nest.
  std::vector<SourceRange> ranges(std::span<const Span> spans) const;

  /// The line that holds `offset`, cut at `reach` bytes to either side.
  Span lineAround(std::uint32_t offset, std::uint32_t reach) const;

  /// Fills in the start, excerpt and caret of a diagnostic.
  Position locate(Diagnostic& diagnostic, Span span, std::optional<Position> earlier = {},
                  std::span<const MarkedOperand> operands = {}) const;

private:
  std::string name_;
  std::string text_;
  std::size_t firstLine_;
};

/// `current` is the input that the error's span refers to, unless the error names another.
Diagnostic diagnose(const Error& error, const Source* current);

} // namespace polyexpr
