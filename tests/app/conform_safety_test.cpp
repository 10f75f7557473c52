// conform neither passes what it has not tested, nor harms a file.

#include "support/support.h"

namespace polyexpr::test {
namespace {

std::string bleachCase(std::string_view name, std::string_view source, std::string_view expectation) {
  return fmt::format(R"({{"name":"{}","dialect":"bleach","source":"{}","default":{}}})"
                     "\n",
                     name, source, expectation);
}

const std::string passing = bleachCase("one", "print 1;", R"({"stdout":"1\n"})");
const std::string failing = bleachCase("two", "print 2;", R"({"stdout":"3\n"})");
const std::string expectsError = bleachCase("bad", "print 1 +;", R"({"error":"syntax"})");

} // namespace

TEST_CASE("a run in which every case is skipped is no success", "[conform]") {
  const Shell shell;
  shell.write("s.jsonl", passing);
  const Shell::Ran ran = shell("polyexpr conform --native s.jsonl");
  CHECK(ran.code == 2);
  CHECK_THAT(ran.err, Contains("skipped"));
}

TEST_CASE("linked folders are searched, each file once, and a dead link is an error", "[conform]") {
  const Shell shell;
  REQUIRE(shell("mkdir top other && ln -s ../other top/link && ln -s ../other top/again && ln -s . top/loop").code ==
          0);
  shell.write("top/a.jsonl", passing);
  shell.write("other/b.jsonl", failing);
  CHECK_THAT(shell("polyexpr conform top").out, EndsWith("1 passed, 1 failed, 0 skipped\n"));
  CHECK(shell("rm other/b.jsonl; ln -s gone top/c.jsonl; polyexpr conform top").code == 2);
}

TEST_CASE("every --filter counts", "[conform]") {
  const Shell shell;
  shell.write("s.jsonl", passing + failing + expectsError);
  CHECK_THAT(shell("polyexpr conform s.jsonl --filter two --filter one").out,
             EndsWith("1 passed, 1 failed, 0 skipped\n"));
}

TEST_CASE("a crash never passes for an expected error", "[conform]") {
  const Shell shell;
  shell.write("s.jsonl", expectsError);
  const auto judged = [&](const std::string& script, const std::string& before = "") {
    shell.write("stand-in", script);
    return shell("ulimit -c 0; " + before + "polyexpr conform s.jsonl --command 'sh stand-in {}'").code;
  };
  for (const int status : {126, 127, 132, 134, 135, 136, 137, 139}) {
    CAPTURE(status);
    CHECK(judged(fmt::format("exit {}", status)) == 1);
  }
  for (const int status : {1, 65, 125, 255}) {
    CAPTURE(status);
    CHECK(judged(fmt::format("exit {}", status)) == 0);
  }
  CHECK(judged("kill -SEGV $$", "env --ignore-signal=CHLD ") == 1);
  CHECK(judged("exit 0", "env --ignore-signal=CHLD ") == 1);
  CHECK(judged("exit 1", "env --ignore-signal=CHLD ") == 0);
}

TEST_CASE("a signal that ends conform ends its children", "[conform]") {
  const auto [signal, code] = GENERATE(table<std::string, int>({{"TERM", 143}, {"HUP", 129}}));
  const Shell shell;
  shell.write("s.jsonl", expectsError);
  shell.write("stand-in", "sleep 60 & echo $! >child; wait");
  CHECK(shell(fmt::format("env --default-signal polyexpr conform s.jsonl --command 'sh stand-in {{}}' --timeout 100 & "
                          "until [ -s child ]; do sleep 0.02; done; kill -{} $!; wait $!",
                          signal))
            .code == code);
  CHECK(shell("for try in $(seq 50); do grep -qs '^State:.[RS]' /proc/$(cat child)/status || exit 0; sleep 0.1; done; "
              "exit 1")
            .code == 0);
}

TEST_CASE("what is unsupported satisfies no expectation", "[conform]") {
  const Shell shell;
  shell.write("s.jsonl", bleachCase("loop", "do { print 1; } while (false);", R"({"error":"syntax"})"));
  CHECK(shell("polyexpr conform s.jsonl").code == 1);
  shell.write("s.jsonl", bleachCase("name", "let do = 1;", R"({"error":"syntax"})"));
  CHECK(shell("polyexpr conform s.jsonl").code == 0);
}

TEST_CASE("a report never replaces an input or a suite", "[conform]") {
  const Shell shell;
  shell.write("a.jsonl", passing);
  shell.write("cases.txt", failing);
  shell.write("stand-in", "echo 1");
  REQUIRE(shell("ln -s a.jsonl soft.xml && ln a.jsonl hard.xml").code == 0);
  for (const char* report : {"a.jsonl", "./a.jsonl", "soft.xml", "hard.xml", "cases.txt", "stand-in"}) {
    CAPTURE(report);
    CHECK(shell(fmt::format("polyexpr conform a.jsonl --command 'sh stand-in {{}}' --junit {}", report)).code == 2);
  }
  CHECK(shell.read("a.jsonl") + shell.read("cases.txt") + shell.read("stand-in") == passing + failing + "echo 1");
  CHECK(shell("polyexpr conform a.jsonl --junit r.xml && polyexpr conform a.jsonl --junit r.xml").code == 0);
}

TEST_CASE("the option --update writes what reads back, or nothing", "[conform]") {
  const Shell shell;
  SECTION("Shift JIS has no backslash for the new line end") {
    const std::string suite = bleachCase("a", "print 1;", R"({"stdout":""})");
    shell.write("s.jsonl", suite);
    CHECK(shell("polyexpr conform --update --encoding shift_jis s.jsonl").code == 2);
    CHECK(shell.read("s.jsonl") == suite);
  }
  SECTION("a byte-order mark overrules --encoding") {
    const std::string encoding = GENERATE("windows-1252", "UTF-16BE", "shift_jis");
    shell.write("s.jsonl", "\xEF\xBB\xBF" + bleachCase("a", R"(print \"é\";)", R"({"stdout":""})"));
    CHECK(shell("polyexpr conform --update s.jsonl --encoding " + encoding).code == 0);
    CHECK(shell.read("s.jsonl") == "\xEF\xBB\xBF" + bleachCase("a", R"(print \"é\";)", R"({"stdout":"é\n"})"));
  }
  SECTION("a read-only file stops the update of all") {
    shell.write("a.jsonl", failing);
    shell.write("b.jsonl", failing);
    const Shell::Ran ran = shell("chmod a-w b.jsonl; polyexpr conform --update .");
    CHECK(ran.code == 2);
    CHECK_THAT(ran.err, Contains("read-only"));
    CHECK(shell.read("a.jsonl") + shell.read("b.jsonl") == failing + failing);
  }
}

} // namespace polyexpr::test
