#include "support/support.h"
#include "support/translated.h"

#include "polyexpr/inspect.h"

namespace polyexpr::test {
namespace {

/// The two in `data` were released as samples, so they also stand for the files that users have stored.
std::string sample(std::string_view name) {
  return sourceFolder / (name == "school" ? "samples/dialects" : "tests/dialects/data") / fmt::format("{}.toml", name);
}

std::string level(std::string_view form, std::string_view operators) {
  return fmt::format("[[level]]\nform = \"{}\"\noperators = {{ {} }}\n", form, operators);
}

const std::string named = "name = \"mine\"\n";

struct Row {
  std::string source, expected;
};

void checkValues(const std::string& dialect, const std::vector<Row>& rows) {
  for (const auto& [source, expected] : rows) {
    CAPTURE(source);
    CHECK(run(dialect, source) == expected);
  }
}

void checkTranslations(const std::string& from, const std::string& to, const std::vector<Row>& rows) {
  for (const auto& [source, expected] : rows) {
    CAPTURE(from, to, source);
    CHECK(translated(source, {from, to}) == expected);
  }
}

} // namespace

TEST_CASE("the sample dialects differ as their models do", "[dialect-file]") {
  if (!hasAntlrTool()) {
    return;
  }
  checkValues(
      sample("school"),
      {{"-2^2", "-4"},
       {"2^3^2", "512"},
       {"2^-1", "0.5"},
       {"7 ÷ 2", "3.5"},
       {"0.1 + 0.2 = 0.3", "true"},
       {"[1 + 2] × ||-3| − 5|", "6"},
       {"r := 3; r^2 # a square", "9"},
       {"1; 2", "1\n2"},
       {"1 < 2 < 3", "syntax error: '<' and '<' do not group by themselves; write (1 < 2)"},
       {"pi := 3", "syntax error: 'pi' belongs to the dialect, and cannot be changed; choose another name"},
       {"sqr(4)", "syntax error: 'sqr' is no function; did you mean 'sqrt'?"},
       {"1 << 2", "syntax error: '<<' is not an operator of this dialect; it has no shift-left operator in its file"},
       {"min(4)", "syntax error: 'min' takes 2 arguments, not 1"},
       {"2 [3]", "syntax error: expected an operator or ';', but found '['"}});
  checkValues(sample("spreadsheet"), {{"-2^2", "4"},
                                      {"2^3^2", "64"},
                                      {"(1<2)*5", "5"},
                                      {R"("a""b" & 1/2)", R"(a"b0.5)"},
                                      {"INT(-PI())", "-4"},
                                      {"1 <> 2", "TRUE"}});
  checkValues(sample("c"), {{"-7 / 2", "-3"},
                            {"-7 % 2", "-1"},
                            {"6 & 3 == 3", "0"},
                            {"3 > 2 > 1", "0"},
                            {"!5 + !0 /* one */", "1"},
                            {"a = b = 3; a <<= b++; print(a); b", "24\n4"},
                            {"0 ? 1 / 0 : 0 ? 2 : 3", "3"},
                            {"1 << 64", "18446744073709551616"}});
  CHECK(runNative(sample("c"), "9223372036854775807 + 1") == "-9223372036854775808");
  CHECK(runNative(sample("school"), "0.1 + 0.2") == "0.30000000000000004");
}

TEST_CASE("a dialect file of format 1 opens whole", "[dialect-file]") {
  if (!hasAntlrTool()) {
    return;
  }
  checkValues(sourceFolder / "tests/app/data/version-1.toml",
              {{"x <- 7. x -= 2. show x / 2. -- a comment\nbegin 1 - 3 end ** 2 {another}", "2.5\n4"},
               {"⟨'it\\'s'⟩ ++ '\\t'", "4\t"},
               {"∅ or else 2!", "2"},
               {"0 then not ∅ otherwise no", "yes"},
               {"'b' in 'abc'", "yes"},
               {"least(root(16); half_turn()) < 4", "yes"}});
}

TEST_CASE("a spelling is text, the longest match wins, and a word does not match inside a name", "[dialect-file]") {
  if (!hasAntlrTool()) {
    return;
  }
  const TemporaryFolder folder;
  const std::string file = folder.write(
      "odd.toml", named + level("prefix", R"("~" = "negate", "'" = "bit-not")") +
                      level("binary", R"(times = "multiply", '\' = "divide", "🐱" = "power")") +
                      level("binary", R"("<" = "less", "<+>" = "add", "';{x}@" = "subtract", "➡️" = "or")") +
                      level("binary", R"("*/" = "add", '\u0041' = "add", "$" = "add", ";" = "multiply")") +
                      level("assignment", R"("=" = "assign")"));
  checkValues(file, {{"2 times ~3 🐱 2", "36"},
                     {"~7\\2", "-3"},
                     {"'5", "-6"},
                     {"1<+>2<4", "true"},
                     {"5';{x}@2", "3"},
                     {"2<1 ➡ (1<2)", "true"},
                     {"1*/2\\u0041 3$4;2", "20"},
                     {"(timesheet = 4) times (sometimes = 2)", "8"},
                     {"2 timesx", "syntax error: expected an operator, but found 'timesx'"}});
}

TEST_CASE("a mistake in a dialect file is an input error with its line and a cure", "[dialect-file]") {
  struct Mistake {
    std::string text;
    std::size_t line;
    std::string message;
  };
  const std::string plus = level("binary", R"("+" = "add")");
  const std::vector<Mistake> mistakes{
      {"nme = \"mine\"\n", 1, "unknown key 'nme'; did you mean 'name'?"},
      {"", 1, "the dialect has no name"},
      {named, 1, "add a [[level]]"},
      {named + "version = 2\n" + plus, 2, "format 1 only"},
      {named + plus + "grouping = \"rigth\"\n", 5, "did you mean 'right'?"},
      {named + plus + "division = \"true\"\n", 5, "move it to the top of the file"},
      {named + level("infix", R"("+" = "add")"), 3, "did you mean 'binary'?"},
      {named + level("binary", R"("+" = "ad")"), 4, "unknown meaning 'ad'; did you mean 'add'?"},
      {named + level("prefix", R"("-" = "subtract")"), 4, "or write 'negate'"},
      {named + level("binary", R"("." = "member")"), 4, "and so not the meaning 'member'"},
      {named + level("binary", R"("12" = "add")"), 4, "the spelling '12' is a number"},
      {named + level("binary", R"("+1" = "add")"), 4, "would take the digits of a number"},
      {named + level("binary", R"("" = "add")"), 4, "cannot be empty"},
      {named + level("binary", R"("+\n" = "add")"), 4, "a space or an invisible character (U+000A)"},
      {named + level("binary", R"("+" = "add", "+" = "multiply")"), 4, "defined twice"},
      {named + level("binary", R"(÷ = "divide")"), 4, "with a spelling in straight quotes"},
      {named + level("binary", R"x(")" = "add")x"), 4, "as a closing bracket"},
      {named + level("ternary", R"("?" = "conditional")"), 4, "this form has two parts"},
      {named + plus + level("postfix", R"("+" = "negate")"), 7, "'+' is used twice after an operand"},
      {named + level("binary", R"("➕" = "add")") + level("binary", R"("➕️" = "add")"), 7, "is used twice"},
      {named + "comments = \"+\"\n" + plus, 5, "is hidden by the start of a comment"},
      {named + "print = \"print\"\n" + plus, 2, "needs $0 once"},
      {named + plus + "[functions]\nroot = \"sqr\"\n", 6, "did you mean 'sqrt'?"},
  };
  const TemporaryFolder folder;
  for (const Mistake& mistake : mistakes) {
    CAPTURE(mistake.text);
    const std::string file = folder.write("wrong.toml", mistake.text);
    const std::optional<Diagnostic> error = evaluate({"1"}, {.dialect = file}).error;
    REQUIRE(error);
    CHECK(error->kind == ErrorKind::Input);
    CHECK_THAT(render(*error), StartsWith(fmt::format("{}:{}:", file, mistake.line)) && Contains(mistake.message));
  }
}

TEST_CASE("a translation into a dialect file uses the operators that it has", "[dialect-file]") {
  if (!hasAntlrTool()) {
    return;
  }
  checkTranslations(
      "melon", sample("school"),
      {{"a ^ 2", "a ^ 2"},
       {"a ^ b", "a ^ b - a ^ b mod 1"},
       {"(-a) ^ 20", "(-a) ^ 20"},
       {"a / b", "(a - a mod b) ÷ b"},
       {"!(a == b)", "a ≠ b"},
       {"a < b == true", "(a < b) = (1 = 1)"},
       {"let pi = 3; pi = pi + a; pi // mine", "pi_ := 3;\npi_ := pi_ + a;\npi_ # mine"},
       {"a > 0 && b > 0", "untranslatable at 7: school has no and operator, and no others that can stand for it"},
       {"[1]", "untranslatable at 1: school has no lists"}});
  checkTranslations(
      "objecttalk", sample("spreadsheet"),
      {{"a % b", "a - TRUNC(a / b) * b"},
       {"a" + repeated(" + b", 900), "a" + repeated(" + b", 900)},
       {"a / 2", "TRUNC(a / 2)"},
       {"a / 2.5", "a / 2.5"},
       {R"("a\"" + s)", R"("a""" & s)"},
       {"var x = 1; x", "untranslatable at 1: spreadsheet has no assignment, and this needs a variable"}});
  checkTranslations("bleach", sample("c"), {{"a / b", "a * 1.0 / b"}, {"print a < b or p;", "print(a < b || p);"}});
  checkTranslations(sourceFolder / "tests/app/data/version-1.toml", "melon", {{"⟨s ++ 'x'⟩", R"(#(s .. "x"))"}});
  checkTranslations(sample("school"), sample("spreadsheet"), {{"-x^2", "-(x ^ 2)"}, {"a^b^c", "a ^ (b ^ c)"}});
  checkTranslations(sample("spreadsheet"), sample("school"), {{"-x^2", "(-x) ^ 2"}, {"ABS(a-b)", "|a - b|"}});
}

TEST_CASE("an integer that is rounded beside a real is no fault of a native translation", "[dialect-file]") {
  if (!hasAntlrTool()) {
    return;
  }
  CHECK(translated("b % y == 0.0", {"melon", sample("c"), true, {{"y", Type::Real}}}) == "b % y == 0.0");
}

TEST_CASE("the options follow a dialect file that changes, and what was made from it does not", "[dialect-file]") {
  if (!hasAntlrTool()) {
    return;
  }
  const TemporaryFolder folder;
  const std::string file = folder.write("mine.toml", named + level("binary", R"("+" = "add")"));
  Result<Expression> sum = Expression::compile({"2 + 3"}, {.dialect = file});
  REQUIRE(sum);
  for (int version = 0; version < 40; ++version) { // more than are kept
    folder.write("mine.toml", fmt::format("name = \"v{}\"\n", version) + level("binary", R"("+" = "multiply")"));
    CHECK(run(file, "2 + 3") == "6");
  }
  CHECK(sum->evaluate({}).text == "5");
}

} // namespace polyexpr::test
