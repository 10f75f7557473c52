#include "support/support.h"

namespace polyexpr::test {
namespace {

const std::string mine = R"(name = "mine"
extension = ".mine"
print = "$0"

[[level]]
form = "prefix"
operators = { "~" = "negate" }

[[level]]
form = "binary"
operators = { "times" = "multiply", "÷" = "divide", "🐱" = "power" }
)";

class MineShell : public Shell {
public:
  MineShell() { write("mine.toml", mine); }
};

} // namespace

TEST_CASE("every subcommand takes a dialect file", "[dialect-file][cli]") {
  if (!hasAntlrTool()) {
    return;
  }
  const MineShell shell;
  shell.write("sum.mine", "~7 ÷ 2; 2 🐱 3\n");
  const std::vector<std::pair<std::string, std::string>> commands{
      {"--dialect mine.toml '2 times ~3 🐱 2'", "36\n"},
      {"--dialect mine.toml sum.mine", "-3\n8\n"},
      {"--dialect <(cat mine.toml) --var n=4 'n times n'", "16\n"},
      {"explain -d mine.toml --format parens '1 ÷ 2 times ~3'", "(1 ÷ 2) times (~3)\n"},
      {"check -d mine.toml '1 times a'; echo $?", "0\n"},
      {"check -d mine.toml '1 times'; echo $?", "3\n"},
      {"operators -d mine.toml --json | head -1",
       R"({"dialect":"mine","spelling":"~","meaning":"negate","form":"prefix","level":1,"grouping":"right"})"
       "\n"},
      {"compare -d mine.toml '8 ÷ 2 ÷ 2' | tail -1 | tr -s ' '", "mine (8 ÷ 2) ÷ 2 2 2\n"},
      {"repl -d melon <<< $'1 + 1\\n:dialect mine.toml\\n6 times\\n7\\n:translate melon'", "2\n42\n6 * 7\n"},
      {"translate --from mine.toml --to objecttalk --verify 'a times (b ÷ ~c)'", "a * (b / -c)\n"},
      {"translate --from melon --to mine.toml --verify 'a * b ^ -c'", "(a times b) 🐱 ~c\n"},
      {"translate --from melon --to mine.toml 'a + b'; echo $?", "5\n"},
      {"translate --from mine.toml --to mine.toml '(a)÷~ b'", "a ÷ ~b\n"},
  };
  for (const auto& [arguments, output] : commands) {
    CAPTURE(arguments);
    CHECK(shell("polyexpr " + arguments).out == output);
  }
}

TEST_CASE("a suite from a dialect file tests an implementation and a grammar", "[dialect-file][cli][generate]") {
  if (!hasAntlrTool()) {
    return;
  }
  const MineShell shell;
  shell.write("right.toml", mine + "grouping = \"right\"\n");
  REQUIRE(shell("polyexpr generate -d mine.toml > mine.jsonl").code == 0);
  CHECK_THAT(shell("polyexpr conform mine.jsonl --dialect mine.toml --coverage").out,
             Contains("3/3 rules, 8/8 alternatives, 12/12 tokens") && EndsWith(" passed, 0 failed, 0 skipped\n"));

  const Shell::Ran wrong =
      shell("polyexpr conform mine.jsonl -d mine.toml --filter pair/ --command 'polyexpr -d right.toml {}'");
  CHECK(wrong.code == 1);
  CHECK_THAT(wrong.out, Contains("FAIL mine/pair/divide/multiply"));

  const std::string testGrammar =
      "> Mine.g4 && polyexpr conform mine.jsonl -d mine.toml --grammar Mine.g4 --start program";
  CHECK(shell("polyexpr grammar -d mine.toml " + testGrammar).code == 0);
  CHECK(shell("polyexpr grammar -d right.toml " + testGrammar).code == 1);

  const Shell::Ran unknown = shell("polyexpr conform mine.jsonl");
  CHECK(unknown.code == 2);
  CHECK(std::ranges::count(unknown.err, '\n') == 6);
  CHECK_THAT(unknown.err, Contains("give --dialect FILE.toml"));
}

