#include "support/support.h"

#include "base/text/unicode.h"

namespace polyexpr::test {
namespace {

/// Has copies of the sample grammars for Bleach.
class Bench : public Shell {
public:
  Bench() {
    REQUIRE((*this)(fmt::format("cp '{}'/samples/grammars/{{Levels*,OneRule}}.g4 .", sourceFolder.string())).code == 0);
  }

  void change(const std::string& file, std::string_view from, std::string_view to) const {
    std::string text = read(file);
    REQUIRE(text.find(from) != std::string::npos);
    write(file, text.replace(text.find(from), from.size(), to));
  }
};

constexpr std::string_view oneRule = "polyexpr conform s.jsonl --grammar OneRule.g4 --start file";
constexpr std::string_view levels =
    "polyexpr conform s.jsonl --grammar LevelsParser.g4 --grammar LevelsLexer.g4 --start program";

constexpr std::string_view fewCases =
    R"json({"name":"valid","dialect":"bleach","source":"print \"é\" + 2 * -a.b;","default":{"error":"runtime"}}
{"name":"saved","dialect":"bleach","source":"\ufeffprint 1\r\n+ 2\r\n* 3;","default":{"stdout":"7\n"}}
{"name":"invalid","dialect":"bleach","source":"print 1; )","default":{"error":"syntax"}}
{"name":"unknown-character","dialect":"bleach","source":"print 1 ~;","default":{"error":"syntax"}}
{"name":"target","dialect":"bleach","source":"1 = 2;","default":{"error":"syntax"}}
{"name":"twice","dialect":"bleach","source":"{ let a; let a; }","default":{"error":"syntax"}}
{"name":"snippet","dialect":"bleach","expression":"1 - 2 - 3","default":{"stdout":"-4\n"}}
)json";

} // namespace

TEST_CASE("right grammars pass in both styles, with their coverage and ambiguities", "[conform][antlr][generate]") {
  const auto [command, name] =
      GENERATE(table<std::string_view, std::string>({{oneRule, "OneRule"}, {levels, "LevelsParser"}}));
  if (!hasAntlrTool()) {
    return;
  }
  const Bench bench;
  bench.write("s.jsonl", generatedSuite("bleach"));
  const Shell::Ran ran = bench(fmt::format("{} --coverage", command));
  CHECK(ran.code == 0);
  CHECK(ran.err.empty());
  CHECK_THAT(ran.out, StartsWith("ambiguity in rule") && Contains("at:       else print") &&
                          Contains(name + " grammar: ") && Contains("not reached, of the alternatives") &&
                          Contains(" passed, 0 failed"));
  CHECK(bench("ls").out == "LevelsLexer.g4\nLevelsParser.g4\nOneRule.g4\ns.jsonl\n");
}

TEST_CASE("our own grammars pass as anyone's would", "[conform][antlr][generate]") {
  const std::string name = GENERATE("Melon", "ObjectTalk", "Emojicode");
  if (!hasAntlrTool()) {
    return;
  }
  const Shell shell;
  shell.write("s.jsonl", generatedSuite(asciiLower(name)));
  const Shell::Ran ran =
      shell(fmt::format("polyexpr conform s.jsonl '{0}/suites' -d {1} --grammar '{0}/grammars/{1}.g4' --start program",
                        sourceFolder.string(), name));
  CHECK_THAT(ran.out, Contains(" passed, 0 failed"));
  CHECK(ran.code == 0);
}

TEST_CASE("a planted fault in a grammar is found and named", "[conform][antlr][generate]") {
  const auto [command, from, to, finding] = GENERATE(table<std::string_view, std::string, std::string, std::string>({
      {oneRule, " | '%') expr\n    | expr ('+'", ") expr\n    | expr ('%' | '+'",
       "'%' shares a level with '+' and '-'; in Bleach it binds tighter"},
      {oneRule, "expr 'and'", "<assoc = right> expr 'and'",
       "OneRule.g4:32, rule 'expr': 9 failures\n'and' groups to the right; in Bleach it groups to the left"},
      {oneRule, "('!' | '-') expr", "('!' | '-' | '+') expr", "print + a;"},
      {oneRule, "('else' stmt)?", "('else' stmt)??", "if (true) (if (false) print 1;) else print 2;"},
      {oneRule, "~'\"'*", ".*", "is read as one token"},
      {levels, "conjunction ('or' conjunction)*", "equality (('or' | 'and') equality)*", "FAIL bleach/pair/or/and"},
      {levels, "':' ternary)?", "':' disjunction)*", "'?:' groups to the left; in Bleach it groups to the right"},
      {levels, "expression (',' expression)* ;", "expression (',' expression)* ','? ;",
       "the grammar accepts cases that Bleach rejects"},
  }));
  if (!hasAntlrTool()) {
    return;
  }
  const Bench bench;
  bench.write("s.jsonl", generatedSuite("bleach"));
  bench.change(command == oneRule ? "OneRule.g4" : "LevelsParser.g4", from, to);
  const Shell::Ran ran = bench(std::string(command));
  CHECK(ran.code == 1);
  CHECK_THAT(ran.out, Contains(finding));
}

