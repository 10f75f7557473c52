#include "base/text/collation.h"

#include "base/text/letters.h"
#include "base/text/unicode.h"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

namespace polyexpr {
namespace {

std::string mapped(std::string_view text, int options) {
  utf8proc_uint8_t* result = nullptr;
  const utf8proc_ssize_t size = utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text),
                                             &result, static_cast<utf8proc_option_t>(options));
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(result, std::free);
  return size < 0 ? std::string(text) : std::string(result, result + size);
}

std::string keyOf(std::string_view name, bool (*isSpace)(char32_t)) {
  const std::string folded = mapped(name, UTF8PROC_CASEFOLD | UTF8PROC_COMPOSE);
  std::string key;
  bool isAfterSpace = false;
  for (std::size_t start = 0, end = 0; start < folded.size(); start = end) {
    const bool separates = isSpace(nextCodePoint(folded, end));
    if (!separates) {
      key.append(isAfterSpace && !key.empty() ? "_" : "").append(folded, start, end - start);
    }
    isAfterSpace = separates;
  }
  return key;
}

} // namespace

// In UTF-16 the characters past U+FFFF, whose UTF-8 starts with F0 or more, come before those from U+E000 on.
int compareAsUtf16(std::string_view left, std::string_view right) {
  const auto [one, other] = std::ranges::mismatch(left, right);
  if (one == left.end() || other == right.end()) {
    return left.compare(right);
  }
  const auto rank = [](unsigned char byte) { return byte == 0xEE || byte == 0xEF ? byte + 0x100 : byte; };
  return rank(*one) - rank(*other);
}

std::string caseFolded(std::string_view text) { return mapped(text, UTF8PROC_CASEFOLD); }

std::string columnKey(std::string_view name) {
  return keyOf(name,
               [](char32_t character) { return isInlineSpace(character) || character == '\t' || character == '\n'; });
}

std::string wordKey(std::string_view name) {
  return keyOf(name, [](char32_t character) { return !isWordCharacter(character); });
}

std::optional<int> compareCaseless(std::string_view left, std::string_view right) {
  const std::string first = caseFolded(left);
  const std::string second = caseFolded(right);
  const auto [one, other] = std::ranges::mismatch(first, second);
  const auto isPlain = [](char byte) { return isDigit(byte) || (byte >= 'a' && byte <= 'z'); };
  const bool isAgreed = one == first.end() || other == second.end() || (isPlain(*one) && isPlain(*other));
  return isAgreed ? std::optional(first.compare(second)) : std::nullopt;
}

} // namespace polyexpr
