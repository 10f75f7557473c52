// The shipped tables, and the keys of a dialect file that they need. tests/oracles proves their levels.

#include "support/support.h"

#include "polyexpr/inspect.h"
#include "polyexpr/translate.h"

namespace polyexpr::test {
namespace {

std::string groupingIn(const std::string& dialect, std::string_view source) {
  const Explanation explanation = explainSource({source}, {.dialect = dialect}, ExplainFormat::Parens);
  return explanation.error ? explanation.error->message : explanation.text.substr(0, explanation.text.size() - 1);
}

constexpr std::string_view pythonLike = R"toml(
name = "snake"
ignore-case = true
print = "show($0);"
before = "main {\n"
after = "}\n"
comments = ["#", "#= =#"]
literals = { true = "True", false = "False" }
level = [
  { form = "binary", operators = { "+" = "add", "@" = "none" } },
  { form = "binary", grouping = "chain", operators = { "<" = "less", "is" = "equal", "is not" = "not-equal" } },
  { form = "prefix", follows = "looser", operators = { "not" = "not" } },
  { form = "ternary", condition = "middle", middle = "not", operators = { "if else" = "conditional" } },
]
)toml";

} // namespace

TEST_CASE("a shipped table groups as its language does", "[dialect-file]") {
  const auto [dialect, source, expected] = GENERATE(table<std::string, std::string, std::string>({
      {"python", "a if b < c <= d else not e is not f", "a if (b < c <= d) else (not (e is not f))"},
      {"python", "(a < b) < c", "(a < b) < c"},
      {"python", "a is (not b)", "a is (not b)"},
      {"python", "2 ** -3 * 4 # a comment", "(2 ** (-3)) * 4"},
      {"python", "1 + not 2", "'not' cannot follow '+'; write (not 2)"},
      {"python", "a if b if c else d else e", "'if' and 'if' do not group by themselves; write (b if c else d)"},
      {"javascript", "-2 ** 2", "'-' and '**' do not group by themselves; write (-2)"},
      {"javascript", "++a ** 2", "(++a) ** 2"},
      {"javascript", "a ?? b || c", "'||' and '?\?' do not group by themselves; write (b || c)"},
      {"javascript", "x = a ? b : c ? d : e += 1", "x = (a ? b : (c ? d : (e += 1)))"},
      {"c", "*p++ = a & b == c", "*(p++) = (a & (b == c))"},
      {"c", "a ? b : c = d", "'=' needs a variable, member or element to change, and 'a ? b : c' is none"},
      {"go", "a & b == c &^ d", "(a & b) == (c &^ d)"},
      {"go", "a--b", "unsupported: '--' lies outside the part of the language that polyexpr covers"},
      {"java", "a >>> b + c", "a >>> (b + c)"},
      {"lua", "1 --[[ x\n]] + 2 * 3 --[ y", "1 + (2 * 3)"},
      {"lua", "1 --[[ x", "this comment is never closed"},
      {"SQLite", "not a Is  Not distinct FROM b and c isnull", "(not (a Is Not distinct FROM b)) AND (c isnull)"},
      {"awk", "-a ^ $b++", "-(a ^ ($b++))"},
      {"awk", "a < b < c", "'<' and '<' do not group by themselves; write (a < b)"},
  }));
  CHECK(groupingIn(dialect, source) == expected);
}

TEST_CASE("a shipped table needs no Java, and gives no value that it does not know", "[dialect-file]") {
  const Shell shell;
  CHECK(tableNames().size() == 9);
  for (const std::string_view name : tableNames()) {
    CAPTURE(name);
    CHECK(shell(fmt::format(
                    "POLYEXPR_ANTLR=false XDG_CACHE_HOME=$PWD/cache polyexpr explain -d {} --format parens '1+2*3'; ls",
                    name))
              .out == "1 + (2 * 3)\n");
  }
  for (const std::string_view name : {"awk", "go", "java", "sqlite"}) {
    for (const std::string_view source : {"1 + 2", "1", "x"}) {
      CHECK(errorOf(std::string(name), source).unsupported);
    }
    CHECK(translateSource({"1"}, {"melon", std::string(name)}).error->kind == ErrorKind::Untranslatable);
  }
  CHECK(shell("echo 'a   if b<c<d   else not  e' | polyexpr format -d python").out == "a if b < c < d else not e\n");
  CHECK(shell("polyexpr generate -d go --count 5000").code == 2);
  CHECK(errorOf("lua", "a, b = 1, 2").notes ==
        std::vector<std::string>{"polyexpr knows only a part of Lua, which may allow this"});
  CHECK_THAT(shell("polyexpr compare --all -d lua '1 & 2 == 3' | tr -s ' '").out,
             Contains("\nawk not in its table") && Contains("\ngo (1 & 2) == 3 unsupported unsupported\n") &&
                 Contains("\njavascript 1 & (2 == 3) 0 0\nlua (1 & 2) == 3 false false\npython"));
  CHECK_THAT(shell("polyexpr operators -d python").out,
             Contains("chain   ==  !=  <  <=  >  >=  in  not in  is  is not           equal not-equal less "));
  CHECK_THAT(shell("polyexpr operators -d go").out, Contains("groups  operators\n"));
}

TEST_CASE("a command still takes any case of a language that has a shipped table", "[conform]") {
  const Shell shell;
  shell.write("s.jsonl",
              R"({"name":"a","dialect":"python","source":"def f(): pass","default":{"stdout":"case.python\n"}})");
  CHECK(shell("polyexpr conform s.jsonl --command 'basename {}'").out == "1 passed, 0 failed, 0 skipped\n");
}

