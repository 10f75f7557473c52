#include "base/text/mistakes.h"

#include "base/text/decoder.h"
#include "base/text/error.h"
#include "base/text/unicode.h"

#include <algorithm>
#include <array>
#include <vector>

namespace polyexpr {
namespace {

struct NamedCharacter {
  char32_t codePoint;
  std::string_view name;
  std::string_view ascii;
};

constexpr std::array<NamedCharacter, 32> namedCharacters{{
    {0x201C, "a curly quote, left double quotation mark", "\""},
    {0x201D, "a curly quote, right double quotation mark", "\""},
    {0x201E, "a curly quote, double low quotation mark", "\""},
    {0x2018, "a curly quote, left single quotation mark", "\""},
    {0x2019, "a curly quote, right single quotation mark", "\""},
    {0x00AB, "a left angle quotation mark", "\""},
    {0x00BB, "a right angle quotation mark", "\""},
    {0x2212, "a minus sign", "-"},
    {0x2010, "a hyphen", "-"},
    {0x2011, "a non-breaking hyphen", "-"},
    {0x2013, "an en dash", "-"},
    {0x2014, "an em dash", "-"},
    {0x00D7, "a multiplication sign", "*"},
    {0x00B7, "a middle dot", "*"},
    {0x2217, "an asterisk operator", "*"},
    {0x00F7, "a division sign", "/"},
    {0x2215, "a division slash", "/"},
    {0x2264, "a less-than-or-equal sign", "<="},
    {0x2265, "a greater-than-or-equal sign", ">="},
    {0x2260, "a not-equal sign", "!="},
    {0x0000, "an invisible null character", ""},
    {0x000C, "an invisible form feed", ""},
    {0x001B, "an invisible escape character", ""},
    {0x00A0, "an invisible no-break space", ""},
    {0x00AD, "an invisible soft hyphen", ""},
    {0x200B, "an invisible zero width space", ""},
    {0x200C, "an invisible zero width non-joiner", ""},
    {0x200D, "an invisible zero width joiner", ""},
    {0x200E, "an invisible left-to-right mark", ""},
    {0x202E, "an invisible right-to-left override", ""},
    {0x2060, "an invisible word joiner", ""},
    {0xFEFF, "an invisible byte-order mark, or zero width no-break space", ""},
}};

/// The byte that `character` stands for in a code page. Readers map the page's unassigned bytes to C1 controls.
std::optional<char> byteOf(std::string_view character, Transcoder& toCodePage) {
  if (const char32_t codePoint = firstCodePoint(character); codePoint < 0xA0) {
    return static_cast<char>(codePoint);
  }
  std::string input(character);
  std::string byte;
  return toCodePage.convert(input, byte) && byte.size() == 1 ? std::optional(byte[0]) : std::nullopt;
}

/// Garbling makes three or four characters of one, all from the ranges that the code pages draw on.
bool mayBeGarbled(std::string_view text) {
  int run = 0;
  for (std::size_t offset = 0; offset < text.size() && run < 3;) {
    const char32_t codePoint = nextCodePoint(text, offset);
    run = (codePoint >= 0x80 && codePoint < 0x2600) || (codePoint >= 0xF8FF && codePoint <= 0xFB02) ? run + 1 : 0;
  }
  return run == 3;
}

std::optional<Garbling> findGarblingIn(std::string_view text, const char* encoding) {
  Transcoder toCodePage("UTF-8", encoding);
  std::string bytes;
  std::vector<std::size_t> starts;
  for (std::size_t offset = 0; offset < text.size();) {
    starts.push_back(offset);
    nextCodePoint(text, offset);
    bytes += byteOf(text.substr(starts.back(), offset - starts.back()), toCodePage).value_or('?');
  }
  starts.push_back(text.size());
  for (std::size_t offset = 0; offset < bytes.size();) {
    const std::size_t first = offset;
    const char32_t codePoint = nextCodePoint(bytes, offset);
    if (codePoint != invalidCodePoint && codePoint >= 0x2000) {
      return Garbling{std::string(text.substr(starts[first], starts[offset] - starts[first])),
                      bytes.substr(first, offset - first), encoding};
    }
  }
  return std::nullopt;
}

} // namespace

std::optional<Lookalike> identifyLookalike(char32_t codePoint) {
  const auto* named = std::ranges::find(namedCharacters, codePoint, &NamedCharacter::codePoint);
  if (named == namedCharacters.end() && !isInvisible(codePoint)) {
    return std::nullopt;
  }
  const NamedCharacter found =
      named != namedCharacters.end() ? *named : NamedCharacter{0, "an invisible character", ""};
  return Lookalike{fmt::format("{} (U+{:04X})", found.name, static_cast<std::uint32_t>(codePoint)), found.ascii};
}

std::optional<Garbling> findGarbling(std::string_view text) {
  if (!mayBeGarbled(text)) { // which saves loading the code pages
    return std::nullopt;
  }
  for (const char* encoding : {"Windows-1252", "Windows-1250", "Windows-1251", "Macintosh", "CP437"}) {
    try {
      if (auto garbling = findGarblingIn(text, encoding)) {
        return garbling;
      }
    } catch (const Error&) {
      continue; // this system's iconv lacks the code page
    }
  }
  return std::nullopt;
}

} // namespace polyexpr
