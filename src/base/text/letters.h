#pragma once

// What Unicode says of the letters in a program's strings. Bytes that are not UTF-8 are kept as they are.

#include <string>
#include <string_view>

namespace polyexpr {

char32_t lowerCase(char32_t codePoint);
char32_t upperCase(char32_t codePoint);
/// Without its accent or other mark.
char32_t baseLetter(char32_t codePoint);
std::string withEachLetter(std::string_view text, char32_t (*change)(char32_t));

/// The first character as a reader sees it, with its accents and whatever is joined to it.
std::string_view firstGrapheme(std::string_view text);

/// A letter, a digit, an accent or `_`.
bool isWordCharacter(char32_t codePoint);
/// These two pass over U+FE0F.
bool startsWithWord(std::string_view text);
bool endsWithWord(std::string_view text);
/// The bytes of the last code point.
std::string_view lastCharacter(std::string_view text);

/// A space within a line: neither a tab nor a line end.
bool isInlineSpace(char32_t codePoint);

} // namespace polyexpr
