#include "support/support.h"

#include "polyexpr/inspect.h"

namespace polyexpr::test {
namespace {

/// Follows one cure after another, for as long as there is one.
std::string cured(const std::string& dialect, std::string source) {
  for (int round = 0; round < 12; ++round) {
    source = withCure(source, errorOf(dialect, source));
  }
  return source;
}

} // namespace

TEST_CASE("a likely mistake's message names the cure, and the cure gives what was meant", "[advice]") {
  using Row = std::tuple<std::string, std::string, std::string, std::string>;
  const auto [dialect, source, words, value] = GENERATE(values<Row>({
      {"emojicode", "(4 ➖ 1) ✖️ (1 ➕ 1)", "🤜 🤛", "6"},
      {"emojicode", "[1, 2]", "🍿 🍆", "🍿 1 2 🍆"},
      {"emojicode", "😀 \"a + b\"❗️", "🔤a + b🔤", "a + b\n"},
      {"emojicode", "🏁 🍇\n😀 🔤a🔤!\n😀 🔤b🔤!\n🍉", "found '!'; write '❗️'", "a\nb\n"},
      {"emojicode", "x = 5\nx", "'5 ➡️ x'", "5"},
      {"emojicode", "1 ➡️ 🖍🆕 x\nx = x ➕ 1\nx", "➡️ 🖍x", "2"},
      {"emojicode", "1 ➡️ x ↪️ x = 1 🍇 😀 🔤y🔤❗️ 🍉", "🙌", "y\n"},
      {"emojicode", "😀 3 ➕ 4❗️", "🔤🧲3 ➕ 4🧲🔤", "7\n"},
      {"emojicode", "2 🟰 2", "🙌", "👍"},
      {"emojicode", "1 != 2", "❎ 1 🙌 2❗️", "👍"},
      {"emojicode", "not 1 🙌 2 🤝 👎", "❎ 1 🙌 2❗️", "👎"},
      {"emojicode", "🔤a🔤 ➕ 1 ➕ 🔤b🔤", "🔤a🧲1🧲b🔤", "a1b"},
      {"emojicode", "5 ➡️ 🖍🆕 n n -= 1 n", "n ⬅️➖ 1", "4"},
      {"emojicode", "/* one */ 1", "💭🔜", "1"},
      {"emojicode", "let i = 0;\nwhile (i < 3) {\n  i += 1;\n}\nif (i > 5) { print(0); } else { print(i); }",
       "⬅️➕", "3\n"},
      {"objecttalk", "if false { print(1); } else if true { print(2); }", "'elif'", "2\n"},
      {"objecttalk", "print \"a\";", "print(\"a\")", "a\n"},
      {"objecttalk", "const n = 2; n **= 3; n", "'var'", "8"},
      {"objecttalk", "nil == None", "'null'", "true"},
      {"objecttalk", "\"a\" .. 'b'", "'+'", "ab"},
      {"melon", "2 ** 3", "'^'", "8"},
      {"melon", "1 + 2 ** 3 * 2", "(2 ^ 3)", "17"},
      {"melon", "\"x\" + \"y\"", "'..'", "xy"},
      {"melon", "\"ab\" == \"a\" + \"b\" + \"\"", "'..'", "true"},
      {"melon", "\"n\" + 1", "string.toString(1)", "n1"},
      {"melon", "def f(a, b) { return a - b; } f(5, 3)", "'func'", "2"},
      {"melon", "var f = function(a) { return a; }; f(2)", "'let'", "2"},
      {"melon", "if (false) { } elif (true) { print 2; }", "'else if'", "2\n"},
      {"melon", "let o = {n = 9}; o.n -= 2 - 1; o.n", "o.n = o.n - (2 - 1)", "8"},
      {"melon", "let s = \"a\"; s += \"b\"; s", "s = s .. \"b\"", "ab"},
      {"melon", "let x = 1; if (x = 1) { x = 2; } x", "'=='", "2"},
      {"melon", "# the answer\n42", "'//'", "42"},
      {"bleach", "let n = 5; n -= 1; n", "n = n - 1", "4"},
      {"bleach", "for (let i = 0; i < 2; i++) { print i; }", "i = i + 1", "0\n1\n"},
      {"bleach", "sqrt(9 + 7) + abs(-1)", "std::math::sqrt(9 + 7)", "5"},
      {"objecttalk", "abs(1 - 4) * 2", "(1 - 4).abs()", "6"},
      {"emojicode", "sqrt(16.0)", "⛷ 16.0❗️", "4.0"},
      {"bleach", "null", "'nil'", "nil"},
      {"bleach", "console.log(1 + 2);", "print 1 + 2", "3\n"},
      {"bleach", "if 1 < 2 { print 'it\\'s'; }", "if (1 < 2) {", "it's\n"},
      {"bleach", "2 ** 3 + 1", "std::math::pow(2, 3)", "9"},
      {"bleach", "1,000,000", "1000000", "1000000"},
      {"bleach", "let a = 1\nprint a;", "line 1 lacks its ';'", "1\n"},
  }));
  CAPTURE(dialect, source);
  CHECK_THAT(errorOf(dialect, source).message, Contains(words));
  CHECK(run(dialect, cured(dialect, source)) == value);
}

TEST_CASE("one text in a mixture of languages is cured in every dialect", "[advice]") {
  const std::string dialect = GENERATE(from_range(allDialects));
  const auto [source, printed] = GENERATE(table<std::string, std::string>({
      {"var a = .5; print a + a * 2.0;", "1.5\n"},
      {"const s = 'hi'; # greets\nprint s;", "hi\n"},
      {"auto n = 7; n *= 1 + 1; n -= 2; puts n;", "12\n"},
      {"if (not 1 === 2) { puts 'a'; } elsif (1 > 2) { puts 'b'; }", "a\n"},
  }));
  const std::string mended = cured(dialect, source);
  CAPTURE(dialect, source, mended);
  CHECK(run(dialect, mended) == printed);
}

TEST_CASE("a call of a function that the library has elsewhere is cured in every dialect", "[advice]") {
  const std::string dialect = GENERATE("emojicode", "objecttalk", "bleach");
  const auto [source, value] = GENERATE(table<std::string, double>(
      {{"sqrt(16)", 4}, {"sqrt(6.25)", 2.5}, {"abs(-3)", 3}, {"floor(7)", 7}, {"pow(2, 3)", 8}, {"ceil(0.5)", 1}}));
  const std::string mended = cured(dialect, source);
  CAPTURE(dialect, source, mended);
  CHECK(std::strtod(run(dialect, mended).c_str(), nullptr) == value);
}

TEST_CASE("a likely mistake in or after a call is not blamed on the call", "[advice]") {
  using Row = std::tuple<std::string, std::string, std::string, std::string>;
  const auto [dialect, source, words, value] = GENERATE(values<Row>({
      {"objecttalk", "print('hi');", "double quotes", "hi\n"},
      {"objecttalk", "print(true and false);", "'&&'", "false\n"},
      {"melon", "io.print(not true);", "'!'", "false\n"},
      {"melon", "let print = io.print; print('a');", "double quotes", "a\n"},
      {"bleach", "function abs(x) { return x; } abs('a')", "double quotes", "a"},
      {"bleach", "function f(pow) { return pow(1 && 2, 3); } f(lambda -> (a, b) { return b; })", "'and'", "3"},
      {"bleach", "function echo(x) { return x; } echo(1) && true", "'&&' is not", "true"},
      {"bleach", "console.log('a');", "double quotes", "a\n"},
  }));
  CAPTURE(dialect, source);
  CHECK_THAT(errorOf(dialect, source).message, Contains(words));
  CHECK(run(dialect, cured(dialect, source)) == value);
}

TEST_CASE("a cure of a power gives the value that mathematics does", "[advice]") {
  const auto [source, value] = GENERATE(table<std::string, double>({{"2 ** 3 ** 2", 512},
                                                                    {"-2 ** 2", -4},
                                                                    {"(-2) ** 2", 4},
                                                                    {"2 ** (1 + 2 ** 2)", 32},
                                                                    {"3 * -2 ** 2", -12},
                                                                    {"1 - 2 ** 2 * 3", -11},
                                                                    {"2 ** -1", 0.5},
                                                                    {"2 ** -1 ** 2", 0.5},
                                                                    {"2.5 ** 2", 6.25},
                                                                    {"let n = 4; n **= 0.5; n", 2},
                                                                    {"pow(4, 0.5)", 2},
                                                                    {"pow(2, -1)", 0.5},
                                                                    {"pow(8, 1/3)", 2},
                                                                    {"let x = 0.5; pow(9, x)", 3},
                                                                    {"3 * pow(-2, 2)", 12}}));
  for (const std::string dialect : {"bleach", source.find("pow") != std::string::npos ? "objecttalk" : "melon"}) {
    const std::string mended = cured(dialect, source);
    CAPTURE(dialect, source, mended);
    CHECK(std::strtod(run(dialect, mended).c_str(), nullptr) == value);
  }
}

TEST_CASE("a cure keeps the operands that were meant", "[advice]") {
  const auto [dialect, source, value] = GENERATE(table<std::string, std::string, std::string>({
      {"melon", "1 xor 2 + 3", "4"},
      {"objecttalk", "\"a\" .. 1 + 2", "a3"},
      {"objecttalk", "1 + 2 .. \"a\"", "3a"},
      {"bleach", "let n = 2; n *= 1\n  + 2; n", "6"},
      {"bleach", "sqrt(25\n  - 9)", "4"},
      {"emojicode", "2 != 1 + 1", "👎"},
      {"emojicode", "abs(3)+1", "4"},
      {"emojicode", "2 ➡️ 🖍🆕 n n *= 1+2 n", "6"},
  }));
  const std::string mended = cured(dialect, source);
  CAPTURE(source, mended);
  CHECK(run(dialect, mended) == value);
}

TEST_CASE("a cure keeps every comment", "[advice]") {
  const auto [dialect, source, value] = GENERATE(table<std::string, std::string, std::string>({
      {"bleach", "sqrt(/* one, */ 9 /* two */ + 7)", "4"},
      {"bleach", "8/pow(2, // one,\n 1 /* two */)", "4"},
      {"bleach", "let n = 3; n /* one, */ += /* two */ 1; n", "4"},
      {"melon", "2 /* one, */ ** // two\n 2", "4"},
      {"melon", "\"\" /* one, */ + /* two */ 4", "4"},
      {"objecttalk", "print /* one, */ 4 /* two */;", "4\n"},
      {"emojicode", "sqrt(💭🔜 one, 🔚💭 16) 💭 two", "4.0"},
      {"emojicode", "📏 [1, 2, 3, 4]❓ // one, two", "4"},
  }));
  const std::string mended = cured(dialect, source);
  CAPTURE(source, mended);
  CHECK(run(dialect, mended) == value);
  CHECK_THAT(mended, Contains("one,") && Contains("two"));
}

TEST_CASE("a cure that a message states comes with its edits", "[advice]") {
  const auto [dialect, source, value] = GENERATE(table<std::string, std::string, std::string>({
      {"objecttalk", "var total = 4; totl", "4"},
      {"bleach", "let total = 4; totl", "4"},
      {"melon", "let total = 3; totl + 1", "4"},
      {"emojicode", "4 ➡️ total totl", "4"},
      {"bleach", "std::math::sqt(16)", "4"},
      {"bleach", "let a = 4; true ? a: 1", "4"},
      {"bleach", "3 × 2 − 2", "4"},
      {"melon", "“it’s”", "it’s"},
      {"melon", "[4][0]", "4"},
      {"emojicode", "2 \\* 2", "4"},
      {"emojicode", "\\prnt 🔤4🔤❗️", "4\n"},
  }));
  CAPTURE(source);
  CHECK(run(dialect, cured(dialect, source)) == value);
  CHECK(withCure("1+2", evaluate({"1+2"}, {.dialect = "objecttalk", .native = true}).error.value_or(Diagnostic{})) ==
        "1 + 2");
  CHECK(withCure("True", check({"True"}, {.dialect = "melon"}).curableNotes.at(0)) == "true");
}

TEST_CASE("no cure is offered that would not work", "[advice]") {
  const auto [dialect, source] = GENERATE(table<std::string, std::string>({
      {"bleach", "let var = 1; var +;"},
      {"bleach", "let fn = 1; fn def"},
      {"bleach", "'say \"x\"'"},
      {"bleach", "this"},
      {"bleach", "'\\x41'"},
      {"melon", "double x = 1; x / 2"},
      {"bleach", "#\"abc\""},
      {"bleach", "let a = [1]; a.pop().n += 1;"},
      {"melon", "let n = 5; io.print(# n);"},
      {"melon", "1 + true"},
      {"emojicode", "😀 👍❗️"},
      {"emojicode", "2 ** 3"},
      {"emojicode", "🔤a🔤 ➕ 👍"},
      {"emojicode", "1 ➡️ x\nx = 2"},
  }));
  const Diagnostic error = errorOf(dialect, source);
  CAPTURE(source, error.message);
  CHECK_FALSE(error.message.empty());
  CHECK(error.cure.empty());
}

TEST_CASE("a likely mistake that is valid keeps its meaning, and gets a note", "[advice]") {
  const auto [dialect, source, value, words] = GENERATE(table<std::string, std::string, std::string, std::string>({
      {"melon", "True", "null", "'true'"},
      {"melon", "nil ?? 4", "4", "'null'"},
      {"emojicode", "1,5", "15", "comma"},
  }));
  const Outcome outcome = evaluate({source}, {.dialect = dialect});
  CHECK(outcome.text == value);
  REQUIRE(outcome.notes.size() == 1);
  CHECK_THAT(outcome.notes.front(), Contains(words));
  CHECK(evaluate({"True = 1; let nil = 2; True + nil"}, {.dialect = "melon"}).notes.empty());
  CHECK(evaluate({"1,500"}, {.dialect = "emojicode"}).notes.empty());
  CHECK_THAT(render(errorOf("melon", "print(1)")), Contains("io.print(1)"));
}

TEST_CASE("a type error marks each operand with its type", "[advice]") {
  const auto [dialect, source, marks] = GENERATE(table<std::string, std::string, std::string>({
      {"bleach", "(1 + 2) * \"a\"", "~~~~~~~ ^ ~~~\nnum       str\n"},
      {"melon", "1 < [2]", "~ ^ ~~~\n|   array\ninteger\n"},
      {"melon", "if (1 < 2 && 3) { }", "    ~~~~~ ^~ ~\n    bool     integer\n"},
      {"melon", "-\"a\"", "^~~~\n string\n"},
      {"objecttalk", "var list = []; list -= 1", "               ~~~~ ^~ ~\n               Array   Integer\n"},
      {"bleach", "1 +\n  true", "~ ^\nnum\nnote: the operand at 2:3 is bool\n"},
  }));
  CAPTURE(source);
  CHECK_THAT(render(errorOf(dialect, source)), EndsWith(marks));
}

TEST_CASE("the operands are those of the input that defined the function", "[advice]") {
  Result<Session> session = Session::open({.dialect = "bleach"});
  REQUIRE(session->evaluate({"function half(n) { return n / 2; }"}));
  const Diagnostic error = session->evaluate({"half(nil)"}).error.value_or(Diagnostic{});
  REQUIRE(error.operands.size() == 2);
  CHECK(error.operands[0].type == "nil");
  CHECK(error.operands[0].place.column == 27);
  CHECK(error.operands[1].place.endColumn == 32);
}

} // namespace polyexpr::test
