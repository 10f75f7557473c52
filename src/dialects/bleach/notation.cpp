#include "dialects/bleach/bleach.h"

namespace polyexpr::dialects::bleach {

const layout::Notation& notation() {
  static const auto& description = lasting<layout::Notation>(layout::Notation{
      .spacing = {.operandWords = "function self super true false nil"},
      .failure = "1 / 0; // $1",
      .printSuffix = " ",
      .openDo = "do {",
      .openFor = "for ($0 $1; $2) {",
      .closeDo = "} while ($0);",
      .openClosure = "lambda -> ($1) {",
      .emptyDictionary = "Dictionary()",
      .openClass = "class $0 inherits $1 {",
      .openRootClass = "class $0 {",
      .openMethod = "method $0($1) {",
      .openInitializer = "method $0($1) {",
      .sendInherited = "super.$1($2)",
      .quote = [](std::string_view text) -> std::optional<std::string> {
        if (text.find_first_of("\"\r") != std::string_view::npos) { // a carriage return would be read as a line end
          return std::nullopt;
        }
        return layout::quoteWith("\"", text, {});
      },
      .unwritableStrings = "a string with a quote or a carriage return",
  });
  return description;
}

} // namespace polyexpr::dialects::bleach
