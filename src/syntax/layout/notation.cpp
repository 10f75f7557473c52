#include "syntax/layout/notation.h"

#include "base/text/unicode.h"

namespace polyexpr::layout {

std::string fill(std::string_view pattern, std::initializer_list<std::string_view> parts) {
  std::string text;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    if (pattern[at] == '$' && at + 1 < pattern.size() && isDigit(pattern[at + 1])) {
      text += parts.begin()[pattern[++at] - '0'];
    } else {
      text += pattern[at];
    }
  }
  return text;
}

std::string quoteWith(std::string_view mark, std::string_view text, Replacements escapes) {
  return fmt::format("{0}{1}{0}", mark, replaceAll(text, escapes));
}

} // namespace polyexpr::layout
