#include "dialects/melon/melon.h"

namespace polyexpr::dialects::melon {

const translate::Idioms& idioms() {
  using ir::Kind;
  using ir::Op;
  using translate::Trust;
  static const auto& description = lasting<translate::Idioms>(translate::Idioms{
      .evaluate = "",
      .failure = {"let failure = -null;"},
      .print = "io.print($0);",
      .printFunction = "io.print",
      .printSeparator = " ",
      .openElseIf = "} else if ($0) {",
      .openFunction = "func $0 |$1| => {",
      .inlineCall = "(=> { $0 })()",
      .quote = [](std::string_view text) -> std::optional<std::string> {
        return translate::quoteWith("\"", text,
                                    {{"\"", "\\\""}, {"\\", "\\\\"}, {"\n", "\\n"}, {"\r", "\\r"}, {"\t", "\\t"}});
      },
      .lineComments = {"//", "#!"},
      .reservedNames = "io string",
      .helpers = {{Op::In,
                   "isIn",
                   {"part", "text"},
                   {"let start = 0;", "while (start + #part <= #text) {", "    if (#part == 0) {",
                    "        return true;", "    }", "    if (text[start : start + #part - 1] == part) {",
                    "        return true;", "    }", "    start = start + 1;", "}", "return false;"}}},
      .upstream =
          {.operations = {{Op::Power, Kind::Integer, Trust::Never}, // goes through doubles
                          {Op::Remainder, Kind::Real, Trust::Never},
                          {Op::Divide, Kind::Real, Trust::WithSmallLiteral},
                          {ir::shiftOps, Kind::Integer, Trust::WithSmallLiteral}},
           .largestLiteral = INT32_MAX,
           .logicBreaksOnCalls = true,
           .hangsOnSyntaxErrors = true,
           .needsBrackets =
               [](const ir::Operator& outer,
                  const ir::Operator& inner) { return outer.op == Op::NotEqual && inner.form == ir::Form::Binary; }},
      .otherOperands =
          {{"array", "[1, 2]"}, {"object", "{ k = 1 }"}, {"function", "(=> { return 1; })"}, {"symbol", "$$"}},
  });
  return description;
}

} // namespace polyexpr::dialects::melon