TEST_CASE("a suite from a table with variables notices two levels that change places",
          "[dialect-file][cli][generate]") {
  if (!hasAntlrTool()) {
    return;
  }
  const Shell shell;
  shell.write("school.toml", contentOf(sourceFolder / "samples/dialects/school.toml"));
  REQUIRE(shell("polyexpr generate -d school.toml --documented > school.jsonl").code == 0);
  CHECK(shell("polyexpr conform school.jsonl -d school.toml").code == 0);
  const std::string swap = R"(awk -v RS= -v ORS='\n\n' '/"power"/ { held = $0; next } 1; /"negate"/ { print held }')";
  const Shell::Ran ran = shell(swap + " school.toml > wrong.toml; polyexpr conform school.jsonl -d wrong.toml");
  CHECK(ran.code == 1);
  CHECK_THAT(ran.out, Contains("FAIL school/pair/negate/power"));
}

TEST_CASE("only the first use of a syntax starts the ANTLR tool", "[dialect-file][cli]") {
  if (!hasAntlrTool()) {
    return;
  }
  const MineShell shell;
  shell.write("tool", "#!/bin/sh\necho >> starts\nexec antlr4 \"$@\"\n");
  const auto starts = [&](const std::string& before, const std::string& file = "mine.toml") {
    const Shell::Ran ran = shell(fmt::format("chmod +x tool; : > starts; unset XDG_CACHE_HOME; {}\n"
                                             "POLYEXPR_ANTLR=./tool polyexpr -d {} '6 times 7'",
                                             before, file));
    CAPTURE(before, ran.err);
    CHECK(ran.out == "42\n");
    return shell.read("starts").size();
  };
  CHECK(starts("") == 1);
  CHECK(starts("") == 0);
  CHECK(starts("sed 's/mine/other/' mine.toml > other.toml", "other.toml") == 0);
  CHECK(starts("sed -i s/🐱/🐶/ mine.toml") == 1);
  CHECK(starts("truncate -s 100 .cache/polyexpr/*parser.interp") == 1);
  CHECK(starts("") == 0);
  CHECK(starts("export XDG_CACHE_HOME=$PWD/mine.toml/no-folder") == 1);
  CHECK(starts("unset HOME") == 1);
}

TEST_CASE("what needs no parser works without the ANTLR tool, and the rest says what to install",
          "[dialect-file][cli]") {
  const MineShell shell;
  const auto without = [&](const std::string& arguments) {
    return shell("XDG_CACHE_HOME=$PWD POLYEXPR_ANTLR=./missing polyexpr " + arguments);
  };
  CHECK_THAT(without("grammar -d mine.toml").out, Contains("expression ('times' | '÷' | '🐱') expression"));
  CHECK_THAT(without("operators -d mine.toml").out, Contains("times ÷ 🐱"));
  const Shell::Ran ran = without("-d mine.toml 1");
  CHECK(ran.code == 2);
  CHECK_THAT(ran.err, Contains("install Debian's package antlr4"));
}

TEST_CASE("a mistake in a dialect file exits 2 in every subcommand", "[dialect-file][cli]") {
  const MineShell shell;
  REQUIRE(shell("sed -i s/divide/devide/ mine.toml").code == 0);
  for (const std::string arguments :
       {"-d mine.toml 1", "explain -d mine.toml 1", "check -d mine.toml 1", "operators -d mine.toml",
        "library -d mine.toml", "compare -d mine.toml 1", "repl -d mine.toml <<< 1", "grammar -d mine.toml",
        "translate --from mine.toml --to melon 1", "translate --from melon --to mine.toml 1", "generate -d mine.toml",
        "conform . -d mine.toml"}) {
    CAPTURE(arguments);
    const Shell::Ran ran = shell("polyexpr " + arguments);
    CHECK(ran.code == 2);
    CHECK_THAT(ran.err, StartsWith("mine.toml:11:") && Contains("did you mean 'divide'?"));
  }
}

} // namespace polyexpr::test
