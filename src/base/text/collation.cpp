#include "base/text/collation.h"

#include "base/text/unicode.h"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

namespace polyexpr {

// In UTF-16 the characters past U+FFFF, whose UTF-8 starts with F0 or more, come before those from U+E000 on.
int compareAsUtf16(std::string_view left, std::string_view right) {
  const auto [one, other] = std::ranges::mismatch(left, right);
  if (one == left.end() || other == right.end()) {
    return left.compare(right);
  }
  const auto rank = [](unsigned char byte) { return byte == 0xEE || byte == 0xEF ? byte + 0x100 : byte; };
  return rank(*one) - rank(*other);
}

std::string caseFolded(std::string_view text) {
  utf8proc_uint8_t* folded = nullptr;
  const utf8proc_ssize_t size = utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text),
                                             &folded, UTF8PROC_CASEFOLD);
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(folded, std::free);
  return size < 0 ? std::string(text) : std::string(folded, folded + size);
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
