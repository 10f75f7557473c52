#include "support/random_source.h"
#include "support/random_table.h"
#include "support/support.h"

#include "polyexpr/translate.h"

namespace polyexpr::test {
namespace {

const std::vector<Parameter> variables{{"a", Type::Integer}, {"b", Type::Integer}};

/// In the words of `RandomTable::valueOf`.
std::string valueOf(const std::string& source, const std::string& dialect) {
  Result<Expression> formula = Expression::compile({source}, {.dialect = dialect}, variables);
  const std::array<Argument, 2> arguments{RandomTable::valueOfA, RandomTable::valueOfB};
  // What the parameters' types rule out is found when it is compiled, even if a run would never come to it.
  const bool isRuledOut = formula.error && formula.error->kind == ErrorKind::Type;
  const std::array<Binding, 2> bindings{{{.name = "a", .value = arguments[0]}, {.name = "b", .value = arguments[1]}}};
  const Outcome outcome = formula      ? formula->evaluate(arguments)
                          : isRuledOut ? evaluate({source}, {.dialect = dialect}, bindings)
                                       : Outcome{.error = formula.error};
  return outcome.error ? fmt::format("{} error", kindName(outcome.error->kind)) : outcome.text;
}

/// Nothing if it is refused, as it may be only for a reason that lies with the source or the target.
std::optional<std::string> verified(const std::string& source, const TranslateOptions& options) {
  CAPTURE(options.from, options.to, options.native, source);
  const Result<Translation> translation = translateSource({source}, options);
  if (translation.error) {
    CAPTURE(translation.error->message);
    CHECK(translation.error->kind == ErrorKind::Untranslatable);
    CHECK_THAT(translation.error->message, !Contains("would not be valid") && !Contains("have not settled"));
    return std::nullopt;
  }
  CAPTURE(translation->text);
  const Result<Verification> verification = verify({source}, *translation, options, {.runs = 16});
  CHECK((verification ? verification->difference : verification.error->message).empty());
  return translation->text;
}

constexpr Limits modest{.numberDigits = 300, .timeoutSeconds = 60};

} // namespace

TEST_CASE("evaluation and translation agree with a random table", "[dialect-file][property]") {
  if (!hasAntlrTool()) {
    return;
  }
  const TemporaryFolder folder;
  std::string previous = sourceFolder / "tests/dialects/data/c.toml";
  int tried = 0;
  int translated = 0;
  int returned = 0;
  for (std::uint64_t turn = 0; turn < 10; ++turn) {
    RandomTable table(std::uint64_t{100} * seed() + turn);
    const std::string file = folder.write(fmt::format("{}.toml", turn), table.toml());
    CAPTURE(table.toml());
    for (std::size_t count = 0; count < 100; ++count) {
      const RandomTable::Tokens tokens = table.formula();
      const std::string source = table.text(tokens);
      const std::optional<std::string> expected = table.valueOf(tokens);
      CAPTURE(source);
      REQUIRE((!expected || valueOf(source, file) == *expected));
      if (!expected || expected->ends_with("error") || count % 2 == 1) {
        continue;
      }
      CHECK(valueOf(verified(source, {file, file, false, variables, modest}).value_or(""), file) == *expected);
      verified(source, {file, previous, false, variables, modest});
      const std::string other = allDialects.at(count / 2 % allDialects.size());
      const auto there = verified(source, {file, other, count % 3 == 0, variables, modest});
      ++tried;
      translated += there ? 1 : 0;
      returned += there && verified(*there, {other, file, false, variables, modest}) ? 1 : 0;
    }
    previous = file;
  }
  // The way back is refused where the way there needed statements or functions.
  CAPTURE(tried, translated, returned);
  CHECK(tried > 100);
  CHECK(translated > tried * 9 / 10);
  CHECK(returned > tried / 5);
}

TEST_CASE("random expressions keep their meaning on the way to and from the sample dialects",
          "[dialect-file][property]") {
  if (!hasAntlrTool()) {
    return;
  }
  const std::string name = GENERATE("school", "c", "spreadsheet");
  const std::string file =
      sourceFolder / (name == "school" ? "samples/dialects" : "tests/dialects/data") / (name + ".toml");
  int arrived = 0;
  for (const std::string other : allDialects) {
    const ir::KindSet kinds = ir::numberKinds | ir::Kind::Bool;
    RandomSource theirs(other, seed(), name == "spreadsheet" ? kinds | ir::Kind::String : kinds);
    RandomSource ours(file, seed() + other.size(), kinds);
    for (int turn = 0; turn < 40; ++turn) {
      const bool native = turn % 4 == 0;
      arrived += verified(theirs.expression(), {other, file, native, RandomSource::parameters, modest}) ? 1 : 0;
      CHECK(verified(ours.expression(), {file, other, native, RandomSource::parameters, modest}));
    }
  }
  CAPTURE(name);
  CHECK(arrived > 40);
}

} // namespace polyexpr::test
