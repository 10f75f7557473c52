#include "app/cli/grammar_report.h"

#include "app/cli/conform_report.h"
#include "app/cli/table.h"
#include "base/text/unicode.h"

#include <fmt/ranges.h>

namespace polyexpr::cli {
namespace {

std::string placeText(const std::string& file, std::size_t line, const std::string& rule) {
  return line == 0 ? printable(file) : fmt::format("{}:{}, rule {}", printable(file), line, quote(rule));
}

/// The operators, in lines that leave room for a second table beside them.
std::vector<std::string> linesOf(const PrecedenceLevel& level) {
  constexpr std::size_t width = 40;
  std::vector<std::string> lines(1);
  for (const std::string& spelling : level.operators) {
    if (!lines.back().empty() && displayWidth(lines.back()) + displayWidth(spelling) > width) {
      lines.emplace_back();
    }
    lines.back() += (lines.back().empty() ? "" : "  ") + printable(spelling);
  }
  return lines;
}

void writeLevels(const GrammarReport& report, Console& console) {
  std::vector<Row> rows{{"level", "the grammar", "groups", report.language, "groups"}};
  for (std::size_t level = 0; level < std::max(report.levels.size(), report.rightLevels.size()); ++level) {
    const std::size_t top = rows.size();
    rows.push_back({std::to_string(level + 1), "", "", "", ""});
    for (const auto& [column, levels] : {std::pair(1U, &report.levels), {3U, &report.rightLevels}}) {
      if (level < levels->size()) {
        const std::vector<std::string> lines = linesOf((*levels)[level]);
        rows.resize(std::max(rows.size(), top + lines.size()), Row(rows.front().size()));
        for (std::size_t line = 0; line < lines.size(); ++line) {
          rows[top + line][column] = lines[line];
        }
        rows[top][column + 1] = (*levels)[level].grouping;
      }
    }
  }
  writeTable(rows, console);
  console.write("\n");
}

std::vector<Json> jsonOfLevels(std::span<const PrecedenceLevel> levels) {
  std::vector<Json> list;
  for (const PrecedenceLevel& level : levels) {
    list.push_back(Json().list("operators", level.operators).text("grouping", level.grouping));
  }
  return list;
}

Json jsonOfFinding(const GrammarFinding& finding, std::span<const CaseResult> results) {
  constexpr std::array kinds{"level", "associativity", "grouping", "rejects", "accepts", "other"};
  std::vector<Json> symptoms;
  for (const auto& [text, examples] : finding.symptoms) {
    const CaseResult& example = results[examples.front()];
    symptoms.push_back(
        Json().text("text", text).text("name", example.tested.name).text("source", example.tested.source));
    if (example.expected.kind == Expectation::Kind::Parens) {
      symptoms.back().text("expected", example.expected.text).text("actual", example.actual.text);
    }
  }
  std::vector<std::string> names;
  for (const std::size_t index : finding.failures) {
    names.push_back(results[index].tested.name);
  }
  return Json()
      .text("kind", kinds.at(static_cast<std::size_t>(finding.kind)))
      .list("operators", finding.operators)
      .text("file", finding.place.file)
      .count("line", finding.place.line)
      .text("rule", finding.place.rule)
      .list("symptoms", symptoms)
      .list("cases", names);
}

} // namespace

void writeAssumptions(const GrammarReport& report, bool hasFoundRule, Console& console) {
  constexpr std::size_t longest = 200;
  if (hasFoundRule) {
    console.writeError(fmt::format("polyexpr: note: the start rule is {}\n", quote(report.startRule)));
  }
  if (!report.predicates.empty()) {
    console.writeError("polyexpr: warning: a predicate is not run; --predicate NAME=BOOL changes these values:\n");
  }
  for (const PredicateValue& predicate : report.predicates) {
    console.writeError(fmt::format("  {:<5}  {{{}}}?  {}{}\n", predicate.value, abbreviated(predicate.code, longest),
                                   placeText(predicate.file, predicate.line, predicate.rule),
                                   predicate.isSet ? " (set)" : ""));
  }
  if (!report.lexerRulesWithActions.empty()) {
    console.writeError(
        fmt::format("polyexpr: warning: the lexer's actions are not run; they are in {}\n",
                    abbreviated(fmt::format("{}", fmt::join(report.lexerRulesWithActions, ", ")), longest)));
  }
}

void writeFindings(const GrammarReport& report, std::span<const CaseResult> results, Console& console) {
  for (const GrammarFinding& finding : report.findings) {
    const auto& [file, line, rule] = finding.place;
    console.write(
        console.painted(
            fmt::format("== {}: {}", placeText(file, line, rule), counted(finding.failures.size(), "failure")), "1") +
        "\n");
    for (const auto& [text, examples] : finding.symptoms) {
      console.write(console.painted(text, "1") + "\n");
      for (const std::size_t example : examples) {
        writeFailure(results[example], console);
      }
    }
  }
  if (!report.levels.empty()) {
    writeLevels(report, console);
  }
}

void addToJson(const GrammarReport& report, std::span<const CaseResult> results, Json& summary) {
  std::vector<Json> findings;
  for (const GrammarFinding& finding : report.findings) {
    findings.push_back(jsonOfFinding(finding, results));
  }
  std::vector<Json> predicates;
  for (const PredicateValue& predicate : report.predicates) {
    predicates.push_back(Json()
                             .text("code", predicate.code)
                             .text("file", predicate.file)
                             .count("line", predicate.line)
                             .text("rule", predicate.rule)
                             .flag("value", predicate.value));
  }
  summary.text("start", report.startRule)
      .list("predicates", predicates)
      .list("findings", findings)
      .list("levels", jsonOfLevels(report.levels))
      .list("rightLevels", jsonOfLevels(report.rightLevels));
}

} // namespace polyexpr::cli
