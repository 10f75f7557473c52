#include "support/support.h"

#include "conform/reference.h"
#include "conform/suite.h"

namespace polyexpr::test {
namespace {

std::string suiteOf(const GenerateOptions& options) {
  std::string suite;
  REQUIRE_FALSE(generateSuite(options, [&](std::string_view line) { suite.append(line).append("\n"); }));
  return suite;
}

} // namespace

TEST_CASE("a seed fixes the suite, and the count is a minimum", "[generate]") {
  const std::string suite = suiteOf({"bleach", false, 5, 1500});
  CHECK(std::ranges::count(suite, '\n') >= 1500);
  CHECK(suite == suiteOf({"bleach", false, 5, 1500}));
  CHECK(suite != suiteOf({"bleach", false, 6, 1500}));
}

TEST_CASE("a generated suite passes, has every part, and prints no real", "[generate]") {
  const std::string dialect = GENERATE(from_range(allDialects));
  const bool native = dialect == "emojicode" || dialect == "bleach";
  const Shell shell;
  shell.write("suite.jsonl", suiteOf({dialect, native}));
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
  CHECK(parts == std::set<std::string>{"/pair", "/types", "/random", "/near-miss"});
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
