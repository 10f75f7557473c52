// Sources as people paste and save them: examples without terminators, and scripts.

#include "support/support.h"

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

TEST_CASE("a valid source is read as ever, and a real mistake is found where it is", "[pasted]") {
  const Shell shell;
  const Shell::Ran valid = shell("printf '7 %% 4\\n-2' | polyexpr -d bleach");
  CHECK(valid.out + valid.err == "1\n");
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
