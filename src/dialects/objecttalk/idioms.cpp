#include "dialects/objecttalk/objecttalk.h"

#include "translate/target/spellings.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using ir::Kind;
using ir::Op;
using translate::Spelling;

std::vector<Spelling> spellings() {
  using enum Spelling::Trait;
  constexpr ir::KindSet any = ir::anyKind;
  return translate::withLibrary(
      {
          {"count", "%0.size()"},
          {"elementAt", "%0[$1]"},
          {"setElement", "%0[$1] = $2"},
          {"append", "%0.append($1)"},
          {"insert", "%0.insert($1, $2)"},
          {"removeAt", "%0.erase($1)"},
          {"fill", "%0.fill($1, $2)"},
          {"copyList", "%0.clone()"},
          {"joinLists", "%0.merge($1)"},
          {"upThrough", "range($0, $1)"},
          {"entryAt", "%0[$1]"},
          {"setEntry", "%0[$1] = $2"},
          {"hasKey", "%0.contains($1)"},
          {"removeEntry", "%0.erase($1)"},
          {"keys", "%0.keys()", any, NotUpstream},
          {"byteCount", "%0.len()", any, OnlyAscii},
          {"byteSlice", "%0.mid($1, $2)", any, OnlyAscii},
          {"byteAt", "%0[$1].toCodePoint()", any, OnlyAscii},
          {"letterCount", "%0.len()"},
          {"letterSlice", "%0.mid($1, $2)"},
          {"contains", "%0.contains($1)"},
          {"numberText", "%0.string()"},
          {"toReal", "%0.string().real()", any, OnlyUpstream}, // which otherwise goes through a 32-bit float
          {"toReal", "%0.real()"},
          {"toInteger", "%0.integer()"},
          {"absolute", "%0.abs()"},
          {"squareRoot", "%0.sqrt()"},
          {"logarithm", "%0.log()"},
          {"logarithm10", "%0.log10()"},
          {"isBool", R"(%0.isKindOf("Boolean"))"},
          {"isInteger", R"(%0.isKindOf("Integer"))"},
          {"isReal", R"(%0.isKindOf("Real"))"},
          {"isString", R"(%0.isKindOf("String"))"},
          {"isList", R"(%0.isKindOf("Array"))"},
          {"isDictionary", R"(%0.isKindOf("Dict"))"},
      },
      catalog(), translate::dottedCall);
}

} // namespace

const translate::Idioms& idioms() {
  using translate::Trust;
  static const auto& description =
      lasting<translate::Idioms>(
          translate::Idioms{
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
              .hasJumps = false,
              .openClosure = "function($1) {",
              .dictionary = "{$0}",
              .entry = "$0: $1",
              .capture = translate::Capture::Copy,
              .openClass = "class $0 : $1 {",
              .openRootClass = "class $0 : Object {",
              .openMethod = "function $0($1) {",
              .openOperator = "function $0($1) {",
              .openInitializer = "function $0($1) {",
              .sendInherited = "super.$1($3)",
              .functionField = R"(%0.get("$1"))",
              .rootClass = "Object",
              .reservedMembers = "boolean get getClass has integer isKindOf json real set string unset unsetAll "
                                 "print range cout pi",
              .makeReader = makeReader,
              .quote = [](std::string_view text) -> std::optional<std::string> {
                const bool endsInBackslash = text.ends_with('\\'); // upstream would take the closing quote for escaped
                std::string literal = translate::quoteWith(
                    "\"", text, {{"\"", "\\\""}, {"\\", "\\\\"}, {"\n", "\\n"}, {"\r", "\\r"}, {"\t", "\\t"}});
                return endsInBackslash ? literal.replace(literal.size() - 2, 1, "u005c") : literal;
              },
              .lineComments = {"//", "#"},
              .reservedNames = "true false null print range cout pi Object Array Dict Boolean Integer Real String",
              .spellings = spellings(),
              .definitions = definitions(),
              .helpers = helpers(),
              .upstream =
                  {
                      .operations = {{Op::Power, ir::numberKinds, Trust::Never},
                                     {ir::shiftOps, Kind::Integer, Trust::WithSafeLiteral}},
                      .largestLiteral = INT32_MAX,
                      .widensThroughText = true,
                      .hangsOnConditionalReceiver = true,
                      .givesNotANumber = true,
                      .losesFarCaptures = true,
                      .needsBrackets =
                          [](const ir::Operator& outer, const ir::Operator& inner) {
                            const bool isTight = inner.form == ir::Form::Prefix || inner.form == ir::Form::Suffix;
                            return (outer.form == ir::Form::Prefix && isTight) ||
                                   (ir::bitOps.has(outer.op) && inner.op == outer.op);
                          }},
          });
  return description;
}

} // namespace polyexpr::dialects::objecttalk
