#include "support/support.h"

#include "polyexpr/shortcuts.h"

namespace polyexpr::test {

TEST_CASE("shortcuts are expanded in code, and not in strings or comments", "[shortcuts]") {
  const auto [typed, expanded] = GENERATE(table<std::string, std::string>({
      {R"(1 \<= 2 \&& 3 \< 4)", "1 ◀️🙌 2 🤝 3 ◀️ 4"},
      {R"(\"a \+ \$1 \+ 2\$ \+\" \+)", R"(🔤a \+ 🧲1 ➕ 2🧲 \+🔤 ➕)"},
      {R"(\"\$\"\+\"\$\")", R"(🔤🧲🔤\+🔤🧲🔤)"},
      {R"(🔤❌🔤 \+🔤 \+)", R"(🔤❌🔤 \+🔤 ➕)"},
      {R"(\"❌\" \+\" \+)", R"(🔤❌🔤 \+🔤 ➕)"},
      {R"(🔤❌❌🔤 ❌ \+)", "🔤❌❌🔤 ❌ ➕"},
      {"💭 a 🔤 \\+\n\\+", "💭 a 🔤 \\+\n➕"},
      {"💭🔜 🔤\n\\+ 🔚💭 \\+ 📗 🧲 📗 \\+", "💭🔜 🔤\n\\+ 🔚💭 ➕ 📗 🧲 📗 ➕"},
      {R"(🔤💭🔤 \+ \unknown \)", R"(🔤💭🔤 ➕ \unknown \)"},
  }));
  CHECK(expandShortcuts(typed, *describeDialect("emojicode")) == expanded);
  CHECK(expandShortcuts(typed, *describeDialect("melon")) == typed);
}

TEST_CASE("a string or a block comment goes on in the next line, and a line's comment does not", "[shortcuts]") {
  const auto nextAfter = [](std::string_view line) {
    const DialectInfo dialect = *describeDialect("emojicode");
    Quoting quoting;
    expandShortcuts(line, dialect, quoting);
    return expandShortcuts("\\+", dialect, quoting);
  };
  CHECK(nextAfter("🔤a") == "\\+");
  CHECK(nextAfter("💭🔜 a") == "\\+");
  CHECK(nextAfter("💭 a") == "➕");
}

} // namespace polyexpr::test
