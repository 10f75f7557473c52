#include "base/text/source.h"

#include "base/text/decoder.h"
#include "base/text/unicode.h"

#include <algorithm>
#include <limits>

namespace polyexpr {

namespace {

struct Columns {
  std::size_t first, count;
};

struct Label {
  Columns under;
  std::string_view text;
};

std::string caretLine(Columns place, std::span<const Label> labels) {
  std::string line;
  const auto underline = [&](Columns part) {
    line.resize(std::max(line.size(), part.first + std::max<std::size_t>(part.count, 1)), ' ');
    line.replace(part.first, part.count, part.count, '~');
  };
  for (const Label& label : labels) {
    underline(label.under);
  }
  underline(place);
  line[place.first] = '^';
  return line;
}

/// A label that would run into the next one drops to a line of its own.
std::string labelLines(std::span<const Label> labels) {
  std::string line;
  std::string dropped;
  for (const Label& label : labels) {
    const bool fits =
        &label == &labels.back() || label.under.first + displayWidth(label.text) < (&label)[1].under.first;
    line = padded(line, label.under.first) + (fits ? printable(label.text) : "|");
    dropped += fits ? "" : std::string(label.under.first, ' ') + printable(label.text) + "\n";
  }
  return labels.empty() ? "" : line + "\n" + dropped;
}

} // namespace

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
         "the byte 0x{:02X} is not UTF-8; save the input as UTF-8, or name its encoding, as in --encoding {}",
         static_cast<unsigned char>(text_[invalid]),
         text_.find('\0') != std::string::npos ? "UTF-16LE" : "windows-1252");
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

SourceRange Source::range(Span span) const {
  const Position begin = position(span.begin);
  const Position end = position(span.end, begin);
  return {begin.line, begin.column, end.line, end.column};
}

std::vector<SourceRange> Source::ranges(std::span<const Span> spans) const {
  std::vector<std::pair<std::uint32_t, std::size_t>> ends; // an offset, and twice the span's number, plus 1 for its end
  for (std::size_t index = 0; index < spans.size(); ++index) {
    ends.emplace_back(spans[index].begin, 2 * index);
    ends.emplace_back(spans[index].end, 2 * index + 1);
  }
  std::ranges::sort(ends);
  std::vector<SourceRange> places(spans.size());
  std::optional<Position> at;
  for (const auto& [offset, which] : ends) {
    at = position(offset, at);
    SourceRange& place = places[which / 2];
    (which % 2 == 0 ? place.line : place.endLine) = at->line;
    (which % 2 == 0 ? place.column : place.endColumn) = at->column;
  }
  return places;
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

Source::Position Source::locate(Diagnostic& diagnostic, Span span, std::optional<Position> earlier,
                                std::span<const MarkedOperand> operands) const {
  constexpr std::uint32_t excerptReach = 100;
  const Position at = position(span.begin, earlier);
  diagnostic.file = name_;
  diagnostic.line = at.line;
  diagnostic.column = at.column;

  const Span line = lineAround(span.begin, excerptReach);
  const bool cutBefore = line.begin > 0 && text_[line.begin - 1] != '\n';
  const bool cutAfter = line.end < text_.size() && text_[line.end] != '\n';
  const auto shownUpTo = [&](std::uint32_t end) {
    return (cutBefore ? "..." : "") + printable(text({line.begin, end}));
  };
  diagnostic.excerpt = shownUpTo(line.end) + (cutAfter ? "..." : "");

  const auto columnsOf = [&](Span part) {
    part.end += part.size() > 0 && text().substr(part.end).starts_with("\uFE0F") ? 3 : 0;
    part = {std::max(part.begin, line.begin), std::min(part.end, line.end)};
    return Columns{displayWidth(shownUpTo(part.begin)), displayWidth(printable(text(part)))};
  };
  std::vector<Label> labels;
  for (const auto& [type, shape, place] : operands) {
    if (!place) {
      continue;
    }
    const SourceRange where = diagnostic.operands.emplace_back(Diagnostic::Operand{range(*place), type}).place;
    if (place->begin < line.end && place->end > line.begin) {
      labels.push_back({columnsOf(*place), type});
    } else {
      diagnostic.notes.insert(diagnostic.notes.begin(),
                              fmt::format("the operand at {}:{} is {}", where.line, where.column, type));
    }
  }
  diagnostic.caret = caretLine(columnsOf(span), labels);
  diagnostic.labels = labelLines(labels);
  return at;
}

Diagnostic diagnose(const Error& error, const Source* current) {
  Diagnostic diagnostic;
  diagnostic.kind = error.kind;
  diagnostic.message = error.message;
  diagnostic.notes = error.notes;
  diagnostic.incomplete = error.incomplete;
  diagnostic.unsupported = error.unsupported;
  diagnostic.unknownName = error.unknownName;
  const Source* source = error.source ? error.source.get() : current;
  if (source != nullptr) {
    diagnostic.file = source->name();
    if (error.span) {
      const Source::Position start = source->locate(diagnostic, *error.span, {}, error.operands);
      const Source::Position end = source->position(error.span->end, start);
      diagnostic.endLine = end.line;
      diagnostic.endColumn = end.column;
    }
    for (const Edit& edit : error.cure) {
      diagnostic.cure.push_back({source->range(edit.span), edit.text});
    }
  }
  for (const Error& other : error.others) {
    diagnostic.others.push_back(diagnose(other, source));
  }
  return diagnostic;
}

} // namespace polyexpr
