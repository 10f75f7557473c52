#include "translate/comments.h"

namespace polyexpr::translate {
namespace {

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\n") + 1);
}

} // namespace

std::string_view Comments::content(Span comment) const {
  std::string_view text = text_.substr(comment.begin, comment.size());
  if (text.starts_with(source_.openComment)) {
    text.remove_prefix(source_.openComment.size());
    text.remove_suffix(text.ends_with(source_.closeComment) ? source_.closeComment.size() : 0);
    return trimmed(text);
  }
  if (const std::string_view mark = source_.packageCommentMark; !mark.empty() && text.starts_with(mark)) {
    return trimmed(text.substr(mark.size(), text.size() - 2 * mark.size()));
  }
  const auto mark =
      std::ranges::find_if(source_.lineComments, [&](std::string_view one) { return text.starts_with(one); });
  return trimmed(text.substr(mark->size()));
}

int Comments::breaksBefore(std::uint32_t offset) const {
  const std::string_view before = text_.substr(0, offset);
  const std::size_t last = before.find_last_not_of(" \t\n");
  return last == std::string_view::npos
             ? 1
             : static_cast<int>(std::min<std::ptrdiff_t>(std::ranges::count(before.substr(last), '\n'), 2));
}

void Comments::writeBefore(std::uint32_t offset) {
  for (; !pending_.empty() && pending_.front().begin < offset; pending_ = pending_.subspan(1)) {
    const int breaks = breaksBefore(pending_.front().begin);
    if (breaks > 1) {
      out_.blankLine();
    }
    // Some dialects also end a line at these separators.
    const std::string lines = replaceAll(content(pending_.front()), {{"\u2028", "\n"}, {"\u2029", "\n"}});
    for (std::size_t start = 0; start <= lines.size();) {
      const std::size_t end = std::min(lines.find('\n', start), lines.size());
      const std::string_view words = trimmed(std::string_view(lines).substr(start, end - start));
      const std::string line = fmt::format("{}{}{}", out_.idioms.lineComments.front(), words.empty() ? "" : " ", words);
      breaks == 0 && start == 0 ? out_.append(line) : out_.line(line);
      start = end + 1;
    }
  }
  if (offset < text_.size() && breaksBefore(offset) > 1) {
    out_.blankLine();
  }
}

} // namespace polyexpr::translate
