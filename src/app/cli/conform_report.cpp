#include "app/cli/conform_report.h"

#include "app/cli/grammar_report.h"
#include "base/text/replace.h"
#include "base/text/unicode.h"

#include <fmt/format.h>

namespace polyexpr::cli {
namespace {

using Status = CaseResult::Status;

std::string labelled(std::string_view label, std::string_view text) {
  constexpr int mostLines = 40;
  constexpr std::size_t longestLine = 300;
  std::string block;
  for (int lines = 0; !text.empty() || lines == 0; ++lines) {
    const std::size_t end = lines < mostLines ? std::min(text.find('\n'), text.size()) : text.size();
    block += fmt::format("  {:<10}{}\n", lines == 0 ? label : "",
                         lines < mostLines ? abbreviated(text.substr(0, end), longestLine) : "...");
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return block;
}

/// `lines` ends with a line end.
std::string indented(std::string_view lines) {
  return fmt::format("  {}\n", replaceAll(lines.substr(0, lines.size() - 1), {{"\n", "\n  "}}));
}

void writeAmbiguity(const Ambiguity& ambiguity, Console& console) {
  console.write(fmt::format("{} in rule {}, in {} of the cases, such as {}\n{}{}\n",
                            console.painted("ambiguity", "1;33"), quote(ambiguity.rule), ambiguity.cases,
                            abbreviated(ambiguity.caseName, 200), labelled("source:", ambiguity.source),
                            labelled("at:", ambiguity.stretch)));
}

std::string headingOf(const FailureGroup& group) {
  return fmt::format("{}: {} in {} of the {} {} cases with {}", printable(group.dialect),
                     group.expectsErrors ? "no proper error" : "wrong result", group.failures.size(), group.casesWithIt,
                     group.expectsErrors ? "invalid" : "valid",
                     group.spelling.empty() ? "no operator or bad syntax" : quote(group.spelling));
}

void writeGroups(const Report& report, bool withExamples, Console& console) {
  constexpr std::size_t examples = 2;
  if (withExamples) {
    for (const FailureGroup& group : report.groups) {
      console.write(console.painted(fmt::format("== {}", headingOf(group)), "1") + "\n");
      for (const std::size_t index : std::span(group.failures).first(std::min(examples, group.failures.size()))) {
        writeFailure(report.results[index], console);
      }
    }
  }
  if (report.failed() > 1 && !report.groups.empty()) {
    console.write(fmt::format("Failures by operator{}:\n", withExamples ? " (--json and --junit list them all)" : ""));
    for (const FailureGroup& group : report.groups) {
      console.write(fmt::format("  {}\n", headingOf(group)));
    }
  }
}

auto measuresOf(const GrammarCoverage& coverage) {
  return std::array{std::pair("rules", &coverage.rules), std::pair("alternatives", &coverage.alternatives),
                    std::pair("tokens", &coverage.tokens)};
}

void writeCoverage(const GrammarCoverage& coverage, Console& console) {
  std::string counts;
  std::string missed;
  for (const auto& [name, part] : measuresOf(coverage)) {
    counts +=
        fmt::format("{} {}/{} {}", counts.empty() ? "" : ",", part->total - part->missed.size(), part->total, name);
    for (const std::string& one : part->missed) {
      missed += fmt::format("  not reached, of the {}: {}\n", name, one);
    }
  }
  console.write(
      fmt::format("{} grammar:{}\n{}", coverage.grammar.empty() ? coverage.dialect : coverage.grammar, counts, missed));
}

Json jsonOf(const Expectation& expectation) {
  constexpr std::array keys{"stdout", "error", "parens"};
  return expectation.kind == Expectation::Kind::Parse
             ? Json().flag("parses", true)
             : Json().text(keys.at(static_cast<std::size_t>(expectation.kind)), expectation.text);
}

Json jsonOf(const CaseResult& result) {
  const Case& tested = result.tested;
  Json object;
  object.text("name", tested.name)
      .text("dialect", tested.dialect)
      .text("file", tested.file)
      .count("line", tested.line)
      .text("status", result.failed() ? "failed" : statusName(result.status));
  if (result.failed()) {
    object.text("kind", statusName(result.status))
        .text("source", tested.source)
        .object("expected", jsonOf(result.expected))
        .object("actual", jsonOf(result.actual))
        .text("detail", result.detail);
  } else if (result.status == Status::Skipped) {
    object.text("detail", result.detail);
  }
  return result.shrunk.empty() ? object : object.text("shrunk", result.shrunk);
}

} // namespace

void writeFailure(const CaseResult& result, Console& console) {
  const Case& tested = result.tested;
  console.write(
      fmt::format("{} {}{}\n{}{}{}\n", console.painted("FAIL", "1;31"), abbreviated(tested.name, 200),
                  tested.file.empty() ? "" : fmt::format(" ({}:{})", printable(tested.file), tested.line),
                  labelled("source:", tested.source), indented(describeFailure(result)),
                  result.shrunk.empty() || result.shrunk == tested.source ? "" : labelled("shrunk:", result.shrunk)));
}

void writeReport(const Report& report, bool byOperator, Console& console) {
  for (const CaseResult& result : report.results) {
    if (result.failed() && (!(byOperator || report.grammar) || result.status == Status::Fixed)) {
      writeFailure(result, console);
    } else if (result.status == Status::Updated) {
      console.write(fmt::format("updated {} ({}:{})\n", abbreviated(result.tested.name, 200),
                                printable(result.tested.file), result.tested.line));
    }
  }
  report.grammar ? writeFindings(*report.grammar, report.results, console) : writeGroups(report, byOperator, console);
  for (const Ambiguity& ambiguity : report.ambiguities) {
    writeAmbiguity(ambiguity, console);
  }
  for (const GrammarCoverage& coverage : report.coverage) {
    writeCoverage(coverage, console);
  }
  const std::string totals =
      fmt::format("{} passed, {} failed, {} skipped{}", report.passed(), report.failed(), report.skipped(),
                  report.known() > 0 ? fmt::format(", {} known to fail", report.known()) : "");
  console.write(console.painted(totals, report.failed() > 0 || ranNothing(report) ? "1;31" : "1;32") + "\n");
}

void writeReportAsJson(const Report& report, Console& console) {
  for (const CaseResult& result : report.results) {
    console.write(jsonOf(result));
  }
  std::vector<Json> groups;
  for (const FailureGroup& group : report.groups) {
    std::vector<std::string> names;
    for (const std::size_t index : group.failures) {
      names.push_back(report.results[index].tested.name);
    }
    groups.push_back(Json()
                         .text("dialect", group.dialect)
                         .text("operator", group.spelling)
                         .flag("expectsErrors", group.expectsErrors)
                         .list("cases", names));
  }
  std::vector<Json> grammars;
  for (const GrammarCoverage& coverage : report.coverage) {
    grammars.push_back(Json().text("dialect", coverage.dialect));
    for (const auto& [name, part] : measuresOf(coverage)) {
      grammars.back().object(name, Json().count("total", part->total).list("missed", part->missed));
    }
    if (!coverage.grammar.empty()) {
      grammars.back().text("grammar", coverage.grammar);
    }
  }
  std::vector<Json> ambiguities;
  for (const Ambiguity& ambiguity : report.ambiguities) {
    ambiguities.push_back(Json()
                              .text("rule", ambiguity.rule)
                              .text("name", ambiguity.caseName)
                              .text("source", ambiguity.source)
                              .text("at", ambiguity.stretch)
                              .count("cases", ambiguity.cases));
  }
  Json summary;
  summary.flag("ok", report.failed() == 0 && report.malformed.empty() && !ranNothing(report))
      .count("passed", report.passed())
      .count("failed", report.failed())
      .count("skipped", report.skipped())
      .list("groups", groups)
      .list("coverage", grammars)
      .count("known", report.known())
      .list("ambiguities", ambiguities);
  if (report.grammar) {
    addToJson(*report.grammar, report.results, summary);
  }
  console.write(summary);
}

} // namespace polyexpr::cli
