// What the five tables with meanings compute, and how that translates. The expected values are those of the languages'
// own implementations, which tests/oracles asks about random formulas.

#include "support/random_source.h"
#include "support/support.h"
#include "support/translated.h"

#include "polyexpr/inspect.h"

#include <regex>

namespace polyexpr::test {
namespace {

std::string valueIn(const std::string& dialect, const std::string& source, bool native) {
  const Outcome outcome = evaluate({source}, {.dialect = dialect, .native = native});
  return !outcome.error ? outcome.output + outcome.text : outcome.error->unsupported ? "unsupported" : "error";
}

constexpr std::array tables{"python", "javascript", "lua", "c", "spreadsheet"};

} // namespace

TEST_CASE("a table computes as its language does, by default and with --native", "[dialect-file]") {
  struct Row {
    std::string dialect, source, exact, native = exact;
  };
  const std::vector<Row> rows{
      {"python", "0.1 + 0.2", "0.3", "0.30000000000000004"},
      {"python", "7 // -2 * 10 + 7 % -2", "-41"},
      {"python", "-7.5 // 2 + -7.5 % 2", "-3.5"},
      {"python", "2 ** -2 + 2 ** 2", "4.25"},
      {"python", "10 ** 400 / 10 ** 399", "10.0"},
      {"python", "2 ** 53 + 1 == 2.0 ** 53", "False"},
      {"python", "3 < 2 < 1 / 0", "False"},
      {"python", "1 < 3 > 2 != 5", "True"},
      {"python", "True & False | True", "True"},
      {"python", "0 or '' or None or 'x'", "x"},
      {"python", "round(2.5) + round(2.675, 2) + round(25, -1)", "24.68", "24.67"},
      {"python", "0x_1", "unsupported"},
      {"python", "0o17 + 0b1 + 1_000 + .5e1", "1021.0"},
      {"python", "import math\nx = 9\nx //= 2\n-x\nprint(math.sqrt(x))", "2.0\n"},
      {"python", "1e16 + 0.0", "10000000000000000.0", "1e+16"},
      {"python", "math.exp(1000) > 1", "True", "error"},
      {"python", "(-8) ** (1 / 3)", "unsupported"},
      {"python", "'a' * 3", "unsupported"},
      {"python", "1 is 1", "unsupported"},
      {"python", "[1]", "unsupported"},
      {"python", "math.gamma(3)", "unsupported"},
      {"javascript", "1 / 0", "error", "Infinity"},
      {"javascript", "1 << 31", "2147483648", "-2147483648"},
      {"javascript", "-1 >>> 0", "4294967295"},
      {"javascript", "-5.5 | 0", "-5"},
      {"javascript", "null == 0 || null >= 0", "true"},
      {"javascript", "'12' == 12 && '12' !== 12", "true"},
      {"javascript", "1 + 2 + 'a' + null + -0", "3anull0"},
      {"javascript", "'\uFF5E' < '😀'", "false"},
      {"javascript", "Math.round(-0.5)", "0", "-0"},
      {"javascript", "NaN || Math.max(1, '2', true)", "unsupported", "2"},
      {"javascript", "let a = null\na ?\?= 5; a ||= 1 / 0; a ?? a++", "5"},
      {"javascript", "const a = 1; a++", "error"},
      {"javascript", "1e21 + 1e-7", "1000000000000000000000.0000001", "1e+21"},
      {"javascript", "1n", "unsupported"},
      {"lua", "math.maxinteger + 1 < 0", "false", "true"},
      {"lua", "1 << -1 | 4 >> -1", "8"},
      {"python", "round(2.5, None)", "unsupported"},
      {"lua", "math.log(255, nil)", "unsupported"},
      {"lua", "math.atan(1, nil)", "unsupported"},
      {"lua", "math.sqrt(nil)", "error"},
      {"lua", "3.0 | 0", "3"},
      {"lua", "3.5 | 0", "error"},
      {"lua", "'10' + 1 .. ''", "11"},
      {"lua", "'10' | 1", "error"},
      {"lua", "1 // 0.0", "error", "inf"},
      {"lua", "9223372036854775808", "9223372036854775808", "9.2233720368548e+18"},
      {"lua", "local a = 7\n  + 1\nprint(a // 2)\nprint(missing)", "4\nnil\n"},
      {"lua", "missing or 1 == 1.0", "true"},
      {"spreadsheet", "10^-2 = 0.01", "TRUE"},
      {"spreadsheet", "ROUND(2^63 - 1)", "9223372036854775807"},
      {"spreadsheet", "2^69 & \"\"", "590295810358705651712"},
      {"c", "2147483647 + 1", "2147483648", "error"},
      {"c", "2147483647 + 1LL", "2147483648"},
      {"c", "(-2147483647 - 1) % -1", "0", "error"},
      {"c", "-1 << 1", "-2", "error"},
      {"c", "( int )4294967297LL + abs(-2.7)", "4294967299", "3"},
      {"c", "int a = 7; a /= 2.0; a", "3"},
      {"c", "double a = 7; a / 2", "3.5"},
      {"c", "0 && 5 % 2.0", "error"},
      {"c", "int a = 1; a++ + a", "error"},
      {"c", "int a = 1; a++ && a++; a", "3"},
      {"c", "0xFFFFFFFF", "4294967295", "unsupported"},
      {"c", "1u", "unsupported"},
      {"c", "\"a\"", "unsupported"},
      {"spreadsheet", "=sum(1, 2, TRUE, \"4\") * 50%", "1.5"},
      {"spreadsheet", "IF(0, 1 / 0) & IF(2, 1E3, 1 / 0)", "FALSE1000"},
      {"spreadsheet", "AND(0, 1 / 0)", "error"},
      {"spreadsheet", "AND(99 < \"a\", \"a\" < \"B\", \"B\" < FALSE, \"é\" = \"É\")", "TRUE"},
      {"spreadsheet", "ROUND(1.005, 2) + ROUND(1234, -2) + TRUNC(4.35 * 100)", "1636.01"},
      {"spreadsheet", "1 / 3", "0.333333333333333", "0.33333333333333333334"},
      {"spreadsheet", "IF(\"a\", 1, 2)", "unsupported"},
      {"spreadsheet", "\"é\" < \"z\"", "unsupported"},
  };
  for (const auto& [dialect, source, exact, native] : rows) {
    CAPTURE(dialect, source);
    CHECK(valueIn(dialect, source, false) == exact);
    CHECK(valueIn(dialect, source, true) == native);
  }
}

TEST_CASE("each cell of the five languages side by side is true", "[dialect-file][docs]") {
  std::istringstream page(contentOf(sourceFolder / "docs/arithmetic.md"));
  const std::regex cell(R"(\| `([^`]+)` is (?:`([^`]+)`|an error))");
  int cells = 0;
  for (std::string line; std::getline(page, line);) {
    std::size_t column = 0;
    for (std::sregex_iterator found(line.begin(), line.end(), cell); found != std::sregex_iterator();
         ++found, ++cells) {
      CAPTURE(line, column);
      CHECK(valueIn(tables.at(column++), std::regex_replace((*found)[1].str(), std::regex(R"(\\\|)"), "|"), true) ==
            ((*found)[2].matched ? (*found)[2].str() : "error"));
    }
  }
  CHECK(cells == 89);
}

TEST_CASE("a formula becomes one expression, in the target's own way", "[dialect-file][translate]") {
  struct Row {
    std::string from, to, source, expected;
    bool native = false;
  };
  const std::vector<Row> rows{
      {"python", "javascript", "a // b + a % b", "Math.floor(a / b) + (a % b + b) % b"},
      {"python", "javascript", "-a ** 2 + (b or c or 5)", "-(a ** 2) + (b || c || 5)"},
      {"python", "javascript", "max(a, b, 3) == c != 1", "Math.max(a, b, 3) === c && c !== 1"},
      {"python", "javascript", "a << n", "a * 2 ** n", true},
      {"python", "c", "(a + b) / 2", "(double)(a + b) / 2"},
      {"python", "c", "a ** 2 + b ** n", "a * a + pow(b, n)"},
      {"objecttalk", "c", "(a = b) * a", "a = b;\na * a"},
      {"python", "lua", "c = a + 1; (a + c) * 2", "local c = a + 1\n;(a + c) * 2"},
      {"python", "c", "(1 << 40) + a", "(1LL << 40) + a"},
      {"python", "c", "a << 3", "a * 8", true},
      {"python", "lua", "(a < b) + 1 if p else 2", "p and ((a < b) and 1 or 0) + 1 or 2"},
      {"python", "lua", "a < b if p else a > c", "p and a < b or not p and a > c"},
      {"python", "spreadsheet", "a ** 2 % 3 if 0 < a < 9 else abs(a)", "IF(AND(0 < a, a < 9), MOD(a^2, 3), ABS(a))"},
      {"python", "spreadsheet", "math.log10(1e15)", "LOG10(1e15)", true},
      {"spreadsheet", "python", "QUOTIENT(7.5, a) / 2", "int(7.5 / a) / 2"},
      {"spreadsheet", "emojicode", "QUOTIENT(100, a)", "💯 🔢 100.0 ➗ a❗️❗️"},
      {"c", "python", "a == b == 0", "(a == b) == 0"},
      {"c", "python", "a && b", "a != 0 and b != 0"},
      {"c", "lua", "a % b", "math.fmod(a, b)"},
      {"c", "javascript", "(a > b ? a : 2.5) / 2", "(a > b ? a : 2.5) / 2"},
      {"javascript", "python", "a % b", "math.fmod(a, b)"},
      {"javascript", "c", "a === b ? Math.round(a) : Math.max(a, b)", "a == b ? floor(a + 0.5) : fmax(a, b)"},
      {"lua", "python", "a < b and a or b", "a if a < b else b"},
      {"lua", "python", "a // 0.1", "a // 0.1"},
      {"lua", "python", "a // 0.1", "float(math.floor(a / 0.1))", true},
      {"melon", "python", "(a == b) == false", "(a == b) == False"},
      {"python", "melon", "a < b <= c", "a < b && b <= c"},
      {"lua", "python", "math.atan(x // 1.5, -1)",
       "untranslatable at 1: 'math.atan' tells -0 from 0, and upstream Python may round to the other one", true},
      {"javascript", "python", "Math.atan2(a - b, -1)", "math.atan2(a - b, -1.0)", true},
      {"python", "c", "'a' + s", "untranslatable at 5: C has no way to write a string"},
      {"python", "spreadsheet", "a + A",
       "untranslatable at 5: Spreadsheet takes 'a' and 'A' for one name; change one of them"},
      {"spreadsheet", "lua", "s = \"a\"",
       "untranslatable at 3: Spreadsheet and Lua do not compare strings alike, as to letter case"},
  };
  for (const auto& [from, to, source, expected, native] : rows) {
    CAPTURE(from, to, source);
    CHECK(translated(source, {from, to, native}) == expected);
  }
}

TEST_CASE("a translation for --native is refused if the source's implementation gives another value",
          "[dialect-file][translate]") {
  CHECK(translated("1 << 32", {"javascript", "python"}) == "1 << 32");
  CHECK_THAT(translated("1 << 32", {"javascript", "python", true}),
             Contains("the source gives 1, but the translation gives 4294967296"));
}

TEST_CASE("a translated program stands in its frame, and is read and laid out there", "[dialect-file][translate]") {
  const Shell shell;
  shell.write("f.py", "import math\n# a root\nx = 16\n\nprint(math.sqrt(x) / 8)\n");
  CHECK(shell("polyexpr format -d python <f.py").out == shell.read("f.py"));
  shell("polyexpr translate --from python --to c f.py >f.c");
  CHECK_THAT(shell.read("f.c"),
             StartsWith("#include <math.h>\n") && EndsWith("long long x = 16;\n\nprint(sqrt(x) / 8);\n}\n"));
  CHECK(shell("polyexpr -d c f.c").out == "0.5\n");
  CHECK(shell("polyexpr translate --from c --to python f.c").out == shell.read("f.py"));
  CHECK(shell("polyexpr -d spreadsheet --var Price=3 --var sum=2 '=price * SUM(sum, PRICE)'").out == "15\n");
  CHECK(shell("polyexpr explain -d python --format steps '1 < 2 < 3'").out == "1. 1 < 2 → True\n2. 2 < 3 → True\n");
}

TEST_CASE("random expressions keep their meaning between the tables and the built-in dialects",
          "[dialect-file][property]") {
  const std::string table = GENERATE(from_range(tables));
  int tried = 0;
  int arrived = 0;
  for (const std::string other : allDialects) {
    for (const auto& [from, to] : {std::pair(table, other), {other, table}}) {
      RandomSource sources(from, seed() + other.size(), ir::numberKinds | ir::Kind::Bool);
      for (int turn = 0; turn < 20; ++turn, ++tried) {
        const std::string source = sources.expression();
        const Result<Translation> translation =
            translateSource({source}, {from, to, turn % 4 == 0, RandomSource::parameters, {.numberDigits = 300}});
        CAPTURE(from, to, source, translation.error.value_or(Diagnostic{}).message);
        CHECK((translation || translation.error->kind != ErrorKind::Runtime));
        CHECK_THAT(translation.error.value_or(Diagnostic{}).message,
                   !Contains("would not be valid") && !Contains("have not settled"));
        arrived += translation ? 1 : 0;
      }
    }
  }
  CAPTURE(table);
  CHECK(arrived > tried / 2);
}

TEST_CASE("a user's own dialect can state the same rules", "[dialect-file][antlr]") {
  if (!hasAntlrTool()) {
    return;
  }
  const TemporaryFolder folder;
  const std::string path = folder.write("d.toml", R"toml(
name = "pascalish"
division = "real"
literals = { null = "nil", numbers = ["0x"] }
rules = { width = 16, power = "natural" }
functions = { "m.top(a, ...)" = "max", when = "conditional" }
level = [
  { form = "prefix", operators = { "-" = "negate" } },
  { form = "binary", operators = { "**" = "power", "/" = "divide", quot = "quotient", rem = "remainder", div = "floor-divide", mod = "modulo", shr = "logical-shift", shl = "shift-left" } },
  { form = "binary", operators = { "<" = "less", "??" = "coalesce" } },
]
)toml");
  for (const auto& [source, exact, native] : std::vector<std::array<std::string, 3>>{
           {"-7 / 2; -7 quot 2; -7 rem 2; -7 div 2; -7 mod 2", "-3.5\n-3\n-1\n-4\n1", "-3.5\n-3\n-1\n-4\n1"},
           {"-2 shr 1", "32767", "32767"},
           {"0x100 shl 8; 3 ** 11", "65536\n177147", "0\n-19461"},
           {"nil ?? 4 ?? 1 / 0", "4", "4"},
           {"when(1 < 2, m.top(1, 5, 2), 1 / 0)", "5", "5"}}) {
    CAPTURE(source);
    CHECK(valueIn(path, source, false) == exact);
    CHECK(valueIn(path, source, true) == native);
  }
  CHECK(translated("a // b + 0", {"python", path}) ==
        "untranslatable at 8: pascalish has no add operator, and no others that can stand for it");
  CHECK(translated("a // b % c", {"python", path}) == "a div b mod c");
  CHECK(translated("a / b % c", {"c", path}) == "a quot b rem c");
}

TEST_CASE("a mistake in what a dialect file computes is named", "[dialect-file]") {
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {R"(rules = { logik = "operand" })", "did you mean 'logic'?"},
      {R"(rules = { logic = "operand" })", "set 'truth' as well"},
      {R"(rules = { width = 65 })", "needs a number from 2 to 64"},
      {R"(rules = { counts = ["list"] })", "unknown counts 'list'"},
      {"division = \"true\"\nrules = { power = \"natural\" }", "there are no integers"},
      {R"(native = { large = "16" })", "is a power of ten"},
      {R"(literals = { numbers = ["0", "leading zeros"] })", "remove one"},
      {R"(literals = { suffixes = ["f"] })", "only letters from g to z"},
      {R"(literals = { quote = ["'", "`", "|"] })", "at most two quote marks"},
      {R"(declarations = { short = 16, int = 32 })", "this is a third"},
      {R"x(functions = { "root(a, b)" = "sqrt" })x", "it usually has (x)"},
      {R"x(functions = { "f(a?, b)" = "max" })x", "write parameters as in"},
      {R"x(functions = { "f(int n)" = "abs" })x", "'int' is no type"},
      {"separator = \"\"\nline-breaks = \"end\"", "this dialect has none"},
  }));
  const TemporaryFolder folder;
  const Result<DialectInfo> info = describeDialect(
      folder.write("d.toml", "name = \"d\"\nlevel = [{ form = \"binary\", operators = [\"-\"] }]\n" + text));
  REQUIRE(info.error);
  CHECK_THAT(info.error->message, Contains(message));
}

} // namespace polyexpr::test
