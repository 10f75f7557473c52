#include "dialects/test_templates.h"

#include "dialects/melon/melon.h"

namespace polyexpr::dialects::melon {
namespace {

using ir::Kind;
using ir::Op;

constexpr std::string_view tracer = "func trace |label, value| => { io.print(label); return value; }";

constexpr std::string_view boxes = R"(let Box = {
$0    name = "box"
};
let Crate = {} @ Box;)";

std::vector<TestTemplates::Program> constructs() {
  return {
      {"declare", "let a = 1; a = (2); io.print(a);"},
      {"array", "let a = [1, 2]; a[] = 3; io.print(a[2], #a[0:1]);"},
      {"object", "let a = { k = 1, [2] = 3 }; io.print(a.k);"},
      {"if", "if (false) io.print(1); else { io.print(2); }"},
      {"while", "while (false) { break; }"},
      {"for", "for (let n in 1..3) io.print(n);"},
      {"function", "func f |a, b| => { return a; } io.print(f(1, 2));"},
      {"method", "let a = { get = -> { return #this; } }; io.print(a->get());"},
      {"symbol", "io.print($\"k\"$);"},
  };
}

std::vector<TestTemplates::Program> programs() {
  return {
      {"syntax/comments", "// io.print(1);\nio.print(2 /* + 3 */ + 4); #! io.print(5);\nio.print(\"// /* */\");"},
      {"syntax/escapes", R"(io.print("a\tb\\\"\u{41}");)"},
      {"syntax/nearest-if", "if (true) if (false) io.print(1); else io.print(2);"},
      {"syntax/assignment-is-no-value", "let a = 1; let b = 1; a = b = 2;"},
      {"syntax/bare-expression", "1 + 2;"},
      {"syntax/literal-takes-no-suffix", "io.print([1, 2][0]);"},
      {"syntax/suffix-binds-tightest", "let a = { k = [2, 3] }; io.print(-a.k[1], #a.k * a.k[0], 7 - a.k[0]);"},
      {"assign/outer", "let a = 1; { a = 2; } io.print(a); func f => { a = a + 1; } f(); io.print(a);"},
      {"assign/shadow", "let a = 1; { let a = 2; a = 3; io.print(a); } io.print(a);"},
      {"assign/shared", "{ let n = 1; let f = => { n = n * 2; }; n = 5; f(); io.print(n); }"},
      {"assign/global", "io.print(unset); unset = 1; io.print(unset);"},
      {"assign/own-key", "let p = { k = 1 }; let a = {} @ p; io.print(a.k); a.k = 2; io.print(a.k, p.k, #a, @a == p);"},
      {"assign/prototypes", "let a = {}; let b = {}; let c = {}; io.print(@(a @ b @ c) == c, @b);"},
      {"order/element", "let a = [5]; trace(1, a)[trace(2, 0)] = trace(3, 6); io.print(a[0]);", tracer},
      {"order/entries", "let a = { x = trace(1, 5), y = trace(2, 6) }; io.print(a.x, a.y);", tracer},
      {"order/conditions", "if (trace(1, false)) io.print(7); else if (trace(2, true)) io.print(8);", tracer},
      {"values/joined-array", "let a = [1, 2]; let b = a .. [3]; b[0] = 7; io.print(#a, a[0], #b, b[1], b[2]);"},
      {"values/range",
       "for (let n in 2..5) io.print(n); for (let n in 5..2) io.print(n); for (let n in 2..2) io.print(n);"},
      {"values/slice", R"(let s = "melon"; io.print(s[1:3], s[:1], s[-2:], s[3:1], s[0:5], s[4]);)"},
      {"values/iterator", "let i = >[5, 6]; io.print((*i).value); io.print((*i).done); io.print((*i).done);"},
      {"values/arguments", "func f |a, b| => { return b; } io.print(f(1), f(1, 2, 3));"},
      {"overload/call", "let a = { [object.symbols.callOperator] = |x, y| -> { return x - y; } }; io.print(a(7, 2));"},
      {"overload/index", "let a = {} @ { [object.symbols.getIndexOperator] = |k| -> { return k * 2; },\n"
                         "    [object.symbols.setIndexOperator] = |k, v| -> { io.print(k, v); return true; } };\n"
                         "a[1] = 5; io.print(a[4]); io.print(#a);"},
      {"overload/property", "let a = { j = 1, [object.symbols.getPropertyOperator] = |k| -> {\n"
                            "    if (k == \"k\") { return 7; } return false; } };\nio.print(a.k); io.print(a.j);"},
      {"overload/hash", "let Key = { [object.symbols.hashingFunction] = -> { return 1; },\n"
                        "    [object.symbols.compareOperator] = |other| -> { return 0; } };\n"
                        "let a = {}; a[{} @ Key] = 7; io.print(a[{} @ Key]);"},
      {"overload/set-property",
       "let a = { k = 1, [object.symbols.setPropertyOperator] = |k, v| -> { return true; } };\n"
       "a.k = 2; io.print(a.k);"},
      {"error/index-past-end", "let a = [1, 2]; io.print(a[2]);"},
      {"error/negative-index", "let a = [1, 2]; io.print(a[-1]);"},
      {"error/real-index", "let a = [1, 2]; io.print(a[0.0]);"},
      {"error/store-past-end", "let a = [1, 2]; a[2] = 3;"},
      {"error/string-past-end", R"(let s = "ab"; io.print(s[2]);)"},
      {"error/string-is-constant", R"(let s = "ab"; s[0] = "c";)"},
      {"error/member-of-a-number", "let a = 1; io.print(a.k);"},
      {"error/method-without-object", "let f = -> { return 1; }; io.print(f(1));"},
      {"error/value-not-used", "let a = 1 + null; io.print(1);"},
      {"error/declared-twice", "{ let a = 1; let a = 2; }"},
  };
}

