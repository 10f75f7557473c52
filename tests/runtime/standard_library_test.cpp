#include "support/support.h"

#include "base/random/random.h"
#include "polyexpr/inspect.h"
#include "polyexpr/translate.h"
#include "runtime/eval/table.h"

namespace polyexpr::test {

TEST_CASE("mathematics is exact where the result is a fraction", "[standard-library]") {
  const auto [dialect, source, text] = GENERATE(table<std::string, std::string, std::string>({
      {"melon", "math.sqrt(1.0 / 9.0) * 3.0 == 1.0", "true"},
      {"melon", "math.floor(1e30 + 0.5)", "1" + repeated("0", 30)},
      {"melon", "math.round(-1e30 - 0.5)", "-1" + repeated("0", 29) + "1"},
      {"melon", "math.sqrt(12345678901234567891 * 12345678901234567891)", "12345678901234567891.0"},
      {"melon", "math.exp(0) + math.log(1) + math.sin(0) + math.cos(0) + math.acos(1) + math.atan2(0, 5)", "2.0"},
      {"melon", "math.pow(8.0 / 27.0, 2.0 / 3.0) * 9.0", "4.0"},
      {"melon", R"(json.parse("0.1") * 3.0 == number.fromString("0.3"))", "true"},
      {"melon", R"(string.format("%.2f", 1.015))", "1.02"},
      {"bleach", "std::math::log(10, 1000) + std::math::log(4, 0.125)", "1.5"},
      {"objecttalk", "0.001.log10()", "-3.0"},
      {"objecttalk", "0.1.lerp(0.0, 3.0) == 0.3", "true"},
      {"emojicode", "🚣 1024.0❗️ ➕ ⛷ 0.25❗️", "10.5"},
  }));
  CAPTURE(source);
  const Outcome outcome = evaluate({source}, {.dialect = dialect});
  CHECK(outcome.text == text);
  CHECK(outcome.exact);
}

// The digits are those of bc -l.
TEST_CASE("other results are right to the precision, and marked", "[standard-library]") {
  const auto [dialect, source, text] = GENERATE(table<std::string, std::string, std::string>({
      {"melon", "math.sin(1000000.0)", "-0.349993502171292952117652486780771469061406605"},
      {"melon", "math.cos(1e60)", "-0.557182948248566708972916420591398992689132896"},
      {"melon", "math.pi", "3.141592653589793238462643383279502884197169399"},
      {"melon", "math.exp(1.0 / 3.0)", "1.395612425086089528628125319602586837597906515"},
      {"bleach", "std::math::log(3, 10)", "2.095903274289384604296567522021401250607518007"},
      {"objecttalk", "phi", "1.61803398874989484820458683436563811772030918"},
      {"emojicode", "⛷ 2.0❗️", "1.414213562373095048801688724209698078569671875"},
  }));
  CAPTURE(source);
  const Outcome outcome = evaluate({source}, {.dialect = dialect, .digits = 45});
  CHECK(outcome.text == text);
  CHECK_FALSE(outcome.exact);
}

TEST_CASE("a huge request is refused before any work", "[standard-library][limits]") {
  const auto [dialect, source, option] = GENERATE(table<std::string, std::string, std::string>({
      {"bleach", "[].fill(0, 1000000000000)", "--max-memory"},
      {"objecttalk", "[].fill(10 ** 30, 0)", "--max-memory"},
      {"objecttalk", R"("%999999999999d".format(1))", "--max-memory"},
      {"objecttalk", "0.5.toFixed(10 ** 12)", "--max-"},
      {"objecttalk", "(10.0 ** 30).exp()", "--max-digits"},
      {"melon", "array.resize([], 1 << 62)", "--max-memory"},
      {"melon", R"(string.format("%*d", 1 << 40, 1))", "--max-memory"},
      {"melon", R"(string.format("%.99999999999f", 1.0))", "--max-"},
      {"melon", "math.exp(1e30)", "--max-digits"},
      {"melon", R"(json.parse("1e-99999999999"))", "--max-digits"},
      {"melon", R"(number.fromString("1e99999999999"))", "--max-digits"},
      {"emojicode", "🆕🍨🐚🔢🍆 0 1000000000000❗️", "--max-memory"},
      {"emojicode", "🆕🍨🐚🔢🍆▶️🐴 1000000000000❗️", "--max-memory"},
  }));
  CAPTURE(source);
  CHECK_THAT(run(dialect, source), StartsWith("limit error") && Contains(option));
}

TEST_CASE("a limit or a cancellation cannot be caught", "[standard-library][limits]") {
  const std::string work = GENERATE("while true { }", "endless();", "9 ** (9 ** 99);", "[].fill(10 ** 12, 0);",
                                    "[1, 2].csort(function(a, b) { while true { } });");
  CHECK_THAT(show("function endless() { return endless(); } try { " + work + " } catch e { print(1); }",
                  {.dialect = "objecttalk", .limits = {.numberDigits = 1000, .timeoutSeconds = 0.2}}),
             StartsWith("limit error"));
  std::atomic<bool> cancel = false;
  CHECK_THAT(show("while true { try { print(1); while true { } } catch e { } }",
                  {.dialect = "objecttalk", .output = [&](std::string_view) { cancel = true; }, .cancel = &cancel}),
             StartsWith("cancelled"));
}

TEST_CASE("a callback may change the collection, or fail", "[standard-library][memory]") {
  const std::string letters = R"(var a = []; for i in range(40) { a.append("x" + (i * 7 % 40)); } )";
  const std::string words = "🔫 🔤c,a,b,e,d🔤 🔤,🔤❗️ ➡️ 🖍🆕 l ";
  const std::string emptying =
      "var s = Set(); class K : Object { function __eq__(this, o) { s.clear(); return false; } } ";
  const auto [dialect, source, result] = GENERATE_COPY(table<std::string, std::string, std::string>({
      {"objecttalk", letters + "a.csort(function(x, y) { a.clear(); return x < y; }).size()", "40"},
      {"objecttalk", letters + "a.csort(function(x, y) { a.append(x + y); return x < y; }).size()", "40"},
      {"objecttalk", letters + "a.csort(function(x, y) { return true; })", "runtime error"},
      {"objecttalk", letters + R"(try { a.csort(function(x, y) { throw x; }); } catch e { } a.size())", "40"},
      {"objecttalk", emptying + "s.insert(K()); s.insert(K()); s.contains(K())", "false"},
      {"objecttalk", "var s = Set(1, 2, 3); var n = 0; for x in s { s.erase(x); n += x; } [n, s.size()]", "[6,0]"},
      {"melon", "let o = { a = 1, b = 2, c = 3 }; for (let k in o) { object.removeKey(o, k); } #o", "0"},
      {"melon", "let a = [1, 2]; function.call(|x, y| => { array.resize(a, 0); return x + y; }, a)", "3"},
      {"emojicode",
       words + "🆕🔡 🐰 l 🍇 s 🔡 ➡️ 🔡 🐗 l❗️ ↩️ 📫s❗️ 🍉❗️ 🔤🔤❗️",
       "CABED"},
      {"emojicode",
       words +
           "🦁 l 🍇 a 🔡 b 🔡 ➡️ 🔢 🐗 l❗️ ↩️ ↔️ a b❗️ 🍉❗️ 🆕🔡 l 🔤🔤❗️",
       "abcde"},
      {"emojicode", words + "🐭 l 🍇 s 🔡 ➡️ 👌 ↩️ 🍺🔢 s 10❗️ ▶️ 0 🍉❗️",
       "runtime error"},
  }));
  CAPTURE(source);
  CHECK_THAT(showCollecting(source, {.dialect = dialect}), StartsWith(result));
}

TEST_CASE("a host supplies standard input, in pieces of any size", "[standard-library][library]") {
  const auto [dialect, source, result] = GENERATE(table<std::string, std::string, std::string>({
      {"bleach", "let r = std::io::readLine; [r(), r(), r(), r()]", R"(["one", "", "twö", ""])"},
      {"melon", R"(io.read(io.stdin, 2) .. "|" .. io.read(io.stdin, 99) .. (io.read(io.stdin, 1) ?? "."))",
       "on|e\n\ntwö."},
      {"emojicode",
       "🆕🔡▶️👂🏼❗️ ➡️ a 🆕🔡▶️👂🏼❗️ ➡️ b 🔤🧲a🧲|🧲b🧲|🧲🆕🔡▶️👂🏼❗️🧲🔤",
       "one||twö"},
  }));
  const std::size_t piece = GENERATE(1, 100);
  std::string_view rest = "one\n\ntwö";
  const auto input = [&](std::string& bytes) {
    bytes += rest.substr(0, piece);
    rest.remove_prefix(std::min(piece, rest.size()));
    return !rest.empty();
  };
  CHECK(show(source, {.dialect = dialect, .input = input}) == result);
}

TEST_CASE("input obeys the limits", "[standard-library][limits]") {
  const auto silent = [](std::string& /*bytes*/) { return true; };
  const auto endless = [](std::string& bytes) { return !bytes.append(4096, 'x').empty(); };
  const std::string read = "std::io::readLine()";
  CHECK(run("bleach", read).empty());
  CHECK_THAT(show(read, {.dialect = "bleach", .limits = {.timeoutSeconds = 0.05}, .input = silent}),
             Contains("--timeout"));
  CHECK_THAT(show(read, {.dialect = "bleach", .limits = {.memoryBytes = 1U << 20U}, .input = endless}),
             Contains("--max-memory"));
}

TEST_CASE("standard error is captured or passed on", "[standard-library][library]") {
  const Outcome outcome = evaluate({R"(cout << 1; cerr << "a" << 2;)"}, {.dialect = "objecttalk"});
  CHECK(outcome.output == "1");
  CHECK(outcome.errorOutput == "a2");
  std::string seen;
  CHECK(show(R"(io.write(io.stderr, "b"))",
             {.dialect = "melon", .errorOutput = [&](std::string_view text) { seen += text; }}) == "true");
  CHECK(seen == "b");
}

TEST_CASE("each name outside the scope is called unsupported", "[standard-library]") {
  const std::string dialect = GENERATE("bleach", "melon", "objecttalk");
  const std::vector<FunctionInfo> functions = *describeLibrary(dialect);
  CHECK(std::ranges::count(functions, "", &FunctionInfo::signature) > 3);
  for (const FunctionInfo& function : functions) {
    if (function.signature.empty()) {
      const std::string owner = function.isMethod ? function.owner + "()" : function.owner;
      const std::string source = owner + (owner.empty() ? "" : ".") + function.name + "(1)";
      CAPTURE(source);
      CHECK_THAT(run(dialect, source), Contains("unsupported") && Contains(function.name));
    }
  }
}

TEST_CASE("a name from the library still serves as a free variable in a translation", "[standard-library][translate]") {
  CHECK(translateSource({"d * e"}, {"objecttalk", "bleach"})->text == "d * e\n");
  CHECK(translateSource({"e * 2"}, {"objecttalk", "bleach", false, {{"e", Type::Real}}})->text == "e * 2\n");
  CHECK(translateSource({"number + 1"}, {"melon", "objecttalk"})->text == "number + 1\n");
  CHECK_FALSE(translateSource({"e * 2"}, {"objecttalk", "bleach"})); // the constant
}

TEST_CASE("a package's documentation is carried over as a comment", "[translate]") {
  CHECK(translateSource({"📘 About 📘\n1 ➕ 2"}, {"emojicode", "melon"})->text == "// About\n1 + 2\n");
}

TEST_CASE("a table keeps its order through additions and removals", "[property]") {
  Random random(seed());
  const std::int64_t keys = GENERATE(6, 300);
  eval::Arena arena(SIZE_MAX);
  eval::Table table;
  std::vector<std::int64_t> model;
  for (int turn = 0; turn < 4000; ++turn) {
    const eval::Value key = eval::Value::ofInt(random.between(0, keys));
    const eval::Value* found = table.find(key);
    REQUIRE((found != nullptr) == (std::erase(model, key.integer) == 1));
    if (found != nullptr) {
      table.remove(*found);
    } else {
      table.add(arena, key, hashOf(key), key);
      model.push_back(key.integer);
    }
    std::vector<std::int64_t> order;
    for (const eval::Table::Entry& entry : table) {
      order.push_back(entry.value.integer);
    }
    REQUIRE(order == model);
  }
}

} // namespace polyexpr::test
