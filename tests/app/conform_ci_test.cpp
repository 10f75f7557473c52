// What a project needs to keep `conform` in its CI.

#include "support/support.h"

#include "base/text/replace.h"

namespace polyexpr::test {
namespace {

/// A suite of a language that is run by `sh`. Each case expects "ok".
std::string suiteOf(std::initializer_list<std::pair<std::string_view, std::string_view>> cases) {
  std::string suite;
  for (const auto& [name, source] : cases) {
    suite += fmt::format(R"({{"name":"{}","dialect":"Sh & co","source":"{}","default":{{"stdout":"ok\n"}}}})"
                         "\n",
                         name, source);
  }
  return suite;
}

const std::string runSuite = "polyexpr conform s.jsonl --command 'sh {}' ";

} // namespace

TEST_CASE("a baseline lets known failures pass, and no others", "[conform]") {
  const Shell shell;
  shell.write("s.jsonl", suiteOf({{"good", "echo ok"}, {"bad", "echo no"}, {"crashes", "kill -KILL $$"}}));
  CHECK(shell(runSuite + "--write-baseline known").code == 0);
  CHECK(shell.read("known") == "bad\ncrashes\n");
  const std::string saving = GENERATE("cat", "sed 's/$/ \\r/'", "iconv -f UTF-8 -t UTF-16");
  const Shell::Ran ran = shell(
      fmt::format("(echo '# why'; echo; cat known) | {} >saved; {} --baseline saved --junit r.xml", saving, runSuite));
  CHECK(ran.code == 0);
  CHECK(ran.out + ran.err == "1 passed, 0 failed, 0 skipped, 2 known to fail\n");
  CHECK_THAT(shell.read("r.xml"),
             Contains(R"(failures="0" errors="0" skipped="2")") && Contains(R"(classname="Sh &amp; co")"));
  CHECK_THAT(shell(runSuite + "--baseline known --json").out,
             Contains(R"("status":"known")") && Contains(R"("ok":true)"));
  CHECK(shell(runSuite + "--baseline known --shard 1/3").code == 0);

  shell.write("s.jsonl", suiteOf({{"good", "echo no"}, {"bad", "echo no"}}));
  const Shell::Ran regressed = shell(runSuite + "--baseline known");
  CHECK(regressed.code == 1);
  CHECK_THAT(regressed.out, Contains("FAIL good") && !Contains("FAIL bad"));
  CHECK_THAT(regressed.err, Contains("names that no case has: 1, such as 'crashes'"));

  shell.write("s.jsonl", suiteOf({{"bad", "echo ok"}}));
  const Shell::Ran fixed = shell(runSuite + "--baseline known --junit r.xml");
  CHECK(fixed.code == 1);
  CHECK_THAT(fixed.out, Contains("FAIL bad") && Contains("it now passes; take it off the baseline known"));
  CHECK_THAT(shell.read("r.xml"), Contains(R"(<failure type="fixed")"));
}

TEST_CASE("any name can stand in a baseline", "[conform]") {
  const Shell shell;
  shell.write("s.jsonl", suiteOf({{"twin", "echo ok"}, {"twin", ""}, {"two\\nlines ", ""}, {"# 1", ""}, {"", ""}}));
  CHECK(shell(runSuite + "--write-baseline known").code == 0);
  CHECK(shell.read("known") == "twin (2)\ntwo\\nlines\n# 1\n\"\"\n");
  CHECK(shell(runSuite + "--baseline known").out == "1 passed, 0 failed, 0 skipped, 4 known to fail\n");
}

TEST_CASE("writing a baseline keeps its comments and the cases that did not run", "[conform]") {
  const Shell shell;
  shell.write("s.jsonl", suiteOf({{"a/mended", "echo ok"}, {"a/new", ""}, {"a/old", ""}, {"b/old", ""}}));
  shell.write("known", "# issue 7\nb/old\na/mended\ngone\na/old\n");
  CHECK_THAT(shell(runSuite + "--filter a/ --write-baseline known").err, Contains("such as 'gone'"));
  CHECK(shell.read("known") == "# issue 7\nb/old\na/old\na/new\n");
}

TEST_CASE("a wrong option of a CI run exits 2, and changes no file", "[conform]") {
  const auto [arguments, message] = GENERATE(table<std::string, std::string>({
      {"--baseline missing", "missing: error: cannot read it"},
      {"--write-baseline s.jsonl", "which this run reads"},
      {"--write-baseline no/folder", "its folder does not exist"},
      {"--write-baseline .", "it is not a file"},
      {"--write-baseline r --junit ./r", "the same file"},
      {"--baseline known --junit known", "which this run reads"},
      {"a.bch --junit a.out", "which this run reads"},
      {"known --write-baseline new", "the baseline was not written"},
      {"--exclude bad", "no cases to run"},
      {"--status 65", "CODE=KIND"},
      {"--status 0=syntax", "from 1 to 255"},
      {"--status SIGFOO=error", "not 'SIGFOO'"},
      {"--status 65=parse", "not 'parse'"},
      {"--start a", "--start needs --grammar"},
  }));
  const Shell shell;
  shell.write("s.jsonl", suiteOf({{"bad", ""}}));
  const std::string before = shell("echo bad >known; echo 'print 1;' >a.bch; echo 1 >a.out; tail *").out;
  const Shell::Ran ran = shell(runSuite + arguments);
  CHECK(ran.code == 2);
  CHECK_THAT(ran.err, Contains(message));
  CHECK(shell("tail *").out == before);
}

TEST_CASE("cases are left out by name", "[conform]") {
  const Shell shell;
  shell.write("s.jsonl", suiteOf({{"a/good", "echo ok"}, {"a/bad", ""}, {"a/slow", ""}, {"b/good", "echo ok"}}));
  CHECK(shell(runSuite + "--exclude bad --exclude slow").out == "2 passed, 0 failed, 0 skipped\n");
  const Shell::Ran ran = shell(runSuite + "--filter good --exclude b/ --exclude tpyo --dialect 'sh & CO'");
  CHECK(ran.out == "1 passed, 0 failed, 0 skipped\n");
  CHECK_THAT(ran.err, Contains("no cases to exclude whose name contains 'tpyo'"));
}

TEST_CASE("a status or a signal stands for a kind of error", "[conform]") {
  const auto [source, statuses, outcome] = GENERATE(table<std::string, std::string, std::string>({
      {"exit 65", "65=syntax", R"("status":"passed")"},
      {"exit 70", "65=syntax --status 70=runtime", R"("actual":{"error":"runtime"})"},
      {"exit 1", "65=syntax", R"("status":"passed")"},
      {"exit 1", "1=crash", R"("kind":"crash")"},
      {"exit 1", "1=type --status 1=syntax", R"("status":"passed")"},
      {"exit 127", "127=syntax", R"("status":"passed")"},
      {"kill -ABRT $$", "SIGABRT=error", R"("status":"passed")"},
      {"exit 134", "abrt=error", R"("status":"passed")"},
      {"kill -ABRT $$", "SIGABRT=runtime", R"("kind":"mismatch")"},
      {"kill -SEGV $$", "SIGABRT=error", R"("kind":"crash")"},
      {"exit 0", "65=syntax", R"("kind":"mismatch")"},
  }));
  const Shell shell;
  shell.write("s.jsonl",
              fmt::format(R"({{"name":"e","dialect":"sh","source":"{}","default":{{"error":"syntax"}}}})", source));
  CAPTURE(source, statuses);
  CHECK_THAT(shell("ulimit -c 0; " + runSuite + "--json --status " + statuses).out, Contains(outcome));
}

TEST_CASE("only a command takes a dialect of any name", "[conform]") {
  const Shell shell;
  shell.write("s.jsonl", R"({"name":"n","dialect":"../lox","source":"echo ${0##*/}","default":{"stdout":"?"}})");
  CHECK(shell("polyexpr conform s.jsonl").code == 2);
  CHECK_THAT(shell(runSuite + "--shrink --coverage").out, Contains(R"(actual:   output "case.lox\n")"));
  CHECK(shell(runSuite + "--update && " + runSuite).code == 0);
}

TEST_CASE("a source with its output beside it is a case", "[conform]") {
  const Shell shell;
  CHECK(
      shell(fmt::format("polyexpr conform '{}/samples' --command 'polyexpr --file {{}}'", sourceFolder.string())).out ==
      "12 passed, 0 failed, 0 skipped\n");
  REQUIRE(
      shell(
          R"(mkdir t; cd t; echo 'print 1; print 2;' >a.bch; printf '\357\273\2771\r\n3\r\n' >a.out; touch a.err helper.bch
                   echo 'io.print(5);' >a.ms; echo 5 >a.ms.out; echo 'echo 6' >b.sh; echo 6 >b.out)")
          .code == 0);
  CHECK_THAT(shell("polyexpr conform t").out,
             StartsWith("FAIL t/a.bch (t/a.bch:1)") && EndsWith("1 passed, 1 failed, 0 skipped\n"));
  CHECK(shell("polyexpr conform t --command 'sh {}' --dialect sh").out == "1 passed, 0 failed, 0 skipped\n");
  CHECK(shell("polyexpr conform t/a.ms* --native").out == "1 passed, 0 failed, 0 skipped\n");
  CHECK_THAT(shell("polyexpr conform t/helper.bch").err, Contains("'helper.out'"));
  CHECK_THAT(shell("polyexpr conform t/b.sh").err, Contains("only --command can run it"));
  CHECK(shell("polyexpr conform t --update").code == 0);
  CHECK(shell.read("t/a.out") == "\uFEFF1\r\n2\r\n");
}

TEST_CASE("an output that no .out file can hold is refused, with the way round", "[conform]") {
  const Shell shell;
  shell.write("a.ot", R"(print("a\r");)");
  shell.write("a.out", "old\n");
  const Shell::Ran ran = shell("polyexpr conform --update a.ot");
  CHECK(ran.code == 2);
  CHECK_THAT(ran.err, Contains("would not read back") && Contains("make the case a line of a suite"));
  CHECK(shell.read("a.out") == "old\n");
}

TEST_CASE("the body of a JUnit failure tells the whole story", "[conform]") {
  const Shell shell;
  shell(
      "echo 'for (let n = 1; n < 40; n = n + 1) { print n; }' >a.bch; seq 39 | sed s/30/x/ >a.out; polyexpr conform . --junit r.xml");
  CHECK_THAT(shell.read("r.xml"), Contains(">source:\nfor (let n = 1; n &lt; 40;") &&
                                      Contains("\nexpected: output &quot;1\\n2") &&
                                      Contains("\nactual:   output &quot;1\\n2") &&
                                      Contains("\nline 30: expected &quot;x&quot;, got &quot;30&quot;\n</failure>"));
}

TEST_CASE("a likely mistake of other formats gets one message that names it", "[conform]") {
  const auto [pattern, message] = GENERATE(table<std::string, std::string>({
      {"[{$}]", "s.jsonl:1:1: error: this is a JSON array"},
      {"\n [\n {$},\n {$}\n]", "s.jsonl:2:1: error: this is a JSON array"},
      {"{$}\n// why", "s.jsonl:2:1: error: a suite cannot have a comment"},
      {"  # why\n{$}", "comment"},
      {"{$} /* why */", "comment"},
      {"{$},\n{$}", "s.jsonl:1:1: error: this line has a trailing comma"},
      {"{$ , }", "trailing comma"},
      {"{$,\"tags\":[1,]}", "trailing comma"},
      {"{\n$\n}", "a case must stand on one line"},
  }));
  const Shell shell;
  shell.write("s.jsonl",
              replaceAll(pattern, {{"$", R"("name":"n","dialect":"bleach","source":"","default":{"stdout":""})"}}));
  const Shell::Ran ran = shell("polyexpr conform s.jsonl");
  CAPTURE(pattern);
  CHECK(ran.code == 2);
  CHECK_THAT(ran.err, Contains(message));
  CHECK(std::ranges::count(ran.err, '\n') == 1);
}

} // namespace polyexpr::test
