// Where `--native` copies a defect of upstream's library, and where it says that it cannot.

#include "support/support.h"

#include "polyexpr/inspect.h"
#include "polyexpr/translate.h"

namespace polyexpr::test {

TEST_CASE("the option --native gives what upstream gives, and check names the place", "[native]") {
  using Row = std::tuple<std::string, std::string, std::string, std::string, std::string>;
  const auto [dialect, source, documented, upstream, warning] = GENERATE(values<Row>({
      {"melon", R"(string.format("%e", 0.0))", "0.000000e+00", "0.000000e-308", "rough-exponent"},
      {"melon", R"(string.format("%d %.1e", 1, 100.0))", "1 1.0e+02", "1 10.0e+01", "rough-exponent"},
      {"melon", R"(string.format("%.1f", 1000000000000.0))", "1000000000000.0", "10.0e+11", "rough-exponent"},
      {"melon", R"(string.format("%e", 250.0))", "2.500000e+02", "2.500000e+02", ""},
      {"melon", R"(#string.split("7", ","))", "1", "0", "lossy-split"},
      {"melon", R"(string.split("xyza", "ab")[0])", "xyza", "xyz", "lossy-split"},
      {"melon", R"(string.split("x, y", ", ")[1])", "y", "y", ""},
      {"melon", "math.pow(2.0, 3.0)", "8.0", "runtime error", "broken-math"},
      {"melon", "math.atan2(0.0, 3.0)", "0.0", "runtime error", "broken-math"},
      {"melon", R"(let s = "a"; string.toUpper(s))", "A", "A", "changed-argument"},
      {"melon", R"(string.toLower("A"))", "a", "a", ""},
      {"objecttalk", R"("%+ d|% +d".format(1, 2))", "+1|+2", " 1|+2", "last-sign-flag"},
      {"objecttalk", "function f(a) { if a { return 1; } else { throw 2; } } f(true)", "1", "1", "last-throw"},
      {"objecttalk", "function f(a) { if a { throw 2; } } 1", "1", "1", ""},
      {"objecttalk", "var all = []; var o = Object(); o.__neg__ = all.append; (-o).size()", "1", "runtime error", ""},
      {"bleach", "std::math::abs = 3; std::math::abs", "3", "syntax error", "library-assignment"},
      {"bleach", "while (true) { function f() { break; } f(); }", "syntax error", "syntax error: unsupported",
       "jump-from-function"},
  }));
  CAPTURE(source);
  CHECK_THAT(run(dialect, source), StartsWith(documented));
  CHECK_THAT(runNative(dialect, source), StartsWith(upstream));
  std::string names;
  for (const Diagnostic& found : check({source}, {.dialect = dialect}).warnings) {
    names += found.deviation;
  }
  CHECK(names == warning);
}

TEST_CASE("no function of a translation for upstream ends in a throw", "[native]") {
  const auto translated =
      translateSource({"function f(a) { if (a) { return 1; } return nil + 1; } print f(true); f(false);"},
                      {.from = "bleach", .to = "objecttalk", .native = true});
  REQUIRE(translated);
  CHECK_THAT(translated->text, Contains("throw"));
  CHECK(check({translated->text}, {.dialect = "objecttalk"}).warnings.empty());
}

TEST_CASE("a class body runs its statements as upstream does", "[native]") {
  const auto [source, printed] = GENERATE(table<std::string, std::string>({
      {"class C : Object { var a = 1; a += 2; } print(C.a);", "3\n"},
      {"class C : Object { var a = 5; var b = a + 1; if a > 1 { a++; var z = 1; } for i in range(3) { b += i; }"
       " function f(this) { return a; } } print(C.a, C.b, C().f(), C.has(\"z\"));",
       "696false\n"},
      {"function m(k) { class C : Object { var a = k; a *= 2; } return C.a; } print(m(1), m(5));", "210\n"},
      {"class C : Object { var a = 1; { var a = 7; print(a); } print(a); }", "7\n1\n"},
      {"class C : Object { class D : Object { var x = 1; function g(this) { return D.x; } } var y = D.x; }"
       " print(C.y, C.D.x, C.get(\"D\")().g());",
       "111\n"},
  }));
  CAPTURE(source);
  CHECK(run("objecttalk", source) == printed);
  CHECK(runNative("objecttalk", source) == printed);
}

} // namespace polyexpr::test
