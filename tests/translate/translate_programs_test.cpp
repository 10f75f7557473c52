#include "support/translated.h"

#include <nlohmann/json.hpp>

#include <sstream>

namespace polyexpr::test {

TEST_CASE("every sample translates to every dialect, and on to a third", "[translate][shares]") {
  const std::string from = GENERATE(from_range(allDialects));
  const std::string to = GENERATE(from_range(allDialects));
  for (const auto& entry : std::filesystem::directory_iterator(sourceFolder / "samples" / from)) {
    if (entry.path().extension() == ".out" || from == to) {
      continue;
    }
    CAPTURE(entry.path(), to);
    const std::string text = translated(contentOf(entry.path()), {from, to});
    REQUIRE_THAT(text, isTranslation());
    for (const std::string third : allDialects) {
      CAPTURE(third);
      CHECK_THAT(translated(text, {to, third}), isTranslation());
    }
  }
}

TEST_CASE("whole programs keep their meaning in every target", "[translate]") {
  const auto [from, source] = GENERATE(table<std::string, std::string>({
      {"bleach",
       "function mk() { let n = 0; return lambda -> () { n = n + 1; return n; }; } let a = mk(); a(); print a();"},
      {"bleach", "class A { method f() { return 1; } } class B inherits A { method f() { return super.f() + 1; } }"
                 "let all = [A(), B()]; print all.getAt(0).f() + all.getAt(1).f();"},
      {"bleach",
       "let i = 0; do { i = i + 1; if (i == 2) { continue; } print i; } while ((i = i + 1) < 6 ? true : false);"},
      {"objecttalk", "function mk(n) { var f = function() { return n; }; n = 9; return f; } print(mk(1)());"},
      {"objecttalk",
       "function f(n) { if n > 1 { throw \"big\"; } return n; } try { print(f(1)); print(f(2)); } catch e { print(e); }"},
      {"objecttalk", "var a = [1]; var b = a; b.append(2); var d = {\"k\": a}; print(d, a);"},
      {"objecttalk", "Object.twice = function(a) { return a + a; }; print(2.twice(), \"a\".twice());"},
      {"objecttalk",
       "class B : Object { function __init__(this) { this.l = [1, 2]; }"
       "function __index__(this, i) { return this.l.__index__(i - 1); } } var b = B(); b[2] *= 4; print(b[2]);"},
      {"bleach", "function text(n) { return n + 1; } class A { method text() { return text(1); } }"
                 "print A().text();"},
      {"bleach",
       "class A { method g() { return 1; } } class B { method init() { self.g = lambda -> () { return 2; }; } }"
       "function h(o) { print o.g(); } h(A()); h(B());"},
      {"melon", "let c = 1; let o = { a = 1, [c.k] = 2 }; io.print(o.a);"},
      {"objecttalk", "var c = 1; var l = [1]; print(1); l.append(c.k); print(l);"},
      {"melon", "let o = { print = -> { io.print(1); } }; o->print();"},
      {"emojicode",
       "🐇 🐟 🍇 🆕 🍇 😀 🔤made🔤❗️ 🍉 🍉 🏁 🍇 🍇 ➡️ 🐟 ↩️ 🆕🐟❗️ 🍉 ➡️ make ⁉️make❗️ ➡️ fish 🍉"},
      {"bleach", "function unused() { let n = nil.v; return -n; } print 1;"},
      {"objecttalk", "for x in range(1, 2) { class C : Object { var n = x; } print(C.n); }"},
      {"objecttalk", "var rows = [{\"k\": [1]}, {\"k\": [2, 3]}]; rows[0].k.append(4); print(rows);"},
      {"melon", "let l = [1, 2, 3]; for (let i in 3..0) { if (i == 2) { continue; } io.print(i, #l[0:1]); }"},
      {"melon", "let o = {} @ { [object.symbols.getIndexOperator] = |i| -> { return i * i; } }; io.print(o[7]);"},
      {"emojicode",
       "🏁 🍇 🍿 1 2 🍆 ➡️ a a ➡️ 🖍🆕 b 🐻 b 3❗️ 😀 🔤🧲📏a❓🧲 🧲📏b❓🧲🔤❗️ 🍉"},
  }));
  const std::string to = GENERATE(from_range(allDialects));
  CAPTURE(source, to);
  CHECK_THAT(translated(source, {from, to}), isTranslation());
}

TEST_CASE("everyday programs translate into every other dialect", "[translate][shares]") {
  std::istringstream lines(contentOf(sourceFolder / "tests/translate/data/translation-programs.jsonl"));
  std::size_t count = 0;
  for (std::string line; std::getline(lines, line); ++count) {
    const nlohmann::json program = nlohmann::json::parse(line);
    const std::string name = program["name"];
    const std::string from = program["dialect"];
    const std::string source = program["source"];
    for (const std::string to : allDialects) {
      CAPTURE(name, to);
      CHECK_THAT(translatedWithTypes(source, {from, to}), isTranslation());
    }
  }
  CHECK(count > 80);
}

TEST_CASE("a caught index error has its text within upstream's numbers", "[translate]") {
  const std::string to = GENERATE("melon", "bleach", "emojicode");
  const std::string text =
      translated("var a = [1]; for i in [5, -1, -709551610] { try { print(a[i]); } catch e { print(e); } }",
                 {"objecttalk", to, true});
  CHECK_THAT(runNative(to, text),
             Contains("[5]") && Contains("[18446744073709551615]") && Contains("[18446744073000000006]"));
}

TEST_CASE("a loop's condition may have what Emojicode needs statements for", "[translate]") {
  const auto [source, native] = GENERATE(table<std::string, bool>({
      {"var i = 0; while i < 2 && [8, 9][i] > 0 { i++; } print(i);", true},
      {"var i = 0; while i < 2 && [1, null][i] != null { i++; } print(i);", false},
      {"var i = 0; do { i++; } while [1, 2, null][i] != null; print(i);", false},
  }));
  CAPTURE(source);
  CHECK_THAT(translated(source, {"objecttalk", "emojicode", native}), isTranslation());
}

TEST_CASE("a member or a place is found before the operands after it have their effects", "[translate]") {
  const std::map<std::string, std::string> loud{{"melon", "func f => { io.print(1); return 1; }"},
                                                {"bleach", "function f() { print 1; return 1; }"},
                                                {"objecttalk", "function f() { print(1); return 1; }"}};
  const auto [from, source] = GENERATE(table<std::string, std::string>({
      {"melon", "let x = 3; x.g(f());"},
      {"melon", "func h |x| => { x.g(f()); } h({ g = |a| => { return a; } }); h(null);"},
      {"melon", "func h |x| => { x->g(f()); } h({ g = |a| -> { return a; } }); h(null);"},
      {"melon", "func h |x| => { x->g(f()); } h({ g = |a| -> { return a; } }); h({ k = 1 });"},
      {"melon",
       "let o = { g = |a| => { return 1; } }; func s => { o.g = |a| => { return 2; }; return 0; } io.print(o.g(s()));"},
      {"melon",
       "let o = { g = |a| -> { return 1; } }; func s => { o.g = |a| -> { return 2; }; return 0; } io.print(o->g(s()));"},
      {"bleach", "class A { method g(a) {} } function h(x) { x.g(f()); } h(A()); h(nil);"},
      {"bleach", "class A { method g(a) {} } class B {} function h(x) { x.g(f()); } h(A()); h(B());"},
      {"melon",
       "let o = { [object.symbols.getPropertyOperator] = |k| -> { io.print(7); return |a| => { return a; }; } };"
       "io.print(o.g(f()));"},
      {"bleach",
       "let l = [1]; function grow() { l.append(2); return 3; } l.setAt(1, grow()); print l; l.setAt(4, f());"},
      {"bleach", "function h(x) { x.append(f()); } h([1]); h(nil);"},
      {"bleach", "class A {} function h(x) { x.v = f(); } h(A()); h(nil);"},
      {"bleach", "class A {} let o = A(); o.g = lambda -> (a) { return 1; };"
                 "function s() { o.g = lambda -> (a) { return 2; }; return 0; } print o.g(s());"},
      {"objecttalk", "class A : Object { function g(this, a) {} } function h(x) { x.g(f()); } h(A()); h(null);"},
      {"objecttalk", "function h(x) { x.append(f()); } h([1]); h(3);"},
      {"objecttalk", "var o = Object(); o.g = function(self, a) { return 1; };"
                     "function s() { o.g = function(self, a) { return 2; }; return 0; } print(o.g(s()));"},
      {"objecttalk", "function h(x) { x[0] = f(); } h([1]); h(null);"},
      {"objecttalk", "var a = [1]; function grow() { a.append(2); return 3; } a[0] = grow(); print(a); a[2] = grow();"},
      {"objecttalk", "var a = [1]; try { a[4] = f(); } catch e { print(e); }"},
      {"objecttalk",
       "class P : Object { function __assign__(this, v) { print(3); } }"
       "class A : Object { function __index__(this, i) { print(2); return P(); } } var a = A(); a[0] = f();"},
  }));
  const std::string to = GENERATE(from_range(allDialects));
  CAPTURE(source, to);
  CHECK_THAT(translated(loud.at(from) + source, {from, to}), isTranslation());
}

TEST_CASE("operands without effects need no early check", "[translate]") {
  CHECK_THAT(
      translated("function f(n) { var m = n; m += 1; return m; } var a = [1]; a[0] = f(2);", {"objecttalk", "bleach"}),
      Contains("a.setAt(0, f(2));"));
}

TEST_CASE("a loop over a range counts, and makes no list", "[translate]") {
  const auto [from, source] = GENERATE(table<std::string, std::string>({
      {"objecttalk", "var n = 3; for i in range(n, 1, -1) { for j in range(i + 1, 9) { print(j); } }"},
      {"melon", "let n = 3; for (let i in 1..n) { io.print(i); }"},
      {"emojicode",
       "🏁 🍇 3 ➡️ n 🔂 i 🆕⏩ 0 n❗️ 🍇 🔂 j 🆕⏩ 9 i -2❗️ 🍇 😀 🔡 j❗️❗️ 🍉 🍉 🍉"},
  }));
  CHECK_THAT(translated(source, {from, "bleach"}), Contains("for (") && !Contains("["));
}

TEST_CASE("the class of an iterator is not taken for that of its helper", "[translate]") {
  const std::string iterator = GENERATE("range(2)", "[1].__iter__()");
  CHECK_THAT(translated("print(" + iterator + ".isKindOf(\"Iterator\"));", {"objecttalk", "melon"}),
             Contains("untranslatable"));
}

TEST_CASE("an overload is the target's own where it has them, and a method where it has none", "[translate]") {
  const std::string source = "class V : Object { function __init__(this, x) { this.x = x; }"
                             "function __add__(this, o) { return V(this.x + o.x); } } print((V(1) + V(2)).x);";
  CHECK_THAT(translated(source, {"objecttalk", "melon"}), Contains("[object.symbols.sumOperator] = |o| ->"));
  CHECK_THAT(translated(source, {"objecttalk", "emojicode"}), Contains("\n  ➕ o "));
  CHECK_THAT(translated(source, {"objecttalk", "bleach"}), Contains("V(1).add(V(2))"));
}

TEST_CASE("the output is what a person would write", "[translate]") {
  CHECK(translated("(lo + hi) >> 1", {"objecttalk", "melon"}) == "(lo + hi) >> 1");
  CHECK(translated("a * b ^ 2", {"melon", "objecttalk"}) == "(a * b) ** 2");
  CHECK(translated("a & 0xff", {"objecttalk", "emojicode"}) == "a ⭕️ 0xff");
  CHECK(translated("a ** 2", {"objecttalk", "bleach"}) == "a * a");
  CHECK(translated("größe ➕ 1", {"emojicode", "melon"}) == "groesse + 1");
  CHECK(translated("[1, 2] .. [3]", {"melon", "bleach"}) == "[1, 2] + [3]");
  CHECK(translated("math.sqrt(x)", {"melon", "objecttalk", false, {{"x", Type::Real}}}) == "x.sqrt()");
  CHECK(translated("📗 Prints one. 📗\n🏁 🍇 😀 🔤1🔤❗️ 🍉", {"emojicode", "melon"}) ==
        "// Prints one.\nio.print(\"1\");");
  CHECK_THAT(translated("var i = 0; while (p ? i++ : ++i) < 3 { print(i); }", {"objecttalk", "melon"}),
             isTranslation() && !Contains("=>"));
}

TEST_CASE("a long chain or ladder reaches no limit", "[translate][shares]") {
  const std::string to = GENERATE("melon", "bleach", "emojicode");
  CHECK_THAT(translated("var a = 7; print(a" + repeated(" + a / 2 - 1", 1000) + ");", {"objecttalk", to}),
             isTranslation());
  CHECK_THAT(translated("var a = 0; if a > 5 { print(0); }" + repeated(" elif ++a == 400 { print(a); }", 600),
                        {"objecttalk", to}),
             isTranslation());
}

} // namespace polyexpr::test
