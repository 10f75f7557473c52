#include "translate/read/comments.h"

#include "base/text/unicode.h"

namespace polyexpr::translate {
namespace {

constexpr std::string_view space = " \t\n";

} // namespace

Comments::Comments(const ir::Tree& tree, Program& program)
    : text_(tree.source->text()), pending_(tree.comments.begin(), tree.comments.end()), program_(program) {
  const std::string_view mark = program.source.notation.documentationMark;
  if (!mark.empty() && text_.find(mark) != std::string_view::npos) {
    for (const parse::Token& token : program.source.syntax.grammar().tokenize(text_)) {
      if (token.text.starts_with(mark)) {
        pending_.insert(token.span);
      }
    }
  }
}

void Comments::drop(std::string_view text) {
  std::erase_if(pending_, [&](Span comment) { return text_.substr(comment.begin, comment.size()) == text; });
}

std::string_view Comments::content(Span comment) const {
  const Notation& notation = program_.source.notation;
  std::string_view text = text_.substr(comment.begin, comment.size());
  if (notation.opensBlockComment(text)) {
    text.remove_prefix(notation.openComment.size());
    text.remove_suffix(text.ends_with(notation.closeComment) ? notation.closeComment.size() : 0);
    return trimmed(text, space);
  }
  for (const std::string_view mark : {notation.documentationMark, notation.packageCommentMark}) {
    if (!mark.empty() && text.starts_with(mark)) {
      return trimmed(text.substr(mark.size(), text.size() - 2 * mark.size()), space);
    }
  }
  const auto mark = std::ranges::find_if(notation.lineComments, [&](auto one) { return text.starts_with(one); });
  return trimmed(text.substr(mark != notation.lineComments.end() ? mark->size() : 0), space); // none for `#!`
}

int Comments::breaksBefore(std::uint32_t offset) const {
  const std::string_view before = text_.substr(0, offset);
  const std::size_t last = before.find_last_not_of(space);
  return last == std::string_view::npos
             ? 1
             : static_cast<int>(std::min<std::ptrdiff_t>(std::ranges::count(before.substr(last), '\n'), 2));
}

void Comments::write(Span comment, Nodes& lines) const {
  const int breaks = breaksBefore(comment.begin);
  if (breaks > 1) {
    lines.push_back(program_.make(Tag::Comment));
  }
  // Some dialects also end a line at these separators.
  const std::string text = replaceAll(content(comment), {{"\u2028", "\n"}, {"\u2029", "\n"}});
  for (const std::string_view line : partsOf(text, '\n')) {
    lines.push_back(program_.make(Tag::Comment, {}, " " + std::string(trimmed(line))));
    if (breaks == 0 && line.data() == text.data()) {
      lines.back()->flags = Flag::Trailing;
    }
  }
}

void Comments::takeBefore(std::uint32_t offset, Nodes& lines) {
  std::uint32_t start = offset;
  for (auto next = pending_.lower_bound({offset, offset}); next != pending_.begin();) {
    const Span earlier = *--next;
    if (earlier.end > start || text_.find_first_not_of(space, earlier.end) < start) {
      break;
    }
    start = earlier.begin;
  }
  const auto documenting = pending_.lower_bound({offset, offset});
  const bool isDocumented = documenting != pending_.end() && documenting->begin == offset;
  takeWithin({start, offset + (isDocumented ? 1 : 0)}, lines);
  if (!isDocumented && offset < text_.size() && breaksBefore(offset) > 1) {
    lines.push_back(program_.make(Tag::Comment));
  }
}

void Comments::takeHeading(Nodes& lines) {
  std::uint32_t end = 0;
  for (auto next = pending_.begin(); next != pending_.end() && text_.find_first_not_of(space, end) >= next->begin &&
                                     (end == 0 || breaksBefore(next->begin) < 2);
       ++next) {
    end = next->end;
  }
  takeWithin({0, end}, lines);
  std::ranges::for_each(lines, [](Node* line) { line->flags |= Flag::Heading; });
}

void Comments::takeWithin(Span span, Nodes& lines) {
  for (auto next = pending_.lower_bound({span.begin, span.begin}); next != pending_.end() && next->begin < span.end;) {
    write(*next, lines);
    next = pending_.erase(next);
  }
}

} // namespace polyexpr::translate