TEST_CASE("a user's table evaluates and translates with the same keys", "[dialect-file][antlr]") {
  if (!hasAntlrTool()) {
    return;
  }
  const TemporaryFolder folder;
  const std::string path = folder.write("snake.toml", pythonLike);
  CHECK(run(path, "1 IF 2 Is Not 2 #= one\n=# else 3 + 4 # two") == "7");
  CHECK(run(path, "NOT 1 is 2 is TRUE") == "True");
  CHECK(run(path, "1 < 2 is 2 < 3") == "True");
  CHECK(run(path, "1 @ 2") == "syntax error: unsupported: the table of snake gives '@' a level, but no meaning");
  CHECK(translateSource({"a < b ? (b < a ? 1 : 2) : 3"}, {"objecttalk", path})->text ==
        "(1 if b < a else 2) if a < b else 3\n");
  CHECK(translateSource({"(a < b) == (b < c)"}, {"objecttalk", path})->text == "(a < b) is (b < c)\n");
  CHECK(translateSource({"1 if a < b else 2"}, {path, "objecttalk"})->text == "a < b ? 1 : 2\n");
}

TEST_CASE("generated cases stand in the table's frame, and pass", "[dialect-file][antlr][generate]") {
  if (!hasAntlrTool()) {
    return;
  }
  const Shell shell;
  shell.write("closed.toml", pythonLike);
  shell.write("partial.toml", fmt::format("partial = true\n{}", pythonLike));
  for (const std::string name : {"closed", "partial"}) {
    CHECK_THAT(
        shell(fmt::format("polyexpr generate -d {0}.toml >{0}.jsonl; polyexpr conform {0}.jsonl -d {0}.toml", name))
            .out,
        EndsWith(" passed, 0 failed, 0 skipped\n"));
    CHECK_THAT(shell.read(name + ".jsonl"), Contains(R"("source":"main {\nshow(a @ b + c);}\n")"));
  }
  CHECK_THAT(shell.read("closed.jsonl"), Contains("syntax/form/hexadecimal"));
  CHECK(shell(R"(grep '"error":"syntax"' partial.jsonl | grep -cv snake/forbidden/)").out == "0\n");
}

TEST_CASE("no generated case depends on how a whole real is printed", "[dialect-file][antlr][generate]") {
  if (!hasAntlrTool()) {
    return;
  }
  const std::string suite =
      Shell()(fmt::format("polyexpr generate -d '{}/tests/dialects/data/c.toml'", sourceFolder.string())).out;
  CHECK_THAT(suite, Contains(R"(.5\n"})") && !Contains(R"(.0\n"})"));
}

TEST_CASE("tables that cannot be read stay out of the cache", "[dialect-file][antlr]") {
  if (!hasAntlrTool()) {
    return;
  }
  const Shell shell;
  shell.write("d.toml", pythonLike);
  shell.write(
      "newer",
      R"(antlr4 "$@"; while [ "$1" != -o ]; do shift; done; find "$2" -name '*.interp' | xargs sed -i 's/^\[[34],/[5,/')");
  const Shell::Ran ran = shell(
      "export XDG_CACHE_HOME=$PWD/cache; POLYEXPR_ANTLR='sh newer' polyexpr -d d.toml '1 + 2'; polyexpr -d d.toml '3 + 4'");
  CHECK_THAT(ran.err, Contains("cannot read what that ANTLR tool writes"));
  CHECK(ran.out == "7\n");
}

TEST_CASE("a mistake in a level's rules is named", "[dialect-file]") {
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {R"(level = [{ form = "prefix", grouping = "chain", operators = ["-"] }])", "can be a chain"},
      {R"(level = [{ form = "binary", follows = "looser", operators = ["-"] }])",
       "'follows' is for a level with form = \"prefix\""},
      {R"(level = [{ form = "binary", left = "*", operators = ["-"] }])", "no level has '*'"},
      {R"(level = [{ form = "binary", right = "-", operators = ["-"] }])", "must name a tighter operator"},
      {R"(level = [{ form = "prefix", operand = "variable", operators = { "-" = "negate" } }])", "changes no variable"},
      {R"(level = [{ form = "binary", operators = ["is"] }, { form = "binary", operators = ["is not"] }])",
       "'is' is used twice"},
      {R"(level = [{ form = "binary", operators = ["is", "is"] }])", "'is' is used twice"},
      {R"(level = [{ form = "binary", operators = [1] }])", "needs a string"},
      {"partial = \"yes\"\nlevel = [{ form = \"binary\", operators = [\"-\"] }]", "needs true or false"},
      {"reserved = [\"-\"]\nlevel = [{ form = \"binary\", operators = [\"-\"] }]", "'-' is used twice"},
      {"assignable = [\"-\"]\nlevel = [{ form = \"binary\", operators = [\"-\"] }]", "'-' is none"},
      {"ignore-case = true\nlevel = [{ form = \"binary\", operators = [\"or\", \"OR\"] }]",
       "differ only in letter case"},
      {"comments = [\"(*)\", \"(* *)\"]\nlevel = [{ form = \"binary\", operators = [\"-\"] }]", "start alike"},
  }));
  const TemporaryFolder folder;
  const Result<DialectInfo> info = describeDialect(folder.write("d.toml", "name = \"d\"\n" + text));
  REQUIRE(info.error);
  CHECK_THAT(info.error->message, Contains(message));
}

} // namespace polyexpr::test
