#include "support/translated.h"

#include <sstream>

namespace polyexpr::test {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> ordinaryPrograms() {
  std::vector<fs::path> paths(fs::directory_iterator(sourceFolder / "tests/translate/programs"), {});
  for (const char* sample :
       {"objecttalk/ledger.ot", "melon/dijkstra.ms", "bleach/lru_cache.bch", "emojicode/bank.emojic"}) {
    paths.push_back(sourceFolder / "samples" / sample);
  }
  return paths;
}

/// Requires that every target takes it, and that all print `expected`.
void checkPrints(const std::string& from, const std::string& source, const std::string& expected) {
  CAPTURE(source);
  CHECK(run(from, source) == expected);
  for (const std::string to : allDialects) {
    CAPTURE(to);
    const std::string text = translated(source, {from, to});
    CHECK_THAT(text, isTranslation());
    CHECK(run(to, text) == expected);
  }
}

std::size_t occurrences(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1)) {
    ++count;
  }
  return count;
}

} // namespace

TEST_CASE("twenty ordinary programs translate into every dialect, in both modes, as formatted code",
          "[translate][shares]") {
  const bool native = GENERATE(false, true);
  const std::vector<fs::path> paths = ordinaryPrograms();
  REQUIRE(paths.size() == 20);
  for (const fs::path& path : paths) {
    const std::string from = dialectOfPath(path.string());
    for (const std::string to : allDialects) {
      CAPTURE(path, to, native);
      if (to != from) {
        const std::string text = translated(contentOf(path), {from, to, native});
        REQUIRE_THAT(text, isTranslation());
        CHECK(translateSource({text}, {to, to})->text == text + "\n");
      }
    }
  }
}

TEST_CASE("a handler catches what the source's own operations throw, with the source's words", "[translate]") {
  const auto [body, words] = GENERATE(table<std::string, std::string>({
      {"print(list[n]);", "invalid index [2] for array of size [2]"},
      {"list[n] = 0;", "invalid index [2] for array of size [2]"},
      {"print(7 / (n - 2));", "Divide by zero"},
      {"for i in range(n - 2) { print(i); }", "Reverse ranges must have negative increments"},
      {"print(table[\"k\" + n]);", "Unkown dictionary member [k2]"},
      {"var text = n > 1 ? null : \"a\"; print(text.len());", "Unknown member [len] in instance of class [Object]"},
  }));
  const std::string function =
      fmt::format(R"(function f(n) {{ var list = [1, 2]; var table = {{"k1": 1}}; {} }})", body);
  checkPrints("objecttalk", function + R"( try { f([2][0]); print("no"); } catch e { print(e); })", words + "\n");
  checkPrints("objecttalk", function + R"( try { f([2][0]); } catch e { print("caught"); })", "caught\n");
}

TEST_CASE("an operation that cannot fail needs no check inside a try", "[translate]") {
  const std::string text = translated(
      R"(var l = [1, 2]; try { for i in range(l.size()) { print(-l[i] / 2); } throw "x"; } catch e { print(e); })",
      {"objecttalk", "melon"});
  CHECK_THAT(text, isTranslation() && !Contains("func "));
}

TEST_CASE("an Emojicode handler does not catch a panic in ObjectTalk", "[translate]") {
  const std::string text = translated(
      "🐇 🐟 🍇 🐇❗️ 🐠 n 🔢 ➡️ 🔢 🚧🚧 🍇 ↩️ 1 ➗ n 🍉 🍉 🏁 🍇 🆗 v 🐠 🐇🐟 0❗️ 🍇 🍉 🙅 e 🍇 🍉 🍉",
      {"emojicode", "objecttalk"});
  CHECK(errorOf("objecttalk", text).kind == ErrorKind::Runtime);
  CHECK_THAT(errorOf("objecttalk", text).message, Contains("zero"));
}

// The expected texts are what C's printf gives.
TEST_CASE("format strings translate, whether they are literals or computed", "[translate]") {
  const auto [pattern, values, expected] = GENERATE(table<std::string, std::string, std::string>({
      {"%d of %s", R"(3, "them")", "3 of them"},
      {"%5d|%-5d|%05d", "42, 42, 42", "   42|42   |00042"},
      {"%8.2f|%.0f", "3.14159, 2.6", "    3.14|3"},
      {"%d%%", "100", "100%"},
      {"%.2e", "1234.5", "1.23e+03"},
  }));
  for (const std::string& written : {fmt::format("\"{}\"", pattern), fmt::format("([\"{}\"])[0]", pattern)}) {
    checkPrints("objecttalk", fmt::format("print({}.format({}));", written, values), expected + "\n");
    checkPrints("melon", fmt::format("io.print(string.format({}, {}));", written, values), expected + "\n");
  }
}

