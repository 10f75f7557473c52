#include "dialects/objecttalk/objecttalk.h"

namespace polyexpr::dialects::objecttalk {

const layout::Notation& notation() {
  static const auto& description = lasting<layout::Notation>(layout::Notation{
      .spacing = {.operandWords = "function super"},
      .declare = "var $0 = $1;",
      .declareUnset = "var $0;",
      .giveNothing = "return null;",
      .failure = "throw $0;",
      .print = "print($0);",
      .printPart = "cout << %0;",
      .printSeparator = "",
      .openIf = "if $0 {",
      .openElseIf = "} elif $0 {",
      .openWhile = "while $0 {",
      .openDo = "do {",
      .openForEach = "for $0 in $1 {",
      .closeDo = "} while $0;",
      .openTry = "try {",
      .openCatch = "} catch $0 {",
      .openClosure = "function($1) {",
      .dictionary = "{$0}",
      .entry = "$0: $1",
      .openClass = "class $0 : $1 {",
      .openRootClass = "class $0 : Object {",
      .openMethod = "function $0($1) {",
      .openOperator = "function $0($1) {",
      .openInitializer = "function $0($1) {",
      .sendInherited = "super.$1($3)",
      .functionField = R"(%0.get("$1"))",
      .rootClass = "Object",
      .quote = [](std::string_view text) -> std::optional<std::string> {
        const bool endsInBackslash = text.ends_with('\\'); // upstream would take the closing quote for escaped
        std::string literal = layout::quoteWith(
            "\"", text, {{"\"", "\\\""}, {"\\", "\\\\"}, {"\n", "\\n"}, {"\r", "\\r"}, {"\t", "\\t"}});
        return endsInBackslash ? literal.replace(literal.size() - 2, 1, "u005c") : literal;
      },
      .lineComments = {"//", "#"},
  });
  return description;
}

} // namespace polyexpr::dialects::objecttalk