TEST_CASE("a grammar's style, actions and target make no difference", "[conform][antlr]") {
  if (!hasAntlrTool()) {
    return;
  }
  const Bench bench;
  bench.write("s.jsonl", fewCases);
  bench.change("LevelsParser.g4", "product (('+' | '-') product)* ;",
               "product final ; final : sign product final | ; sign : '+' | '-' ;");
  bench.change("LevelsParser.g4", "statement* EOF ;", "{false}? {System.exit(3);} statement* ;");
  bench.change("LevelsParser.g4", "LevelsLexer; }", "LevelsLexer; language = Nowhere; } import Extra;");
  bench.change("LevelsParser.g4", "condition  : '(' expression ')' ;", "");
  bench.write("Extra.g4", "parser grammar Extra; condition : '(' expression ')' ;");
  bench.write("LevelsLexer.tokens", "PRINT=1\n"); // a stale one
  const Shell::Ran ran = bench("iconv -f UTF-8 -t UTF-16 LevelsLexer.g4 >wide && mv wide LevelsLexer.g4 && "
                               "polyexpr conform s.jsonl --grammar LevelsParser.g4 --start program");
  CHECK(ran.out == "4 passed, 0 failed, 3 skipped\n");
  CHECK(ran.err == "polyexpr: warning: a predicate is not run; --predicate NAME=BOOL changes these values:\n"
                   "  true   {false}?  LevelsParser.g4:6, rule 'program'\n");
}

TEST_CASE("a rule for expressions takes the snippets, and a failure shows both groupings", "[conform][antlr]") {
  if (!hasAntlrTool()) {
    return;
  }
  const Bench bench;
  bench.write("s.jsonl", fewCases);
  bench.change("OneRule.g4", "| expr ('+'", "| <assoc = right> expr ('+'");
  CHECK_THAT(
      bench("polyexpr conform s.jsonl --grammar OneRule.g4 --start expr --filter snippet --shrink --junit r.xml").out,
      Contains("  expected: grouping \"(1 - 2) - 3\"\n  actual:   grouping \"1 - (2 - 3)\"\n"));
  CHECK_THAT(bench.read("r.xml"), Contains("\nactual:   grouping &quot;1 - (2 - 3)&quot;\n"));
}

TEST_CASE("a type error is skipped, unless the grammar groups it wrongly", "[conform][antlr]") {
  if (!hasAntlrTool()) {
    return;
  }
  const Bench bench;
  bench.write("s.jsonl", R"({"name":"name","dialect":"emojicode","source":"🏁 🍇 a ➕ 1 🍉","default":{"error":"type"}}
{"name":"chain","dialect":"emojicode","source":"🏁 🍇 a ➕ 1 ✖️ 2 🍉","default":{"error":"type"}})");
  bench.write(
      "Flat.g4",
      R"(grammar Flat; file : '🏁' '🍇' ATOM (('➕' | '✖️') ATOM)* '🍉' ; ATOM : [a-z0-9] ; GAP : ' ' -> skip ;)");
  CHECK_THAT(bench("polyexpr conform s.jsonl --grammar Flat.g4 --start file").out,
             Contains("expected: grouping \"a ➕ 🤜 1 ✖️ 2 🤛\"") &&
                 Contains("actual:   grouping \"🤜 a ➕ 1 🤛 ✖️ 2\"") &&
                 EndsWith("0 passed, 1 failed, 1 skipped\n"));
}

TEST_CASE("a lexer that would never end is a crash", "[conform][antlr]") {
  if (!hasAntlrTool()) {
    return;
  }
  const Bench bench;
  bench.write("s.jsonl", fewCases);
  bench.change("OneRule.g4", "\\n]+", "\\n]*");
  CHECK_THAT(bench(std::string(oneRule)).out,
             Contains("crash: 1:9: the lexer would never end") && EndsWith("3 passed, 1 failed, 3 skipped\n"));
}

TEST_CASE("a mistake in a grammar or its rule exits 2", "[conform][antlr]") {
  const auto [arguments, message] = GENERATE(table<std::string, std::string>({
      {"--grammar OneRule.g4 --start flie", "did you mean 'file'?"},
      {"--grammar LevelsLexer.g4 --start file", "there is no parser"},
      {"--grammar sub/Bad.g4 --start a", "mend sub/Bad.g4:2:4: reference to undefined rule: b"},
  }));
  if (!hasAntlrTool()) {
    return;
  }
  const Bench bench;
  bench.write("s.jsonl", fewCases);
  const Shell::Ran ran =
      bench(R"(mkdir sub; printf "grammar Bad;\na : b 'x' ;" >sub/Bad.g4; polyexpr conform s.jsonl )" + arguments);
  CHECK(ran.code == 2);
  CHECK_THAT(ran.err, Contains(message));
}

TEST_CASE("what keeps a grammar from being tested exits 2, and says what to do", "[conform]") {
  const auto [arguments, message] = GENERATE(table<std::string, std::string>({
      {"--antlr ./missing", "install Debian's package antlr4"},
      {"--antlr false", "failed with status 1"},
      {"--antlr true", "wrote no .interp files"},
      {"--grammar Missing.g4", "Missing.g4: error: cannot read it"},
      {"--command 'cat {}'", "either --grammar or --command"},
      {"--update", "a grammar gives none"},
      {"--junit OneRule.g4", "which this run reads"},
      {"melon.jsonl", "choose with --dialect"},
  }));
  const Bench bench;
  bench.write("s.jsonl", fewCases);
  bench.write("melon.jsonl", R"({"name":"m","dialect":"melon","source":"","default":{"stdout":""}})");
  const Shell::Ran ran = bench(fmt::format("{} {}", oneRule, arguments));
  CHECK(ran.code == 2);
  CHECK_THAT(ran.err, Contains(message));
}

} // namespace polyexpr::test
