#include "support/translated.h"

#include "polyexpr/translate.h"
#include "tools/conform/suite.h"

namespace polyexpr::test {
namespace {

/// Whether the case runs to its end and prints something, unless that is the text of a function.
bool countsForShare(const Case& tested) {
  const Expectation* expected = conform::expectationOf(tested, false);
  const auto shows = [&](const char* text) { return expected->text.find(text) != std::string::npos; };
  return expected != nullptr && expected->kind == Expectation::Kind::Output && !expected->text.empty() &&
         std::ranges::none_of(std::array{"<function", "<native", "<lambda", "[Closure", "[NativeFunction"}, shows);
}

enum class Fate : std::uint8_t { Refused, Assumed, Translated };

/// An invalid output is no refusal, and neither is a difference.
Fate fateOf(const Case& tested, const std::string& to) {
  TranslateOptions options{tested.dialect, to};
  Result<Translation> translation = translateSource({tested.source}, options);
  if (needsTypes(translation)) {
    options.assume = true;
    translation = translateSource({tested.source}, options);
  }
  if (translation.error) {
    CHECK((translation.error->kind == ErrorKind::Untranslatable || !countsForShare(tested)));
    CHECK_THAT(translation.error->message,
               !Contains("would not be valid") && !Contains("have not settled") && !Contains("differs"));
    return Fate::Refused;
  }
  CAPTURE(translation->text);
  const Result<Verification> verification = verify({tested.source}, *translation, options, {.runs = 8});
  REQUIRE(verification);
  CHECK_THAT(verification->difference, Equals(""));
  return options.assume ? Fate::Assumed : Fate::Translated;
}

} // namespace

TEST_CASE("most shipped cases translate, and each that does keeps its meaning", "[translate][shares]") {
  const auto [to, leastPercent] =
      GENERATE(table<std::string, std::size_t>({{"objecttalk", 93}, {"melon", 91}, {"bleach", 87}, {"emojicode", 88}}));
  std::size_t counted = 0;
  std::size_t translated = 0;
  std::size_t assumed = 0;
  for (const std::string from : allDialects) {
    if (from != to) {
      for (const Case& tested : shippedCases(from)) {
        CAPTURE(to, tested.name);
        const Fate fate = fateOf(tested, to);
        translated += fate != Fate::Refused && countsForShare(tested) ? 1 : 0;
        assumed += fate == Fate::Assumed && countsForShare(tested) ? 1 : 0;
        counted += countsForShare(tested) ? 1 : 0;
      }
    }
  }
  CAPTURE(to, translated, assumed, counted);
  CHECK(counted > 900);
  CHECK(translated * 100 >= counted * leastPercent);
}

} // namespace polyexpr::test
