// Whatever polyexpr writes over, nothing of it is lost.

#include "support/support.h"

#include <sys/xattr.h>
#include <unistd.h>

namespace polyexpr::test {
namespace {

const std::string untidy = "print 1+2;\n";
const std::string tidy = "print 1 + 2;\n";

std::string failingSuite(int cases) {
  std::string suite;
  for (int number = 1; number <= cases; ++number) {
    suite += fmt::format(R"({{"name":"n{}","dialect":"bleach","source":"print 1;","default":{{"stdout":"2\n"}},)"
                         R"("native":{{"stdout":"2\n"}}}})"
                         "\n",
                         number);
  }
  return suite;
}

std::string attributeOf(const std::string& path, const char* name) {
  std::string value(100, '\0');
  value.resize(std::max<ssize_t>(getxattr(path.c_str(), name, value.data(), value.size()), 0));
  return value;
}

} // namespace

TEST_CASE("a report replaces nothing but a report, and says so before the run", "[rewrite]") {
  const std::string option = GENERATE("--junit", "--write-baseline");
  const std::string content = GENERATE("print 1;\n", "<?xml version=\"1.0\"?>\n<project/>\n",
                                       "Dear Ann,\nn1\nis broken.\n", "\x89PNG\r\n\x1a\n\xff", "#!/bin/sh\nmake\n");
  const Shell shell;
  shell.write("s.jsonl", failingSuite(1));
  shell.write("mine", content);
  const Shell::Ran ran = shell("polyexpr conform s.jsonl --command 'touch ran {}' " + option + " mine");
  CAPTURE(option, content);
  CHECK(ran.code == 2);
  CHECK_THAT(ran.err, Contains("would overwrite 'mine'"));
  CHECK(ran.out.empty());
  CHECK(shell.read("mine") == content);
}

TEST_CASE("a forgotten name before a pattern costs no source", "[rewrite]") {
  const Shell shell;
  REQUIRE(shell("for n in a b; do echo 'print 1;' >$n.bch; echo 1 >$n.out; done").code == 0);
  CHECK(shell("polyexpr conform --junit *.bch").code == 2);
  CHECK(shell("polyexpr conform --write-baseline *.bch").code == 2);
  CHECK(shell.read("a.bch") == "print 1;\n");
}

TEST_CASE("a report takes the place of an empty file, of its own kind, or of nothing", "[rewrite]") {
  const Shell shell;
  shell.write("s.jsonl", failingSuite(1));
  for (const char* old : {"", "<?xml version=\"1.0\"?>\n<!-- made\nelsewhere -->\n<testsuite name=\"x\"/>"}) {
    shell.write("r.xml", old);
    CHECK(shell("polyexpr conform s.jsonl --junit r.xml").code == 1);
    CHECK_THAT(shell.read("r.xml"), Contains("name=\"n1\""));
  }
  CHECK_THAT(shell("polyexpr conform s.jsonl --junit /dev/stdout").out,
             Contains("1 failed") && EndsWith("</testsuites>\n"));
  CHECK(shell("ln -s later.xml link; polyexpr conform s.jsonl --junit link; test -L link -a -s later.xml").code == 0);
  for (const char* nowhere : {"no/r.xml", ".", "/proc/r.xml"}) {
    const Shell::Ran ran = shell(fmt::format("polyexpr conform s.jsonl --junit {}", nowhere));
    CHECK(ran.code == 2);
    CHECK(ran.out.empty());
  }
  shell.write("known", "renamed\n");
  CHECK(shell("polyexpr conform s.jsonl --baseline known --write-baseline known; cat known").out.ends_with("\nn1\n"));
}

TEST_CASE("shards that write one baseline keep each other's names", "[rewrite]") {
  const Shell shell;
  shell.write("s.jsonl", failingSuite(8));
  shell.write("slow", "sleep 0.2; echo 1");
  shell(
      "for i in $(seq 8); do polyexpr conform s.jsonl --shard $i/8 --write-baseline known --command \"sh $PWD/slow {}\" & "
      "done; wait");
  CHECK(shell("sort known | tr -d '\\n'").out == "n1n2n3n4n5n6n7n8");
}

TEST_CASE("a name with a tab or a line break stays itself in a JUnit report", "[rewrite]") {
  const Shell shell;
  shell.write("s.jsonl", R"({"name":"a\tb\nc","dialect":"bleach","expression":"1","default":{"stdout":"1\n"}})");
  CHECK_THAT(shell("polyexpr conform s.jsonl --junit r.xml; cat r.xml").out, Contains("name=\"a&#9;b&#10;c\""));
}

TEST_CASE("a rewritten file keeps its links, whatever its name", "[rewrite]") {
  const Shell shell;
  const std::string name = std::string(251, 'n') + ".bch";
  shell.write(name, untidy);
  CHECK(shell("polyexpr format --write n*; ls -A").out == name + "\n" + name + "\n");
  CHECK(shell.read(name) == tidy);
  for (const std::string& text : {untidy, std::string("print      1   +   2;\n")}) {
    shell.write("a.bch", text);
    CHECK(
        shell(
            "ln -f a.bch b.bch; ln -sf a.bch c.bch; polyexpr format --write c.bch && test -L c.bch -a a.bch -ef b.bch")
            .code == 0);
    CHECK(shell.read("b.bch") == tidy);
  }
}

TEST_CASE("a write that fails leaves the old file, and no other", "[rewrite]") {
  const std::string before = GENERATE("true", "ln a.bch .other");
  const Shell shell;
  shell.write("a.bch", repeated(untidy, 500));
  CHECK(shell(before + "; ulimit -f 1; polyexpr format --write a.bch").code == 2);
  CHECK(shell.read("a.bch") == repeated(untidy, 500));
  CHECK(shell("ls -A | grep polyexpr").out.empty());
}

TEST_CASE("a rewritten file keeps its extended attributes", "[rewrite]") {
  const Shell shell;
  const std::string path = shell.folder.write("a.bch", untidy);
  if (setxattr(path.c_str(), "user.origin", "mine", 4, 0) != 0) {
    WARN("skipped, since this file system has no extended attributes");
    return;
  }
  CHECK(shell("polyexpr format --write a.bch").code == 0);
  CHECK(shell.read("a.bch") == tidy);
  CHECK(attributeOf(path, "user.origin") == "mine");
}

TEST_CASE("a file that another member of its group rewrites keeps its owner", "[rewrite]") {
  if (geteuid() != 0) {
    WARN("skipped, since only root can act as two users");
    return;
  }
  const Shell shell;
  shell.write("a.bch", untidy);
  CHECK(
      shell("cp $(command -v polyexpr) .; chmod 777 .; chown 4001:4100 a.bch; chmod 660 a.bch; "
            "setpriv --reuid 4002 --regid 4002 --groups 4100 ./polyexpr format --write a.bch; stat -c '%u %g %a' a.bch")
          .out == "a.bch\n4001 4100 660\n");
  CHECK(shell.read("a.bch") == tidy);
}

TEST_CASE("formatting changes no byte inside a string", "[rewrite]") {
  const auto [encoding, before, after] = GENERATE(table<std::string, std::string, std::string>({
      {"cp932", "print   \"\x87\x90\";\n", ""}, // one of two codes for a character
      {"cp932", "print   \"\x81\xe0\";\n", "print \"\x81\xe0\";\n"},
      {"utf-8", "print   \"a\nb\";\r\n", ""},
      {"utf-8", "print   \"a\r\nb\";\r\n", "print \"a\r\nb\";\r\n"},
      {"utf-8", "print   \"a\rb\";\r", "print \"a\rb\";\r"},
      {"utf-8", "print   1;\r\nprint 2;\n", "print 1;\r\nprint 2;\r\n"},
  }));
  const Shell shell;
  shell.write("a.bch", before);
  CAPTURE(before);
  CHECK(shell("polyexpr format --write a.bch --encoding " + encoding).code == (after.empty() ? 2 : 0));
  CHECK(shell.read("a.bch") == (after.empty() ? before : after));
}

TEST_CASE("the cache's folders are the user's alone", "[rewrite]") {
  if (hasAntlrTool()) {
    CHECK(Shell()(fmt::format("umask 022; XDG_CACHE_HOME=$PWD/c polyexpr -d '{}' 1; stat -c %a c c/polyexpr",
                              (sourceFolder / "samples/dialects/school.toml").string()))
              .out == "1\n700\n700\n");
  }
}

} // namespace polyexpr::test
