#include "support/support.h"

#include "polyexpr/translate.h"
#include "runtime/eval/heap.h"

#include "polyexpr/inspect.h"
#include "polyexpr/translate.h"

namespace polyexpr::test {

TEST_CASE("large but reasonable input works", "[limits]") {
  CHECK(run("melon", "1" + repeated(" + 1", 99'999)) == "100000");
  CHECK(run("emojicode", repeated("🤜", 900) + "1" + repeated("🤛", 900)) == "1");
  CHECK(run("bleach", repeated("false ? 0 : ", 900) + "7") == "7");
  CHECK(run("objecttalk", "10 ** 1000000").size() == 1'000'001);
  CHECK(run("objecttalk", "1 ** (10 ** 100)") == "1");
  CHECK(
      run("objecttalk",
          "class C : Object { function __add__(this, n) { return n == 0 ? 0 : 1 + (this + (n - 1)); } } C() + 5000") ==
      "5000");
}

TEST_CASE("the unreasonable is refused, with the option that raises the limit", "[limits]") {
  const auto [dialect, source, option] = GENERATE(table<std::string, std::string, std::string>({
      {"melon", repeated("(", 100'000), "--max-nesting"},
      {"bleach", repeated("!", 100'000) + "1", "--max-nesting"},
      {"objecttalk", "9 ** (9 ** (9 ** 9))", "--max-digits"},
      {"objecttalk", "1 << 100000000000000", "--max-digits"},
      {"melon", "1e99999999999", "--max-digits"},
      {"bleach", "function f() { return f(); } f()", "--max-call-depth"},
      {"melon", "let s = \"x\"; while (true) { s = s .. s; }", "--max-memory"},
      {"bleach", "let l = [1]; while (true) { l = l + l; }", "--max-memory"},
  }));
  CAPTURE(source.substr(0, 60));
  CHECK_THAT(show(source, {.dialect = dialect, .limits = {.memoryBytes = std::size_t{32} << 20U}}),
             StartsWith("limit error") && Contains(option));
}

TEST_CASE("each limit can be set", "[limits]") {
  CHECK_THAT(show("1 + 2", {.dialect = "melon", .limits = {.sourceBytes = 4}}), Contains("--max-source-size"));
  CHECK_THAT(show("let n = 3; while (true) { n = n * n; }", {.dialect = "melon", .limits = {.numberDigits = 500}}),
             Contains("--max-digits"));
  CHECK_THAT(show("while (true) { }", {.dialect = "melon", .limits = {.timeoutSeconds = 0.05}}), Contains("--timeout"));
  CHECK(show(repeated("(", 3000) + "1" + repeated(")", 3000), {.dialect = "melon", .limits = {.nesting = 5000}}) ==
        "1");
}

TEST_CASE("deep and cyclic data is printed, compared and freed", "[limits]") {
  const std::string build = "var a = []; var b = []; var i = 0; while i++ < 50000 { a = [a]; b = [b]; } ";
  CHECK(run("objecttalk", build + "a == b") == "true");
  CHECK(run("objecttalk", build + "a").size() == 100'002);
  CHECK_THAT(run("bleach", "let l = []; l.append(l); l"), StartsWith("runtime error"));
}

TEST_CASE("translation takes long and deep input", "[limits][translate]") {
  const std::string target = GENERATE(from_range(allDialects));
  const auto valueOf = [&](const std::string& source) {
    const Result<Translation> translation = translateSource({source}, {.from = "objecttalk", .to = target});
    return translation ? run(target, translation->text) : translation.error.value_or(Diagnostic{}).message;
  };
  CHECK(valueOf("1" + repeated(" + 1", 19'999)) == "20000");
  CHECK(valueOf(repeated("1 - (", 900) + "1" + repeated(")", 900)) == "1");
  CHECK(valueOf(repeated("false ? 0 : ", 900) + "7") == "7");
}

TEST_CASE("what is inside the limits is not refused", "[limits]") {
  std::string locals;
  std::string ladder = "let x = 1099; if (x < 0) { }";
  for (int index = 0; index < 1100; ++index) {
    locals += index < 600 ? fmt::format("let v{} = n; ", index) : "";
    ladder += fmt::format(" else if (x == {0}) {{ print {0}; }}", index);
  }
  CHECK(run("bleach", "function f(n) { " + locals + "return n == 0 ? 0 : f(n - 1) + 1; } f(9000)") == "9000");
  CHECK(run("bleach", ladder) == "1099\n");
  for (const char* target : allDialects) {
    CHECK(run(target, translateSource({ladder}, {"bleach", target})->text) == "1099\n");
  }
  const std::string sum =
      "🕊 🐟 🍇 🖍🆕 n 🔢 🆕 🍼 n 🔢 🍇🍉 ➕ m 🔢 ➡️ 🐟 🍇 ↩️ 🆕🐟 n ➕ m❗️ 🍉 ❓ 🥇 ➡️ 🔢 🍇 ↩️ n 🍉 🍉 "
      "🥇 🆕🐟 0❗️" +
      repeated(" ➕ 1", 1500) + "❓";
  CHECK(show(sum, {.dialect = "emojicode", .limits = {.nesting = 5000}}) == "1500");
}

TEST_CASE("the time limit holds in every stage", "[limits]") {
  constexpr Limits brief{.timeoutSeconds = 0.02};
  const std::string source = "1" + (GENERATE(true, false) ? repeated(" + 7e900000", 2000) : repeated("+1", 1'500'000));
  const Options options{.dialect = "melon", .limits = brief};
  for (const std::optional<Diagnostic>& error :
       {evaluate({source}, options).error, check({source}, options).error,
        explainSource({source}, options, ExplainFormat::Tree).error,
        translateSource({source}, {.from = "melon", .to = "bleach", .limits = brief}).error}) {
    CHECK_THAT(error.value_or(Diagnostic{}).message, Contains("--timeout"));
  }
}

TEST_CASE("an operation that could not be stopped in time is not started", "[limits]") {
  CHECK_THAT(show("2.0 ^ 0.37", {.dialect = "melon", .precision = 9'000'000, .limits = {.timeoutSeconds = 2}}),
             Contains("--timeout"));
}

TEST_CASE("the memory limit holds for sources and for printing", "[limits]") {
  const Options small{.dialect = "objecttalk", .limits = {.memoryBytes = std::size_t{1} << 20U}};
  CHECK_THAT(show("1" + repeated("+1", 200'000), small), Contains("--max-memory"));
  CHECK_THAT(show("1.0" + repeated(" + 7e900000", 20), {.dialect = "melon", .limits = small.limits}),
             Contains("--max-memory"));
  const std::string doubling = "var a = [1];" + repeated(" a = [a, a];", 40);
  CHECK_THAT(show(doubling + " a", small), Contains("--max-memory"));
  const Explanation steps = explainSource({doubling}, small, ExplainFormat::Steps);
  CHECK_FALSE(steps.error);
  CHECK(steps.text.size() < 20'000);
}

TEST_CASE("a small result of large numbers is small", "[limits][memory]") {
  const std::string operation = GENERATE("c - b", "c ^ b", "c % b", "c & (1 << 70)");
  CHECK(show("var b = 1 << 8000000; var c = b + (1 << 70); var l = []; while l.size() < 60 { l.append(" + operation +
                 "); } l[59] >> 70",
             {.dialect = "objecttalk", .limits = {.memoryBytes = std::size_t{20} << 20U}}) == "1");
}

TEST_CASE("what a library function allocates counts, and its garbage is collected", "[limits]") {
  const Options small{.dialect = "melon", .limits = {.memoryBytes = std::size_t{1} << 20U}};
  const std::string twins =
      "let a = {x = 1}; let b = {x = 2}; for (let i in 0..16) { a = {l = a, r = a}; b = {l = b, r = b}; }";
  CHECK(show(twins + "object.merge(a, b, true)", small) == "true");

  eval::Heap heap(small.limits.memoryBytes);
  CHECK_THROWS_WITH(
      [&] {
        for (int count = 0; count < 100'000; ++count) {
          heap.array({});
        }
      }(),
      Contains("--max-memory"));
  CHECK_NOTHROW(heap.array({}));
  CHECK(heap.wantsCollection());

  const std::string calls = repeated("io.print(#string.format(\"%50000d\", 1));\n", 100);
  const auto translated = translateSource({calls}, {.from = "melon", .to = "bleach", .limits = small.limits});
  CHECK_THAT(translated.error.value_or(Diagnostic{}).message, Contains("--max-memory"));
}

} // namespace polyexpr::test