Page page() {
  using enum types::Domain;
  constexpr ir::OpSet onReals = (ir::arithmeticOps - Op::Remainder) | ir::comparisonOps | Op::Power;
  return {.operands = {{onReals | ir::bitOps | ir::shiftOps | Op::Remainder, Kind::Integer, Kind::Integer, Own},
                       {onReals, Kind::Real, Kind::Real, Own},
                       {Op::Negate, ir::numberKinds, {}, Own},
                       {Op::BitNot, Kind::Integer, {}, Own},
                       {Op::Not, Kind::Bool, {}, Own},
                       {ir::logicalOps | ir::equalityOps, Kind::Bool, Kind::Bool, Own},
                       {ir::equalityOps | Op::Concatenate, Kind::String, Kind::String, Own},
                       {Op::Concatenate, Kind::Array, Kind::Array, Own},
                       {Op::SetPrototype, Kind::Object, Kind::Object, Own},
                       {Op::Size, {Kind::String, Kind::Array}, {}, Own}},
          .topics = {Topic::Values, Topic::Overloads},
          .ranksPrefixes = false,
          .groupsBinaryLevels = false,
          .unstatedOverloads = Op::NotEqual};
}

} // namespace

const TestTemplates& testTemplates() {
  static const auto& description = lasting<TestTemplates>(TestTemplates{
      .otherTypes = {{"array", Kind::Array, {"[1, 2]", "[]"}},
                     {"object", Kind::Object, {"{ k = 1 }", "{}"}},
                     {"function", Kind::Function, {"(=> { return 1; })"}},
                     {"symbol", Kind::Symbol, {"$$"}}},
      .tracer = {tracer},
      .overloads = {boxes,
                    R"(    [object.symbols.$0] = |other| -> { io.print("$0", this.name, other); return $1; },)",
                    R"(    [object.symbols.$0] = -> { io.print("$0", this.name); return $1; },)",
                    R"(({ name = "$0" } @ Box))",
                    R"(({ name = "$0" } @ Crate))",
                    {{"7"}, {"0"}, {"-1"}, {"256"}, {"false"}},
                    {{"this"}}},
      .constructs = constructs(),
      .programs = programs(),
      .page = page(),
  });
  return description;
}

} // namespace polyexpr::dialects::melon
