#include "support/support.h"

#include "polyexpr/translate.h"

namespace polyexpr::test {
namespace {

/// The difference that verification finds, or why it could not look for one.
std::string judged(std::string_view source, const Translation& translation, const TranslateOptions& options) {
  const Result<Verification> result = verify({source}, translation, options, {.runs = 40});
  return result.error ? result.error->message : result->difference;
}

} // namespace

TEST_CASE("verification compares values, and not what is left of their text", "[translate]") {
  const auto [source, wrong] = GENERATE(table<std::string, std::string>({
      {"io.print(15);", "print 1.05;"},
      {"io.print(10);", "print 1;"},
      {"io.print(1.0);", "print 10;"},
      {"io.print(\"1.0\");", "print \"1\";"},
      {"io.print(\"null\");", "print \"nil\";"},
      {"io.print(1); io.print(2);", "print 12;"},
      {"io.print(1);", "print 1; print 1;"},
      {"1.0 / 3.0", "0.333333333333333"},
      {"\"1\"", "1"},
      {"true", "\"true\""},
      {"1 / 0", "1"},
  }));
  CAPTURE(source, wrong);
  CHECK_THAT(judged(source, {wrong, {}}, {"melon", "bleach"}), Contains("but the translation"));
}

TEST_CASE("each dialect may spell a printed value in its own way", "[translate]") {
  CHECK(judged("io.print(2.0); io.print(null);", {"print 2; print nil;", {}}, {"melon", "bleach"}).empty());
}

TEST_CASE("verification fails when it has tested nothing", "[translate]") {
  CHECK_THAT(judged("9 ^ (9 ^ 99)", {"1", {}}, {"melon", "bleach"}), StartsWith("cannot verify"));
  CHECK(Shell()("polyexpr translate --from objecttalk --to melon --verify '9 ** (9 ** 99) + a'").code == 4);
}

TEST_CASE("a translation for upstream is verified as upstream would run it", "[translate]") {
  const Translation loose{"a + 1 != b\n", {{"a", "a"}, {"b", "b"}}};
  CHECK(judged("a + 1 != b", loose, {"bleach", "melon"}).empty());
  CHECK_THAT(judged("a + 1 != b", loose, {"bleach", "melon", true}), EndsWith("with --native"));
}

} // namespace polyexpr::test
