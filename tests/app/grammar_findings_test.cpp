// A grammar of a language that is larger than its table, tested with one command.

#include "support/support.h"

#include <nlohmann/json.hpp>

#include <sstream>

namespace polyexpr::test {
namespace {

/// Has MiniLua.g4, with its one mistake mended.
class LuaBench : public Shell {
public:
  LuaBench() {
    write("MiniLua.g4", contentOf(sourceFolder / "samples/grammars/MiniLua.g4"));
    change("    | exp '|' exp\n", "");
    change("    | exp ('<' | '>'", "    | exp '|' exp\n    | exp ('<' | '>'");
  }

  void change(std::string_view from, std::string_view to) const {
    std::string text = read("MiniLua.g4");
    REQUIRE(text.find(from) != std::string::npos);
    write("MiniLua.g4", text.replace(text.find(from), from.size(), to));
  }

  Ran conform(std::string_view options = "") const {
    return (*this)(fmt::format("polyexpr conform --dialect lua --grammar MiniLua.g4 {}", options));
  }

  nlohmann::json summary(std::string_view options = "") const {
    return nlohmann::json::parse(conform(fmt::format("{} --json | tail -1", options)).out);
  }
};

/// A line for each symptom: "LINE: text: source".
std::string findingsIn(const nlohmann::json& summary) {
  std::string text;
  for (const nlohmann::json& finding : summary.at("findings")) {
    for (const nlohmann::json& symptom : finding.at("symptoms")) {
      text += fmt::format("{}: {}: {}\n", finding.at("line").get<int>(), symptom.at("text").get<std::string>(),
                          symptom.at("source").get<std::string>());
    }
  }
  return text;
}

} // namespace

TEST_CASE("a right grammar of a larger language passes with one command", "[conform][antlr]") {
  if (!hasAntlrTool()) {
    return;
  }
  const LuaBench bench;
  const Shell::Ran ran = bench.conform();
  CHECK(ran.code == 0);
  CHECK(ran.out == "756 passed, 0 failed, 0 skipped\n");
  CHECK_THAT(ran.err, Contains("the start rule is 'chunk'") &&
                          Contains("false  {atStartOfFile()}?  MiniLua.g4:31, rule 'SHEBANG'"));
  CHECK(bench.conform("--start exp").out == ran.out);
  CHECK(bench("POLYEXPR_ANTLR=false polyexpr conform -d lua MiniLua.g4 --antlr antlr4").out == ran.out);
  // The programs in it are for an implementation, and are skipped.
  CHECK_THAT(bench("polyexpr generate -d lua >s.jsonl; polyexpr conform s.jsonl MiniLua.g4").out,
             StartsWith("756 passed, 0 failed, "));
}

TEST_CASE("each fault of a grammar is one finding, with its line and its smallest case", "[conform][antlr][generate]") {
  const auto [from, to, expected] = GENERATE(table<std::string, std::string, std::string>({
      {"<assoc = right> exp '^'", "exp '^'", "12: '^' groups to the left; in Lua it groups to the right: a ^ b ^ c\n"},
      {"| exp 'and' exp\n    | exp 'or' exp", "| exp 'or' exp\n    | exp 'and' exp",
       "22: 'or' binds tighter than 'and'; in Lua it binds looser: a or b and c\n"},
      {"| exp '&' exp\n    | exp '~' exp", "| exp ('&' | '~') exp",
       "18: '~' shares a level with '&'; in Lua it binds looser: a ~ b & c\n"},
      {"<assoc = right> exp '^' exp\n    | ('not' | '#' | '-' | '~') exp",
       "('not' | '#' | '-' | '~') exp\n    | <assoc = right> exp '^' exp",
       "13: '^' binds looser than '-x', 'not x', '#x' and '~x'; in Lua it binds tighter: -a ^ b\n"},
      {" | '//'", "", "14: the grammar rejects valid cases with '//': a // b\n"},
      {"NUMBER  : [0-9]+", "NUMBER  : '-'? [0-9]+",
       "13: the grammar groups valid cases with '-x' wrongly: -2 ^ 3\n"
       "15: the grammar rejects valid cases with '-': 7-2\n"},
  }));
  if (!hasAntlrTool()) {
    return;
  }
  const LuaBench bench;
  bench.change(from, to);
  CHECK_THAT(findingsIn(bench.summary()), Equals(expected));
}

TEST_CASE("the report shows the grammar's own table, and a baseline silences a finding", "[conform][antlr]") {
  if (!hasAntlrTool()) {
    return;
  }
  const LuaBench bench;
  bench.change("| exp '&' exp\n    | exp '~' exp", "| <assoc = right> exp ('&' | '~') exp");
  const nlohmann::json summary = bench.summary("--junit r.xml");
  CHECK(summary.at("levels").at(6) == R"({"operators": ["&", "~"], "grouping": "right"})"_json);
  CHECK(summary.at("rightLevels").at(6) == R"({"operators": ["&"], "grouping": "left"})"_json);
  CHECK(summary.at("failed") == 3);
  CHECK_THAT(bench.read("r.xml"), Contains("name=\"lua/pair/a &amp; b ~ c\"") && Contains("failures=\"3\""));
  CHECK(bench.conform("--write-baseline known.txt").code == 0);
  CHECK(bench.conform("--baseline known.txt").out == "753 passed, 0 failed, 0 skipped, 3 known to fail\n");
}

TEST_CASE("operators that take a whole expression on their right are named as that", "[conform][antlr]") {
  if (!hasAntlrTool()) {
    return;
  }
  const LuaBench bench;
  bench.change("exp\n    : <assoc = right> exp '^' exp", "whole : exp ;\nexp\n    : <assoc = right> exp '^' exp");
  bench.change("'%') exp", "'%') whole");
  bench.change("('+' | '-') exp", "('+' | '-') whole");
  CHECK_THAT(
      findingsIn(bench.summary()),
      StartsWith("15: '*', '/', '//' and '%' take all that stands to their right; in Lua they bind tighter than '+'") &&
          Contains("more: a * b + c\n16: '+' and '-' take all"));
}

TEST_CASE("a case that depends on a predicate is skipped, unless the predicate is set", "[conform][antlr]") {
  if (!hasAntlrTool()) {
    return;
  }
  const LuaBench bench;
  // The real parser may take the sum as an operand only where that groups rightly.
  bench.change("    | '(' exp ')'",
               "    | {!this.inOperand()}? '...'\n    | {this.isSum()}? NAME '+' NAME\n    | '(' exp ')'");
  const nlohmann::json chosen = bench.summary();
  CHECK(chosen.at("failed") == 0);
  CHECK(chosen.at("skipped") > 0);
  CHECK_THAT(bench.conform("--json --filter 'pair/a + b * c'").out,
             Contains("it depends on the predicate {this.isSum()}? in the rule 'exp'"));
  CHECK(bench.summary("--predicate isSum=true").at("failed") == chosen.at("skipped"));
  CHECK(bench.conform("--predicate isSum=false").out == "756 passed, 0 failed, 0 skipped\n");
  CHECK_THAT(bench.conform("--predicate inOperand=true --filter alone/").err, Contains("false  {!this.inOperand()}?"));
  CHECK_THAT(findingsIn(bench.summary("--predicate exp=false --predicate SHEBANG=true")),
             Contains("the grammar rejects valid cases with '#x': #a\n"));
  CHECK_THAT(bench.conform("--predicate isProduct=true").err,
             Contains("no predicate has 'isProduct'") && Contains("isSum"));
  CHECK(bench.conform("--predicate isSum").code == 2);
}

TEST_CASE("a grammar that cannot read the smallest case gets one message", "[conform][antlr]") {
  if (!hasAntlrTool()) {
    return;
  }
  const LuaBench bench;
  bench.write("Words.g4", "grammar Words; text : WORD+ EOF ; WORD : [a-z]+ ; GAP : [ \\n] -> skip ;");
  bench.write("Numbers.g4", "grammar Numbers; list : NUMBER+ EOF ; NUMBER : [0-9]+ ; GAP : [ \\n] -> skip ;");
  for (const auto& [arguments, message] :
       {std::pair("-d lua Words.g4", "no rule of the grammar can read the smallest case of Lua, \"x = 1\""),
        {"-d python Words.g4 --start text", "the rule 'text' cannot read the smallest case of Python"},
        {"-d lua Numbers.g4", "no rule of the grammar can read the smallest case of Lua, \"1 ^ 2\""},
        {"MiniLua.g4", "needs --dialect"}}) {
    const Shell::Ran ran = bench(fmt::format("polyexpr conform {}", arguments));
    CHECK(ran.code == 2);
    CHECK(ran.out.empty());
    CHECK_THAT(ran.err, Contains(message));
  }
}

TEST_CASE("each shipped table's own grammar passes its test", "[conform][antlr][generate]") {
  const std::string name = GENERATE("awk", "c", "go", "java", "javascript", "lua", "python", "sqlite");
  if (!hasAntlrTool()) {
    return;
  }
  const Shell::Ran ran = Shell()(
      fmt::format("name={0}; polyexpr grammar -d {0} >${{name^}}.g4 && polyexpr conform -d {0} --grammar *.g4", name));
  CHECK_THAT(ran.out, EndsWith(" passed, 0 failed, 0 skipped\n"));
}

TEST_CASE("a grammar must reject what the table forbids, and keep an operator's words together", "[conform][antlr]") {
  if (!hasAntlrTool()) {
    return;
  }
  const Shell shell;
  const auto findings = [&](std::string_view name, std::string_view edit) {
    return findingsIn(nlohmann::json::parse(
        shell(fmt::format(
                  "polyexpr grammar -d {0} | sed \"{1}\" >{0}.g4; polyexpr conform -d {0} {0}.g4 --json | tail -1",
                  name, edit))
            .out));
  };
  CHECK_THAT(findings("Javascript", "s/level4 : level2/level4 : level3/"),
             Equals("19: the grammar accepts cases with '**' that JavaScript rejects: -a ** b\n"));
  CHECK_THAT(
      findings(
          "Javascript",
          "s/level4 : level2/level4 : level3/; s/^expression : level18/expression : {p}? level18 | {!p}? level18/"),
      Equals("19: the grammar accepts cases with '**' that JavaScript rejects: -a ** b\n"));
  CHECK_THAT(findings("Sqlite", "s/| SIGN_1 SIGN_2 | /| /"), Contains("with 'IS NOT' wrongly: a IS NOT b\n"));
}

TEST_CASE("the tables of ANTLR 4.13 are read, with its option caseInsensitive", "[conform][antlr]") {
  if (std::getenv("POLYEXPR_NEWER_ANTLR") == nullptr) {
    WARN("skipped, for POLYEXPR_NEWER_ANTLR does not name ANTLR 4.13");
    return;
  }
  const LuaBench bench;
  bench.change("grammar MiniLua;", "grammar MiniLua; options { caseInsensitive = true; }");
  bench.change("'and'", "'AND'");
  bench.change("[a-zA-Z_] [a-zA-Z_0-9]*", R"([a-z_\u{1F600}-\u{1F610}] ([a-z_0-9] | '\u{1F611}')*)");
  CHECK(bench.conform("--antlr \"$POLYEXPR_NEWER_ANTLR\"").out == "756 passed, 0 failed, 0 skipped\n");
  bench.write("s.jsonl", R"({"name":"wide","dialect":"lua","source":"😁😑 = 1","default":{"stdout":""}}
{"name":"beyond","dialect":"lua","source":"😒 = 1","default":{"error":"syntax"}})");
  CHECK(bench("POLYEXPR_ANTLR=$POLYEXPR_NEWER_ANTLR polyexpr conform s.jsonl MiniLua.g4").out ==
        "2 passed, 0 failed, 0 skipped\n");
}

TEST_CASE("each recorded fault of a table or of a grammar's test gives what it must", "[conform][antlr][generate]") {
  if (!hasAntlrTool()) {
    return;
  }
  std::istringstream lines(
      contentOf(sourceFolder / "tests/app/data" / GENERATE("grammar-tests.jsonl", "table-arithmetic.jsonl")));
  int count = 0;
  for (std::string line; std::getline(lines, line); ++count) {
    const nlohmann::json fault = nlohmann::json::parse(line);
    const Shell shell;
    for (const auto& [name, content] : fault.value("files", std::map<std::string, std::string>{})) {
      shell.write(name, content);
    }
    const Shell::Ran ran = shell(fmt::format("set -o pipefail; export SAMPLES='{}/samples'; {}", sourceFolder.string(),
                                             fault.at("sh").get<std::string>()));
    CAPTURE(line, ran.err);
    const nlohmann::json codes = fault.value("code", nlohmann::json(0));
    CHECK(std::count(codes.begin(), codes.end(), ran.code) == 1);
    CHECK(ran.out == fault.value("out", ran.out));
    CHECK_THAT(ran.out, Contains(fault.value("out_has", "")) && !Contains(fault.value("out_lacks", "\a")));
    CHECK_THAT(ran.err, Contains(fault.value("err_has", "")));
    CHECK_THAT(ran.err, !Contains(fault.value("err_lacks", "\a")));
  }
  CHECK(count == 8);
}

} // namespace polyexpr::test
