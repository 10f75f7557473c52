// Our own grammars, held to the standard that `conform` sets for others.

#include "support/support.h"

#include "base/random/random.h"
#include "base/text/suggest.h"
#include "polyexpr/translate.h"
#include "syntax/layout/formatter.h"
#include "tools/conform/reference.h"
#include "tools/conform/suite.h"

namespace polyexpr::test {
namespace {

using ir::Form;
using ir::Operator;

std::string joined(const std::vector<std::string>& words) {
  std::string text;
  for (const std::string& word : words) {
    text += word + "\n";
  }
  return text;
}

std::string spelled(const Operator& entry) {
  return entry.form == Form::Ternary ? fmt::format("{} m {}", entry.spelling, entry.closing)
                                     : std::string(entry.spelling);
}

} // namespace

TEST_CASE("the shipped suites pass in both modes", "[conformance]") {
  const bool native = GENERATE(false, true);
  const Result<Report> report = runSuites({.paths = {sourceFolder / "suites"}, .evaluation = {.native = native}});
  REQUIRE(report);
  CHECK(report->malformed.empty());
  CHECK(report->passed() > 1300);
  for (const CaseResult& result : report->results) {
    CAPTURE(result.tested.name, describe(result.expected), describe(result.actual), result.detail);
    CHECK(result.status ==
          (native && !result.tested.native ? CaseResult::Status::Skipped : CaseResult::Status::Passed));
  }
}

TEST_CASE("the shipped suites reach every rule, alternative and token", "[conformance]") {
  const Result<Report> report = runSuites({.paths = {sourceFolder / "suites"}, .coverage = true});
  REQUIRE(report->coverage.size() == allDialects.size());
  for (const GrammarCoverage& grammar : report->coverage) {
    CAPTURE(grammar.dialect);
    CHECK(grammar.alternatives.total > 40);
    CHECK_THAT(joined(grammar.rules.missed) + joined(grammar.alternatives.missed) + joined(grammar.tokens.missed),
               Equals(""));
  }
}

TEST_CASE("the grammars have no ambiguity that their languages do not settle", "[conformance]") {
  const std::string dialect = GENERATE(from_range(allDialects));
  conform::Reference reference({.dialect = dialect});
  std::set<std::string> found;
  for (const Case& tested : shippedCases(dialect)) {
    parse::Audit audit{.detectAmbiguity = true};
    if (reference.parse(tested.source, tested.isSnippet, &audit)) {
      for (const auto& [rule, span] : audit.ambiguities) {
        const std::string_view text = std::string_view(tested.source).substr(span.begin);
        found.insert(
            fmt::format("{} at {}", rule, reference.frontEnd().dialect.syntax().grammar().tokenize(text).at(0).text));
      }
    }
  }
  // An `else` goes with the nearest `if`. Only dialects with unbraced branches can dangle one.
  CHECK(joined({found.begin(), found.end()}) == (isAmong(dialect, "melon bleach") ? "statement at else\n" : ""));
}

TEST_CASE("for every pair of operators, the grammar agrees with the table", "[conformance]") {
  const std::string dialect = GENERATE(from_range(allDialects));
  conform::Reference reference({.dialect = dialect});
  const ir::OperatorTable& table = reference.frontEnd().dialect.operators();
  const auto isInfix = [](const Operator& entry) {
    return entry.form >= Form::Binary && entry.form != Form::Statement;
  };
  const auto needsPlace = [](const Operator& entry) {
    return entry.form == Form::Assignment || ir::stepOps.has(entry.op);
  };
  for (const Operator& first : table.all()) {
    for (const Operator& second : table.all()) {
      if ((!isInfix(first) && first.form != Form::Prefix) || (!isInfix(second) && second.form != Form::Postfix)) {
        continue;
      }
      const std::string source = fmt::format("{} {} b {} {}", isInfix(first) ? "a" : "", spelled(first),
                                             spelled(second), isInfix(second) ? "c" : "");
      const bool secondIsOuter = !ir::needsBrackets(second, first, ir::Side::Left);
      const bool isValid = secondIsOuter ? !needsPlace(second) : !(needsPlace(first) && first.form == Form::Prefix);
      const std::optional<ir::Tree> tree = reference.parse(source, true);
      CAPTURE(dialect, source);
      REQUIRE(tree.has_value() == isValid);
      if (tree) {
        const ir::Node& top = (*tree->root)[0][0];
        CHECK(layout::operatorOf(top, table) == (secondIsOuter ? &second : &first));
        CHECK((top.mark.begin > source.find(" b ")) == secondIsOuter);
      }
    }
  }
}

TEST_CASE("formatting a case keeps its result, and doing it twice changes nothing", "[conformance][translate]") {
  const std::string dialect = GENERATE(from_range(allDialects));
  conform::Reference reference({.dialect = dialect});
  for (const Case& tested : shippedCases(dialect)) {
    const Expectation& expected = *conform::expectationOf(tested, false);
    if (expected.kind == Expectation::Kind::Output) {
      const Result<Translation> once = translateSource({tested.source}, {dialect, dialect});
      CAPTURE(tested.name);
      REQUIRE(once);
      CAPTURE(once->text);
      CHECK(reference.run(once->text, tested.isSnippet).result == expected);
      CHECK(translateSource({once->text}, {dialect, dialect})->text == once->text);
    }
  }
}

TEST_CASE("formatting a case keeps what upstream makes of it", "[conformance][translate]") {
  const std::string dialect = GENERATE(from_range(allDialects));
  conform::Reference upstream({.dialect = dialect, .native = true});
  for (const Case& tested : shippedCases(dialect)) {
    const Result<Translation> formatted = translateSource({tested.source}, {dialect, dialect});
    if (formatted && tested.native && tested.native->kind == Expectation::Kind::Output) {
      CAPTURE(tested.name, formatted->text);
      CHECK(upstream.run(formatted->text, tested.isSnippet).result == *tested.native);
    }
  }
}

TEST_CASE("with comments anywhere, formatting twice changes nothing", "[conformance][translate][property]") {
  const std::string dialect = GENERATE(from_range(allDialects));
  const auto comments = dialect == "emojicode" ? std::array{" 💭 a\n", " 💭🔜 b 🔚💭 ", "\n💭🔜 c\n🔚💭\n", "\n\n"}
                                               : std::array{" // a\n", " /* b */ ", "\n/* c\n*/\n", "\n\n"};
  conform::Reference reference({.dialect = dialect});
  Random random(seed());
  for (const Case& tested : shippedCases(dialect)) {
    std::string source = tested.source;
    const std::vector<parse::Token> tokens = reference.frontEnd().dialect.syntax().grammar().tokenize(tested.source);
    for (auto token = tokens.rbegin(); token != tokens.rend(); ++token) {
      source.insert(token->span.begin, random.oneIn(4) ? random.pick(comments) : "");
    }
    if (const Result<Translation> once = translateSource({source}, {dialect, dialect})) {
      CAPTURE(tested.name, source);
      const Result<Translation> twice = translateSource({once->text}, {dialect, dialect});
      REQUIRE(twice);
      REQUIRE(twice->text == once->text);
    }
  }
}

} // namespace polyexpr::test
