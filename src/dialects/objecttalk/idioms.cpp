#include "dialects/objecttalk/objecttalk.h"

namespace polyexpr::dialects::objecttalk {

const translate::Idioms& idioms() {
  using ir::Kind;
  using ir::Op;
  static const auto& description =
      lasting<translate::Idioms>(translate::Idioms{
          .declare = "var $0 = $1;",
          .failure = {"assert(false);"},
          .print = "print($0);",
          .printFunction = "print",
          .printSeparator = "",
          .openIf = "if $0 {",
          .openElseIf = "} elif $0 {",
          .openWhile = "while $0 {",
          .quote = [](std::string_view text) -> std::optional<std::string> {
            const bool endsInBackslash = text.ends_with('\\'); // upstream would take the closing quote for escaped
            std::string literal = translate::quoteWith(
                "\"", text, {{"\"", "\\\""}, {"\\", "\\\\"}, {"\n", "\\n"}, {"\r", "\\r"}, {"\t", "\\t"}});
            return endsInBackslash ? literal.replace(literal.size() - 2, 1, "u005c") : literal;
          },
          .lineComments = {"//", "#"},
          .reservedNames = "true false null print assert",
          .helpers = {{Op::Size,
                       "byteCount",
                       {"text"},
                       {"var count = 0;", "for letter in text {",
                        R"(    count += letter < "\u0080" ? 1 : letter < "\u0800" ? 2 : letter <= "\uffff" ? 3 : 4;)",
                        "}", "return count;"}}},
          .upstream =
              {
                  .operations = {{Op::Plus, Kind::Integer, translate::Trust::Never},
                                 {Op::Plus, Kind::Real, translate::Trust::Never}},
                  .largestLiteral = INT32_MAX,
                  .widensThroughText = true,
                  .needsBrackets =
                      [](const ir::Operator& outer, const ir::Operator& inner) {
                        const bool isTight = inner.form == ir::Form::Prefix || inner.form == ir::Form::Suffix;
                        return (outer.form == ir::Form::Prefix && isTight) ||
                               (ir::bitOps.has(outer.op) && inner.op == outer.op);
                      }},
          .otherOperands = {{"array", "[1, 2]"}, {"dict", R"({"k": 1})"}, {"instance", "Object()"}},
      });
  return description;
}

} // namespace polyexpr::dialects::objecttalk
