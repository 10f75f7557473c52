#include "support/support.h"

#include "polyexpr/inspect.h"

namespace polyexpr::test {
namespace {

std::string explained(const std::string& dialect, std::string_view source, ExplainFormat format, bool native = false) {
  const Explanation explanation = explainSource({source}, {.dialect = dialect, .native = native}, format);
  return explanation.text + (explanation.error ? explanation.error->message : "");
}

} // namespace

TEST_CASE("the IR names meanings, not spellings", "[lower]") {
  const auto ir = [](const std::string& dialect, std::string_view source) {
    return explained(dialect, source, ExplainFormat::Ir);
  };
  CHECK(ir("melon", "a ^ 2") == "(binary power\n  (name a)\n  (integer 2))\n");
  CHECK(ir("objecttalk", "a ** 0x2") == ir("melon", "a ^ 2"));
  CHECK(ir("objecttalk", "a ^ b") == ir("melon", "a ^^ b"));
  CHECK(ir("emojicode", "a ❌ b") == ir("melon", "a ^^ b"));
  CHECK(ir("emojicode", "a ⬅️➕ b") == ir("objecttalk", "a += b"));
}

TEST_CASE("parens shows every operation but the outermost", "[explain]") {
  const auto parens = [](const std::string& dialect, std::string_view source, bool native = false) {
    return explained(dialect, source, ExplainFormat::Parens, native);
  };
  CHECK(parens("melon", "((2*3 ^ -x))") == "(2 * 3) ^ (-x)\n");
  CHECK(parens("objecttalk", "a=b?c++:f(1+2*3)") == "a = (b ? (c++) : f(1 + (2 * 3)))\n");
  CHECK(parens("emojicode", "3➕2✖2 ◀ 🙌 9") == "🤜 3 ➕ 🤜 2 ✖️ 2 🤛 🤛 ◀️🙌 9\n");
  CHECK(parens("melon", "a + 1 != b", true) == "a + (1 != b)\n");
  CHECK_THAT(parens("melon", "1 + != 2", true), Contains("'!='"));
}

TEST_CASE("steps come in the order run, with skipped operands marked", "[explain]") {
  CHECK(explained("bleach", "1 + 2 > 5 and 1 / 0 > 1", ExplainFormat::Steps) ==
        "1. 1 + 2 → 3\n2. 3 > 5 → false\n3. false and [1 / 0 > 1: skipped] → false\n");
  CHECK_THAT(
      explained(
          "emojicode",
          "🕊 🐟 🍇 🖍🆕 v 🔢 🆕 🍼 v 🔢 🍇🍉 ➕ n 🔢 ➡️ 🔢 🍇 ↩️ v ✖️ n 🍉 🍉 🆕🐟 6❗️ ➕ 7",
          ExplainFormat::Steps),
      Contains("6 ✖️ 7 → 42"));
  CHECK(explained("melon", "2 * 3 / 0", ExplainFormat::Steps) == "1. 2 * 3 → 6\ndivision by zero");
  CHECK_THAT(explained("bleach", "function f(n) { return n < 2 ? 1 : n * f(n - 1); } f(3)", ExplainFormat::Steps),
             Contains("3 * 2 → 6"));
}

TEST_CASE("the picture shows values and escapes its text", "[explain]") {
  const std::string svg = explained("objecttalk", R"("<b>" < "&" && 1 > 2)", ExplainFormat::Svg);
  CHECK_THAT(svg, StartsWith("<svg ") && Contains("&quot;&lt;b&gt;&quot;") && Contains("= false") &&
                      Contains("skipped") && !Contains("<b>"));
}

TEST_CASE("the tree's values are the last ones, however long the run", "[explain]") {
  CHECK(explained("melon", "1 < 2 || 3 > 4", ExplainFormat::Values) ==
        "||  = true\n├── <  = true\n│   ├── 1\n│   └── 2\n└── >  skipped\n    ├── 3  skipped\n    └── 4  skipped\n");
  constexpr std::string_view loop = "let n = 0; while (n < 110000) { n = n + 1; } n * 2";
  CHECK_THAT(explained("bleach", loop, ExplainFormat::Values), Contains("<  = false") && Contains("*  = 220000"));
  CHECK_THAT(explained("bleach", loop, ExplainFormat::Svg), Contains("= 220000"));

  const Explanation failed = explainSource({"(1 + 2) / 0"}, {.dialect = "melon"}, ExplainFormat::Values);
  CHECK(failed.error);
  REQUIRE(failed.nodes.size() == 5);
  CHECK_FALSE(failed.nodes[0].value);
  CHECK(failed.nodes[1].value == "3");
}

TEST_CASE("a run that is out of time keeps its tree", "[explain][limits]") {
  const std::string loop = "let n = 0.5; while (true) { n = n" + repeated(" + 0.25 * 1.5", 100) + "; }";
  const Explanation stopped =
      explainSource({loop}, {.dialect = "bleach", .limits = {.timeoutSeconds = 1}}, ExplainFormat::Values);
  CHECK(stopped.error.value_or(Diagnostic{}).kind == ErrorKind::Limit);
  CHECK_THAT(stopped.text, Contains("*  = 0.375"));
}

TEST_CASE("an explanation runs a source as a file, not as a prompt's input", "[explain]") {
  for (const ExplainFormat format : {ExplainFormat::Steps, ExplainFormat::Svg, ExplainFormat::Values}) {
    CHECK_THAT(explained("melon", "func a => { return b(); } func b => { return 1; } a()", format),
               EndsWith("cannot call null"));
  }
  CHECK(Shell()("polyexpr explain -d objecttalk --format steps 'var print = print; print(1);'").code == 1);
}

TEST_CASE("a prefix plus that may be overloaded has no safe replacement", "[check]") {
  const auto replacementIn = [](std::string_view source) {
    return check({source}, {.dialect = "objecttalk"}).warnings.at(0).replacement;
  };
  CHECK(replacementIn("var a = 1; +a") == "a");
  CHECK(replacementIn("function f(a) { return +a; } class A : Object { function __plus__(this) {} }").empty());
}

TEST_CASE("a long chain is explained in space that grows in step with it", "[explain][limits]") {
  const std::string sum = "1" + repeated(" + 1", 5000);
  for (const ExplainFormat format :
       {ExplainFormat::Tree, ExplainFormat::Parens, ExplainFormat::Ir, ExplainFormat::Steps, ExplainFormat::Svg}) {
    const std::size_t size = explained("melon", sum, format).size();
    CHECK(size > sum.size());
    CHECK(size < 300 * sum.size());
  }
}

TEST_CASE("check names each deviation, and its replacement means the same in both modes", "[check]") {
  const auto [dialect, source, name] = GENERATE(table<std::string, std::string, std::string>({
      {"melon", "1+2", "digit-takes-sign"},
      {"melon", "1 + 1 != 2", "tight-not-equal"},
      {"melon", "5000000000", "short-literal"},
      {"objecttalk", "1 | 2 | 4", "unchained-bits"},
      {"objecttalk", "!!true", "one-prefix"},
      {"objecttalk", "-5.abs()", "sign-before-member"},
      {"bleach", "5 and 2", "logic-gives-operand"},
      {"bleach", "-0", "negative-zero"},
      {"bleach", "0 * -3", "negative-zero"},
      {"bleach", "(1 - 5) % 2", "negative-zero"},
  }));
  CAPTURE(source);
  const CheckReport report = check({source}, {.dialect = dialect});
  CHECK_FALSE(report.error);
  REQUIRE(report.warnings.size() == 1);
  const Diagnostic& warning = report.warnings.front();
  CHECK(warning.deviation == name);
  CHECK(runNative(dialect, source) != run(dialect, source));
  CHECK(run(dialect, warning.replacement) == run(dialect, source));
  CHECK(runNative(dialect, warning.replacement) == run(dialect, source));
  CHECK(check({warning.replacement}, {.dialect = dialect}).warnings.empty());
}

TEST_CASE("check warns of an iterator that does not exist, unless upstream copes", "[check]") {
  const auto count = [](std::string_view source) { return check({source}, {.dialect = "melon"}).warnings.size(); };
  CHECK(count("io.print(>5);") == 1);
  CHECK(count("io.print(>(2 * 1.5) == null);") == 1);
  CHECK(count("let none = >5; io.print(>[5], >(1 .. 3));") == 0);
}

TEST_CASE("check finds type errors and runs nothing", "[check]") {
  CHECK_FALSE(check({"while (true) { } 1 / 0"}, {.dialect = "melon"}).error);
  CHECK(check({"1 ➕ 1.5"}, {.dialect = "emojicode"}).error.value_or(Diagnostic{}).kind == ErrorKind::Type);
}

} // namespace polyexpr::test
