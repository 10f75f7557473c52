#include "support/support.h"

namespace polyexpr::test {

TEST_CASE("one text has each dialect's meaning", "[eval]") {
  CHECK(run("objecttalk", "2 * 3 ^ 2") == "4");
  CHECK(run("melon", "2 * 3 ^ 2") == "36");
  CHECK(run("objecttalk", "1 + 2.9") == "3");
  CHECK(run("melon", "1 + 2.9") == "3.9");
  CHECK(run("bleach", "7 / 2") == "3.5");
  CHECK(run("objecttalk", "var a = 2; a *= 50; a > 9 ? 2 ** a : 0") == "1267650600228229401496703205376");
  CHECK(runNative("emojicode", "9223372036854775807 ➕ 2") == "-9223372036854775807");
}

TEST_CASE("a snippet shows its last value, but not an assignment or an empty call", "[eval]") {
  CHECK(run("melon", "let a = 2; a * 3") == "6");
  CHECK(run("melon", "null") == "null");
  CHECK(run("emojicode", "🖍🆕 x ⚪ 🔲 x 🔢") == "🤷‍♀️");
  CHECK(run("melon", "let a; a = 1").empty());
  CHECK(run("melon", "io.print(1)") == "1\n");
  CHECK_THAT(run("emojicode", "5 -3"), StartsWith("syntax error") && Contains("dropped"));
  CHECK_THAT(show("1 + 2", {.dialect = "bleach", .program = true}), StartsWith("syntax error"));
}

TEST_CASE("a variable is read before a later operand assigns it", "[eval]") {
  CHECK(run("objecttalk", "var a = 1; a + (a = 10) + a") == "21");
  CHECK(run("melon", "let a = 1; let f = => { a = 10; return 0; }; a + f() + a") == "11");
}

TEST_CASE("closures capture by each dialect's rule", "[eval]") {
  CHECK(run("objecttalk", "function make(n) { var f = function() { return n; }; n = 9; return f; } make(1)()") == "1");
  CHECK(run("bleach", "function make(n) { let f = lambda -> () { return n; }; n = 9; return f; } make(1)()") == "9");
  CHECK(run("melon", "let fs = []; for (let i in 0..3) { fs[] = => { return i; }; } fs[0]()") == "2");
  CHECK(run("emojicode",
            "1 ➡️ 🖍🆕 n 🍇🎍🥡 ➡️ 🔢 ↩️ n 🍉 ➡️ f 9 ➡️ 🖍n ⁉️f❗️") == "1");
}

TEST_CASE("a Melon hook that gives false falls back on the built-in behaviour", "[eval]") {
  CHECK(run("melon", "#({ a = 1, [object.symbols.sizeOperator] = -> { return false; } })") == "2");
}

TEST_CASE("a runtime error shows the chain of calls, shortened", "[eval]") {
  const Outcome outcome =
      evaluate({"function f(n) { return n == 0 ? 1 / 0 : f(n - 1); }\nf(500)"}, {.dialect = "bleach"});
  const std::string shown = render(outcome.error.value_or(Diagnostic{}));
  CHECK_THAT(shown, Contains("division by zero") && Contains("'f'") && Contains(":2:"));
  CHECK(std::ranges::count(shown, '\n') < 20);
}

TEST_CASE("cycles are reclaimed, and live values survive collection", "[eval][memory]") {
  const Options small{.dialect = "melon", .limits = {.memoryBytes = std::size_t{8} << 20U}};
  CHECK(show("let kept = []; let i = 0; while (i < 200000) { let o = { n = i }; o.self = o; "
             "if (i % 50000 == 0) { kept[] = o; } i = i + 1; } kept[3].self.n",
             small) == "150000");
}

TEST_CASE("strings that share their storage stay apart", "[eval]") {
  CHECK(run("objecttalk", R"(var s = ""; while s.len() < 400 { s += "é"; }
      var a = s + "a"; var b = s + "b"; var c = "c" + a; var d = "d" + a; a[400] = "x";
      [s.len(), a[400], b[400], c[0], c[401], d[0], (a + a).len()])") == R"([400,"x","b","c","a","d",802])");
}

TEST_CASE("a long string is indexed by characters, in any order", "[eval]") {
  CHECK(run("objecttalk", R"(var parts = ["a", "é", "€", "😀", "z"]; var s = ""; var wrong = 0;
      for i in range(3000) { s += parts[i % 5]; if s[i] != parts[i % 5] { wrong++; } }
      for i in range(3000) { var at = i * 1237 % 3000; if s[at] != parts[at % 5] { wrong++; } } wrong)") == "0");
}

} // namespace polyexpr::test
