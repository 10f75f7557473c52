#include "cli/shortcuts.h"

namespace polyexpr::cli {

bool endsInString(std::string_view text, const DialectInfo& dialect) {
  bool inside = false;
  for (std::size_t at = text.find(dialect.quoteMark); at != std::string_view::npos;
       at = text.find(dialect.quoteMark, at + 1)) {
    inside = !inside;
  }
  return inside;
}

std::string expandShortcuts(std::string_view text, const DialectInfo& dialect, Quoting& quoting) {
  std::string expanded;
  bool& inString = quoting.inString;
  bool& inInterpolation = quoting.inInterpolation;
  while (!text.empty()) {
    std::string_view token = text.substr(0, 1);
    std::size_t length = 1;
    for (const auto& [keys, spelling] : dialect.shortcuts) {
      const bool endsPiece = keys == "\"" || keys == "$";
      const bool isTyped =
          text.front() == '\\' && text.substr(1).starts_with(keys) && (endsPiece || !inString || inInterpolation);
      const std::size_t size = isTyped                                   ? keys.size() + 1
                               : endsPiece && text.starts_with(spelling) ? spelling.size()
                                                                         : 0;
      if (size > length) {
        token = spelling;
        length = size;
        inString = inString != (keys == "\"");
        inInterpolation = inInterpolation != (keys == "$");
      }
    }
    expanded += token;
    text.remove_prefix(length);
  }
  return expanded;
}

} // namespace polyexpr::cli
