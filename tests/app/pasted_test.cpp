// Sources as people paste and save them: examples without terminators, and scripts.

#include "support/support.h"

#include "polyexpr/inspect.h"

namespace polyexpr::test {

TEST_CASE("a line break ends a statement where nothing else would do", "[pasted]") {
  const auto [dialect, source, printed] = GENERATE(table<std::string, std::string, std::string>({
      {"objecttalk", "1 + 2 // 3\n7 % 4 // 3\n-7 % 4 // -3\n(1 + 2) * 3\n[5].size()", "3\n3\n-3\n9\n1\n"},
      {"objecttalk", "var x = 1\n++x\nx++;\nprint(x)\nx", "2\n3\n3\n"},
      {"objecttalk", "var a = [1,\n2]\na\n.size()\n0", "2\n0\n"},
      {"melon", "let a = 2\na = a * 3\n#\"ab\"\n(a) /* six\n*/ io.print(a)", "2\n6\n6\n"},
      {"melon", "1 +\n2\n3\n- 1\n4\n* 2", "3\n2\n8\n"},
      {"bleach", "print 1 > 2 // false\nprint 3;\nnil\n", "false\n3\nnil\n"},
      {"bleach", "function f(a) {\n  print a\n  return a + 1\n}\nf(1)\nif (true) {\n  f(5)\n}\n", "1\n2\n5\n"},
      {"bleach", "let a = 5\n-2;\na\n(a\n-1)\n0", "3\n2\n0\n"},
      {"emojicode", "1 ➕\n2 💭 3\n-3\n2 ➡️ y\n😀 🔤b🔤❗️\ny", "3\n-3\nb\n2\n"},
  }));
  const Shell shell;
  shell.write("in", source);
  CAPTURE(source);
  const Shell::Ran ran = shell("polyexpr <in -d " + dialect);
  CHECK(ran.out == printed);
  CHECK(ran.code == 0);
  CHECK_THAT(ran.err, StartsWith("note: line breaks"));
  CHECK(std::ranges::count(ran.err, '\n') == 1);
  for (const char* strict : {"check", "--program", "--native"}) {
    CHECK(shell(fmt::format("polyexpr {} <in -d {}", strict, dialect)).code == 3);
  }
  CHECK_THAT(run(dialect, source), StartsWith("syntax error")); // a host has to ask for it
}

TEST_CASE("how two lines are read does not depend on a third", "[pasted]") {
  const auto [dialect, lines, printed] = GENERATE(table<std::string, std::string, std::string>({
      {"objecttalk", "7 % 3\n-7 % 3\n", "1\n-1\n"},
      {"objecttalk", "7 % 3\n  -7 % 3\n", "0\n"},
      {"objecttalk", "  7 % 3\n  -7 % 3\n", "1\n-1\n"},
      {"objecttalk", "var t = 100\n-20\n-5;\nt\n", "75\n"},
      {"objecttalk", "var d = {\"a\": 1\n-2}\nd\n", "{\"a\":-1}\n"},
      {"objecttalk", "if 1\n-1 == 0 { print(1); }\n", "1\n"},
      {"melon", "let t = 100\n\t-20\n\t-5\nt\n", "75\n"},
      {"melon", "let f = |x| => { return x; }\nf(1)\n(2)\n", "1\n2\n"},
      {"bleach", "7\n-7\nprint 1;\n", "7\n-7\n1\n"},
      {"bleach", "7\n-7\n* 2\n", "7\n-14\n"},
      {"bleach", "7\n- 2\n", "5\n"},
      {"emojicode", "🏧 -1❗️\n🏧 -2❗️\n", "1\n2\n"},
  }));
  const std::string command = GENERATE("eval", "repl");
  const Shell shell;
  CAPTURE(lines, command);
  for (const std::string third : {"", "9\n"}) {
    shell.write("in", lines + third);
    CHECK(shell(fmt::format("polyexpr {} <in -d {}", command, dialect)).out == printed + third);
  }
}

TEST_CASE("an indented line goes on with the last, or is a mistake", "[pasted]") {
  const Shell shell;
  shell.write("in", "let price = 5; let tax = 1;\nlet total = price\n  tax;\n");
  for (const std::string command : {"eval", "repl"}) {
    const Shell::Ran ran = shell("polyexpr " + command + " -d bleach <in");
    CHECK(ran.code == 3);
    CHECK_THAT(ran.err, Contains("indented"));
    CHECK(shell("printf '100\\n  -20\\n' | polyexpr " + command + " -d emojicode").code == 3);
  }
}

TEST_CASE("a statement with its own terminator keeps its meaning, wherever its lines break", "[pasted][property]") {
  const std::string dialect = GENERATE("objecttalk", "melon", "bleach");
  int compared = 0;
  for (const Case& tested : shippedCases(dialect)) {
    std::string source = tested.source;
    for (std::size_t at = 0, quotes = 0; at < source.size(); ++at) {
      quotes += source[at] == '"' ? 1 : 0;
      source[at] = source[at] == ' ' && quotes % 2 == 0 ? '\n' : source[at];
    }
    if (const Options strictly{.dialect = dialect, .native = true, .program = true}; !check({source}, strictly).error) {
      CAPTURE(source);
      CHECK(show(source, {.dialect = dialect, .endsAtLineBreaks = true}) == run(dialect, source));
      ++compared;
    }
  }
  CHECK(compared > 100);
}

TEST_CASE("a file is read strictly, and its error has the cure", "[pasted]") {
  const std::string command = GENERATE("", "--file", "explain", "translate --to melon");
  const Shell shell;
  shell.write("a.ot", "var total = 100\n  -20\n  -5;\nprint(total)\nprint(1);\n");
  const Shell::Ran ran = shell("polyexpr " + command + " a.ot");
  CHECK(ran.code == 3);
  CHECK_THAT(ran.err, Contains("line 4 lacks its ';'"));
}

TEST_CASE("a translation and a cure show what the examples show", "[pasted]") {
  const auto [dialect, source] = GENERATE(table<std::string, std::string>({
      {"bleach", "function f(x) { return x + 1; }\nfunction g() { print 3; }\nlet a = 10\n-3 * a\nf(a)\ng()\nprint a"},
      {"objecttalk", "var a = [1]\na.size()\nprint(2)\n-7 % 3 // -1\n(1 + 2) * 3"},
      {"melon", "let a = 1\n(1 + 2)\n-a"},
      {"melon", "io.print(1)\n#\"ab\"\nstring.toString(4)\n-7"},
  }));
  const Shell shell;
  shell.write("in", source);
  CAPTURE(source);
  const std::string shown = shell("polyexpr <in -d " + dialect).out;
  for (const std::string target : allDialects) {
    CHECK(shell(fmt::format("polyexpr translate <in -d {0} --to {1} >out; polyexpr -d {1} -f out", dialect, target))
              .out == shown);
  }
  const CheckReport report = check({source}, {.dialect = dialect, .endsAtLineBreaks = true});
  shell.write("cured", withCure(source, report.error.value_or(Diagnostic{})));
  CHECK(shell("polyexpr -f cured -d " + dialect).out == shown);
}

TEST_CASE("a real mistake is found where it is", "[pasted]") {
  const Shell shell;
  for (const std::string dialect : allDialects) {
    const Shell::Ran ran = shell("printf '1\\n2\\n3 4\\n' | polyexpr -d " + dialect);
    CHECK(ran.code == 3);
    CHECK(ran.out.empty());
    CHECK_THAT(ran.err, StartsWith("<stdin>:3:"));
  }
  shell.write("case.jsonl",
              R"({"name":"a","dialect":"bleach","source":"print 1\nprint 2;","default":{"stdout":"1\n2\n"}})");
  CHECK(shell("polyexpr conform case.jsonl").code == 1);
}

TEST_CASE("a first line that starts with #! is skipped, and kept by the formatter", "[pasted]") {
  const auto [name, program] = GENERATE(table<std::string, std::string>({
      {"a.emojic", "🏁 🍇\n  😀 🔤7🔤❗️\n🍉\n"},
      {"a.ot", "print(7);\n"},
      {"a.ms", "io.print(7);\n"},
      {"a.bch", "print 7;\n"},
  }));
  const Shell shell;
  const std::string script = "#!/usr/bin/env polyexpr \"🔤\n" + program;
  shell.write(name, script);
  CHECK(shell(fmt::format("polyexpr {0}; polyexpr --program {0}; polyexpr --native {0}", name)).out == "7\n7\n7\n");
  CHECK(shell("polyexpr format " + name).out == script);
  CHECK(shell(fmt::format("polyexpr translate --to bleach {} | polyexpr -d bleach", name)).out == "7\n");
}

TEST_CASE("a script needs no extension", "[pasted]") {
  const Shell shell;
  shell.write("six", "#!/usr/bin/env -S polyexpr -d bleach\nprint 2 * 3;\n");
  CHECK(shell("chmod +x six; ./six").out == "6\n");
}

} // namespace polyexpr::test