TEST_CASE("a format keeps the habits of its dialect", "[translate]") {
  const std::string values = R"(255, "ab", "cd")";
  checkPrints("melon", fmt::format(R"(io.print(string.format("%x|%-6s|%6s|", {}));)", values), "ff|ab    |    cd|\n");
  checkPrints("objecttalk", fmt::format(R"(print("%x|%-6s|%6s|".format({}));)", values),
              "0xff|ab|cd|\n"); // as upstream
}

TEST_CASE("a placeholder in a base class asks for no types", "[translate]") {
  const std::string source = R"(class Shape { method init(name) { self.name = name; } method area() { return 0; } }
      class Square inherits Shape { method init() { super.init("square"); } method area() { return 2.25; } }
      let one = Square(); print one.name + " " + one.area();)";
  checkPrints("bleach", source, "square 2.25\n");
  CHECK(runNative("emojicode", translated(source, {"bleach", "emojicode", true})) == "square 2.25\n");
}

TEST_CASE("a line of input is read in Melon", "[translate]") {
  const Shell shell;
  shell.write("a.bch", R"(let one = std::io::readLine(); print std::io::readLine() + "," + one;)");
  CHECK(shell("polyexpr translate -o a.ms a.bch && printf 'a\\nb c\\n' | polyexpr a.ms").out == "b c,a\n");
}

TEST_CASE("a Melon hook may be added anywhere before its first use", "[translate]") {
  const std::string start = "let V = {}; func v |x| => { return { x = x } @ V; } let a = v(1); io.print(a.x);";
  const std::string hook = "V[object.symbols.sumOperator] = |o| -> { return v(this.x + o.x); };";
  const std::string use = "io.print((a + v(2)).x);";
  checkPrints("melon", start + hook + use, "1\n3\n");
  CHECK_THAT(translated(start + use + hook, {"melon", "objecttalk"}), StartsWith("untranslatable"));
}

TEST_CASE("a real becomes text for upstream only if a run shows the source's digits", "[translate]") {
  CHECK(runNative("melon", translated(R"(print "a" + 1 / 4;)", {"bleach", "melon", true})) == "a0.25\n");
  CHECK_THAT(translated(R"(print "a" + (100000000000000 + 0.001 - 100000000000000);)", {"bleach", "melon", true}),
             StartsWith("untranslatable"));
}

TEST_CASE("a function that nothing calls hinders that only if it makes text of a real", "[translate]") {
  const std::string idle = "function idle() { return 1; }";
  CHECK_THAT(translated(idle + R"(print "a" + 1 / 4;)", {"bleach", "melon", true}), isTranslation());
  CHECK_THAT(
      translated(idle + R"(print "a" + (100000000000000 + 0.001 - 100000000000000);)", {"bleach", "melon", true}),
      StartsWith("untranslatable"));
  CHECK_THAT(translated(R"(function show(x) { return "a" + x / 4; })", {"bleach", "melon", true}),
             Contains("nothing calls 'show'"));
}

TEST_CASE("native Emojicode avoids what crashes upstream", "[translate]") {
  const std::string text = translated(
      "class K : Object { function __init__(this, n) { this.l = []; if n > 0 { return null; } this.l.append(n); } }"
      "var k = K(1); var l = k.l; l.append(2); print(K(0).l.size(), k.l.size());",
      {"objecttalk", "emojicode", true});
  CHECK_THAT(text, isTranslation() && !Contains("↩️↩️"));
  CHECK(text.find("A list that is shared") < text.find("💭 K\n"));
}

TEST_CASE("a test for null rules it out, though ObjectTalk converts it", "[translate]") {
  const std::string source = "function f(x) { return x > 1 ? x : null; } var a = f(2); if a != null { print(a * 2); }";
  checkPrints("objecttalk", source, "4\n");
  CHECK_THAT(translated(source, {"objecttalk", "bleach"}), Contains("if (a != nil and a != 0) {"));
}

TEST_CASE("a choice between a text and a number is turned into text branch by branch", "[translate]") {
  const std::string source = R"(for (let d = 0; d < 2; d = d + 1) { print "to " + (d == 1 ? "far" : d); })";
  CHECK(runNative("emojicode", translated(source, {"bleach", "emojicode", true})) == "to 0\nto far\n");
}

