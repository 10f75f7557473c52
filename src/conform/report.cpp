#include "polyexpr/conform.h"

#include "text/replace.h"
#include "text/unicode.h"
#include "text/xml.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace polyexpr {

std::string_view statusName(CaseResult::Status status) {
  constexpr std::array names{"passed", "skipped", "updated", "mismatch", "crash", "timeout", "flood"};
  return names.at(static_cast<std::size_t>(status));
}

std::string describe(const Expectation& expectation) {
  if (expectation.kind == Expectation::Kind::Error) {
    return expectation.text.empty() ? "an error" : expectation.text + " error";
  }
  constexpr std::size_t longest = 1000;
  const std::string escaped = replaceAll(expectation.text, {{"\n", "\\n"}, {"\\", "\\\\"}, {"\"", "\\\""}});
  return fmt::format("{} \"{}\"", expectation.kind == Expectation::Kind::Output ? "output" : "grouping",
                     abbreviated(escaped, longest));
}

std::size_t Report::failed() const {
  return static_cast<std::size_t>(std::ranges::count_if(results, &CaseResult::failed));
}

std::size_t Report::skipped() const {
  return static_cast<std::size_t>(std::ranges::count(results, CaseResult::Status::Skipped, &CaseResult::status));
}

std::string junitXml(const Report& report) {
  std::string cases;
  double seconds = 0;
  // A reader of the report keeps one test for each name, so a failure could hide behind a pass.
  std::set<std::pair<std::string_view, std::string>> names;
  std::map<std::pair<std::string_view, std::string>, std::size_t> uses;
  const auto distinctName = [&](const Case& tested) {
    const std::string written = escapeXml(tested.name);
    std::string name = written;
    for (std::size_t& count = uses[{tested.dialect, written}]; !names.emplace(tested.dialect, name).second;) {
      name = fmt::format("{} ({})", written, ++count + 1);
    }
    return name;
  };
  for (const CaseResult& result : report.results) {
    const Case& tested = result.tested;
    seconds += result.seconds;
    cases += fmt::format(R"(    <testcase name="{}" classname="{}" file="{}" line="{}" time="{:.3f}")",
                         distinctName(tested), tested.dialect, escapeXml(tested.file), tested.line, result.seconds);
    if (result.failed()) {
      const std::string message =
          fmt::format("expected {}, got {}", describe(result.expected),
                      result.status == CaseResult::Status::Mismatch ? describe(result.actual) : result.detail);
      cases +=
          fmt::format(">\n      <failure type=\"{}\" message=\"{}\">{}</failure>\n    </testcase>\n",
                      statusName(result.status), escapeXml(message), escapeXml(tested.source + "\n" + result.detail));
    } else if (result.status == CaseResult::Status::Skipped) {
      cases += fmt::format(">\n      <skipped message=\"{}\"/>\n    </testcase>\n", escapeXml(result.detail));
    } else {
      cases += "/>\n";
    }
  }
  for (const Diagnostic& line : report.malformed) {
    cases += fmt::format(
        "    <testcase name=\"{}:{}\" classname=\"malformed\">\n      <error message=\"{}\"/>\n    </testcase>\n",
        escapeXml(line.file), line.line, escapeXml(line.message));
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {0}>\n  <testsuite name=\"polyexpr conform\" {0}>\n{1}  </testsuite>\n</testsuites>\n",
      fmt::format(R"(tests="{}" failures="{}" errors="{}" skipped="{}" time="{:.3f}")",
                  report.results.size() + report.malformed.size(), report.failed(), report.malformed.size(),
                  report.skipped(), seconds),
      cases);
}

} // namespace polyexpr
