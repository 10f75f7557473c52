#include "base/text/unicode.h"

#include "base/text/letters.h"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>

namespace polyexpr {
namespace {

utf8proc_category_t categoryOf(char32_t codePoint) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(codePoint));
}

bool steersTerminal(char32_t codePoint) {
  const bool setsDirection =
      (codePoint >= 0x202A && codePoint <= 0x202E) || (codePoint >= 0x2066 && codePoint <= 0x2069);
  const utf8proc_category_t category = categoryOf(codePoint);
  return setsDirection || category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_ZL ||
         category == UTF8PROC_CATEGORY_ZP;
}

} // namespace

char32_t nextCodePoint(std::string_view text, std::size_t& offset) {
  utf8proc_int32_t codePoint = 0;
  const utf8proc_ssize_t length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data() + offset),
                                                   static_cast<utf8proc_ssize_t>(text.size() - offset), &codePoint);
  offset += length > 0 ? static_cast<std::size_t>(length) : 1;
  return length > 0 ? static_cast<char32_t>(codePoint) : invalidCodePoint;
}

char32_t firstCodePoint(std::string_view text) {
  std::size_t offset = 0;
  return nextCodePoint(text, offset);
}

void appendCodePoint(std::string& text, char32_t codePoint) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const utf8proc_ssize_t length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(codePoint), bytes.data());
  text.append(bytes.begin(), bytes.begin() + length);
}

std::size_t countCodePoints(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, isContinuationByte));
}

std::size_t findInvalidUtf8(std::string_view text) {
  const auto afterAscii = [&](std::size_t offset) -> std::size_t {
    return std::find_if(text.begin() + offset, text.end(), [](unsigned char byte) { return byte >= 0x80; }) -
           text.begin();
  };
  for (std::size_t offset = afterAscii(0); offset < text.size(); offset = afterAscii(offset)) {
    const std::size_t start = offset;
    if (nextCodePoint(text, offset) == invalidCodePoint) {
      return start;
    }
  }
  return std::string_view::npos;
}

char32_t surrogateAt(std::string_view text) {
  if (text.size() < 3 || text[0] != '\xED' || !isContinuationByte(text[1]) || !isContinuationByte(text[2])) {
    return 0;
  }
  const char32_t codePoint = 0xD000U | (text[1] & 0x3FU) << 6U | (text[2] & 0x3FU);
  return codePoint >= 0xD800 ? codePoint : 0;
}

bool isSkinTone(char32_t codePoint) { return codePoint >= 0x1F3FB && codePoint <= 0x1F3FF; }

bool isInvisible(char32_t codePoint) {
  const utf8proc_category_t category = categoryOf(codePoint);
  return codePoint != ' ' &&
         (steersTerminal(codePoint) || category == UTF8PROC_CATEGORY_CF || category == UTF8PROC_CATEGORY_ZS ||
          codePoint == emojiSelector || codePoint == textSelector);
}

bool continuesEmoji(std::string_view text, std::size_t offset) {
  const char32_t codePoint = firstCodePoint(text.substr(offset));
  if (offset == 0 || (codePoint != emojiSelector && codePoint != zeroWidthJoiner)) {
    return false;
  }
  const char32_t before = firstCodePoint(lastCharacter(text.substr(0, offset)));
  return before >= 0x2000 &&
         (before == emojiSelector ? codePoint == zeroWidthJoiner : categoryOf(before) != UTF8PROC_CATEGORY_LO);
}

std::size_t displayWidth(std::string_view text) {
  std::size_t total = 0;
  std::size_t last = 0; // width of the character that a selector, skin tone or joiner would attach to
  bool joined = false;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t codePoint = nextCodePoint(text, offset);
    if (codePoint == emojiSelector || (isSkinTone(codePoint) && last != 0)) {
      total += last == 1 ? 1 : 0;
      last = last == 0 ? 0 : 2;
    } else if (codePoint != zeroWidthJoiner && !(joined && last == 2 && codePoint >= 0x2000)) {
      last = static_cast<std::size_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(codePoint)));
      total += last;
    }
    joined = codePoint == zeroWidthJoiner;
  }
  return total;
}

std::string padded(std::string_view text, std::size_t width) {
  return std::string(text).append(width - std::min(width, displayWidth(text)), ' ');
}

std::string printable(std::string_view text) {
  std::string shown;
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t start = offset;
    const char32_t codePoint = nextCodePoint(text, offset);
    if (codePoint == invalidCodePoint) {
      shown += fmt::format("<{:02X}>", static_cast<unsigned char>(text[start]));
    } else if (codePoint == '\t') {
      shown += ' ';
    } else if (codePoint == '\n') {
      shown += "\\n";
    } else if (steersTerminal(codePoint)) {
      shown += fmt::format("<U+{:04X}>", static_cast<std::uint32_t>(codePoint));
    } else {
      shown += text.substr(start, offset - start);
    }
  }
  return shown;
}

std::string abbreviated(std::string_view text, std::size_t limit) {
  std::size_t offset = 0;
  for (std::size_t count = 0; count < limit && offset < text.size(); ++count) {
    nextCodePoint(text, offset);
  }
  return printable(text.substr(0, offset)) + (offset < text.size() ? "..." : "");
}

std::string quote(std::string_view text) { return "'" + abbreviated(text) + "'"; }

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

std::string_view trimmed(std::string_view text, std::string_view bytes) {
  // The string's own searches call memchr for each byte, which shows over the cells of a large file.
  const auto isDropped = [&](char byte) { return std::ranges::find(bytes, byte) != bytes.end(); };
  while (!text.empty() && isDropped(text.front())) {
    text.remove_prefix(1);
  }
  while (!text.empty() && isDropped(text.back())) {
    text.remove_suffix(1);
  }
  return text;
}

std::vector<std::string_view> partsOf(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t start = 0, end = 0; start <= text.size(); start = end + 1) {
    end = std::min(text.find(separator, start), text.size());
    parts.push_back(text.substr(start, end - start));
  }
  return parts;
}

std::string withoutSelectors(std::string_view text) {
  constexpr std::string_view selector = "\uFE0F";
  std::string plain;
  for (std::size_t at = text.find(selector); at != std::string_view::npos; at = text.find(selector)) {
    plain += text.substr(0, at);
    text.remove_prefix(at + selector.size());
  }
  return plain += text;
}

std::string asciiLower(std::string_view text) {
  std::string lower(text);
  for (char& character : lower) {
    character = character >= 'A' && character <= 'Z' ? static_cast<char>(character - 'A' + 'a') : character;
  }
  return lower;
}

} // namespace polyexpr
