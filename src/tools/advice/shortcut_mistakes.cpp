#include "tools/advice/likely_mistakes.h"

#include "base/text/letters.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"

#include <algorithm>

namespace polyexpr::advice {

// The prompt and the page expand a shortcut as it is typed, so one that is left was pasted or misspelled.
void findShortcutMistakes(const NearbyTokens& words, Position at, Cures& cures) {
  if (!words[at].text.starts_with('\\') || words.dialect.shortcuts.empty()) {
    return;
  }
  Position end = at + 1;
  while (words.touchesNext(end - 1) && end - at < 4 && !words[end].is("\\") && !words[end - 1].is(Word::Kind::Name)) {
    ++end;
  }
  const std::string_view typed = words.written(at, end).substr(1);
  const dialects::KeyboardShortcut* longest = nullptr;
  std::vector<std::string_view> known;
  for (const dialects::KeyboardShortcut& shortcut : words.dialect.shortcuts) {
    const std::string_view keys = known.emplace_back(shortcut.first);
    const bool fits = startsWithWord(keys) ? typed == keys : typed.starts_with(keys);
    longest = fits && (longest == nullptr || keys.size() > longest->first.size()) ? &shortcut : longest;
  }
  const std::string_view likely = longest != nullptr || !startsWithWord(typed) ? "" : closest(typed, known);
  if (longest != nullptr) {
    const Span place{words[at].span.begin,
                     words[at].span.begin + 1 + static_cast<std::uint32_t>(longest->first.size())};
    cures.push_back(
        {place,
         fmt::format("the shortcut '\\{}' is expanded only as it is typed, at the prompt or on the page; {}",
                     longest->first, offer(longest->second)),
         {{place, std::string(longest->second)}}});
    return;
  }
  const std::string fault = fmt::format("there is no shortcut {}", quote(words.written(at, end)));
  if (!likely.empty()) {
    const std::string_view token =
        std::ranges::find(words.dialect.shortcuts, likely, &dialects::KeyboardShortcut::first)->second;
    cures.push_back({words.span(at, end),
                     fmt::format("{}; did you mean '\\{}', for {}?", fault, likely, quote(token)),
                     {{words.span(at, end), std::string(token)}}});
  }
  cures.push_back({words.span(at, end), fault});
}

} // namespace polyexpr::advice
