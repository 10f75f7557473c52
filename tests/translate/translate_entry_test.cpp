#include "support/translated.h"

namespace polyexpr::test {
namespace {

/// What the calls print when a user appends them to the translation.
std::string called(std::string_view source, const TranslateOptions& options, std::string_view calls) {
  const std::string text = translated(source, options);
  REQUIRE_THAT(text, isTranslation());
  return run(options.to, fmt::format("{}\n{}", text, calls));
}

Diagnostic refusalOf(std::string_view source, const TranslateOptions& options) {
  return translateSource({source}, options).error.value_or(Diagnostic{.message = "none"});
}

} // namespace

TEST_CASE("a function that nothing calls takes every kind that its uses allow", "[translate]") {
  CHECK(called(R"(function isDigit(c) { return c >= "0" and c <= "9"; })", {"bleach", "melon"},
               R"(io.print(isDigit("7"), isDigit("x"));)") == "true false\n");
  CHECK(called("function add(a, b) { return a + b; }", {"bleach", "objecttalk"},
               R"(print(add(1, 2.5), " ", add("a", 1), " ", add([1], [2]));)") == "3.5 a1 [1,2]\n");
  CHECK(called("function half(n) { return n / 2; }", {"bleach", "melon"}, "io.print(half(5), half(5.0));") ==
        "2.5 2.5\n");
  CHECK(called("function euros(cents) { return cents.abs() / 100; }", {"objecttalk", "melon"},
               "io.print(euros(-250), euros(250.0));") == "2 2.5\n");
  CHECK(called("function f(x, isText) { if (isText) { return x + x; } return x * 2; }", {"bleach", "melon"},
               R"(io.print(f("a", true), f(2, false));)") == "aa 4\n");
  CHECK(called(R"(func f |x| => { if (types.isString(x)) { return x; } return x * 2; })", {"melon", "objecttalk"},
               R"(print(f("a"), f(2));)") == "a4\n");
  CHECK(called(R"(function f(x) { if (x == "none") { return 0; } return x * 2; })", {"bleach", "objecttalk"},
               R"(print(f("none"), f(2));)") == "04\n");
  CHECK(called("func size |x| => { return #x; }", {"melon", "objecttalk"},
               R"(print(size("é"), size([1]), size({"size": 1}));)") == "211\n");
  CHECK(called("function apply(f, x) { return f(x) * 2; }", {"bleach", "melon"},
               "io.print(apply(|x| => { return x + 1; }, 3));") == "8\n");
  CHECK(called("function sq(x) { return x * x; } function nine() { return sq(3); }", {"objecttalk", "melon"},
               "io.print(nine(), sq(1.5));") == "9 2.25\n");
}

TEST_CASE("a key that is no string rules out neither the key nor the dictionary", "[translate]") {
  CHECK(called(R"(function day(n) { var names = {"1": "mon"}; return names[n]; })", {"objecttalk", "melon"},
               R"(io.print(day(1), day("1"));)") == "mon mon\n");
  CHECK(called("function tally(xs) { var seen = {}; for x in xs { seen[x] = 1; } return seen.size(); }",
               {"objecttalk", "melon"}, R"(io.print(tally([1, "1", 2]));)") == "2\n");
  CHECK(called("let memo = {}; func fib |n| => { if (n < 2) { return n; } "
               "if (memo[n] == null) { memo[n] = fib(n - 1) + fib(n - 2); } return memo[n]; }",
               {"melon", "objecttalk"}, "print(fib(80));") == "23416728348467685\n");
  CHECK_THAT(refusalOf("func fill |memo, n| => { memo[n + 1] = n; }", {"melon", "objecttalk"}).message,
             Contains("integer or real or string"));
}

TEST_CASE("an operand that decides a logical operator may be of any kind", "[translate]") {
  CHECK(called("function either(a, b) { return a || b; }", {"objecttalk", "melon"},
               "io.print(either(7, false), either(false, true));") == "7 true\n");
}

TEST_CASE("a kind that gets past the uses that fail is translated, or refused", "[translate]") {
  CHECK(called("function f(x) { if x == null { return 0; } return x.len(); }", {"objecttalk", "melon"},
               R"(io.print(f(false), f("ab"));)") == "0 2\n");
  CHECK(called("function f(x) { if x < 1 { return 0; } return x.abs(); }", {"objecttalk", "melon"},
               R"(io.print(f("0"), f(2));)") == "0 2\n");
  CHECK(called(R"(func f |n, k| => { while (n > 0) { k = k % 2; n = n - 1; } return k .. "!"; })",
               {"melon", "objecttalk"}, R"(print(f(0, "a"));)") == "a!\n");
  CHECK(called("function f(x) { try { return x.len(); } catch e { return 0; } }", {"objecttalk", "melon"},
               R"(io.print(f("ab"), f(null), f(2.5));)") == "2 0 0\n");
}

TEST_CASE("no key from a caller hides a method of an ObjectTalk Dict", "[translate]") {
  const std::string key = GENERATE("__index__", "isKindOf", "__eq__", "__ne__", "get", "set", "size");
  CAPTURE(key);
  CHECK(called("func f |k, isList| => { let c = { a = 2 }; c[k] = 1; c.b = 3; let v = c; if (isList) { v = [0]; } "
               "let w = c; if (isList) { w = null; } return [c[k], c.a, c.b, #v, w == null, w != null]; }",
               {.from = "melon", .to = "objecttalk", .parameterTypes = {{"f.k", "string"}, {"f.isList", "bool"}}},
               fmt::format(R"(print(f("{}", false));)", key)) == "[1,2,3,3,false,true]\n");
}

TEST_CASE("a suggested option is one word for a shell", "[translate]") {
  constexpr std::string_view source =
      "🐇 🐟 🍇 🐇❗️ 🐠 a;b'c ⚪️ ➡️ 🔢 🍇 ↪️ 🔲 a;b'c 🔢 ➡️ n 🍇 ↩️ n 🍉 ↩️ 0 🍉 🍉 🏁 🍇 🍉";
  CHECK_THAT(refusalOf(source, {"emojicode", "bleach"}).notes.at(0),
             EndsWith(R"(--type 'Fish.tropicalFish.a;b'\''c=integer?')"));
}

TEST_CASE("the type that is suggested for a key has a translation", "[translate]") {
  const auto suggestion = [](std::string_view source) { return refusalOf(source, {"melon", "emojicode"}).notes.at(0); };
  CHECK_THAT(
      suggestion("func count |words| => { let c = {}; for (let w in words) { c[w] = (c[w] ?? 0) + 1; } return #c; }"),
      Contains("count.words=list<string>"));
  CHECK_THAT(suggestion(R"(func name |n| => { let t = {}; t[1] = "one"; return t[n] ?? "many"; })"),
             EndsWith("name.n=integer"));
}

TEST_CASE("a closure that an entry point gives is called from outside too", "[translate]") {
  CHECK(called("func compose |f, g| => { return |x| => { return f(g(x)); }; }", {"melon", "bleach"},
               "print compose(lambda -> (x) { return x + 1; }, lambda -> (x) { return x * 2; })(3);") == "7\n");
}

TEST_CASE("an error that the file catches is not hidden from a caller outside", "[translate]") {
  constexpr std::string_view source =
      R"(function check(n) { throw "no"; } function safe() { try { check(1); } catch e { return 0; } })";
  CHECK(translateSource({source}, {"objecttalk", "melon"})->inner == std::vector<std::string>{"check"});
  CHECK_THAT(refusalOf(source, {.from = "objecttalk", .to = "melon", .library = true}).message,
             Contains("would not see"));
}

TEST_CASE("a class that nothing makes can be made and used in the target", "[translate]") {
  constexpr std::string_view source =
      "class P { method init(x) { self.x = x; } method minus(other) { return self.x - other.x; } }";
  CHECK(called(source, {"bleach", "melon"}, "io.print(P.create(5)->minus(P.create(1.5)));") == "3.5\n");
  CHECK(called(source, {"bleach", "objecttalk"}, "print(P(5).minus(P(1.5)));") == "3.5\n");
  CHECK(called("func point |x| => { return { x = x }; } func twice |p| => { return p.x * 2; }", {"melon", "objecttalk"},
               "print(twice(point(4)));") == "8\n");
}

TEST_CASE("with the library option, a function that the file calls takes other kinds too", "[translate]") {
  constexpr std::string_view source = "function half(n) { return n / 2; } print(half(5));";
  CHECK(called(source, {.from = "objecttalk", .to = "melon", .library = true}, "io.print(half(5.0));") == "2\n2.5\n");
  CHECK(translateSource({source}, {"objecttalk", "bleach"}));
  CHECK(needsTypes(translateSource({source}, {.from = "objecttalk", .to = "bleach", .library = true})));
}

TEST_CASE("where the target cannot take every kind, the refusal names the types that settle it", "[translate]") {
  const auto [from, to, source, options] = GENERATE(table<std::string, std::string, std::string, std::string>({
      {"objecttalk", "bleach", "function euros(cents) { return cents / 100; }", "--type euros.cents=integer"},
      {"objecttalk", "emojicode", "function tax(price) { return price * 1.19; }", "--type tax.price=real"},
      {"melon", "emojicode", "func sum |all| => { let s = 0; for (let x in all) { s = s + x; } return s; }",
       "--type 'sum.all=list<integer>'"},
      {"melon", "emojicode", "func next |n| => { return (n ?? 0) + 1; }", "--type 'next.n=integer?'"},
      {"objecttalk", "emojicode",
       "class P : Object { function __init__(this) { this.x = 1; } function plus(this, o) { return this.x + o.x; } }",
       "--type P.plus.o=P"},
  }));
  const Diagnostic refusal = refusalOf(source, {from, to});
  CHECK(refusal.kind == ErrorKind::Untranslatable);
  CHECK_THAT(refusal.notes.at(0), EndsWith(": " + options));
  CHECK_THAT(translated(source, {.from = from, .to = to, .assume = true}), Contains(" Assumes "));
}

TEST_CASE("types make the code plainer, and a wrong one is a usage error", "[translate]") {
  constexpr std::string_view source = "function add(a, b) { return a + b; }";
  const auto typed = [](const char* name, const char* type) {
    return TranslateOptions{
        .from = "objecttalk", .to = "melon", .parameterTypes = {{name, type}, {"add.b", "integer"}}};
  };
  CHECK(translateSource({source}, {"objecttalk", "melon"})->plainerWith.size() == 2);
  CHECK(translated(source, typed("add.a", "integer")) == "func add |a, b| => {\n    return a + b;\n}");
  CHECK(refusalOf(source, typed("add.c", "integer")).kind == ErrorKind::Usage);
  CHECK(refusalOf(source, typed("add.b", "real")).kind == ErrorKind::Usage);
  for (const char* type : {"", "list", "list<>", "integer<real>", "Point", "list<integer", "??"}) {
    CAPTURE(type);
    CHECK(refusalOf(source, typed("add.a", type)).kind == ErrorKind::Usage);
  }
}

TEST_CASE("code that only a caller could give a value is refused, and not folded away", "[translate]") {
  const std::string source =
      GENERATE("function f(p) { return p.x; }", "let all = []; function sum() { return all.getAt(0) + 1; }",
               "class Shape { method twice() { return 2 * self.area(); } }");
  CHECK_THAT(refusalOf(source, {"bleach", "melon"}).message, StartsWith("nothing calls"));
}

TEST_CASE("a free variable gets a sensible type, or is refused", "[translate]") {
  const auto typeOf = [](const char* from, const char* source) {
    return translateSource({source}, {from, std::string_view(from) == "melon" ? "objecttalk" : "melon"})
        ->freeVariables.at(0);
  };
  CHECK(typeOf("objecttalk", "price * 1.19").type == Type::Real);
  CHECK(typeOf("melon", "for (let i in 1..n) { io.print(i); }").type == Type::Integer);
  CHECK(typeOf("objecttalk", "name.len() + 1").type == Type::String);
  CHECK(typeOf("bleach", "a / b").isAnyNumber);
  CHECK(run("melon", "let a = 1; let b = 2; " + translated("a / b", {"bleach", "melon"})) == "0.5");
  for (const char* source : {"f(3) + 1", "xs[0] + 1", "p.x * 2", "for x in xs { print(x); }", "var g = f; g(1)"}) {
    CAPTURE(source);
    CHECK_THAT(refusalOf(source, {"objecttalk", "melon"}).message, Contains("a function, a list or a record"));
  }
}

TEST_CASE("what was once translated wrongly keeps its meaning in every target, or is refused", "[translate]") {
  const auto [from, source, leastTargets] = GENERATE(table<std::string, std::string, int>({
      {"melon",
       R"(let c = {}; for (let w in string.split("size keys erase contains", " ")) { c[w] = 1; } object.removeKey(c, "keys"); for (let k in c) { io.print(k, #c, object.hasKey(c, k)); })",
       3},
      {"melon", R"(let c = {}; let k = "__index__"; c[k] = 1; io.print(c[k]);)", 3},
      {"objecttalk", R"(var c = {}; for w in ["a", "size"] { c[w] = 1; print(c.size()); })", 3},
      {"objecttalk", "var s = Set(1, 5); for x in s { print(x); if x < 3 { s.insert(x + 1); s.erase(5); } }", 3},
      {"objecttalk", R"(print(Set(1, 1).size(), Set(1, "1").size(), (Set(1, 1) - 1).size());)", 3},
      {"melon", R"(let o = { a = 1 }; for (let k in o) { io.print(k); if (#o < 3) { o[k .. "x"] = 1; } })", 3},
      {"melon", R"(let o = { a = 1, b = 2, c = 3 }; for (let k in o) { io.print(k); object.removeKey(o, "b"); })", 3},
      {"bleach", "function make(n) { class K { method v() { return n; } } return K; } print make(1)().v();", 0},
      {"bleach", "function make() { class K {} return K; } print make() == make();", 0},
      {"bleach", R"(class K {} print K == "K";)", 0},
      {"melon",
       R"(func run |k| => { let t = { a = |n| => { if (n == 0) { return 7; } return t.b(n - 1); }, b = |n| => { return t.a(n); } }; let g = t[k]; return g(4); } io.print(run("a"));)",
       2},
      {"objecttalk",
       "function count(limit) { var n = 0; do { n++; var limit = 0; } while (n < limit); return n; } print(count(4));",
       3},
      {"bleach", R"(print std::io::readLine().find("b"); print std::io::readLine().length();)", 1},
      {"objecttalk", "print((5).clamp(7, 1), (5.0).clamp(7.0, 1.0));", 3},
      {"objecttalk", R"(print(["é\n\"", "a"], "größe, ÄÖ".upper(), "ÄÖ".lower());)", 2},
      {"melon",
       R"(let s = "aé"; for (let c in s) { io.print(string.charCodeAt(c, 0), #string.toUpper(c), integer.fromString(c), number.fromString(c)); } io.print(s[1:2]);)",
       3},
  }));
  int targets = 0;
  for (const std::string to : allDialects) {
    const std::string text = to != from ? translated(source, {from, to}) : "untranslatable at";
    CAPTURE(source, to, text);
    CHECK_THAT(text, !StartsWith("runtime at") && !Contains("would not be valid"));
    targets += text.starts_with("untranslatable at") ? 0 : 1;
  }
  CHECK(targets >= leastTargets);
}

