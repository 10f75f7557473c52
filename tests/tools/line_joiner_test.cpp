#include "support/support.h"

#include "polyexpr/line_joiner.h"

#include <sstream>

namespace polyexpr::test {
namespace {

/// The inputs that the lines are cut into, with a bar after each.
std::string joined(const std::string& text, const Options& options) {
  Result<LineJoiner> joiner = LineJoiner::open(options);
  std::string shown;
  const auto add = [&](const LineJoiner::Ready& ready) {
    for (const std::string& input : ready.inputs) {
      shown += input + "|";
    }
    shown += ready.error ? ready.error->message : "";
  };
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    add(joiner->add(line));
  }
  add(joiner->pause(LineJoiner::Pause::End));
  return shown;
}

} // namespace

TEST_CASE("lines are joined as far as a statement goes", "[repl]") {
  const auto [dialect, cut] = GENERATE(table<std::string, std::string>({
      {"melon", "if (false)\nx = 5;\n|x\n|"},
      {"melon", "if (p) { f(); }\nelse if (q) g();\nelse\n{ h(); }\n|1\n|"},
      {"melon", "let n = 1 +\n2;\n|let m = 1\n+ 2\n;\n|"},
      {"melon", "1\n|-2\n|"},
      {"melon", "1 + )\n|2\n|"},
      {"bleach", "while (p)\nprint 1;\n|function f()\n{ return 1; }\n|"},
      {"bleach", "print \"a\nb\";\n|"},
      {"objecttalk", "do { i++; }\nwhile i < 3;\n|"},
      {"objecttalk", "if p { }\nelif q { }\nelse { }\n|"},
      {"emojicode", "↪️ p 🍇 🍉\n🙅 🍇 🍉\n|1\n➡️ a\n|"},
      {"emojicode", "🕊 🐟\n🍇 🖍🆕 v 🔢 🆕 🍼 v 🔢 🍇🍉 🍉\n|"},
  }));
  std::string text = cut;
  std::erase(text, '|');
  CHECK(joined(text, {.dialect = dialect}) == cut);
}

TEST_CASE("a long statement is joined like a short one", "[repl]") {
  const std::string sum = "let n = 1\n" + repeated("+ 1\n", 600) + ";\n";
  CHECK(joined(sum, {.dialect = "melon"}) == sum + "|");
  const std::string ladder = "if (p) { }\n" + repeated("else if (p) { }\n", 1100) + "else { }\n";
  CHECK(joined(ladder, {.dialect = "melon"}) == ladder + "|");
}

TEST_CASE("the time limit holds while a statement's end is looked for", "[repl][limits]") {
  CHECK_THAT(joined("1" + repeated(" + 7e900000", 1000), {.dialect = "melon", .limits = {.timeoutSeconds = 0.01}}),
             StartsWith("the time limit"));
}

} // namespace polyexpr::test
