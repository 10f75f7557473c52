#include "base/text/xml.h"

#include "base/text/replace.h"
#include "base/text/unicode.h"

namespace polyexpr {

std::string escapeXml(std::string_view text) {
  std::string escaped;
  for (std::size_t offset = 0; offset < text.size();) {
    switch (const char32_t codePoint = nextCodePoint(text, offset)) {
    case '<': escaped += "&lt;"; break;
    case '>': escaped += "&gt;"; break;
    case '&': escaped += "&amp;"; break;
    case '"': escaped += "&quot;"; break;
    case '\r': escaped += "&#13;"; break;
    default: {
      const bool isControl = codePoint < ' ' && codePoint != '\n' && codePoint != '\t';
      const bool isBarred = codePoint == 0xFFFE || codePoint == 0xFFFF || codePoint == invalidCodePoint;
      appendCodePoint(escaped, isControl || isBarred ? U'\uFFFD' : codePoint);
    }
    }
  }
  return escaped;
}

std::string escapeXmlAttribute(std::string_view text) {
  return replaceAll(escapeXml(text), {{"\t", "&#9;"}, {"\n", "&#10;"}});
}

} // namespace polyexpr