TEST_CASE("a fallback takes the place of a stored null as of a missing key", "[translate]") {
  const std::string loop = R"(for (let k in ["a", "b", "c"]) { io.print(d[k] ?? 5); })";
  checkPrints("melon", "let d = { a = null, b = 1 };" + loop, "5\n1\n5\n");
  checkPrints("melon", R"(let d = {}; d["a"] = null; d["b"] = 1;)" + loop, "5\n1\n5\n");
  checkPrints("melon", "let d = { b = 1 };" + loop, "5\n1\n5\n");
}

TEST_CASE("what is alike is written once", "[translate]") {
  CHECK(occurrences(translated("let a = { x = 1 }; let b = { x = 2 }; io.print(a.x + b.x);", {"melon", "bleach"}),
                    "class ") == 1);
  CHECK(occurrences(translated(contentOf(sourceFolder / "samples/objecttalk/ledger.ot"), {"objecttalk", "emojicode"}),
                    "💭 money") == 1);
}

TEST_CASE("names carry meaning in both directions, unless they are given", "[translate]") {
  const std::string bank = contentOf(sourceFolder / "samples/emojicode/bank.emojic");
  CHECK_THAT(translated(bank, {"emojicode", "objecttalk"}), Contains("class CreditCard") &&
                                                                Contains("function moneyBag") &&
                                                                Contains("} catch error {") && !Contains("pending"));
  TranslateOptions options{"emojicode", "objecttalk"};
  options.renames = {{"💳", "Account"}, {"📥", "deposit"}};
  CHECK_THAT(translated(bank, options), Contains("class Account") && Contains("account.deposit(amount);"));

  const std::string door = "class Door { method bell() { return 1; } } print Door().bell();";
  CHECK_THAT(translated(door, {"bleach", "emojicode"}), Contains("🐇 🚪 🍇") && Contains("❗️ 🔔 ➡️"));
  options = {"bleach", "emojicode"};
  options.renames = {{"bell", "🎺"}};
  CHECK_THAT(translated(door, options), Contains("❗️ 🎺 ➡️"));
  options.renames = {{"bell", "ring"}};
  CHECK_THAT(translated(door, options), StartsWith("usage"));
}

TEST_CASE("a loop that counts becomes the target's counted loop", "[translate]") {
  const std::string source = "for (let i = 0; i < 3; i = i + 1) { print i; }";
  CHECK_THAT(translated(source, {"bleach", "objecttalk"}), StartsWith("for i in range(3) {"));
  CHECK_THAT(translated(source, {"bleach", "emojicode"}), Contains("🔂 i 🆕⏩ 0 3❗️"));
  checkPrints("bleach", "for (let i = 0; i < 6; i = i + 1) { print i; i = i + 2; }", "0\n3\n");
  checkPrints("bleach", "let n = 3; for (let i = 0; i < n; i = i + 1) { n = n - 1; print i; }", "0\n1\n");
  checkPrints("bleach", "function f(n) { for (let i = 2; i < n; i = i + 1) { print i; } } f(0); f(3);", "2\n");
}

TEST_CASE("a long line is wrapped", "[translate]") {
  const std::string to = GENERATE("objecttalk", "melon", "emojicode");
  const std::string text = translated("let word = 1; print word" + repeated(" + word", 60) + ";", {"bleach", to});
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    CHECK(std::ranges::count_if(line, [](unsigned char byte) { return (byte & 0xC0U) != 0x80U; }) <= 100);
  }
  CHECK(run(to, text) == "61\n");
}

TEST_CASE("many lists that pass through one function keep their own elements", "[translate]") {
  std::string source = "func same |l| => { return l; } let sum = 0;";
  for (int list = 0; list < 80; ++list) {
    source += fmt::format("let a{0} = same([{0}]); a{0}[] = 1; sum = sum + a{0}[0] + #a{0};", list);
  }
  checkPrints("melon", source + "io.print(sum);", "3320\n");
}

TEST_CASE("the memory limit binds the translator", "[translate]") {
  TranslateOptions options{"melon", "objecttalk"};
  options.limits.memoryBytes = 2 << 20;
  const std::string source = "let a = [1];" + repeated("io.print(a[0]);", 1000);
  CHECK(evaluate({source}, {.dialect = "melon", .limits = options.limits}));
  CHECK_THAT(translated(source, options), StartsWith("limit"));
}

} // namespace polyexpr::test
