#include "polyexpr/conform.h"

#include "base/text/replace.h"
#include "base/text/unicode.h"
#include "base/text/xml.h"
#include "tools/conform/distinct_names.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

namespace polyexpr {
namespace {

using Status = CaseResult::Status;

std::string actualOf(const CaseResult& result) {
  if (result.status != Status::Mismatch) {
    return fmt::format("{}: {}", statusName(result.status), printable(result.detail));
  }
  return describe(result.actual) + (result.detail.empty() ? "" : fmt::format(" ({})", printable(result.detail)));
}

/// Empty if the difference is plain to see.
std::string firstDifference(std::string_view expected, std::string_view actual) {
  constexpr std::size_t plainBytes = 60;
  constexpr std::size_t longestLine = 200;
  const std::string_view shared(expected.begin(), std::ranges::mismatch(expected, actual).in1);
  if (std::max(expected.size(), actual.size()) <= plainBytes || shared.find('\n') == std::string_view::npos) {
    return "";
  }
  const auto lineOf = [&](std::string_view text) {
    text.remove_prefix(shared.rfind('\n') + 1);
    return text.empty() ? "the end" : fmt::format("\"{}\"", abbreviated(text.substr(0, text.find('\n')), longestLine));
  };
  return fmt::format("line {}: expected {}, got {}\n", std::ranges::count(shared, '\n') + 1, lineOf(expected),
                     lineOf(actual));
}

std::string failureXml(const CaseResult& result) {
  const std::string& source = result.tested.source;
  const std::string message =
      result.status == Status::Fixed
          ? result.detail
          : fmt::format("expected {}, got {}", describe(result.expected),
                        result.status == Status::Mismatch ? describe(result.actual) : result.detail);
  const std::string body =
      fmt::format("source:\n{}{}{}{}", source, source.ends_with('\n') ? "" : "\n", describeFailure(result),
                  result.shrunk.empty() || result.shrunk == source ? "" : "shrunk:\n" + result.shrunk);
  return fmt::format(R"(<failure type="{}" message="{}">{}</failure>)", statusName(result.status),
                     escapeXmlAttribute(message), escapeXml(body));
}

} // namespace

std::string_view statusName(CaseResult::Status status) {
  constexpr std::array names{"passed", "skipped", "updated", "mismatch", "crash", "timeout", "flood", "known", "fixed"};
  return names.at(static_cast<std::size_t>(status));
}

std::string describe(const Expectation& expectation) {
  if (expectation.kind == Expectation::Kind::Error) {
    return expectation.text.empty() ? "an error" : expectation.text + " error";
  }
  if (expectation.kind == Expectation::Kind::Parse) {
    return "a complete parse";
  }
  constexpr std::size_t longest = 1000;
  const std::string escaped = replaceAll(expectation.text, {{"\n", "\\n"}, {"\\", "\\\\"}, {"\"", "\\\""}});
  return fmt::format("{} \"{}\"", expectation.kind == Expectation::Kind::Output ? "output" : "grouping",
                     abbreviated(escaped, longest));
}

std::string describeFailure(const CaseResult& result) {
  if (result.status == Status::Fixed) {
    return fmt::format("expected: a failure\nactual:   {}\n", printable(result.detail));
  }
  const bool comparesOutputs = result.status == Status::Mismatch && result.actual.kind == Expectation::Kind::Output &&
                               result.expected.kind == Expectation::Kind::Output;
  return fmt::format("expected: {}\nactual:   {}\n{}", describe(result.expected), actualOf(result),
                     comparesOutputs ? firstDifference(result.expected.text, result.actual.text) : "");
}

std::size_t Report::failed() const {
  return static_cast<std::size_t>(std::ranges::count_if(results, &CaseResult::failed));
}

std::size_t Report::skipped() const {
  return static_cast<std::size_t>(std::ranges::count(results, CaseResult::Status::Skipped, &CaseResult::status));
}

std::size_t Report::known() const {
  return static_cast<std::size_t>(std::ranges::count(results, Status::Known, &CaseResult::status));
}

std::string junitXml(const Report& report) {
  std::string cases;
  double seconds = 0;
  // A reader of the report keeps one test for each name, so a failure could hide behind a pass.
  std::map<std::string_view, conform::DistinctNames> names; // by dialect
  for (const CaseResult& result : report.results) {
    const Case& tested = result.tested;
    seconds += result.seconds;
    cases +=
        fmt::format(R"(    <testcase name="{}" classname="{}" file="{}" line="{}" time="{:.3f}")",
                    names[tested.dialect].next(escapeXmlAttribute(tested.name)), escapeXmlAttribute(tested.dialect),
                    escapeXmlAttribute(tested.file), tested.line, result.seconds);
    if (result.failed()) {
      cases += fmt::format(">\n      {}\n    </testcase>\n", failureXml(result));
    } else if (result.status == Status::Skipped || result.status == Status::Known) {
      cases += fmt::format(">\n      <skipped message=\"{}\"/>\n    </testcase>\n",
                           escapeXmlAttribute(result.status == Status::Known ? "a known failure" : result.detail));
    } else {
      cases += "/>\n";
    }
  }
  for (const Diagnostic& line : report.malformed) {
    cases += fmt::format(
        "    <testcase name=\"{}:{}\" classname=\"malformed\">\n      <error message=\"{}\"/>\n    </testcase>\n",
        escapeXmlAttribute(line.file), line.line, escapeXmlAttribute(line.message));
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {0}>\n  <testsuite name=\"polyexpr conform\" {0}>\n{1}  </testsuite>\n</testsuites>\n",
      fmt::format(R"(tests="{}" failures="{}" errors="{}" skipped="{}" time="{:.3f}")",
                  report.results.size() + report.malformed.size(), report.failed(), report.malformed.size(),
                  report.skipped() + report.known(), seconds),
      cases);
}

} // namespace polyexpr
