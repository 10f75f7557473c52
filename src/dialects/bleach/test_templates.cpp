#include "dialects/test_templates.h"

#include "dialects/bleach/bleach.h"

namespace polyexpr::dialects::bleach {
namespace {

using ir::Kind;
using ir::Op;

constexpr std::string_view tracer = "function trace(label, value) { print label; return value; }";
constexpr std::string_view box = "class Box { method get() { return self.x; } }";

std::vector<TestTemplates::Program> constructs() {
  return {
      {"declare", "let a = 1; let b; print a; print b;"},
      {"assign", "let a = 1; a = 2; print (a);"},
      {"ternary", "print true ? 1 : 2;"},
      {"list", "print [1, 2];"},
      {"block", "{ print 1; } print 2;"},
      {"if", "if (false) print 1; elif (true) { print 2; } else print 3;"},
      {"while", "while (false) { print 1; }"},
      {"function", "function f(a, b) { return a; } print f(1, 2);"},
      {"lambda", "print lambda -> (a) { return a; }(1);"},
      {"class", "class P { method get() { return self; } } print P().get();"},
  };
}

std::vector<TestTemplates::Program> programs() {
  return {
      {"syntax/comments", "// print 1;\nprint 2 /* + 3 */ + 4; /* a\n * b */ print \"// /* */\"; // print 5;"},
      {"syntax/comments-do-not-nest", "/* /* */ print 1;"},
      {"syntax/unclosed-comment", "print 1; /* a"},
      {"syntax/no-escapes", R"(print "a\n" + "\";)"},
      {"syntax/string-of-two-lines", "print \"a\nb\";"},
      {"syntax/nearest-if", "if (true) if (false) print 1; else print 2; if (false) if (true) print 3; else print 4;"},
      {"syntax/else-if", "if (false) print 1; else if (true) print 2;"},
      {"syntax/print-takes-all", "print (1 + 2) * 3;"},
      {"syntax/while-needs-braces", "while (false) print 1;"},
      {"syntax/if-needs-brackets", "if true { print 1; }"},
      {"syntax/declare-needs-value", "let a = ; print a;"},
      {"syntax/colon-touches-word", "let a = 1; print true ? a:2;"},
      {"syntax/grouped-place", "let a = 1; (a) = 2; print a;"},
      {"syntax/call-as-place", "function f() { return 1; } f() = 2;"},
      {"syntax/literal-as-place", "1 = 2;"},
      {"syntax/late-mistake", "if (false) { print 1 +; }"},
      {"syntax/member-binds-tightest", "let p = Box(); p.x = 2; print -p.x; print 7 - p.get() * p.x; print !p.x;", box},
      {"assign/declared-without-value", "let a; print a; print a = 0; print a = nil; print a = false;"},
      {"assign/outer", "let a = 1; { a = 2; } print a; function f() { a = a + 1; } f(); print a;"},
      {"assign/shadow", "let a = 1; { let a = 2; a = 3; print a; } print a;"},
      {"assign/parameter", "function f(n) { n = n + 1; return n; } let n = 1; print f(n); print n;"},
      {"assign/captured", "function make() { let n = 0; return lambda -> () { return n = n + 1; }; }\n"
                          "let f = make(); let g = make(); f(); print f(); print g();"},
      {"assign/shared", "{ let n = 1; let f = lambda -> () { n = n * 2; }; n = 5; f(); print n; }"},
      {"assign/lexical", "let a = 1; function f() { return a; } { let a = 2; print f(); }"},
      {"assign/field", "let p = Box(); let q = p; print p.x = 2; p.y = q.x = 3; print p.get() + q.y;", box},
      {"assign/loop", "let n = 0; while ((n = n + 1) < 4) { print n; } print n;"},
      {"order/field", "class P {}\nlet p = P(); trace(1, p).x = trace(2, 5); print trace(3, p).x;", tracer},
      {"order/method", "let a = [5]; trace(1, a).setAt(trace(2, 0), trace(3, 6)); print a;", tracer},
      {"order/conditions",
       "if (trace(1, false)) print 7; elif (trace(2, true)) print 8; elif (trace(3, true)) print 9;", tracer},
      {"order/statement", "trace(1, 2) + trace(2, 3); let a = trace(3, 4); print a + a;", tracer},
      {"order/unused-argument", "function f(a, b) { return b + b; } print f(trace(1, 2), trace(2, 3));", tracer},
      {"order/return", "function f() { return trace(1, 2); print 9; } print f(); function g() {} print g();", tracer},
      {"order/recursion", "function f(n) { return n < 2 ? n : f(n - 1) + f(n - 2); } print f(10);"},
      {"values/joined-list-is-new", "let a = [1]; let b = a + []; let c = [] + a; b.append(2); c.append(3); print a;"},
      {"values/joined-list-shares", "let a = [1]; let b = [a] + []; a.append(2); print b;"},
      {"values/number-in-text", R"(print "" + 2.5 == "" + 2; print "" + 2.5 == "" + 3; print 6 / 2 + "";)"},
      {"values/large-number-in-text", R"(print "" + 16777217; print -4294967297 + "";)"},
      {"values/text-length", R"(print ("a" + "é").length(); print ([1] + [2, 3]).size();)"},
      {"values/instances", "let p = Box(); print p == Box(); print p != Box(); print p == nil; print p == Box;", box},
      {"values/same-instance", "let p = Box(); print p == p; print Box == Box;", box},
      {"truth/instance", "print !Box(); print !Box; print Box() ? 1 : 2; if (Box) print 3;", box},
      {"overload/str", "class P { method str() { return \"p\"; } }\nprint P(); print \"a\" + P(); print P() + \"b\";"},
      {"overload/str-gives-number", "class P { method str() { return 7; } }\nprint \"a\" + P();"},
      {"overload/str-runs-once", "class P { method str() { print 1; return \"p\"; } }\nprint \"a\" + P();"},
      {"overload/init", "class P { method init(x, y) { self.x = x - y; } }\nprint P(7, 2).x;"},
      {"overload/no-str", "print \"a\" + Box();", box},
      {"overload/equal-ignores-str",
       "class P { method str() { return \"p\"; } }\nprint P() == \"p\"; print P() == P();"},
      {"overload/order-ignores-str", "class P { method str() { return \"p\"; } }\nprint P() < \"q\";"},
      {"overload/sum-ignores-str", "class P { method str() { return 7; } }\nprint P() + 1;"},
      {"error/two-instances", "print Box() + Box();", box},
      {"error/class-in-text", "print \"a\" + Box;", box},
      {"error/unknown-name", "print missing;"},
      {"error/unknown-name-not-reached", "print false and missing; print true ? 1 : missing;"},
      {"error/assign-unknown-name", "missing = 1;"},
      {"error/name-out-of-scope", "{ let a = 1; } print a;"},
      {"error/declared-twice", "{ let a = 1; let a = 2; }"},
      {"error/own-initializer", "let a = 1; { let a = a + 1; }"},
      {"error/return-at-top", "return 1;"},
      {"error/self-outside-class", "print self;"},
      {"error/too-few-arguments", "function f(a, b) { return a; } print f(1);"},
      {"error/too-many-arguments", "function f(a) { return a; } print f(1, 2);"},
      {"error/arguments-without-init", "Box(1);", box},
      {"error/missing-field", "print Box().x;", box},
      {"error/field-of-a-number", "let a = 1; a.x = 2;"},
      {"error/index-past-end", "print [1, 2].getAt(2);"},
      {"error/negative-index", "print [1, 2].getAt(-1);"},
      {"error/fractional-index", "print [1, 2].getAt(0.5);"},
      {"error/store-past-end", "[1, 2].setAt(2, 3);"},
      {"error/value-not-used", "1 / 0; print 1;"},
      {"error/inside-function", "function f() { return -nil; } f(); print 1;"},
  };
}

Page page() {
  using enum types::Domain;
  constexpr ir::KindSet num = ir::numberKinds;
  constexpr ir::KindSet tested = num | ir::KindSet{Kind::Bool, Kind::Null}; // whose truth its examples show
  return {.operands = {{(ir::arithmeticOps - Op::Remainder) | ir::comparisonOps, num, num, Own},
                       {Op::Negate, num, {}, Own},
                       {{Op::Not, Op::Conditional}, Kind::Bool, {}, Own},
                       {Op::Add, num | Kind::String, num | Kind::String, Own},
                       {Op::Equal, ir::scalarKinds, ir::scalarKinds, Own},
                       {Op::NotEqual, Kind::String, Kind::String, Own}, // across types, it contradicts itself
                       {Op::NotEqual, Kind::Bool, Kind::Bool, Own},
                       {Op::NotEqual, Kind::Null, Kind::Null, Own},
                       {ir::logicalOps, tested, tested, Own},
                       {Op::Assign, ir::anyKind, ir::anyKind, Own}},
          .topics = {Topic::Values, Topic::Order, Topic::ShortCircuits}};
}

} // namespace

const TestTemplates& testTemplates() {
  static const auto& description = lasting<TestTemplates>(TestTemplates{
      .otherTypes = {{"list", Kind::Array, {"[1, 2]", "[]", "[0]", "[[], \"a\"]"}},
                     {"function", Kind::Function, {"lambda -> () { return 1; }"}}},
      .tracer = {tracer},
      .constructs = constructs(),
      .programs = programs(),
      .page = page(),
  });
  return description;
}

} // namespace polyexpr::dialects::bleach