TEST_CASE("native output avoids what crashes the real interpreters", "[translate]") {
  CHECK_THAT(translated(R"(var rows = ["a"]; rows[0] += "*"; print(rows[0]);)", {"objecttalk", "emojicode", true}),
             Contains("text ➡️ 🐽 rows"));
  CHECK_THAT(translated("class A { method me() { return self; } } A().me();", {"bleach", "emojicode", true}),
             Contains("👇 ➡️ me") && !Contains("↩️ 👇"));
  CHECK_THAT(translated(R"(var w = "Hi"; print(w.upper(), w.lower());)", {"objecttalk", "melon", true}),
             !Contains("string.toUpper") && !Contains("string.toLower"));
  CHECK_THAT(translated("a && (b || c || d || e || f || g || h || i || j)", {"objecttalk", "melon", true}),
             Contains("if (holds)"));
}

TEST_CASE("native output is refused for an integer that upstream cannot hold", "[translate]") {
  CHECK_THAT(refusalOf("io.print(9007199254740993);", {"melon", "bleach", true}).message, Contains("53 bits"));
  CHECK_THAT(refusalOf("io.print(94906267 * 94906267);", {"melon", "bleach", true}).message,
             Contains("computes 9007199515875289"));
  CHECK_THAT(refusalOf("var n = 1; for i in range(1, 25) { n *= i; } print(n);", {"objecttalk", "melon", true}).message,
             Contains("cannot hold"));
  CHECK(translateSource({"a * a * a"}, {"objecttalk", "melon", true}));
}

