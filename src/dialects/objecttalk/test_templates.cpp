#include "dialects/test_templates.h"

#include "dialects/objecttalk/objecttalk.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using ir::Kind;
using ir::Op;

constexpr std::string_view tracer = "function trace(label, value) { print(label); return value; }";

constexpr std::string_view boxes = R"(class Box : Object {
    function __init__(this, name) { this.name = name; }
$0}
class Crate : Box {})";

constexpr std::string_view places = R"(class Place : Object {
    function __deref__(this) { print("read"); return 7; }
    function __assign__(this, value) { print("write ", value); return value; }
}
class Box : Object {
    function __index__(this, key) { print("index ", key); return Place(); }
})";

std::vector<TestTemplates::Program> constructs() {
  return {
      {"declare", "var a = 1; var b; a = (2); print(a, b);"},
      {"ternary", "print(true ? 1 : 2);"},
      {"array", "print([1, 2][0]);"},
      {"dict", "var a = {\"k\": 1}; print(a.k);"},
      {"if", "if false { print(1); } elif true { print(2); } else { print(3); }"},
      {"while", "while false { print(1); } do { print(2); } while false; print(3);"},
      {"for", "for n in [1] { print(n); }"},
      {"function", "function f(a, b) { return a; } print(f(1, 2));"},
      {"class", "class P : Object { var k = 1; } print(P().k);"},
  };
}

std::vector<TestTemplates::Program> programs() {
  return {
      {"syntax/comments", "// print(1);\nprint(2 /* + 3 */ + 4); # print(5);\nprint(\"// # /* */\");"},
      {"syntax/escapes", R"(print("a\tb\"\u0041");)"},
      {"syntax/if-needs-braces", "if (true) print(1);"},
      {"syntax/grouped-place", "var a = 1; (a) = 2; print(a);"},
      {"syntax/literal-as-place", "1 = 2;"},
      {"syntax/suffix-binds-tightest", R"(var a = {"k": [2, 3]}; print(-a.k[1], " ", 7 - a.k[0] * a.k.size());)"},
      {"assign/outer", "var a = 1; { a = 2; } print(a); function f() { a += 1; } f(); print(a);"},
      {"assign/shadow", "var a = 1; { var a = 2; a = 3; print(a); } print(a);"},
      {"assign/copied", "function make(n) { return function() { return ++n; }; } var f = make(1); f(); print(f());"},
      {"assign/member", R"(var a = {"k": 7}; print(trace(1, a).k -= trace(2, 2)); print(a.k++); print(a);)", tracer},
      {"assign/index-steps", "var a = [5, 6]; var i = 0; a[i++] += 1; print(a, i);"},
      {"order/entries", R"(var a = {"x": trace(1, 5), "y": trace(2, 6)}; print(a.x, a.y);)", tracer},
      {"order/conditions", "if trace(1, false) { print(7); } elif trace(2, true) { print(8); }", tracer},
      {"values/text-as-number", R"(print(0 + " 12abc", " ", 0 + "0x1f", " ", 0 + "010", " ", 0 + "-3");)"},
      {"values/merged-dict", R"(var a = {"k": 1}; print(a + {"k": 2}, a, (a + {"j": 2}).size());)"},
      {"values/string-index", R"(var s = "héllo"; print(s[1], s[4]); s[0] = "j"; print(s);)"},
      {"values/instances", "class P : Object {}\nvar p = P(); print(p == p, p == P(), p != P(), p == null);"},
      {"overload/call", "class P : Object { function __call__(this, x, y) { return x - y; } }\nprint(P()(7, 2));"},
      {"overload/member", "class P : Object { function __member__(this, name) { return name; } }\nprint(P().k);"},
      {"overload/index", "var a = Box(); print(a[1]); a[2] = 5; a[3] += 1;", places},
      {"overload/iterator", "class Down : Object {\n    var n = 3;\n    function __iter__(this) { return this; }\n"
                            "    function __end__(this) { return this.n == 0; }\n"
                            "    function __next__(this) { this.n = this.n - 1; return this.n; }\n}\n"
                            "for n in Down() { print(n); }"},
      {"error/unknown-name", "print(missing);"},
      {"error/declared-twice", "var a = 1; var a = 2;"},
      {"error/too-few-arguments", "function f(a, b) { return a; } print(f(1));"},
      {"error/too-many-arguments", "function f(a) { return a; } print(f(1, 2));"},
      {"error/arguments-without-init", "class P : Object {}\nP(1);"},
      {"error/missing-member", "class P : Object {}\nprint(P().k);"},
      {"error/missing-key", R"(var a = {"k": 1}; print(a["j"]);)"},
      {"error/index-past-end", "print([1, 2][2]);"},
      {"error/negative-index", "print([1, 2][-1]);"},
      {"error/store-past-end", "var a = [1, 2]; a[2] = 3;"},
      {"error/string-past-end", R"(print("ab"[2]);)"},
      {"error/loop-over-number", "for n in 3 { print(n); }"},
      {"error/value-not-used", "1 / 0; print(1);"},
      {"error/thrown", "throw \"no\";"},
      {"error/caught", "try { print(1); print(1 / 0); print(2); } catch error { print(3); }"},
  };
}

Page page() {
  using enum types::Domain;
  constexpr ir::OpSet onReals = (ir::arithmeticOps - Op::Remainder) | ir::comparisonOps | Op::Power;
  return {.operands = {{onReals | ir::bitOps | ir::shiftOps | Op::Remainder, Kind::Integer, Kind::Integer, Own},
                       {onReals, Kind::Real, Kind::Real, Own},
                       {{Op::Negate, Op::Plus}, ir::numberKinds, {}, Own},
                       {ir::stepOps | Op::BitNot, Kind::Integer, {}, Own},
                       {{Op::Not, Op::Conditional}, Kind::Bool, {}, Own},
                       {ir::logicalOps | ir::equalityOps, Kind::Bool, Kind::Bool, Own},
                       {ir::equalityOps | Op::Add, Kind::String, Kind::String, Own},
                       {{Op::In, Op::NotIn}, Kind::Integer, Kind::Array, Own},
                       {Op::Assign, ir::anyKind, ir::anyKind, Own}},
          .topics = {Topic::Values, Topic::ShortCircuits, Topic::Overloads},
          .groupsBinaryLevels = false,
          .unstatedOverloads = {Op::In, Op::NotIn}};
}

} // namespace

const TestTemplates& testTemplates() {
  static const auto& description = lasting<TestTemplates>(TestTemplates{
      .otherTypes = {{"array", Kind::Array, {"[1, 2]", "[]", "[2, 1]", "[[], \"a\"]"}},
                     {"dict",
                      Kind::Map,
                      {R"({"k": 1})", "{}", R"({"k": 2})"}}, // upstream prints two keys in hash order
                     {"instance", Kind::Object, {"Object()"}}},
      .tracer = {tracer},
      .overloads = {boxes,
                    R"(    function $0(this, other) { print("$0 ", this.name, other.name); return $1; })",
                    R"(    function $0(this) { print("$0 ", this.name); return $1; })",
                    R"(Box("$0"))",
                    R"(Crate("$0"))",
                    {{"7"}, {"false"}},
                    {{"this"}}},
      .constructs = constructs(),
      .programs = programs(),
      .page = page(),
  });
  return description;
}

} // namespace polyexpr::dialects::objecttalk
