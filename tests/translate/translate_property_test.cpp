#include "fuzz/random_program.h"
#include "support/random_source.h"
#include "support/translated.h"

#include "polyexpr/translate.h"

namespace polyexpr::test {
namespace {

using ir::Kind;

constexpr ir::KindSet withoutStrings = ir::numberKinds | Kind::Bool;

/// Returns the refusal, if there is one. The bindings include negative values and zero divisors.
std::string requireSameMeaning(const std::string& source, const std::string& from, const std::string& to, bool native) {
  TranslateOptions options{from, to, native, RandomSource::parameters, {.numberDigits = 300}};
  Result<Translation> translation = translateSource({source}, options);
  if (needsTypes(translation)) {
    options.assume = true;
    translation = translateSource({source}, options);
  }
  if (translation.error) {
    CHECK_THAT(translation.error->message, !Contains("differs"));
    return render(*translation.error);
  }
  CAPTURE(translation->text);
  const Result<Verification> verification = verify({source}, *translation, options, {.runs = 24});
  REQUIRE(verification);
  REQUIRE(verification->difference.empty());
  return "";
}

} // namespace

TEST_CASE("random expressions translate in all 12 directions, with no difference and no refusal",
          "[translate][property]") {
  const std::string from = GENERATE(from_range(allDialects));
  const std::string to = GENERATE(from_range(allDialects));
  RandomSource random(from, seed() + to.size(), withoutStrings);
  for (int turn = 0; turn < 80; ++turn) {
    const std::string source = turn % 4 == 0 ? random.program() : random.expression();
    CAPTURE(from, to, source);
    REQUIRE(requireSameMeaning(source, from, to, turn % 3 == 0).empty());
  }
}

TEST_CASE("with strings too, a refusal is for something that the target has no way to do", "[translate][property]") {
  const std::string from = GENERATE(from_range(allDialects));
  const std::string to = GENERATE(from_range(allDialects));
  RandomSource random(from, seed() + to.size(), withoutStrings | Kind::String);
  for (int turn = 0; turn < 40; ++turn) {
    const std::string source = turn % 4 == 0 ? random.program() : random.expression();
    CAPTURE(from, to, source);
    REQUIRE_THAT(requireSameMeaning(source, from, to, false), Equals("") || Contains("has no way to"));
  }
}

TEST_CASE("random programs with functions, collections and overloads translate with no difference",
          "[translate][property]") {
  const std::string from = GENERATE(from_range(allDialects));
  const std::string to = GENERATE(from_range(allDialects));
  for (std::uint64_t turn = 0; turn < 10 && from != to; ++turn) {
    const std::string source = fuzz::randomProgram(from, seed() + 1000 * to.size() + turn);
    CAPTURE(from, to, source);
    CHECK_THAT(requireSameMeaning(source, from, to, turn % 3 == 0), Equals(""));
  }
}

TEST_CASE("random functions that nothing calls are called in the target, with no difference", "[translate][property]") {
  const std::string from = GENERATE(from_range(allDialects));
  const std::string to = GENERATE(from_range(allDialects));
  std::size_t called = 0;
  for (std::uint64_t turn = 0; turn < 12 && from != to; ++turn) {
    const std::string source = fuzz::randomFunctions(from, seed() + 1000 * to.size() + turn);
    TranslateOptions options{.from = from, .to = to, .native = turn % 4 == 0, .library = turn % 2 == 0};
    options.assume = needsTypes(translateSource({source}, options));
    const Result<Translation> translation = translateSource({source}, options);
    CAPTURE(from, to, source);
    if (translation.error) {
      CAPTURE(translation.error->message);
      CHECK(translation.error->kind == ErrorKind::Untranslatable);
      continue;
    }
    const Result<Verification> verification = verify({source}, *translation, options, {.runs = 60});
    CAPTURE(translation->text);
    REQUIRE(verification);
    CHECK(verification->difference.empty());
    called += verification->neverRan.empty() ? 1 : 0;
  }
  CAPTURE(from, to, called);
  CHECK((called >= 3 || from == to));
}

} // namespace polyexpr::test
