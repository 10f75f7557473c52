#include "support/support.h"

#include "base/text/replace.h"

#include <nlohmann/json.hpp>

namespace polyexpr::test {

TEST_CASE("each kind of failure has its exit code", "[cli]") {
  const auto [command, code, words] = GENERATE(table<std::string, int, std::string>({
      {"-d melon '1 / 0'", 1, "<expression>:1:3: error: division by zero"},
      {"-d mellon 1", 2, "did you mean 'melon'"},
      {"1", 2, "--dialect"},
      {"-d melon --nativ 1", 2, "did you mean '--native'"},
      {"-d melon --digits -1 1", 2, "whole number"},
      {"-d melon 1 2", 2, "quotes"},
      {"--file missing.ms", 2, "missing.ms"},
      {"transalte 1", 2, "did you mean 'translate'"},
      {"-d melon '1 2'", 3, "expected"},
      {"-d emojicode '1 ➕ 👍'", 3, "'➕' to 🔢 and 👌"},
      {"-d melon --max-source-size 1k \"$(printf '%2000s' 1)\"", 4, "--max-source-size"},
      {"translate --from melon --to bleach '1 == $$'", 5, "symbols"},
  }));
  const Shell::Ran ran = Shell()("polyexpr " + command);
  CAPTURE(command);
  CHECK(ran.code == code);
  CHECK(ran.out.empty());
  CHECK_THAT(ran.err, Contains(words));
}

TEST_CASE("an argument with one minus sign is the expression", "[cli]") {
  const Shell shell;
  CHECK(shell("polyexpr --dialect MELON '-5 + 3'").out == "-2\n");
  CHECK(shell("polyexpr -x -d bleach --var x=-4").out == "4\n");
  CHECK(shell("polyexpr eval --dialect=bleach -- --5").out == "5\n");
}

TEST_CASE("files as people save them give the same result", "[cli]") {
  const Shell shell;
  shell.write("clean", "😀 🔤é\nb🔤❗️\n\n1 ➕ 2");
  const std::string saving = GENERATE("cat", "printf '\\xEF\\xBB\\xBF'; cat", "sed 's/$/\\r/'", "tr '\\n' '\\r'",
                                      "iconv -f UTF-8 -t UTF-16", "printf '\\xFE\\xFF'; iconv -f UTF-8 -t UTF-16BE");
  CAPTURE(saving);
  CHECK(shell(fmt::format("({}) <clean >'mön fichier.EMOJIC'; polyexpr --file mö*; polyexpr -d emojicode --native <mö*",
                          saving))
            .out == "é\nb\n3\né\nb\n3\n");
}

TEST_CASE("UTF-16 without a byte-order mark needs --encoding", "[cli]") {
  const Shell shell;
  const std::string encoding = GENERATE("UTF-16LE", "UTF-16BE");
  const auto [dialect, source] = GENERATE(table<std::string, std::string>(
      {{"melon", "1 + 2\n"}, {"bleach", "// é\n1 + 2\n"}, {"emojicode", "1 ➕ 2\n"}, {"emojicode", "3\n"}}));
  CAPTURE(encoding, source);
  shell.write("clean", source);
  const Shell::Ran unnamed =
      shell(fmt::format("iconv -f UTF-8 -t {} clean >wide; polyexpr -d {} --file wide", encoding, dialect));
  CHECK(unnamed.code != 0);
  CHECK_THAT(unnamed.err, Contains("--encoding UTF-16"));
  for (const std::string_view command :
       {"format -d {} wide", "explain -d {} --file wide", "translate --from {} --to melon --file wide"}) {
    const Shell::Ran ran = shell("polyexpr " + replaceAll(command, {{"{}", dialect}}));
    CHECK(ran.code != 0);
    CHECK_THAT(ran.err, Contains("--encoding UTF-16"));
  }
  CHECK(shell(fmt::format("polyexpr -d {} --file wide --encoding {}", dialect, encoding)).out == "3\n");
}

TEST_CASE("an operand that looks like an option stays an operand", "[cli]") {
  const Shell shell;
  CHECK(shell("polyexpr -d melon --var d=3 '-d*2'").out == "-6\n");
  CHECK(shell("polyexpr '-h + 1' --var=h=3 --dialect=melon").out == "-2\n");
  CHECK(shell("polyexpr -d objecttalk --var a=3 -- --a").out == "2\n");
  for (const std::string words : {"--file= 1", "--file --native", "--file"}) {
    CHECK_THAT(shell("polyexpr -d melon " + words).err, Contains("--file needs a value"));
  }
}

TEST_CASE("a legacy code page needs --encoding", "[cli]") {
  const Shell shell;
  shell.write("a.ms", "\"caf\xE9\"");
  CHECK(shell("polyexpr --file a.ms").code == 2);
  CHECK(shell("polyexpr --file a.ms --encoding windows-1252").out == "café\n");
}

TEST_CASE("the option --lines writes one line for each, and goes on after a failure", "[cli]") {
  const Shell::Ran ran =
      Shell()(R"(printf '%s\n' 'k + 1' '1 +' '' '"a\nb"' 'let k = 1; k' k | polyexpr -d melon --var k=41 --lines)");
  CHECK(ran.out == "42\n\n\na\\nb\n1\n41\n");
  CHECK_THAT(ran.err, StartsWith("<stdin>:2:4: error"));
  CHECK(ran.code == 3);
}

TEST_CASE("the option --json writes one object, for errors too", "[cli]") {
  const Shell shell;
  CHECK(
      shell("polyexpr -d bleach --json '1 / 3'").out ==
      R"({"ok":true,"type":"real","text":"0.333333333333333","value":0.333333333333333,"fraction":"1/3","exact":true,"stdout":""})"
      "\n");
  CHECK(shell("polyexpr -d bleach --json 'print 1; 1 / 0'").out ==
        R"({"ok":false,"error":{"kind":"runtime","message":"division by zero","line":1,"column":12},"stdout":"1\n"})"
        "\n");
  CHECK_THAT(shell("polyexpr --json --bogus").out, StartsWith(R"({"ok":false,"error":{"kind":"usage")"));
  CHECK_THAT(shell("polyexpr -d melon --json '2.0 ^ 0.5'").out, Contains(R"("exact":false)"));
}

TEST_CASE("JSON has the end of a longer place, the notes and the exit status", "[cli]") {
  const Shell shell;
  CHECK_THAT(shell("polyexpr --json -d bleach '1 + nothing'").out,
             Contains(R"("line":1,"column":5,"endLine":1,"endColumn":12)"));
  CHECK_THAT(shell("polyexpr check --json -d melon $'1 +\\n1 != 2'").out,
             Contains(R"("line":1,"column":1,"endLine":2,"endColumn":7)"));
  CHECK_THAT(shell("polyexpr --json -d melon True").out, Contains(R"("notes":["'True')"));
  CHECK_THAT(shell("polyexpr --json -d emojicode '🏁 ➡️ 🔢 🍇 ↩️ 7 🍉'").out,
             Contains(R"("exitStatus":"7")"));
}

TEST_CASE("every subcommand has help with examples, and takes --json", "[cli]") {
  const auto [name, arguments] =
      GENERATE(table<std::string, std::string>({{"translate", "--from melon --to bleach --verify a"},
                                                {"explain", "-d melon 1"},
                                                {"check", "-d melon 1+2"},
                                                {"compare", "1"},
                                                {"operators", ""},
                                                {"conform", "--filter and"},
                                                {"repl", "<<<1"},
                                                {"manual", "man"}}));
  const Shell shell;
  CHECK_THAT(shell(fmt::format("polyexpr {} --help", name)).out, Contains("Examples:"));
  CHECK(shell(fmt::format("polyexpr {} --json {} >out && test -s out && ! grep -v '^{{.*}}$' out", name, arguments))
            .code == 0);
}

TEST_CASE("lost output ends the run with an error", "[cli]") {
  const Shell shell;
  CHECK(shell("polyexpr -d bleach 'while (true) { print 1; }' | head -1; echo ${PIPESTATUS[0]}").out == "1\n2\n");
  const Shell::Ran full = shell("polyexpr -d bleach 1 >/dev/full");
  CHECK(full.code == 2);
  CHECK_THAT(full.err, Contains("cannot write"));
}

TEST_CASE("colour is off in a pipe unless it is asked for", "[cli]") {
  const Shell shell;
  CHECK_THAT(shell("polyexpr -d melon 1/0").err, !Contains("\x1b"));
  CHECK_THAT(shell("polyexpr -d melon --color always 1/0").err, Contains("\x1b[1;31m"));
}

TEST_CASE("the completions offer subcommands, options and values", "[cli]") {
  const std::string ask =
      R"(source <(polyexpr manual bash); COMP_WORDS=(polyexpr {}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1)); _polyexpr; echo "${{COMPREPLY[*]}}")";
  const Shell shell;
  CHECK(shell(fmt::format(fmt::runtime(ask), "tr")).out == "translate\n");
  CHECK(shell(fmt::format(fmt::runtime(ask), "conform --sh")).out == "--shard --shrink\n");
  CHECK(shell(fmt::format(fmt::runtime(ask), "--dialect m")).out == "melon\n");
}

TEST_CASE("no source that is given is dropped", "[cli]") {
  const Shell shell;
  shell.write("good.ms", "1");
  shell.write("bad.ms", "1 +");
  for (const char* command : {"eval", "explain", "translate --to bleach", "compare"}) {
    CAPTURE(command);
    CHECK(shell(fmt::format("polyexpr {} --file bad.ms --file good.ms", command)).code == 2);
  }
  CHECK(shell("polyexpr check --file bad.ms --file good.ms").code == 3);
}

TEST_CASE("an operand that names a source file is that file", "[cli]") {
  const Shell shell;
  shell.write("bad.ms", "1 +");
  shell.write("six.bch", "2 * 3");
  shell.write("a.x", "1 +");
  CHECK_THAT(shell("polyexpr check -d melon bad.ms").err, StartsWith("bad.ms:1:"));
  CHECK(shell("polyexpr six.bch").out == "6\n");
  CHECK(shell("polyexpr -d melon --var 'a={ x = 4, ms = 5 }' a.x; polyexpr -d melon --var 'a={ ms = 5 }' a.ms").out ==
        "4\n5\n");
}

TEST_CASE("explain gives its tree as data, however long the chain", "[cli]") {
  const Shell shell;
  const auto treeOf = [&](const std::string& command) { return nlohmann::json::parse(shell(command).out).at("tree"); };
  const nlohmann::json tree =
      treeOf("polyexpr explain --json --format parens -d emojicode $'🤜 1 ➕\\n20 🤛 ✖️ x'");
  CHECK(tree.at("meaning") == "multiply");
  CHECK(tree.at("operands").at(1).at("spelling") == "x");
  CHECK(tree.at("operands").at(0) == nlohmann::json::parse(R"(
    {"kind":"binary", "meaning":"add", "spelling":"➕", "line":1, "column":3, "endLine":2, "endColumn":3, "operands":[
      {"kind":"integer", "meaning":"integer", "spelling":"1", "line":1, "column":3, "endLine":1, "endColumn":4, "operands":[]},
      {"kind":"integer", "meaning":"integer", "spelling":"20", "line":2, "column":1, "endLine":2, "endColumn":3, "operands":[]}]})"));
  const nlohmann::json chain = treeOf("seq -s ' - ' 5000 | polyexpr explain --json -d bleach");
  CHECK(chain.at("meaning") == "chain");
  CHECK(chain.at("operands").size() == 5000);
  CHECK(chain.at("operands").back().at("meaning") == "subtract");
}

TEST_CASE("compare binds variables, and translate takes -d", "[cli]") {
  const Shell shell;
  CHECK_THAT(shell("polyexpr compare --var a=7 --var b=2 'a / b'").out, Contains("a / b     3  ") && Contains("3.5"));
  CHECK(shell("polyexpr compare --var 1=2 1").code == 2);
  CHECK(shell("polyexpr translate -d melon --to bleach 'true && false'").out == "true and false\n");
}

TEST_CASE("a word in the wrong place is told where it belongs", "[cli]") {
  const auto [arguments, words] = GENERATE(table<std::string, std::string>({
      {"run six.bch", "unknown subcommand 'run'"},
      {"six.bch six.bch", "a second source"},
      {"melon 1+2", "--dialect melon"},
      {"operators Melon", "--dialect Melon"},
      {"translate six.bch melon", "--to melon"},
      {"-d melon check 1", "must come first"},
      {"-d melon -e 1", "no option '-e'"},
      {"-v", "no option '-v'"},
      {"-d melon 1 + 2", "in quotes"},
      {"-d bleach sxi.bch", "no file of that name"},
  }));
  const Shell shell;
  shell.write("six.bch", "2 * 3");
  const Shell::Ran ran = shell("polyexpr " + arguments);
  CHECK(ran.code != 0);
  CHECK_THAT(ran.err, Contains(words));
}

TEST_CASE("a code page that holds characters back gives its last one", "[cli]") {
  CHECK(Shell()("printf 'ba' | polyexpr -d melon --var b=1 --var ba=2 --encoding windows-1258").out == "2\n");
}

TEST_CASE("JSON tells what is unsupported from what is wrong", "[cli]") {
  const auto [arguments, isUnsupported] = GENERATE(table<std::string, bool>({
      {"bleach 'std::chrono::clock()'", true},
      {"bleach 'std::chrono::watch()'", false},
      {"bleach 'let do = 1;'", false},
      {"bleach 'print break;'", false},
      {"objecttalk 'var try = 1;'", false},
      {"objecttalk '1.random()'", true},
      {"objecttalk 'class A : Array { }'", true},
      {"melon 'random.getNumber()'", true},
      {"objecttalk '1.keys()'", false},
      {"emojicode '🐇 🐟 🐚T ⚪🍆 🍇 🍉'", true},
      {"emojicode '📦 files 🏠 🏁 🍇 🍉'", true},
      {"emojicode '🐇 🐟 🍇 ♻️ 🍇 🍉 🍉'", true},
      {"emojicode '🐇 🐟 🍇 ☣️ ❗️ 🐣 🍇 🍉 🍉'", true},
      {"emojicode '🏁 🍇 🆕🎰❗️ 🍉'", true},
      {"emojicode '🏁 🍇 1 ➕ 🔘 🍉'", false},
      {"emojicode '🏁 🍇 📦 a❗️ 1 ➕ 🍉'", false},
  }));
  const Shell::Ran ran = Shell()("polyexpr --json -d " + arguments);
  CAPTURE(arguments, ran.out);
  CHECK(ran.code != 0);
  CHECK((ran.out.find(R"("unsupported":true)") != std::string::npos) == isUnsupported);
}

TEST_CASE("standard input reaches a program that came from elsewhere", "[cli]") {
  const Shell shell;
  shell.write("echo.bch", "print std::io::readLine() + \"!\";");
  CHECK(shell("echo hi | polyexpr --file echo.bch").out == "hi!\n");
  CHECK(shell("echo hi | polyexpr -d bleach 'std::io::readLine().length()'").out == "2\n");
  CHECK(shell("polyexpr -d bleach <echo.bch").out == "!\n");
  CHECK(shell("polyexpr --timeout 0.2 --file echo.bch < <(sleep 2 2>&-)").code == 4);
  const Shell::Ran ran = shell(R"(polyexpr -d objecttalk 'cerr << "oh"; 1')");
  CHECK(ran.out == "1\n");
  CHECK(ran.err == "oh");
}

#ifndef POLYEXPR_ADDRESS_SANITIZER // which needs terabytes of addresses
TEST_CASE("the system's memory running out is a limit like any other", "[cli][limits]") {
  const std::string growing = GENERATE("l.append((1 << 30000000) + l.size());", "s = s + s;", "l = l + l;");
  const Shell::Ran ran = Shell()(fmt::format(
      "ulimit -v 300000; polyexpr -d objecttalk --max-memory 9G 'var l = [1]; var s = \"x\"; while true {{ {} }}'",
      growing));
  CHECK(ran.code == 4);
  CHECK_THAT(ran.err, Contains("the system's memory"));
}
#endif

TEST_CASE("a program that prints something inexact gets the note, once", "[cli]") {
  const Shell shell;
  const Shell::Ran ran = shell("polyexpr -d bleach 'let r = std::math::sqrt(2); print r; print std::math::floor(r);'");
  CHECK_THAT(ran.err, StartsWith("note: this result is inexact"));
  CHECK(std::ranges::count(ran.err, '\n') == 1);
  CHECK(shell("polyexpr -d bleach 'print 1 / 3; std::math::sqrt(2);'").err.empty());
  CHECK(shell("polyexpr -d bleach --native 'print std::math::sqrt(2);'").err.empty());
}

TEST_CASE("the tangent at a pole is an error", "[cli]") {
  for (const char* angle : {"math.pi / 2.0", "-math.pi * 1.5", "math.acos(0)", "math.pi * 1000.5"}) {
    CHECK_THAT(run("melon", fmt::format("math.tan({})", angle)), StartsWith("runtime error"));
  }
  CHECK_THAT(run("objecttalk", "90.0.radians().tan()"), StartsWith("runtime error"));
  CHECK(run("melon", "math.round(math.tan(math.pi / 2.0 - 0.000001))") == "1000000");
}

TEST_CASE("the chain of calls names a function by where it is stored", "[cli]") {
  const std::string source =
      "let C = { unlink = |n| -> { return n.prev.next; } }; let go = => { C->unlink({}); }; go();";
  CHECK_THAT(render(errorOf("melon", source)), Contains("in 'unlink'") && Contains("in 'go'"));
}

} // namespace polyexpr::test
