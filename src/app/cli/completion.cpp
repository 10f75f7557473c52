#include "app/cli/completion.h"

#include "base/text/unicode.h"

#include <algorithm>

namespace polyexpr::cli {
namespace {

bool isLetter(unsigned char byte) { return std::isalnum(byte) != 0 || byte == '_'; }

/// With the colons of a name such as std::math::abs.
std::string_view lastWord(std::string_view text) {
  std::size_t start = text.size();
  while (start > 0 && (isLetter(text[start - 1]) || text[start - 1] == ':')) {
    --start;
  }
  const std::string_view word = text.substr(start);
  return word.find("::") != std::string_view::npos ? word : word.substr(word.rfind(':') + 1);
}

/// The emoji of a method's name, without the mark of its mood, which a call has at its end.
std::string withoutMood(const std::string& name) {
  constexpr std::size_t markBytes = 3;
  return name.ends_with("❗") || name.ends_with("❓") || name.ends_with("➡") ? name.substr(0, name.size() - markBytes)
                                                                           : "";
}

/// An emoji is hard to type, so it is also found by the start of its meaning: "squ" gives ⛷.
bool standsFor(std::string_view word, const FunctionInfo& method) {
  return !word.empty() && asciiLower(method.meaning).starts_with(asciiLower(word));
}

} // namespace

LineEditor::Completion completeName(std::string_view before, std::vector<std::string> names,
                                    std::span<const FunctionInfo> library) {
  const std::string_view word = lastWord(before);
  const std::string_view rest = before.substr(0, before.size() - word.size());
  const bool isMember = rest.ends_with('.');
  const std::string_view owner = isMember ? lastWord(rest.substr(0, rest.size() - 1)) : "";
  const bool isModule = std::ranges::any_of(
      library, [&](const FunctionInfo& one) { return !one.isMethod && !owner.empty() && one.owner == owner; });

  std::vector<std::string> words = isMember ? std::vector<std::string>{} : std::move(names);
  std::vector<std::string> byMeaning;
  for (const FunctionInfo& function : library) {
    if (function.signature.empty()) {
      continue;
    }
    if (const std::string emoji = withoutMood(function.name); !emoji.empty()) {
      (standsFor(word, function) ? byMeaning : words).push_back(emoji);
    } else if (isMember && (isModule ? function.owner == owner : function.isMethod)) {
      words.push_back(function.name);
    }
  }
  std::erase_if(words, [&](const std::string& one) { return !one.starts_with(word); });
  if (words.empty()) {
    words = std::move(byMeaning);
  }
  std::ranges::sort(words);
  words.erase(std::unique(words.begin(), words.end()), words.end());
  return {word.size(), std::move(words)};
}

} // namespace polyexpr::cli
