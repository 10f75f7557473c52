#include "base/text/letters.h"

#include "base/text/unicode.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>

namespace polyexpr {
namespace {

utf8proc_int32_t known(char32_t codePoint) {
  return codePoint == invalidCodePoint ? 0xFFFD : static_cast<utf8proc_int32_t>(codePoint);
}

} // namespace

char32_t lowerCase(char32_t codePoint) { return static_cast<char32_t>(utf8proc_tolower(known(codePoint))); }

char32_t upperCase(char32_t codePoint) {
  // Unicode gives the sharp s no single capital, though utf8proc does.
  return codePoint == U'ß' ? codePoint : static_cast<char32_t>(utf8proc_toupper(known(codePoint)));
}

char32_t baseLetter(char32_t codePoint) {
  std::array<utf8proc_int32_t, 8> parts{};
  int boundary = 0;
  const utf8proc_ssize_t count = utf8proc_decompose_char(static_cast<utf8proc_int32_t>(codePoint), parts.data(),
                                                         parts.size(), UTF8PROC_DECOMPOSE, &boundary);
  return count > 0 ? static_cast<char32_t>(parts.front()) : codePoint;
}

std::string withEachLetter(std::string_view text, char32_t (*change)(char32_t)) {
  std::string changed;
  for (std::size_t offset = 0; offset < text.size();) {
    if (const char32_t codePoint = nextCodePoint(text, offset); codePoint != invalidCodePoint) {
      appendCodePoint(changed, change(codePoint));
    } else {
      changed += text[offset - 1];
    }
  }
  return changed;
}

std::string_view firstGrapheme(std::string_view text) {
  std::size_t end = 0;
  utf8proc_int32_t state = 0;
  utf8proc_int32_t last = text.empty() ? 0 : known(nextCodePoint(text, end));
  for (std::size_t next = end; next < text.size(); end = next) {
    const utf8proc_int32_t following = known(nextCodePoint(text, next));
    if (utf8proc_grapheme_break_stateful(last, following, &state)) {
      break;
    }
    last = following;
  }
  return text.substr(0, end);
}

bool isWordCharacter(char32_t codePoint) {
  constexpr std::array categories{UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_LL, UTF8PROC_CATEGORY_LT,
                                  UTF8PROC_CATEGORY_LM, UTF8PROC_CATEGORY_LO, UTF8PROC_CATEGORY_MN,
                                  UTF8PROC_CATEGORY_MC, UTF8PROC_CATEGORY_ND};
  return codePoint == '_' || std::ranges::count(categories, utf8proc_category(known(codePoint))) != 0;
}

bool startsWithWord(std::string_view text) { return !text.empty() && isWordCharacter(firstCodePoint(text)); }

bool endsWithWord(std::string_view text) { return startsWithWord(lastCharacter(withoutSelectors(text))); }

std::string_view lastCharacter(std::string_view text) {
  const auto start = std::find_if_not(text.rbegin(), text.rend(), isContinuationByte);
  return text.substr(start == text.rend() ? 0 : static_cast<std::size_t>(text.rend() - start) - 1);
}

bool isInlineSpace(char32_t codePoint) {
  return utf8proc_get_property(known(codePoint))->bidi_class == UTF8PROC_BIDI_CLASS_WS;
}

} // namespace polyexpr
