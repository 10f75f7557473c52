#include "support/support.h"

#include "tools/conform/generate/grouping.h"

#include "base/text/suggest.h"
#include "tools/conform/reference.h"
#include "tools/conform/suite.h"

#include <sstream>

namespace polyexpr::test {
namespace {

std::string suiteOf(const GenerateOptions& options) {
  std::string suite;
  REQUIRE_FALSE(generateSuite(options, [&](std::string_view line) { suite.append(line).append("\n"); }));
  return suite;
}

} // namespace

TEST_CASE("a seed fixes the suite, and the count is a minimum", "[generate]") {
  const std::string suite = suiteOf({"bleach", false, 5, 3000});
  CHECK(std::ranges::count(suite, '\n') >= 3000);
  CHECK(suite == suiteOf({"bleach", false, 5, 3000}));
  CHECK(suite != suiteOf({"bleach", false, 6, 3000}));
}

TEST_CASE("a generated suite passes, has every part, and prints no real", "[generate]") {
  const std::string dialect = GENERATE(from_range(allDialects));
  const bool native = dialect == "emojicode" || dialect == "bleach";
  const Shell shell;
  shell.write("suite.jsonl", generatedSuite(dialect, native));
  const Result<Report> report = runSuites({.paths = {shell.folder.path()}, .evaluation = {.native = native}});
  REQUIRE(report);
  CHECK(report->passed() == report->results.size());
  std::set<std::string> names;
  std::set<std::string> parts;
  for (const CaseResult& result : report->results) {
    const std::string& name = result.tested.name;
    names.insert(name);
    parts.insert(name.substr(dialect.size(), name.find('/', dialect.size() + 1) - dialect.size()));
    CAPTURE(name);
    REQUIRE(result.expected.text.find('.') == std::string::npos);
  }
  CHECK(names.size() == report->results.size());
  CHECK(parts == std::set<std::string>{"/pair", "/types", "/values", "/truth", "/boundary", "/order", "/error",
                                       "/assign", "/overload", "/syntax", "/random", "/near-miss"});
}

TEST_CASE("a suite observes what a careless interpreter gets wrong", "[generate]") {
  const auto [source, expected] = GENERATE(table<std::string, std::string>({
      {"print trace(1, false) and trace(2, true);", "1\nfalse\n"},
      {"print trace(1, true) ? trace(2, 8) : trace(3, 9);", "1\n2\n8\n"},
      {"print trace(1, 7) - trace(2, 7);", "1\n2\n0\n"},
      {"print trace(trace(1, 5), trace(2, 6));", "1\n2\n5\n6\n"},
      {"print 65535 + 1;", "65536\n"},
      {"print 16777216.0 == 16777217.0;", "false\n"},
      {"print 7 % 0;", "runtime"},
      {"print [] ? 8 : 9;", "8\n"},
      {R"(print "b" < "ab";)", "false\n"},
      {"print a + (a = 3);", "9\n"},
  }));
  const auto observes = [&, &source = source, &expected = expected](const Case& tested) {
    return tested.source.find(source) != std::string::npos && tested.standard->text.find(expected) != std::string::npos;
  };
  CAPTURE(source);
  CHECK(std::ranges::any_of(casesOf(generatedSuite("bleach")), observes));
}

TEST_CASE("a boundary case of the default mode holds on machine numbers too", "[generate]") {
  const std::string dialect = GENERATE(from_range(allDialects));
  for (const Case& tested : casesOf(generatedSuite(dialect))) {
    if (tested.name.find("/boundary/") != std::string::npos) {
      CAPTURE(tested.name);
      CHECK(tested.native == tested.standard);
    }
  }
}

TEST_CASE("a documented suite is a part of the whole, without upstream's own rules", "[generate]") {
  const auto [dialect, kept, leftOut] = GENERATE(table<std::string, std::string, std::string>({
      {"bleach", "pair/subtract/subtract pair/subtract/multiply pair/or/and order/and/bool types/add/string-integer",
       "pair/add/remainder pair/conditional/conditional types/less/string-string types/add/list-list "
       "types/not/integer types/divide/integer-integer types/not-equal/integer-null overload/str"},
      {"melon", "pair/subtract/multiply overload/add/result-1",
       "pair/subtract/subtract pair/negate/add order/and/bool"},
  }));
  const std::string whole = generatedSuite(dialect);
  std::set<std::string> names;
  for (const Case& tested : casesOf(generatedSuite(dialect, false, true))) {
    CAPTURE(tested.source);
    CHECK(tested.standard->kind == Expectation::Kind::Output);
    CHECK((dialect != "bleach" || tested.source.find('%') == std::string::npos));
    CHECK(whole.find(conform::formatCase(tested)) != std::string::npos);
    names.insert(replaceAll(tested.name, {{dialect + "/", ""}, {"/documented", ""}}));
  }
  std::istringstream wanted(kept + " " + leftOut);
  for (std::string name; wanted >> name;) {
    CAPTURE(dialect, name);
    CHECK(whole.find(fmt::format("\"{}/{}", dialect, name)) != std::string::npos);
    CHECK(names.contains(name) == isAmong(name, kept));
  }
}

TEST_CASE("a native and documented suite has none of upstream's defects", "[generate]") {
  for (const Case& tested : casesOf(generatedSuite("bleach", true, true))) {
    CAPTURE(tested.name);
    CHECK(tested.native == tested.standard);
  }
}

TEST_CASE("what the operand rules say must fail does fail", "[generate][property]") {
  using namespace conform;
  const std::string dialect =
      GENERATE("emojicode", "objecttalk", "melon", "bleach", "c", "javascript", "lua", "python", "spreadsheet");
  CaseMaker maker({.dialect = dialect, .native = GENERATE(false, true)}, {});
  std::vector<ir::Kind> kinds;
  for (const ir::Kind kind : maker.kinds() & ir::scalarKinds) {
    kinds.push_back(kind);
  }
  int failing = 0;
  for (int turn = 0; turn < 6000; ++turn) {
    const Bracketed expression{maker.random.pick(maker.operators), maker.random.pick(maker.operators),
                               maker.random.oneIn(2)};
    const std::array chosen{maker.random.pick(kinds), maker.random.pick(kinds), maker.random.pick(kinds)};
    const auto [inner, outer, isOnLeft] = expression;
    if ((!isOnLeft && !outer->isInfix()) || !surelyFails(expression, chosen, maker)) {
      continue;
    }
    const std::array values{maker.literal(chosen[0]), maker.literal(chosen[1]), maker.literal(chosen[2])};
    const std::string text = isOnLeft ? spell(*outer, maker.grouped(spell(*inner, values[0], values[1])),
                                              values.at(inner->isInfix() ? 2 : 1))
                                      : spell(*outer, values[0], maker.grouped(spell(*inner, values[1], values[2])));
    CAPTURE(dialect, text);
    REQUIRE_FALSE(maker.evaluate({text}));
    ++failing;
  }
  CHECK((failing > 0 || maker.dialect.file));
}

TEST_CASE("the operands of a pair tell its two groupings apart", "[generate]") {
  conform::Reference reference({.dialect = "bleach"});
  int checked = 0;
  generateSuite({"bleach"}, [&](std::string_view line) {
    const Case tested = conform::parseCase(line);
    if (tested.name == "bleach/pair/subtract/multiply" || tested.name == "bleach/pair/add/remainder" ||
        tested.name == "bleach/pair/or/and") {
      std::string regrouped = tested.source; // ... a op b op c; becomes ... (a op b) op c;
      const std::size_t lastOperator = regrouped.rfind(' ', regrouped.rfind(' ') - 1);
      regrouped.insert(lastOperator, ")").insert(regrouped.find(' ') + 1, "(");
      CAPTURE(tested.source, regrouped);
      const Expectation other = reference.run(regrouped, false).result;
      CHECK(other.kind == Expectation::Kind::Output);
      CHECK(tested.standard != other);
      ++checked;
    }
  });
  CHECK(checked == 3);
}

} // namespace polyexpr::test
