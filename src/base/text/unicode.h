#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace polyexpr {

constexpr char32_t invalidCodePoint = 0xFFFFFFFF;
constexpr char32_t emojiSelector = 0xFE0F;
constexpr char32_t textSelector = 0xFE0E;
constexpr char32_t zeroWidthJoiner = 0x200D;

/// Reads the code point at `offset` and moves past it. A byte that is not UTF-8 gives `invalidCodePoint`.
char32_t nextCodePoint(std::string_view text, std::size_t& offset);
char32_t firstCodePoint(std::string_view text);
void appendCodePoint(std::string& text, char32_t codePoint);
std::size_t countCodePoints(std::string_view text);

/// The offset of the first byte that is not UTF-8, or `npos`.
std::size_t findInvalidUtf8(std::string_view text);

/// The surrogate that `text` starts with, written as if it were a character; otherwise 0.
char32_t surrogateAt(std::string_view text);

bool isSkinTone(char32_t codePoint);
inline bool isDigit(char character) { return character >= '0' && character <= '9'; }
inline bool isContinuationByte(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

/// True for a character that shows nothing of itself: a control, format or space character other than ASCII space.
bool isInvisible(char32_t codePoint);

/// Whether a selector or a joiner stands at `offset`, and belongs to an emoji before it.
bool continuesEmoji(std::string_view text, std::size_t offset);

/// Terminal columns. An emoji takes two, with whatever is joined to it.
std::size_t displayWidth(std::string_view text);

/// `text` followed by spaces up to `width` columns.
std::string padded(std::string_view text, std::size_t width);

/// Replaces what a terminal would act on (controls, direction marks, broken UTF-8) by something that it shows.
std::string printable(std::string_view text);

/// Printable, and cut after `limit` code points.
std::string abbreviated(std::string_view text, std::size_t limit = 40);

/// Abbreviated and in single quotes, for a message.
std::string quote(std::string_view text);
/// "1 file", "2 files".
std::string counted(std::size_t count, std::string_view noun);

/// Without those bytes at its ends.
std::string_view trimmed(std::string_view text, std::string_view bytes = " \t");
/// The parts between the separators, empty ones too, so there is always at least one.
std::vector<std::string_view> partsOf(std::string_view text, char separator);
/// Without a `+` or `-` at its start.
inline std::string_view withoutSign(std::string_view text) {
  return text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
}
std::string withoutSelectors(std::string_view text);
std::string asciiLower(std::string_view text);

} // namespace polyexpr
