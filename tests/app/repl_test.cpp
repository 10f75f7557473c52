#include "support/support.h"

#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace polyexpr::test {
namespace {

/// The program, started on a real pseudo-terminal.
class Terminal {
public:
  Terminal(const Shell& shell, const std::string& command) {
    winsize size{24, 120, 0, 0};
    const std::string script = fmt::format("export HOME='{}' TERM=xterm PATH='{}':$PATH; unset NO_COLOR; exec {}",
                                           shell.folder.path(), POLYEXPR_BINARY_DIR, command);
    child_ = forkpty(&descriptor_, nullptr, nullptr, &size);
    if (child_ == 0) {
      execlp("bash", "bash", "-c", script.c_str(), nullptr);
      _exit(127);
    }
    REQUIRE(child_ > 0);
  }
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;
  ~Terminal() {
    kill(child_, SIGKILL);
    waitpid(child_, nullptr, 0);
    close(descriptor_);
  }

  /// Returns what came up to and with `wanted`.
  std::string expect(std::string_view wanted) {
    std::array<char, 4096> buffer{};
    for (pollfd waiting{descriptor_, POLLIN, 0}; unread_.find(wanted) == std::string::npos;) {
      const ssize_t count = poll(&waiting, 1, 30'000) > 0 ? read(descriptor_, buffer.data(), buffer.size()) : 0;
      CAPTURE(wanted, unread_);
      REQUIRE(count > 0);
      unread_.append(buffer.data(), static_cast<std::size_t>(count));
    }
    std::string seen = unread_.substr(0, unread_.find(wanted) + wanted.size());
    unread_.erase(0, seen.size());
    return seen;
  }

  void type(std::string_view keys) const { REQUIRE(write(descriptor_, keys.data(), keys.size()) == std::ssize(keys)); }

  void resize(unsigned short columns) const {
    const winsize size{24, columns, 0, 0};
    REQUIRE(ioctl(descriptor_, TIOCSWINSZ, &size) == 0);
  }

  /// Waits for the prompt, types, and waits for the answer.
  void converse(std::string_view prompt, std::string_view keys, std::string_view answer) {
    expect(prompt);
    type(keys);
    expect(answer);
  }

private:
  int descriptor_ = -1;
  pid_t child_;
  std::string unread_;
};

} // namespace

TEST_CASE("rows show their progress on a terminal", "[rows]") {
  const Shell shell;
  Terminal terminal(shell, "bash -c '(echo a; yes 1) | polyexpr -d melon --rows - a >/dev/null'");
  CHECK_THAT(terminal.expect(" rows"), Matches("\r[0-9]+ rows"));
}

TEST_CASE("the prompt keeps variables, continues brackets and survives Ctrl-C", "[repl]") {
  const Shell shell;
  Terminal terminal(shell, "polyexpr");
  terminal.converse("objecttalk> ", "var total = 40;\r", "\n");
  terminal.converse("objecttalk> ", "total / 0\r", "division by zero");
  terminal.converse("objecttalk> ", "(total +\r", "\n");
  terminal.converse("... ", "2)\r", "\n42\r\n");
  terminal.converse("objecttalk> ", "print(6 * 9); while true { }\r", "\n54\r\n");
  terminal.type("\x03");
  terminal.expect("cancelled");
  terminal.converse("objecttalk> ", "tot\t + 3\r", "\n43\r\n");
  terminal.converse("objecttalk> ", ":dia\t me\t\r", "Melon");
  terminal.converse("melon> ", ":native\r", "native mode");
  terminal.converse("melon native> ", "1+2\r", "\n1\r\n");
}

TEST_CASE("emoji can be typed and edited, and history is saved", "[repl]") {
  const Shell shell;
  {
    Terminal terminal(shell, "polyexpr repl --dialect emojicode");
    terminal.converse("emojicode> ", "6 \\* 7\r", "\n42\r\n");
    terminal.converse("emojicode> ", "1 \\+\t", "➕");
    terminal.type(" 2 ✖️ 4\x02\x02\x02\x02"
                  "0\r"); // four steps left pass "4", two spaces and the emoji
    terminal.expect("\n81\r\n");
    terminal.converse("emojicode> ", "🔤✖️🔤\r", "\n✖️\r\n");
  }
  Terminal again(shell, "polyexpr repl --dialect emojicode");
  again.converse("emojicode> ", "\x1b[A\x1b[A\r", "\n81\r\n");
}

TEST_CASE("Tab completes the library's names", "[repl]") {
  const Shell shell;
  Terminal terminal(shell, "polyexpr repl --dialect melon");
  terminal.converse("melon> ", "mat\t.sq\t(49)\r", "\n7.0\r\n");
  terminal.converse("melon> ", ":dialect bleach\r", "Bleach");
  terminal.converse("bleach> ", "std::math::fl\t(8.5)\r", "\n8\r\n");
  terminal.converse("bleach> ", ":dialect objecttalk\r", "ObjectTalk");
  terminal.converse("objecttalk> ", "\"a\".toCod\t()\r", "\n97\r\n");
  terminal.converse("objecttalk> ", ":dialect emojicode\r", "Emojicode");
  terminal.converse("emojicode> ", "squ\t 81.0❗\r", "\n9.0\r\n");
}

TEST_CASE("a terminal gets colour and a progress bar, unless NO_COLOR is set", "[repl]") {
  const Shell shell;
  CHECK_THAT(Terminal(shell, "polyexpr -d melon 1/0").expect("zero"), Contains("\x1b["));
  CHECK_THAT(Terminal(shell, "env NO_COLOR=1 polyexpr -d melon 1/0").expect("zero"), !Contains("\x1b["));
  CHECK_THAT(Terminal(shell, "polyexpr conform -d bleach").expect("passed"), Contains("[####"));
}

TEST_CASE("with piped input the prompt prints results only", "[repl]") {
  const Shell shell;
  shell.write(
      "in",
      "let a = 2;\n1 + )\n(a *\n3)\n:explain steps a + 5\n:translate emojicode a + 1\n:dialect bleach\n7 / 2\n:explain parens 1 + 2 * 3\n");
  const Shell::Ran ran = shell("polyexpr repl -d melon <in");
  CHECK(ran.out == "6\n1. 2 + 5 → 7\na ➕ 1\n3.5\n1 + (2 * 3)\n");
  CHECK_THAT(ran.err, Contains("error"));
}

TEST_CASE("piped text does what the same file does", "[repl]") {
  const auto [dialect, text] = GENERATE(table<std::string, std::string>({
      {"melon", "let x = 1;\nif (false)\nx = 5;\nio.print(x);\n"},
      {"melon", "if (false) { io.print(1); }\n\n// or\nelse { io.print(2); }\n"},
      {"melon", "let a = [1];\na[]\n= 2;\nio.print(a[1]);\n"},
      {"bleach", "let x = 1 +\n2;\nif (x > 5) print 1;\nelif (x > 2) print 2;\nelse print 3;\n"},
      {"objecttalk", "function f()\n{\nreturn 4;\n}\nprint(f());\nprint(1 / 0);\n"},
      {"emojicode",
       "🏁 🍇 🐣🐇🐟❗️ 🍉\n🐇 🐟 🍇 🐇❗️ 🐣 🍇 😀 🔤a🔤❗️ 🍉 🍉\n"},
  }));
  const Shell shell;
  shell.write("in", text);
  const Shell::Ran file = shell("polyexpr --file in -d " + dialect);
  const Shell::Ran piped = shell("cat in | polyexpr repl -d " + dialect);
  CAPTURE(text);
  CHECK_FALSE(file.out.empty());
  CHECK(piped.out == file.out);
  CHECK(piped.code == file.code);
}

TEST_CASE("a pasted if waits for its else", "[repl]") {
  const Shell shell;
  Terminal terminal(shell, "polyexpr repl -d melon");
  terminal.converse("melon> ", "if (false) { io.print(3 * 5); }\relse { io.print(6 * 7); }\r", "42\r\n");
  terminal.converse("melon> ", "if (true) { io.print(7 * 8); }\r", "56\r\n");
}

TEST_CASE("a resized window keeps the variables and the line", "[repl]") {
  const Shell shell;
  Terminal terminal(shell, "polyexpr repl -d bleach");
  terminal.converse("bleach> ", "let n = 40;\r", "\n");
  terminal.converse("bleach> ", "n +", "n +");
  terminal.resize(60);
  terminal.converse("bleach> n +", " 2\r", "\n42\r\n");
}

TEST_CASE("Ctrl-Z gives the terminal back, and the prompt goes on afterwards", "[repl]") {
  const Shell shell;
  Terminal terminal(shell, "env PS1='shell$ ' bash --norc --noediting -i");
  terminal.converse("shell$ ", "polyexpr repl -d bleach\r", "\x1b[?2004h");
  terminal.converse("bleach> ", "let n = 40;\r", "\n");
  for (const char* sum : {"\n41\r\n", "\n42\r\n"}) {
    terminal.converse("bleach> ", "0 + (n = n +", "n +");
    terminal.type("\x1a");
    CHECK_THAT(terminal.expect("Stopped"), Contains("\x1b[?2004l"));
    terminal.converse("shell$ ", "fg\r", "\x1b[?2004h");
    terminal.converse("bleach> 0 + (n = n +",
                      " )\x02"
                      "1\r",
                      sum); // a step to the left works, so the editor has the keys
  }
  terminal.converse("bleach> ", "exit\r", "\x1b[?2004l");
  terminal.converse("shell$ ", "echo code $?\r", "code 0");
}

TEST_CASE("a paste keeps its tabs, with brackets or without", "[repl]") {
  const auto [open, close] = GENERATE(table<std::string, std::string>({{"\x1b[200~", "\x1b[201~"}, {"", ""}}));
  const Shell shell;
  Terminal terminal(shell, "polyexpr repl -d objecttalk");
  terminal.converse("objecttalk> ", open + "var n = 0;\rwhile n < 30 {\r\tn = n +\t7;\t// on\r}\rn\r" + close,
                    "\n35\r\n");
  terminal.type(open + "\"a\tb\".len() * 11" + close + "\r");
  terminal.expect("\n33\r\n");
}

TEST_CASE("nothing inside a bracketed paste is a key", "[repl]") {
  const Shell shell;
  Terminal terminal(shell, "polyexpr repl -d melon");
  terminal.converse("melon> ",
                    "\x1b[200~let a\t= #\"\x01\x7f\";\r\nif (a > 5) { a = 0; }\nelse { a = a * 21; }\na\x1b[201~\r",
                    "\n42\r\n");
  terminal.converse("melon> ", "\x1b[200~" + repeated("a = a + 1;\n", 500) + "a\n\x1b[201~", "\n542\r\n");
  terminal.converse("melon> ", "\x1b[200~#\"✖️\n✖️\" * 10\n\x1b[201~",
                    "\n130\r\n"); // a string keeps its U+FE0F
}

TEST_CASE("a definition of several lines is one entry of the history", "[repl]") {
  const Shell shell;
  {
    Terminal terminal(shell, "polyexpr repl -d bleach");
    terminal.converse("bleach> ", "function g() {\r", "... ");
    terminal.type("return 6 * 7;\r");
    terminal.converse("... ", "}\r", "bleach> ");
    terminal.type("\x1b[A");
    CHECK_THAT(terminal.expect("}"), Contains("function g() {") && Contains("return 6 * 7;"));
    terminal.type(" g()\r");
    terminal.expect("\n42\r\n");
  }
  Terminal again(shell, "polyexpr repl -d bleach");
  again.converse("bleach> ", "\x1b[A\x1b[A g() + 1\r", "\n43\r\n");
  const std::string saved = shell.read(".polyexpr_history");
  CHECK(std::ranges::count(saved, '\n') == 4); // its heading, and no unfinished part of the three
}

TEST_CASE("two prompts at once both keep their history", "[repl]") {
  const Shell shell;
  Terminal one(shell, "polyexpr repl -d bleach");
  Terminal other(shell, "polyexpr repl -d bleach");
  other.expect("bleach> ");
  one.converse("bleach> ", "101+1\r", "\n102\r\n");
  other.type("202+1\r");
  other.expect("\n203\r\n");
  one.converse("bleach> ", "303+1\r", "\n304\r\n");
  CHECK_THAT(shell.read(".polyexpr_history"), EndsWith("101+1\n202+1\n303+1\n"));
}

TEST_CASE("a history that cannot be saved stays as it was", "[repl]") {
  const auto [before, history] = GENERATE(table<std::string, std::string>(
      {{"ulimit -f 1", "_HiStOrY_V2_\n" + repeated("first\nsecond\n", 300)}, {"true", "not libedit's own format\n"}}));
  const Shell shell;
  shell.write(".polyexpr_history", history);
  Terminal terminal(shell, fmt::format("bash -c '{}; exec polyexpr repl -d bleach'", before));
  terminal.converse("bleach> ", "6*7\r", "the history is not saved");
  terminal.expect("\n42\r\n");
  CHECK(shell.read(".polyexpr_history") == history);
}

TEST_CASE("a key with a modifier moves the cursor, and types nothing", "[repl]") {
  const Shell shell;
  Terminal terminal(shell, "polyexpr repl -d melon");
  terminal.converse("melon> ", "10 + 20\x1b[1;5D5\r", "\n530\r\n");
  terminal.converse("melon> ", "10 + 20\x1b[1~\x1b[1;3C\x1b[5~5\r", "\n125\r\n");
}

TEST_CASE("ans and the plain commands give way to a variable of their name", "[repl]") {
  const auto [dialect, text, printed] = GENERATE(table<std::string, std::string, std::string>({
      {"bleach", "1 + 1\nans + 1\n1 / 0\nlet a = 9;\nans\nexit\n4\n", "2\n3\n3\n"},
      {"bleach", "let ans = 9;\n5\nans\nlet quit = 7;\nquit\nexit();\n4\n", "5\n9\n7\n"},
      {"objecttalk", "\"a\"\nans + ans\nans = 3\n1\nans\nquit()\n4\n", "a\naa\n1\n3\n"},
      {"melon", "6\nans * 7\nhelp = 5\nhelp\nquit\n4\n", "6\n42\n5\n"},
      {"emojicode", "6\nans ✖️ 7\n🔤🧲ans🧲!🔤\nans\nexit\n4\n", "6\n42\n42!\n42!\n"},
      {"emojicode", "🍿 1 🍆 ➡️ 🖍🆕 xs\nxs\n🐻 xs 2❗️\n📏 ans❓\n", "🍿 1 🍆\n1\n"},
  }));
  const Shell shell;
  shell.write("in", text);
  CAPTURE(text);
  CHECK(shell("polyexpr repl <in -d " + dialect).out == printed);
}

TEST_CASE("help is JSON when that is asked for", "[repl]") {
  const std::string out = Shell()("printf 'help\\n:help\\n' | polyexpr repl --json -d emojicode").out;
  CHECK(std::ranges::count(out, '\n') == 2);
  CHECK_THAT(out, StartsWith(R"({"ok":true,"text":":dialect)"));
}

} // namespace polyexpr::test
