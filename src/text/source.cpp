#include "text/source.h"

#include "text/decoder.h"
#include "text/unicode.h"

#include <algorithm>
#include <limits>

namespace polyexpr {

Source::Source(std::string name, std::string_view text, std::size_t firstLine)
    : name_(std::move(name)), text_(normalizeText(text)), firstLine_(firstLine) {}

void Source::validate(std::size_t maxBytes) const {
  maxBytes = std::min<std::size_t>(maxBytes, std::numeric_limits<std::int32_t>::max()); // spans have 32 bits
  if (text_.size() > maxBytes) {
    limitReached(Limit::SourceSize, static_cast<double>(maxBytes));
  }
  if (const std::size_t invalid = findInvalidUtf8(text_); invalid != std::string::npos) {
    const auto offset = static_cast<std::uint32_t>(invalid);
    fail(ErrorKind::Input, Span{offset, offset + 1},
         "the byte 0x{:02X} is not UTF-8; save the input as UTF-8, or name its encoding, as in --encoding windows-1252",
         static_cast<unsigned char>(text_[invalid]));
  }
}

Source::Position Source::position(std::uint32_t offset, std::optional<Position> earlier) const {
  Position at = earlier && earlier->offset <= offset ? *earlier : Position{firstLine_, 1, 0};
  for (; at.offset < offset; ++at.offset) {
    if (text_[at.offset] == '\n') {
      ++at.line;
      at.column = 1;
    } else if (!isContinuationByte(text_[at.offset])) {
      ++at.column;
    }
  }
  return at;
}

Span Source::lineAround(std::uint32_t offset, std::uint32_t reach) const {
  Span line{offset, offset};
  // Passing `reach` by up to three bytes keeps a character whole.
  const auto within = [&](std::uint32_t distance, std::uint32_t at) {
    return distance < reach || (distance < reach + 3 && isContinuationByte(text_[at]));
  };
  while (line.begin > 0 && text_[line.begin - 1] != '\n' && within(offset - line.begin, line.begin)) {
    --line.begin;
  }
  while (line.end < text_.size() && text_[line.end] != '\n' && within(line.end - offset, line.end)) {
    ++line.end;
  }
  return line;
}

Source::Position Source::locate(Diagnostic& diagnostic, Span span, std::optional<Position> earlier) const {
  constexpr std::uint32_t excerptReach = 100;
  const Position at = position(span.begin, earlier);
  diagnostic.file = name_;
  diagnostic.line = at.line;
  diagnostic.column = at.column;

  const Span line = lineAround(span.begin, excerptReach);
  const bool cutBefore = line.begin > 0 && text_[line.begin - 1] != '\n';
  const bool cutAfter = line.end < text_.size() && text_[line.end] != '\n';
  const std::string before = (cutBefore ? "..." : "") + printable(text({line.begin, span.begin}));
  diagnostic.excerpt = before + printable(text({span.begin, line.end})) + (cutAfter ? "..." : "");

  const std::uint32_t end = span.end + (span.size() > 0 && text().substr(span.end).starts_with("\uFE0F") ? 3 : 0);
  const std::size_t marked = displayWidth(printable(text({span.begin, std::min(end, line.end)})));
  diagnostic.caret = std::string(displayWidth(before), ' ') + "^" + std::string(marked, '~').erase(0, 1);
  return at;
}

Diagnostic diagnose(const Error& error, const Source* current) {
  Diagnostic diagnostic;
  diagnostic.kind = error.kind;
  diagnostic.message = error.message;
  diagnostic.notes = error.notes;
  diagnostic.incomplete = error.incomplete;
  diagnostic.unsupported = error.unsupported;
  const Source* source = error.source ? error.source.get() : current;
  if (source != nullptr) {
    diagnostic.file = source->name();
    if (error.span) {
      source->locate(diagnostic, *error.span);
    }
  }
  return diagnostic;
}

} // namespace polyexpr
