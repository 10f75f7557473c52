// A value that C++ code holds unpinned across a safepoint is freed at once here, which the sanitizers then report.

#include "support/support.h"

#include "support/random_call.h"

namespace polyexpr::test {

TEST_CASE("the shipped cases give the same when every safepoint collects", "[conformance][memory]") {
  const std::string dialect = GENERATE(from_range(allDialects));
  const bool native = GENERATE(false, true);
  for (const Case& tested : shippedCases(dialect)) {
    const Options options{.dialect = dialect, .native = native, .program = !tested.isSnippet};
    CAPTURE(tested.name, native);
    CHECK(showCollecting(tested.source, options) == show(tested.source, options));
  }
}

TEST_CASE("every library function survives awkward arguments", "[property][memory]") {
  const std::string dialect = GENERATE(from_range(allDialects));
  const std::vector<FunctionInfo> functions = *describeLibrary(dialect);
  RandomCall calls(dialect, seed());
  std::size_t succeeded = 0;
  for (const FunctionInfo& function : functions) {
    for (int turn = 0; turn < 8; ++turn) {
      const std::string source = calls.of(function);
      const Options options{.dialect = dialect,
                            .native = turn % 2 == 1,
                            .limits = {.numberDigits = 2000, .memoryBytes = std::size_t{4} << 20U}};
      CAPTURE(source, options.native);
      const std::string result = show(source, options);
      CHECK_THAT(result, !Contains("syntax error") && !Contains("internal") && !Contains("the system's memory"));
      CHECK(showCollecting(source, options) == result);
      succeeded += !source.empty() && result.find(" error: ") == std::string::npos ? 1 : 0;
    }
  }
  CHECK(succeeded > functions.size());
}

TEST_CASE("cells and blocks of every size are reused round those that stay", "[eval]") {
  // Each turn keeps a text, a list, a table and an integer of another length, in place of those of 97 turns ago.
  const std::string source =
      "let kept = {}; let sum = 0; for (let i in 0..3000) { let n = i * 7 % 131; let old = kept[i % 97];"
      " if (old != null) { sum = sum + #old.text + #old.list + #old.table + (old.wide >> old.n * 40);"
      "   for (let k in old.list) { if (old.table[k] != old.text[k * 9]) { sum = -1; } } }"
      " let made = { n = n, text = \"\", list = [], table = {}, wide = 3 << n * 40 };"
      " for (let k in 0..n) { made.text = made.text .. string.toString(k % 10) .. \"abcdefgh\"; made.list[] = k;"
      "   made.table[k] = string.toString(k % 10); } kept[i % 97] = made; } sum";
  std::int64_t expected = 0;
  for (int turn = 0; turn < 3000 - 97; ++turn) {
    expected += turn * 7 % 131 * 11 + 3;
  }
  CHECK(show(source, {.dialect = "melon", .limits = {.memoryBytes = 4 << 20}}) == std::to_string(expected));
}

TEST_CASE("scattered values cannot hold on to any amount of memory", "[eval][limits]") {
  // Each turn fills 40 pages with texts of a new length, and keeps 40 texts.
  const auto keeping = [](const std::string& index) {
    const std::string source =
        "let kept = []; let pad = \"\"; for (let turn in 0..28) { pad = pad .. \"abcdefghijklmnop\";"
        " let page = 15000 / (#pad + 80); let all = []; for (let i in 0..40 * page) { all[] = string.toString(i) .. pad; }"
        " for (let i in 0..40) { kept[] = all[" +
        index + "]; } } #kept";
    return show(source, {.dialect = "melon", .limits = {.memoryBytes = 1 << 20}});
  };
  CHECK(keeping("i") == "1120");
  CHECK_THAT(keeping("i * page"), Contains("memory"));
}

} // namespace polyexpr::test
