#include "syntax/layout/notation.h"

#include "base/text/unicode.h"

namespace polyexpr::layout {

std::string fillWith(std::string_view pattern, const std::function<void(std::string&, std::size_t, bool)>& append) {
  std::string text;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    if ((pattern[at] == '$' || pattern[at] == '%') && at + 1 < pattern.size() && isDigit(pattern[at + 1])) {
      append(text, static_cast<std::size_t>(pattern[at + 1] - '0'), pattern[at] == '%');
      ++at;
    } else {
      text += pattern[at];
    }
  }
  return text;
}

std::string fill(std::string_view pattern, std::initializer_list<std::string_view> parts) {
  return fillWith(pattern, [&](std::string& text, std::size_t part, bool isTight) {
    if (isTight) {
      text += fmt::format("%{}", part);
    } else {
      text += parts.begin()[part];
    }
  });
}

std::string quoteWith(std::string_view mark, std::string_view text, Replacements escapes) {
  return fmt::format("{0}{1}{0}", mark, replaceAll(text, escapes));
}

} // namespace polyexpr::layout
