#include "app/cli/explain.h"

#include "app/cli/shared_options.h"

#include "base/text/replace.h"
#include <algorithm>

#include <fmt/ranges.h>

namespace polyexpr::cli {

std::string_view explainFormats() {
  static const std::string names = replaceAll(fmt::format("{}", fmt::join(formatNames, " ")), {{"  ", " "}});
  return names;
}

int showExplanation(const std::function<Explanation(ExplainFormat)>& explain, std::string_view format,
                    Console& console) {
  const auto chosen = static_cast<ExplainFormat>(std::ranges::find(formatNames, format) - formatNames.begin());
  const bool lacksNodes = console.json && chosen != ExplainFormat::Values;
  Explanation data = lacksNodes ? explain(ExplainFormat::Nodes) : Explanation{};
  Explanation explanation = data.error ? data : explain(chosen);
  if (lacksNodes) {
    explanation.nodes = std::move(data.nodes);
  }
  console.noteOnce(explanation.notes);
  std::optional<Diagnostic>& error = explanation.error;
  if (error && chosen == ExplainFormat::Svg && !explanation.text.empty() && error->kind != ErrorKind::Limit) {
    console.note("some values are missing, since the run failed: " + error->message); // the tree is right all the same
    error.reset();
  }
  if (console.json) {
    console.write(jsonOf(explanation, chosen));
    return error ? exitCodeOf(error->kind) : 0;
  }
  console.write(explanation.text);
  return error ? console.report(*error) : 0;
}

namespace {

class ExplainCommand final : public Command {
public:
  ExplainCommand()
      : Command({"explain", "[EXPR|FILE]", "Show how an expression groups, and what happens when it runs",
                 "  polyexpr explain --dialect melon '2 * 3 ^ 2'\n"
                 "  polyexpr explain --dialect melon --native --format parens 'a + 1 != b'\n"
                 "  polyexpr explain --dialect bleach --format steps '1 > 2 and 1 / 0 > 3'"}) {}

  OptionList options() override {
    return OptionList{{"--format", &format_, "FORMAT", "What to show", explainFormats()}} + input_.options();
  }

  int run(const std::vector<std::string>& operands, Console& console) override {
    input_.settle(operands);
    input_.connectStreams(console);
    Session session = require(Session::open(input_.settings, input_.bindings));
    const Input input = input_.source.read(input_.settings.limits);
    return showExplanation([&](ExplainFormat format) { return session.explainAlone(input, format); }, format_, console);
  }

private:
  EvaluationOptions input_;
  std::string format_ = "tree";
};

} // namespace

std::unique_ptr<Command> makeExplain() { return std::make_unique<ExplainCommand>(); }

} // namespace polyexpr::cli
