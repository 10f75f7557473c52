#include "support/support.h"

namespace polyexpr::test {

using namespace std::string_literals;

TEST_CASE("check reports on every file, and on folders", "[files]") {
  const Shell shell;
  REQUIRE(shell("mkdir -p src/deep src/.git empty").code == 0);
  shell.write("src/a.bch", "print 2 +;\n");
  shell.write("src/deep/b.ms", "io.print(1+2);\n");
  shell.write("src/deep/c.ot", "var;\n");
  shell.write("src/.git/d.ot", "var;\n");
  shell.write("src/notes.txt", "not a program");

  const Shell::Ran all = shell("polyexpr check src src/a.bch");
  CHECK(all.code == 3);
  CHECK_THAT(all.err,
             Contains("src/a.bch:1:10: error") && Contains("b.ms:1:10: warning") && Contains("c.ot:1:4: error"));
  CHECK_THAT(all.err, EndsWith("checked 3 files: 2 errors, 1 warning\n"));
  CHECK(shell("polyexpr check -d melon src").code == 0);
  CHECK(shell("polyexpr check --json src | grep -c '\"file\":\"src/'").out == "3\n");

  const Shell::Ran missing = shell("polyexpr check lost.ms src/a.bch");
  CHECK(missing.code == 2);
  CHECK_THAT(missing.err, Contains("lost.ms") && Contains("a.bch:1:10"));
  for (const char* nothing : {"empty", "-d bleach laon.bch", "src/notes.txt", "-d melon 1 + 2"}) {
    CAPTURE(nothing);
    CHECK(shell("polyexpr check "s + nothing).code == 2);
  }
  CHECK(shell("polyexpr check -d melon src/notes.txt").code == 3);
  CHECK(shell("polyexpr check -d melon --var 't={ ms = 1 }' t.ms").code == 0);
}

TEST_CASE("the option --dialect takes from a folder every file that its extension would", "[files]") {
  const auto [dialect, good, bad] = GENERATE(table<std::string, std::string, std::string>(
      {{"bleach", "a.bch", "B.BCH"}, {"emojicode", "a.emojic", "b.🍇\uFE0F"}}));
  const Shell shell;
  shell.write(good, "1\n");
  shell.write(bad, "1 2\n");
  CHECK(shell("polyexpr check .").code == 3);
  CHECK(shell("polyexpr check . -d " + dialect).code == 3);
  CHECK(shell("polyexpr format --check . -d " + dialect).code == 3);
}

TEST_CASE("format shows, checks and writes, and goes on after a bad file", "[files]") {
  const Shell shell;
  shell.write("a.bch", "print 1+2;// sum\n");
  shell.write("bad.ms", "1 +");
  shell.write("empty.ot", "");
  shell.write("z.ot", "print( 1 );");
  CHECK(shell("polyexpr format a.bch; echo 1*2 | polyexpr format -d bleach").out == "print 1 + 2; // sum\n1 * 2\n");

  const Shell::Ran checked = shell("polyexpr format --check a.bch empty.ot z.ot");
  CHECK(checked.out == "a.bch\nz.ot\n");
  CHECK(checked.code == 1);
  CHECK(shell.read("z.ot") == "print( 1 );");

  CHECK(shell("polyexpr format --write .").code == 3);
  CHECK(shell.read("bad.ms") == "1 +");
  CHECK(shell.read("z.ot") == "print(1);\n");
  CHECK(shell("rm bad.ms; polyexpr format --check .").code == 0);
  CHECK(shell("polyexpr format --write --check a.bch").code == 2);
  CHECK(shell("echo 1 | polyexpr format --write -d melon").code == 2);
}

TEST_CASE("format --write keeps how a file was saved", "[files]") {
  const auto [before, after, option] = GENERATE(table<std::string, std::string, std::string>({
      {"\xEF\xBB\xBF"
       "1*2\r\n",
       "\xEF\xBB\xBF"
       "1 * 2\r\n",
       ""},
      {"\xFF\xFE"
       "1\0*\0"
       "2\0"s,
       "\xFF\xFE"
       "1\0 \0*\0 \0"
       "2\0\n\0"s,
       ""},
      {"\"\xE9\"+1\n", "\"\xE9\" + 1\n", "--encoding windows-1252"},
  }));
  const Shell shell;
  shell.write("real.txt", before);
  CHECK(shell("chmod 750 real.txt; ln -s real.txt a.bch; polyexpr format --write a.bch " + option).code == 0);
  CHECK(shell.read("real.txt") == after);
  CHECK(shell("stat -c %a real.txt; readlink a.bch").out == "750\nreal.txt\n");
}

TEST_CASE("a file that cannot be written whole stays as it was", "[files]") {
  const Shell shell;
  const std::string text = repeated("print 1+2;\n", 500);
  shell.write("a.bch", text);
  CHECK(shell("ulimit -f 2; polyexpr format --write a.bch").code == 2);
  CHECK(shell("chmod a-w a.bch; polyexpr format --write a.bch").code == 2);
  CHECK(shell.read("a.bch") == text);
  CHECK(shell("ls a.*").out == "a.bch\n");
}

} // namespace polyexpr::test
