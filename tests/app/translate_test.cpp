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

TEST_CASE("the option --verify runs both sides on the input that is piped in", "[cli][translate]") {
  const Shell shell;
  shell.write("a.bch", R"(let line = ""; while (line != "stop") { line = std::io::readLine(); } print "done";)");
  CHECK_THAT(shell("polyexpr translate --to emojicode a.bch").err, Contains("not checked"));
  CHECK_THAT(shell("printf 'a\\nstop\\n' | polyexpr translate --to emojicode --verify a.bch").err,
             Contains("agree on 1 set"));
}

} // namespace polyexpr::test