TEST_CASE("the check calls the entry points, and says which functions it has not run", "[translate][verify]") {
  constexpr std::string_view source =
      "function twice(n) { return n * 2; }\nfunction never() { return 1; }\nif (false) { never(); }";
  const TranslateOptions options{"bleach", "melon"};
  Translation translation = *translateSource({source}, options);
  const Verification check = translation.check.value_or(Verification{});
  CHECK(check.functions == 2);
  CHECK(check.neverRan == std::vector<std::string>{"'never' on line 2"});
  translation.text.replace(translation.text.find("n * 2"), 5, "n * 3");
  CHECK_THAT(verify({source}, translation, options)->difference, StartsWith("for twice("));
}

TEST_CASE("the short check ends after a fixed number of steps", "[translate][verify]") {
  for (const char* source : {"while (true) {}", "let x = 1 / 3; while (x > 0) { x = x + 1 / 3; }"}) {
    const Verification check = translateSource({source}, {"bleach", "melon"})->check.value_or(Verification{});
    CHECK(check.agreed == 0);
    CHECK(check.skipped == 1);
  }
}

TEST_CASE("both checks give made-up input, and the long one also what it is given", "[translate][verify]") {
  constexpr std::string_view source = "print std::io::readLine();";
  const TranslateOptions options{"bleach", "emojicode"};
  const Translation constant{"🏁 🍇 😀 🔤🔤❗️ 🍉", {}};
  CHECK_THAT(verify({source}, constant, options)->difference, Contains("é"));
  const Translation picky{
      "🏁 🍇 🆕🔡▶️👂🏼❗️ ➡️ line ↪️ ❎ line 🙌 🔤secret🔤❗️ 🍇 😀 line❗️ 🍉 🍉",
      {}};
  CHECK(verify({source}, picky, options)->difference.empty());
  const VerifyOptions effort{.input = [](std::string& bytes) { return bytes += "secret\n", false; }};
  CHECK_THAT(verify({source}, picky, options, effort)->difference, StartsWith("on the given input"));
}

} // namespace polyexpr::test
