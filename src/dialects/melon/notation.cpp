#include "dialects/melon/melon.h"

namespace polyexpr::dialects::melon {

const layout::Notation& notation() {
  static const auto& description = lasting<layout::Notation>(layout::Notation{
      .spacing = {.operandWords = "this true false null"},
      .declareUnset = "let $0 = null;", // upstream may leave an older value there
      .dropsAnyValue = false,
      .failure = "debug.error($0);",
      .print = "io.print($0);",
      .printPart = "io.write(io.stdout, $0);",
      .printSeparator = " ",
      .openElseIf = "} else if ($0) {",
      .openForEach = "for (let $0 in $1) {",
      .openFunction = "func $0 $1=> {",
      .openClosure = "$1=> {",
      .parameters = "|$0| ",
      .dictionary = "{ $0 }",
      .entry = "$0 = $1",
      .computedEntry = "[$0] = $1",
      .literalsTakeSuffixes = false,
      .openClass = "let $0 = {",
      .openRootClass = "let $0 = {",
      .closeClass = "} @ $1;",
      .closeRootClass = "};",
      .openMethod = "$0 = $1-> {",
      .openOperator = "[object.symbols.$0] = $1-> {",
      .openInitializer = "$0 = $1-> {",
      .openStatic = "$0 = $1=> {",
      .methodSeparator = ",",
      .send = "%0->$1($2)",
      .sendInherited = "$0.$1($3)",
      .instantiate = "$0.$2($1)",
      .allocate = "{} @ $0",
      .hookKeys = "object.symbols",
      .quote = [](std::string_view text) -> std::optional<std::string> {
        return layout::quoteWith("\"", text,
                                 {{"\"", "\\\""}, {"\\", "\\\\"}, {"\n", "\\n"}, {"\r", "\\r"}, {"\t", "\\t"}});
      },
      .lineComments = {"//", "#!"},
  });
  return description;
}

} // namespace polyexpr::dialects::melon
