#include "syntax/lower/escapes.h"

#include "base/text/error.h"
#include "base/text/unicode.h"

namespace polyexpr::lower {
namespace {

constexpr parse::Deviation brokenEscape{"broken-escape", "upstream turns this escape into bytes that are not UTF-8"};

} // namespace

std::string withWholeCharacters(std::string value, Span literal, parse::Deviations& deviations) {
  if (findInvalidUtf8(value) == std::string::npos || deviations.applies(brokenEscape, literal)) {
    return value;
  }
  constexpr std::size_t halfBytes = 3;
  std::string whole;
  std::string_view rest = value;
  for (std::size_t bad = findInvalidUtf8(rest); bad != std::string_view::npos; bad = findInvalidUtf8(rest)) {
    whole += rest.substr(0, bad);
    const char32_t high = surrogateAt(rest.substr(bad));
    const char32_t low = high != 0 ? surrogateAt(rest.substr(bad + halfBytes)) : 0;
    if (high >= 0xDC00 || low < 0xDC00) {
      syntaxError(literal, "an escape in this string gives {}",
                  high != 0 ? "half of a surrogate pair" : "no character");
    }
    appendCodePoint(whole, 0x10000 + ((high - 0xD800) << 10U) + (low - 0xDC00));
    rest.remove_prefix(bad + 2 * halfBytes);
  }
  return whole += rest;
}

} // namespace polyexpr::lower
