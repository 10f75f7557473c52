#include "app/serve/answers.h"

#include "app/json/shapes.h"
#include "app/serve/files.h"
#include "app/serve/limits.h"
#include "base/text/letters.h"
#include "polyexpr/shortcuts.h"

#include <fmt/format.h>

namespace polyexpr::serve {
namespace {

Options optionsFor(const Question& question) {
  return {.dialect = question.dialect, .native = question.native, .limits = evaluationLimits, .endsAtLineBreaks = true};
}

/// Returns whether there was more.
bool cutToShown(std::string& text) {
  if (text.size() <= shownBytes) {
    return false;
  }
  text.resize(shownBytes + 1);
  text.resize(text.size() - lastCharacter(text).size()); // the one that does not fit
  return true;
}

void fitToPage(Outcome& outcome) {
  if (outcome.value && toJson(*outcome.value).value_or("").size() > shownBytes) {
    outcome.value.reset();
  }
  for (std::string* text : {&outcome.output, &outcome.errorOutput, &outcome.text}) {
    if (cutToShown(*text)) {
      const std::string remark = fmt::format("the {} is longer than the {} bytes that the playground shows",
                                             text == &outcome.text ? "value" : "output", shownBytes);
      if (outcome.error) {
        outcome.error->notes.push_back(remark);
      } else {
        outcome.error = {.kind = ErrorKind::Limit, .message = remark};
      }
    }
  }
}

Json evaluation(const Question& question) {
  Outcome outcome = evaluate({question.source}, optionsFor(question));
  fitToPage(outcome);
  return jsonOf(outcome);
}

Json findings(const Question& question) { return jsonOf(check({question.source}, optionsFor(question))); }

Json tree(const Question& question) {
  return jsonOf(explainSource({question.source}, optionsFor(question), ExplainFormat::Values), ExplainFormat::Values);
}

Json translation(const Question& question) {
  const auto [translated, refusal] = translateSource({question.source}, {.from = question.dialect,
                                                                         .to = question.to,
                                                                         .native = question.native,
                                                                         .limits = evaluationLimits,
                                                                         .endsAtLineBreaks = true});
  return translated ? jsonOf(*translated) : failureJson(refusal.value_or(Diagnostic{}));
}

Json comparison(const Question& question) {
  Readings readings = readingsOf({question.source}, optionsFor(question));
  fitToPage(readings.documented.outcome);
  fitToPage(readings.upstream.outcome);
  return jsonOf(readings, question.dialect);
}

Json expansion(const Question& question) {
  return Json().flag("ok", true).text("text", expandShortcuts(question.source, *describeDialect(question.dialect)));
}

Json dialectJson(const DialectInfo& dialect) {
  std::vector<Json> operators;
  for (const OperatorInfo& entry : dialect.operators) {
    operators.push_back(jsonOf(entry, dialect.name));
  }
  std::vector<Json> shortcuts;
  for (const auto& [keys, token] : dialect.shortcuts) {
    shortcuts.push_back(Json().text("keys", keys).text("text", token));
  }
  return Json()
      .text("name", dialect.name)
      .text("title", dialect.title)
      .list("operators", operators)
      .list("shortcuts", shortcuts);
}

} // namespace

std::span<const Topic> topics() {
  static constexpr auto all = std::to_array<Topic>({
      {"/eval", "dialect native", evaluation},
      {"/check", "dialect native", findings},
      {"/explain", "dialect native", tree},
      {"/translate", "dialect to native", translation},
      {"/compare", "dialect", comparison},
      {"/expand", "dialect", expansion},
  });
  return all;
}

const std::vector<DialectInfo>& offeredDialects() {
  static const std::vector<DialectInfo> offered = [] {
    std::vector<DialectInfo> all = describeDialects();
    for (const std::string_view name : tableNames()) {
      DialectInfo table = *describeDialect(name);
      if (std::erase_if(table.operators, [](const OperatorInfo& entry) { return entry.meaning == "none"; });
          !table.operators.empty()) {
        all.push_back(std::move(table));
      }
    }
    return all;
  }();
  return offered;
}

Json catalog() {
  std::vector<Json> dialects;
  for (const DialectInfo& dialect : offeredDialects()) {
    dialects.push_back(dialectJson(dialect));
  }
  std::vector<Json> samples;
  for (const auto& [name, content] : sampleFiles()) {
    samples.push_back(Json().text("name", name).text("dialect", dialectOfPath(name)).text("text", content));
  }
  return Json().flag("ok", true).list("dialects", dialects).list("samples", samples);
}

} // namespace polyexpr::serve
