#include "dialects/file/spellings.h"

#include "base/text/error.h"
#include "base/text/letters.h"
#include "base/text/unicode.h"

#include <algorithm>

namespace polyexpr::dialects::file {
namespace {

constexpr char32_t keycap = 0x20E3;

/// What joins the parts of one emoji.
bool isEmojiGlue(char32_t codePoint) {
  return codePoint == zeroWidthJoiner || (codePoint >= 0xE0020 && codePoint <= 0xE007F);
}

/// Whether a digit in it could be the start of a number, as in `-1` or `2x`. One that goes on with a word cannot.
bool hasNumber(std::string_view text) {
  bool isInWord = false;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t codePoint = nextCodePoint(text, offset);
    const bool isDigitOfNumber = codePoint >= '0' && codePoint <= '9' && !isInWord;
    if (isDigitOfNumber && (offset == text.size() || firstCodePoint(text.substr(offset)) != keycap)) {
      return true;
    }
    isInWord = isWordCharacter(codePoint) && !isDigitOfNumber;
  }
  return false;
}

[[noreturn]] void rejectClash(std::string_view problem, const Spellings::Use& one, const Spellings::Use& other) {
  const bool blamesOne = !other.key.empty() || (one.key.empty() && one.span.begin >= other.span.begin);
  const Spellings::Use& blamed = blamesOne ? one : other;
  const std::string_view key = (blamesOne ? other : one).key;
  fail(ErrorKind::Input, blamed.span, "{}; give one of them another spelling{}", problem,
       key.empty() ? "" : fmt::format(", or change the default with the key {}", quote(key)));
}

/// The parser chooses a level by an operator's first word, and only then looks further.
bool differ(const Spellings::Phrase& one, const Spellings::Phrase& other) {
  if (one.level.size() > 0 && one.level == other.level) {
    return one.laterWords != other.laterWords;
  }
  return !one.laterWords.empty() && !other.laterWords.empty() && one.laterWords[0] != other.laterWords[0];
}

} // namespace

bool isWord(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    if (!isWordCharacter(nextCodePoint(text, offset))) {
      return false;
    }
  }
  return !text.empty() && !isDigit(text.front());
}

std::vector<std::string> partsOf(std::string_view text) {
  constexpr std::string_view space = " \t\r\n";
  std::vector<std::string> parts;
  for (text = trimmed(text, space); !text.empty(); text = trimmed(text.substr(parts.back().size()), space)) {
    parts.emplace_back(text.substr(0, text.find_first_of(space)));
  }
  return parts;
}

void requireSpelling(std::string_view spelling, Span span) {
  constexpr std::size_t longest = 64;
  const std::string token = withoutSelectors(spelling);
  if (token.empty()) {
    fail(ErrorKind::Input, span, "a spelling cannot be empty; write a word, symbols or an emoji");
  }
  if (token.size() > longest) {
    fail(ErrorKind::Input, span, "a spelling may have {} bytes; shorten this one", longest);
  }
  if (hasNumber(token)) {
    const bool isNumber = token.find_first_not_of("0123456789.") == std::string::npos;
    fail(ErrorKind::Input, span, "the spelling {} {} a number; write a word, symbols or an emoji", quote(spelling),
         isNumber ? "is" : "would take the digits of");
  }
  for (std::size_t offset = 0; offset < token.size();) {
    const bool isFirst = offset == 0;
    const char32_t codePoint = nextCodePoint(token, offset);
    if (codePoint <= ' ' || (isInvisible(codePoint) && (isFirst || !isEmojiGlue(codePoint)))) {
      fail(ErrorKind::Input, span, "the spelling {} has a space or an invisible character (U+{:04X}); remove it",
           quote(spelling), static_cast<std::uint32_t>(codePoint));
    }
  }
}

void Spellings::claim(std::string_view spelling, Position position, const Use& use, const Phrase& phrase) {
  requireSpelling(spelling, use.span);
  const std::string token = withoutSelectors(spelling);
  const auto followsOperand = [](Position one) { return one == Position::Operator || one == Position::Closer; };
  for (auto [next, end] = claims_.equal_range(token); next != end; ++next) {
    const Claim& earlier = next->second;
    const bool meets = (position == Position::Operand && earlier.position == position) ||
                       (position == Position::Operator && followsOperand(earlier.position)) ||
                       (earlier.position == Position::Operator && followsOperand(position));
    if (meets && !differ(phrase, earlier.phrase)) {
      rejectClash(fmt::format("{} is used twice {}: as {} and as {}", quote(spelling),
                              position == Position::Operand ? "where an operand starts" : "after an operand",
                              earlier.use.role, use.role),
                  use, earlier.use);
    }
  }
  claims_.emplace(token, Claim{position, use, phrase});
}

void Spellings::reserve(std::string_view mark, Mark kind, const Use& use) {
  requireSpelling(mark, use.span);
  if (isWordCharacter(firstCodePoint(mark))) {
    fail(ErrorKind::Input, use.span, "{} cannot start with a letter, as {} does; write symbols or an emoji", use.role,
         quote(mark));
  }
  if (const auto first = claims_.lower_bound(mark); first != claims_.end() && first->first.starts_with(mark)) {
    const Use& other = first->second.use;
    rejectClash(fmt::format("{}, {}, is hidden by {}, {}", other.role, quote(first->first), use.role, quote(mark)), use,
                other);
  }
  for (const auto& [other, otherKind, otherUse] : marks_) {
    const auto [shorter, longer] = mark.size() < other.size() ? std::pair(kind, otherKind) : std::pair(otherKind, kind);
    const bool longestWins = mark != other && shorter == Mark::LineComment && longer != Mark::Quote;
    if ((other.starts_with(mark) || mark.starts_with(other)) && !longestWins) {
      rejectClash(fmt::format("{}, {}, and {}, {}, start alike", otherUse.role, quote(other), use.role, quote(mark)),
                  use, otherUse);
    }
  }
  marks_.emplace_back(mark, kind, use);
}

void Spellings::requireUnused(std::string_view name, const Use& use) const {
  if (const auto found = claims_.find(name); found != claims_.end()) {
    rejectClash(fmt::format("{} is used twice: as {} and as {}", quote(name), found->second.use.role, use.role), use,
                found->second.use);
  }
}

std::vector<std::string> Spellings::tokens() const {
  std::vector<std::string> all;
  for (auto next = claims_.begin(); next != claims_.end(); next = claims_.upper_bound(next->first)) {
    all.push_back(next->first);
  }
  return all;
}

} // namespace polyexpr::dialects::file
