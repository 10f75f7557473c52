#include "support/support.h"

namespace polyexpr::test {

TEST_CASE("translate takes types for parameters, and says what it has checked", "[cli][translate]") {
  const Shell shell;
  shell.write("a.ot", "function half(n) { return n / 2; }\nfunction rare(n) { return n; }\nif false { rare(1); }\n");
  const Shell::Ran refused = shell("polyexpr translate --to bleach a.ot");
  CHECK(refused.code == 5);
  CHECK(refused.out.empty());
  CHECK_THAT(refused.err, Contains("--type half.n=integer"));
  CHECK(
      shell(
          "polyexpr translate --to bleach --type half.n=integer a.ot >a.bch && echo 'print half(5);' >>a.bch && polyexpr a.bch")
          .out == "2\n");
  CHECK(shell("polyexpr translate --to bleach --type half.m=integer a.ot").code == 2);
  CHECK(shell("polyexpr translate --to objecttalk --type half.m=integer a.ot").code == 2);
  CHECK_THAT(shell("polyexpr translate --to bleach --assume --verify a.ot").err,
             Contains("1 of 2 functions ran") && !Contains("verified"));
  CHECK_THAT(shell("polyexpr translate --to bleach --assume --library --verify a.ot").err,
             Contains("verified") && Contains("2 of 2 functions ran"));
  CHECK_THAT(shell("polyexpr translate --to bleach --assume --json a.ot").out,
             Contains(R"("assumed":[{"name":"half.n","type":"integer"}])"));
}

TEST_CASE("translate writes a file or a folder, and replaces nothing that it reads", "[cli][translate]") {
  const Shell shell;
  REQUIRE(shell("mkdir -p in/deep").code == 0);
  shell.write("in/a.ot", "print(1);\n");
  shell.write("in/deep/b.bch", "print 2;\n");
  CHECK(shell("polyexpr translate -o a.ms in/a.ot && polyexpr a.ms").out == "1\n");
  CHECK(shell("polyexpr translate --to melon -o out in && polyexpr out/a.ms && polyexpr out/deep/b.ms").out ==
        "1\n2\n");
  CHECK(shell("polyexpr translate --to bleach -o out in/a.ot && polyexpr out/a.bch").out == "1\n");

  for (const std::string words :
       {"--to objecttalk -o in/a.ot in/a.ot", "--to objecttalk -o in in", "--to melon -o link in/a.ot",
        "--to melon -o a.bch in/a.ot", "--to melon -o a.ms in"}) {
    CAPTURE(words);
    CHECK(shell("ln -sf in/a.ot link; polyexpr translate " + words).code == 2);
    CHECK(shell.read("in/a.ot") == "print(1);\n");
  }

  shell.write("in/symbol.ms", "io.print($$ == $$);\n");
  shell.write("kept.bch", "print 3;\n");
  CHECK(shell("polyexpr translate -o kept.bch in/symbol.ms").code == 5);
  CHECK(shell.read("kept.bch") == "print 3;\n");
  CHECK(shell("polyexpr translate --to bleach -o rest in; echo $?; polyexpr rest/a.bch").out == "5\n1\n");
  shell.write("in/a.ms", "io.print(4);\n");
  CHECK_THAT(shell("polyexpr translate --to bleach -o twice in").err, Contains("would both become"));
}

TEST_CASE("translate takes names, and shows every obstacle", "[cli][translate]") {
  const Shell shell;
  CHECK_THAT(shell("polyexpr translate --from melon --to bleach --rename n=count 'let n = 1;'").out,
             Equals("let count = 1;\n"));
  CHECK(shell("polyexpr translate --from melon --to bleach --rename m=count 'let n = 1;'").code == 2);
  const std::string twice = R"(polyexpr translate --from melon --to bleach 'let a = $$; io.print("\"");')";
  CHECK_THAT(shell(twice).err, Contains("no symbols") && Contains("a string with a quote"));
  CHECK_THAT(shell(twice + " --json").out, Contains(R"("others":[{"kind":"untranslatable")"));
}

TEST_CASE("the option --verify runs both sides on the input that is piped in", "[cli][translate]") {
  const Shell shell;
  shell.write("a.bch", R"(let line = ""; while (line != "stop") { line = std::io::readLine(); } print "done";)");
  CHECK_THAT(shell("polyexpr translate --to emojicode a.bch").err, Contains("not checked"));
  CHECK_THAT(shell("printf 'a\\nstop\\n' | polyexpr translate --to emojicode --verify a.bch").err,
             Contains("agree on 1 set"));
}

} // namespace polyexpr::test
