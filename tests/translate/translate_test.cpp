#include "support/translated.h"

namespace polyexpr::test {

TEST_CASE("the target's own operators, with the author's brackets and those that the target needs", "[translate]") {
  CHECK(translated("3 + (2 * 2)", {"melon", "emojicode"}) == "3 ➕ 🤜 2 ✖️ 2 🤛");
  CHECK(translated("2 * 3 ^ 2", {"objecttalk", "melon"}) == "2 * 3 ^^ 2");
  CHECK(translated("a + b ** 2", {"objecttalk", "melon"}) == "a + (b ^ 2)");
  CHECK(translated("a - (b - -1)", {"melon", "emojicode"}) == "a ➖ 🤜 b ➖ -1 🤛");
  CHECK(translated("g = 1; g + 1", {"melon", "bleach"}) == "let g = 1;\ng + 1");
  CHECK(translated("a += b", {"objecttalk", "emojicode"}) == "a ⬅️➕ b");
  CHECK(translated("🔋 🔋 a❗️❗️", {"emojicode", "objecttalk"}) == "- -a");
}

TEST_CASE("a missing operator is rewritten in place where that is exact", "[translate]") {
  CHECK(translated("a != b", {"melon", "emojicode"}) == "❎ a 🙌 b❗️");
  CHECK(translated("a / b", {"melon", "bleach"}) == "(a - a % b) / b");
  CHECK(translated("7 / 2", {"bleach", "melon"}) == "7.0 / 2");
  CHECK(translated("1 + 2.9", {"objecttalk", "emojicode"}) == "1 ➕ 2");
  CHECK(translated("1 + -(2.9 * 2.0)", {"objecttalk", "emojicode"}).starts_with("1 ➕ 🔢 "));
  CHECK(translated("1 + 2.9", {"melon", "objecttalk"}) == "1.0 + 2.9");
}

TEST_CASE("only the helpers that are used are written, and they clash with nothing", "[translate]") {
  const std::string text = translated("(quotient + 1) / 2 + (quotient >> n)", {"objecttalk", "bleach"});
  CHECK_THAT(text, Contains("function quotient_2(") && Contains("function shiftRight(") && !Contains("bitAnd"));
}

TEST_CASE("awkward sources keep their meaning in every target", "[translate]") {
  const auto [from, source] = GENERATE(table<std::string, std::string>({
      {"objecttalk", "a ? 1 / a : b++ + b"},
      {"objecttalk", "var i = 0; do { var n = i; print(n, null, true); } while ++i < 3; i--"},
      {"objecttalk", "(a > 0) & (1 / b > 0) | false"},
      {"objecttalk", R"(1 + "0x10" + true + null + ("x" + 1.0 + false == "x1.0false"))"},
      {"objecttalk", "var print_ = 1; var nil = 2; var func = nil + print_; func"},
      {"melon", "let x = 0; let i = 0; while (i < 3) { x = x + 0.5; i = i + 1; } x"},
      {"melon", "let x = 7; io.print(x / 2); if (p) { x = 1.5; } x * 2"},
      {"melon", "let v; if (p) { v = 1; } io.print(v == null, v); v ?? 1 / a"},
      {"melon", "if (a > 0) { sign = 1; } else { sign = -1; } sign"},
      {"melon", "let v = 1; v = \"one\"; io.print(v); null ?? null"},
      {"bleach", "let n = 1; let n = n / 3; print \"n=\" + n + \" \" + n * 3; n == nil or n != \"x\""},
      {"bleach", "a = a / 2; (0 and 1 / a) ? 1 : 2.5"},
      {"bleach", "let a; let b; a = b = 3"},
      {"bleach", "let u; p ? 0.5 : u"},
      {"bleach", "let flag; let n; if (p) { flag = q; n = a; } flag or n == 1"},
      {"objecttalk", "var v = 0.5; v = 1; if p { v = null; } v"},
      {"objecttalk", "var u = 1.5; if p { u = \"s\"; } print(0, u);"},
      {"emojicode",
       "1 ➡️ größe ↪️ 👍 🍇 größe ➕ 1 ➡️ größe 😀 🔤🧲größe🧲🔤❗️ 🍉 🏧 größe ➖ n❗️"},
      {"emojicode",
       "🖍🆕 o 🍬💯 ↪️ p 🍇 1.5 ➡️ 🖍o 🍉 ↪️ o ➡️ v 🍇 😀 🔤v=🧲v🧲🔤❗️ 🍉 🍺o"},
  }));
  const std::string to = GENERATE(from_range(allDialects));
  CAPTURE(source, to);
  CHECK_THAT(translated(source, {from, to}),
             !StartsWith("untranslatable") && !StartsWith("syntax") && !StartsWith("type"));
}

TEST_CASE("the text of a string stays text", "[translate]") {
  const std::string to = GENERATE("emojicode", "objecttalk");
  CHECK(run(to, translated(R"("\"🔤🧲❌n\n\r\\")", {"melon", to})) == "\"🔤🧲❌n\n\r\\");
}

TEST_CASE("comments, empty lines and whole programs carry over", "[translate]") {
  CHECK(
      translated("/* first\n second */\nlet a = 1; // one\n\nif (a > 0) { print a; }\n", {"bleach", "emojicode"}) ==
      "💭 first\n💭 second\n🏁 🍇\n  1 ➡️ a 💭 one\n\n  ↪️ a ▶️ 0 🍇\n    😀 🔤🧲a🧲🔤❗️\n  🍉\n🍉");
}

TEST_CASE("free variables are declared, inferred, or integers", "[translate]") {
  const auto translation = translateSource({R"(p && x < 1.5 && (s .. "") == t && b > c && n * 2 > 0)"},
                                           {"melon", "bleach", false, {{"b", Type::Real}, {"unused"}}});
  REQUIRE(translation);
  std::string listed;
  for (const FreeVariable& variable : translation->freeVariables) {
    listed +=
        fmt::format("{}:{}{} ", variable.name, "irbs"[static_cast<int>(variable.type)], variable.assumed ? "?" : "");
  }
  CHECK(listed == "p:b? x:r? s:s? t:s? b:r c:r? n:i? ");
}

TEST_CASE("a refusal points at the construct and says why", "[translate]") {
  CHECK(translated("1 == $$", {"melon", "bleach"}) == "untranslatable at 6: Bleach has no symbols");
  CHECK_THAT(translated("1 + true", {"melon", "objecttalk"}),
             StartsWith("untranslatable at 3") && Contains("integer and bool"));
  CHECK_THAT(translated("2 * math.pi", {"melon", "bleach"}), StartsWith("untranslatable at") && Contains("pi"));
  CHECK_THAT(translated(R"("\"")", {"melon", "bleach"}), StartsWith("untranslatable at 1"));
}

TEST_CASE("native output steers round upstream's deviations", "[translate]") {
  CHECK(translated("a + 1 != b", {"bleach", "melon", true, {{"a", Type::Integer}, {"b", Type::Integer}}}) ==
        "(a + 1) != b");
  CHECK_THAT(translated("function same(s) { return s; } print same(\"a\");", {"bleach", "emojicode", true}),
             Contains("↩️ 🔤🧲s🧲🔤"));
  CHECK_THAT(translated("function same(l) { return l; } print same([1]).size();", {"bleach", "emojicode", true}),
             Contains("l ➡️ held") && Contains("📏 held"));
  CHECK_THAT(translated("io.print(([4, 5])[0]);", {"melon", "emojicode", true}), Contains("🐽 held 0"));
  CHECK_THAT(
      translated("class A { method all() { return [4]; } } print A().all().getAt(0);", {"bleach", "emojicode", true}),
      Contains("🐽 held"));
  CHECK_THAT(translated("var d = {}; for k in [\"a\", \"b\"] { d[k] = k == \"a\" ? null : 1; } print(d[\"b\"]);",
                        {"objecttalk", "emojicode", true}),
             StartsWith("untranslatable at") && Contains("may hold null"));
  CHECK_THAT(translated("func f |n| => { return => { return => { return n; }; }; } io.print(f(5)()());",
                        {"melon", "objecttalk", true}),
             Contains("var n_2 = n;"));
  CHECK_THAT(
      translated(
          "🐇 🐟 🍇 🐊 ↘️🔸🔡 🆕 🍇🍉 ❗️ 🔡 ➡️ 🔡 🍇 ↩️ 🔤f🔤 🍉 🍉 🏁 🍇 🔂 e 🍿🆕🐟❗️ 🔤a🔤 3🍆 🍇 😀 🔤🧲e🧲🔤❗️ 🍉 🍉",
          {"emojicode", "bleach", true}),
      isTranslation() && !Contains("compareTexts"));
  CHECK(translated("a | b | 4", {"melon", "objecttalk", true}) == "(a | b) | 4");
  CHECK(runNative("objecttalk", translated("3 ^ 4", {"melon", "objecttalk", true})) == "81");
  CHECK(runNative("melon", translated("5000000000 + 3 ** 39", {"objecttalk", "melon", true})) == "4052555158018976267");
  CHECK(runNative("emojicode", translated("-8 >> 1", {"melon", "emojicode", true})) == "-4");
  CHECK(runNative("objecttalk", translated("(16777216 + 1) * 1.0", {"melon", "objecttalk", true})) ==
        "16777217.000000");
}

TEST_CASE("verification reports the values that tell two sides apart", "[translate]") {
  const Translation wrong{"a / 2\n", {{"a", "a"}}};
  CHECK(verify({"a / 2"}, wrong, {"melon", "bleach"})->difference ==
        "with a = 1, the source gives 0, but the translation gives 0.5");
}

TEST_CASE("the same dialect on both sides is a formatter for every construct", "[translate]") {
  CHECK(translated("function f(a,b){return((a))+(b*0x2);}if(f(1,2)>3){print(-(-1));}else{}",
                   {"objecttalk", "objecttalk"}) ==
        "function f(a, b) {\n    return a + (b * 0x2);\n}\nif (f(1, 2) > 3) {\n    print(-(-1));\n} else {}");
  CHECK(translated("print(1+2)*(3);", {"bleach", "bleach"}) == "print (1 + 2) * 3;");
  CHECK(translated("(\"ab\")[(0)]", {"melon", "melon"}) == "(\"ab\")[0]");
  CHECK(translated("4➡️a 🤜a✖2🤛➕1", {"emojicode", "emojicode"}) ==
        "4 ➡️ a\n🤜 a ✖️ 2 🤛 ➕ 1");
}

TEST_CASE("the formatter keeps the brackets that either mode needs", "[translate]") {
  CHECK(translated("(b - 1) != 3", {"melon", "melon"}) == "(b - 1) != 3");
  CHECK(translated("!(!b)", {"objecttalk", "objecttalk"}) == "!(!b)");
  CHECK(translated("((a | b)) | (c)", {"objecttalk", "objecttalk"}) == "(a | b) | c");
}

} // namespace polyexpr::test
