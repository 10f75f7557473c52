#include "support/support.h"

namespace polyexpr::test {
namespace {

constexpr std::string_view suite =
    R"({"name":"sum","dialect":"bleach","source":"print 1 + 1;","native":{"stdout":"2\n"}})"
    "\n"
    R"({"name": "wrong <&>\u0001", "dialect": "bleach", "source": "print 3;", "default": {"stdout": "4\n"}, "note": 1.50})"
    "\n"
    R"({"name":"breaks","dialect":"melon","expression":"1 / 0","default":{"stdout":"0\n"}})"
    "\n"
    R"json({"name":"groups","dialect":"melon","expression":"1 + 2 * 3","default":{"parens":"1 + (2 * 3)"}})json"
    "\n";

constexpr std::string_view lineExpectingError =
    R"({"name":"e","dialect":"melon","source":"$(touch hit) `touch hit`","default":{"error":"syntax"}})";

} // namespace

TEST_CASE("a failure shows where it is, and expected against actual", "[conform]") {
  const Shell shell;
  shell.write("s.jsonl", suite);
  const Shell::Ran ran = shell("polyexpr conform s.jsonl --junit r.xml");
  CHECK(ran.code == 1);
  CHECK_THAT(ran.out, Contains("(s.jsonl:2)") && Contains("print 3;") && Contains(R"(expected: output "4\n")") &&
                          Contains(R"(actual:   output "3\n")") && EndsWith("2 passed, 2 failed, 0 skipped\n"));
  CHECK_THAT(shell.read("r.xml"), Contains(R"(tests="4" failures="2")") && Contains("wrong &lt;&amp;&gt;\uFFFD"));
  CHECK(shell("polyexpr conform . --native").out == "1 passed, 0 failed, 3 skipped\n");
}

TEST_CASE("cases are selected by dialect, name and shard", "[conform]") {
  const Shell shell;
  shell.write("s.jsonl", suite);
  CHECK(shell("polyexpr conform s.jsonl --filter sum").out == "1 passed, 0 failed, 0 skipped\n");
  CHECK_THAT(shell("polyexpr conform s.jsonl --dialect melon --jobs 2").out,
             EndsWith("1 passed, 1 failed, 0 skipped\n"));
  CHECK(shell("polyexpr conform s.jsonl --shard 1/3").out == "2 passed, 0 failed, 0 skipped\n");
  CHECK(shell("polyexpr conform s.jsonl --shard 4/3").code == 2);
  CHECK(shell("polyexpr conform s.jsonl --filter nothing").code == 2);
}

TEST_CASE("a malformed line is reported by file and line", "[conform]") {
  const Shell shell;
  shell.write("s.jsonl", fmt::format("{}\n\n{{\"name\":\n", lineExpectingError));
  const Shell::Ran ran = shell("polyexpr conform s.jsonl");
  CHECK(ran.code == 2);
  CHECK_THAT(ran.err, StartsWith("s.jsonl:3:"));
}

TEST_CASE("the option --update changes expectations only, and accepts no new error", "[conform]") {
  const Shell shell;
  shell.write("clean", suite);
  std::string expected(suite);
  shell.write("expected", expected.replace(expected.find(R"({"stdout": "4\n"})"), 17, R"({"stdout":"3\n"})"));
  const std::string saving = GENERATE("cat", "sed 's/$/\\r/'", "iconv -f UTF-8 -t UTF-16");
  CHECK(shell(fmt::format("{0} clean >s.jsonl; {0} expected >e; polyexpr conform --update s.jsonl", saving)).code == 1);
  CHECK(shell.read("s.jsonl") == shell.read("e"));
}

TEST_CASE("updating a native result keeps the default that it implied", "[conform]") {
  const Shell shell;
  shell.write("s.jsonl", R"({"name":"n","dialect":"bleach","source":"print 5 and 2;","native":{"stdout":"true\n"}})");
  CHECK(
      shell(
          "polyexpr conform --update --native s.jsonl && polyexpr conform --native s.jsonl && polyexpr conform s.jsonl")
          .code == 0);
}

TEST_CASE("a command gets the case as a file, and nothing reaches a shell", "[conform]") {
  const Shell shell;
  shell.write("s.jsonl", lineExpectingError);
  shell.write("stand in", "cp \"$1\" seen; echo \"${1##*.}\" >>seen; exit 7");
  CHECK(shell(R"(polyexpr conform s.jsonl --command 'sh "stand in" {}')").code == 0);
  CHECK(shell.read("seen") == "$(touch hit) `touch hit`ms\n");
  CHECK(shell("ls").out == "s.jsonl\nseen\nstand in\n");
  CHECK(shell("polyexpr conform s.jsonl --command 'true {}'").code == 1);
  CHECK(shell("polyexpr conform s.jsonl --command './missing {}'").code == 2);
}

TEST_CASE("a crash, a hang and a flood are failures of their own kinds", "[conform]") {
  const auto [script, kind] = GENERATE(table<std::string, std::string>(
      {{"kill -SEGV $$", "crash"}, {"sleep 60 & echo $! >child; wait", "timeout"}, {"yes", "flood"}}));
  const Shell shell;
  shell.write("s.jsonl", lineExpectingError);
  shell.write("stand-in", script);
  CHECK_THAT(shell("ulimit -c 0; polyexpr conform s.jsonl --command 'sh stand-in {}' --timeout 1 --json").out,
             Contains(fmt::format(R"("kind":"{}")", kind)));
  if (kind == "timeout") {
    CHECK(
        shell(
            "for try in $(seq 50); do grep -qs '^State:.[RS]' /proc/$(cat child)/status || exit 0; sleep 0.1; done; exit 1")
            .code == 0);
  }
}

TEST_CASE("failures from one wrong level are shrunk and read as one finding", "[conform]") {
  const Shell shell;
  std::string cases;
  for (const auto& [source, output] :
       std::array{std::pair("let n = 5; io.print(n); io.print(!(2 * 3 + 4 != 10));", "5\\ntrue"),
                  std::pair("io.print(7 - 1 != 6);", "false"), std::pair("io.print(1 < 2 != true);", "false"),
                  std::pair("io.print(7 - 1 + 2 * 3 < 2);", "false")}) {
    cases += fmt::format(R"({{"name":"c","dialect":"melon","source":"{}","default":{{"stdout":"{}\n"}}}})"
                         "\n",
                         source, output);
  }
  shell.write("s.jsonl", cases);
  const std::string command = "polyexpr conform s.jsonl --command 'polyexpr --native --file {}' --shrink";
  CHECK_THAT(shell(command).out,
             EndsWith("\n  melon: wrong result in 3 of the 3 valid cases with '!='\n1 passed, 3 failed, 0 skipped\n"));
  CHECK_THAT(shell(command + " --json").out, Matches(R"([^]*"shrunk":"io.print\(\d \+ \d != \d+\);"[^]*)"));
}

} // namespace polyexpr::test
