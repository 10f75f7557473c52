#include "support/support.h"

#include "base/text/decoder.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "base/text/xml.h"

namespace polyexpr::test {
namespace {

using namespace std::string_literals;

std::string decode(std::string_view bytes, std::size_t piece, const std::string& encoding = "") {
  Decoder decoder(encoding);
  std::string text;
  for (; !bytes.empty(); bytes.remove_prefix(std::min(piece, bytes.size()))) {
    decoder.feed(bytes.substr(0, piece), text);
  }
  decoder.feed({}, text);
  return text;
}

} // namespace

TEST_CASE("decoding does not depend on where the blocks end", "[text]") {
  const auto piece = GENERATE(1U, 3U, 100U);
  CHECK(decode("\xEF\xBB\xBFé\r\nb\rc", piece) == "é\nb\nc");
  CHECK(decode("\xFF\xFE"
               "1\0\x95\x27\r\0\n\0\x3D\xD8\x4D\xDC"s,
               piece) == "1➕\n👍");
  CHECK(decode("\xFE\xFF\0"
               "1\x27\x95"s,
               piece) == "1➕");
  CHECK(decode("caf\xE9", piece, "windows-1252") == "café");
}

TEST_CASE("width is counted as a terminal shows it", "[text]") {
  CHECK(displayWidth("aé") == 2);
  CHECK(displayWidth("✖️") == 2);
  CHECK(displayWidth("🤷‍♀️") == 2);
}

TEST_CASE("an error has a line, a column and a caret that lines up under emoji", "[text]") {
  const Diagnostic error = errorOf("emojicode", "1 ➡️ a\na ➕ 2 ✖️ 👍");
  CHECK(render(error) == "<expression>:2:7: error: cannot apply '✖️' to 🔢 and 👌\n"
                         "a ➕ 2 ✖️ 👍\n"
                         "     ~ ^~ ~~\n"
                         "     🔢   👌\n");
}

TEST_CASE("a message stays short and holds no control characters", "[text]") {
  const std::string shown = render(errorOf("melon", repeated("1 + ", 250'000) + "\x1b[2J" + repeated(" + 1", 1000)));
  CHECK(shown.size() < 600);
  CHECK(shown.find('\x1b') == std::string::npos);
}

TEST_CASE("ambiguous input gets its cause and its cure", "[text]") {
  const auto [dialect, source, words] = GENERATE(table<std::string, std::string, std::string>({
      {"melon", "\"caf\xE9\"", "--encoding"},
      {"emojicode", "23 âž• 11", "➕"},
      {"emojicode", "4 + 5", "➕"},
      {"bleach", "true && false", "'and'"},
      {"melon", "3 − 1", "'-'"},
      {"bleach", "3 × 2", "'*'"},
      {"objecttalk", "“a”", "quot"},
      {"melon", "1 +\u200B 2", "U+200B"},
      {"objecttalk", "var count = 1; cuont", "'count'"},
      {"melon", "1 2", "an operator"},
      {"objecttalk", "import(\"gui\")", "unsupported"},
  }));
  CAPTURE(source);
  CHECK_THAT(render(errorOf(dialect, source)), Contains(words));
}

TEST_CASE("the selector or joiner of an emoji is not blamed as invisible", "[text]") {
  for (const char* dialect : {"objecttalk", "melon", "bleach"}) {
    CHECK_THAT(run(dialect, "3 ✖️ 2"), Contains("write '*'"));
    CHECK_THAT(run(dialect, "3 ➕ 2 ▶️ 1"), Contains("write '+'"));
    CHECK_THAT(run(dialect, "1 + 🤷‍♀️"), Contains("error") && !Contains("invisible"));
    CHECK_THAT(run(dialect, "1 +\u200D 2"), Contains("invisible zero width joiner"));
  }
}

TEST_CASE("what keyboards add is skipped, but not inside a string", "[text]") {
  CHECK(run("melon", "1\u00A0+\u00A02") == "3");
  CHECK(run("emojicode", "🤜🏽 2 ✖\uFE0E 3 🤛 ✖\uFE0F\uFE0F 2 🙌 12 🤝 👍🏽") == "👍");
  CHECK(run("emojicode", "🔤\u00A0👍🏽\uFE0F🔤") == "\u00A0👍🏽\uFE0F");
}

TEST_CASE("only a close word is suggested", "[text]") {
  const std::array<std::string_view, 2> words{"melon", "bleach"};
  CHECK(didYouMean("mellon", words) == "; did you mean 'melon'?");
  CHECK(didYouMean("python", words).empty());
}

TEST_CASE("XML text is valid whatever went in", "[text]") {
  CHECK(escapeXml("<a & \"b\">\x01\xFF") == "&lt;a &amp; &quot;b&quot;&gt;\uFFFD\uFFFD");
}

} // namespace polyexpr::test
